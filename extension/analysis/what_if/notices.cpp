#include "analysis/what_if/notices.h"

#include <algorithm>

namespace gridsettle::analysis {
namespace notice {
namespace {

constexpr std::string_view blocker = "blocker";
constexpr std::string_view warning = "warning";
constexpr std::string_view note = "note";

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Words mended{"Without the changes: {message}", "بدون این تغییرها: {message}"};
constexpr Words more{"and {count} more", "و {count} مورد دیگر"};
constexpr Words waiting{
    "The {bill} bill of {party} lacks an input of the market or of another party. The operator sees which.",
    "صورتحساب {bill} برای {party} داده‌ای از بازار یا از طرف حساب دیگری کم دارد. بهره‌بردار می‌داند کدام داده."};
constexpr Words unknown_lines{
    "The difference of {count} {lines} is unknown. A sum that leaves out an unknown line is wrong.",
    "تفاوت {count} ردیف نامعلوم است. جمعی که ردیف نامعلوم را کنار بگذارد نادرست است."};
constexpr Words reached_nothing{
    "The changes move no known amount of these lines in {month}. Check their codes and dates.",
    "این تغییرها هیچ مبلغ معلومی از این ردیف‌ها را در {month} عوض نمی‌کنند. کدها و تاریخ‌های آن‌ها را بررسی کنید."};
constexpr Words own_data{
    "This database holds one company's data, so the network's efficiency, its heating value and the market's "
    "price are held fixed at their published values. In the real market, a change of a plant's fuel or energy also moves them.",
    "این پایگاه تنها داده‌های یک شرکت را دارد، پس راندمان شبکه، ارزش حرارتی شبکه و قیمت بازار در مقدار اعلام‌شده ثابت می‌مانند. "
    "در بازار واقعی، تغییر سوخت یا انرژی یک نیروگاه آن‌ها را هم تغییر می‌دهد."};
constexpr Words published{
    "The network's values that are published for {month} are held fixed, whatever fuel or energy the plants have.",
    "مقادیر اعلام‌شدهٔ شبکه برای {month} ثابت می‌مانند و با سوخت یا انرژی نیروگاه‌ها تغییر نمی‌کنند."};
constexpr Words one_row{"The row of {dataset} ({key}) is", "ردیف ({key}) از {dataset}"};
constexpr Words several_rows{"{count} rows of {dataset}, such as ({key}), are", "{count} ردیف از {dataset}، مانند ({key})،"};
constexpr Words same_as_stored{"{rows} the same as what is stored.", "{rows} با دادهٔ ذخیره‌شده فرقی ندارد."};
constexpr Words not_read{"{rows} not read by these bills of {month}.", "{rows} در این صورتحساب‌های {month} به کار نمی‌رود."};
// clang-format on

bool is_blocker(const BillFinding& found) {
    return found.finding.kind->severity == Severity::blocker;
}

}  // namespace
}  // namespace notice

Notices::Notices(const WhatIf& what_if, Month month, Language language)
    : what_if_(what_if), month_(month), language_(language) {}

// First what the changes bring, then what they leave, and then the blockers that they mend, since a
// difference is also unknown if its live amount is.
std::vector<Notices::Relevant> Notices::relevant_findings(bool shows_unaffected) const {
    std::vector<Relevant> relevant;
    std::vector<Relevant> of_unaffected;
    for (const BillFinding& found : what_if_.findings.added) {
        relevant.push_back({&found, false});
    }
    for (const BillFinding& found : what_if_.findings.kept) {
        const auto total = what_if_.totals.find(found.finding.party);
        const bool is_unbilled = total != what_if_.totals.end() &&
                                 what_if_.codes_of_unbilled_costs.contains(found.finding.kind->code);
        if (notice::is_blocker(found) || (is_unbilled && total->second.is_affected)) {
            relevant.push_back({&found, false});
        } else if (is_unbilled && shows_unaffected) {
            of_unaffected.push_back({&found, false});
        }
    }
    relevant.insert(relevant.end(), of_unaffected.begin(), of_unaffected.end());
    for (const BillFinding& found : what_if_.findings.removed) {
        if (notice::is_blocker(found)) {
            relevant.push_back({&found, true});
        }
    }
    return relevant;
}

void Notices::add(std::string_view severity, std::string_view code, const Words& sentence, Facts facts) {
    facts.push_back({"month", month_});
    notices_.push_back({severity, code, worded(sentence, facts, language_)});
}

void Notices::add(const Relevant& relevant) {
    const Finding& finding = relevant.found->finding;
    const std::string message = finding.message(language_);
    notices_.push_back(
        {notice::is_blocker(*relevant.found) ? notice::blocker : notice::warning, finding.kind->code,
         relevant.is_mended ? worded(notice::mended, {{"message", message}}, language_) : message});
}

void Notices::add_findings(bool is_for_all_parties, bool shows_unaffected) {
    std::set<std::string> bills;
    std::set<std::string> codes;
    for (const Compared& line : what_if_.lines) {
        bills.insert(line.key.bill);
        codes.insert(line.key.party.code);
    }
    const auto is_at_hand = [&](const std::string& code) { return codes.contains(code); };
    for (const Relevant& relevant : relevant_findings(shows_unaffected)) {
        const auto& [bill, finding, touched] = *relevant.found;
        if (is_for_all_parties || (bills.contains(bill) && (!touched || is_at_hand(finding.party.code) ||
                                                            std::ranges::any_of(*touched, is_at_hand)))) {
            add(relevant);
        }
    }
}

// Another party's blocker says only that there is one, and only where a line is unknown.
void Notices::add_own_findings(const std::function<bool(const Party&)>& is_own,
                               const std::set<std::string_view>& independent_bills) {
    std::vector<const BillFinding*> of_others;
    for (const Relevant& relevant : relevant_findings(true)) {
        const BillFinding& found = *relevant.found;
        if (is_own(found.finding.party) &&
            (notice::is_blocker(found) || independent_bills.contains(found.bill))) {
            add(relevant);
        } else if (notice::is_blocker(found)) {
            of_others.push_back(&found);
        }
    }
    std::set<std::pair<std::string, std::string>> waiting;
    for (const Compared& line : what_if_.lines) {
        const auto touches_line = [&](const BillFinding* found) {
            return found->bill == line.key.bill &&
                   (!found->touched || found->touched->contains(line.key.party.code));
        };
        if (!line.difference().is_known() && std::ranges::any_of(of_others, touches_line)) {
            waiting.emplace(line.key.party.code, line.key.bill);
        }
    }
    for (const auto& [party, bill] : waiting) {
        add(notice::blocker, "waiting_for_others", notice::waiting, {{"bill", bill}, {"party", party}});
    }
}

void Notices::remark_on_lines(bool has_changes) {
    const auto unknown = std::ranges::count_if(
        what_if_.lines, [](const Compared& line) { return !line.difference().is_known(); });
    if (unknown > 0) {
        add(notice::note, "unknown_lines", notice::unknown_lines,
            {{"count", Ratio(unknown)}, {"lines", unknown == 1 ? "line" : "lines"}});
    }
    if (has_changes && std::ranges::none_of(what_if_.lines, &Compared::has_moved)) {
        add(notice::note, "reached_nothing", notice::reached_nothing);
    }
}

void Notices::remark_on_network(NetworkBasis basis) {
    if (basis != NetworkBasis::computed) {
        add(notice::note, "network_held_fixed",
            basis == NetworkBasis::own_data ? notice::own_data : notice::published);
    }
}

void Notices::remark_on_rows(const IdleRows& rows) {
    const Facts facts{{"dataset", rows.dataset}, {"key", rows.first_key}, {"count", Ratio(rows.count)}};
    add(notice::note, rows.is_as_stored ? "same_as_stored" : "not_read",
        rows.is_as_stored ? notice::same_as_stored : notice::not_read,
        {{"rows", worded(rows.count == 1 ? notice::one_row : notice::several_rows, facts, language_)}});
}

std::vector<Notice> Notices::listed() const {
    constexpr std::size_t most_of_a_code = 3;
    std::map<std::tuple<bool, bool, std::string_view>, std::vector<Notice>> by_code;
    for (const Notice& given : notices_) {
        by_code[{given.severity != notice::blocker, given.severity != notice::warning, given.code}].push_back(
            given);
    }
    std::vector<Notice> listed;
    for (auto& [code, alike] : by_code) {
        if (alike.size() > most_of_a_code) {
            alike[most_of_a_code].message =
                worded(notice::more, {{"count", Ratio(alike.size() - most_of_a_code)}}, language_);
            alike.resize(most_of_a_code + 1);
        }
        listed.insert(listed.end(), alike.begin(), alike.end());
    }
    return listed;
}

}  // namespace gridsettle::analysis
