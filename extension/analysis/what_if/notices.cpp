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
    "صورتحساب {bill} برای {party} به علت نقص اطلاعات بازار یا طرف حساب دیگری محاسبه نشد. جزئیات را از بهره‌بردار بپرسید."};
constexpr Words some_months{"{first} to {last}", "{first} تا {last}"};
constexpr Words unknown_lines{
    "{count} {lines} unknown. A sum that leaves out an unknown line is wrong.",
    "{count} ردیف نامعلوم است. جمعی که ردیف نامعلوم را کنار بگذارد نادرست است."};
constexpr Words one_row{"The row of {dataset} ({key}) is", "ردیف ({key}) از {dataset}"};
constexpr Words several_rows{"{count} rows of {dataset}, such as ({key}), are", "{count} ردیف از {dataset}، مانند ({key})،"};
// clang-format on

bool is_blocker(const BillFinding& found) {
    return found.finding.kind->severity == Severity::blocker;
}

}  // namespace
}  // namespace notice

Notices::Notices(Month first, Month last, Language language)
    : months_(first == last ? worded(first, language)
                            : worded(notice::some_months, {{"first", first}, {"last", last}}, language)),
      language_(language) {}

// First the findings that the changes add, then those that stay. Last come the blockers that they mend, since
// a difference is also unknown if its live amount is.
std::vector<Notices::Relevant> Notices::relevant_findings(const WhatIf& what_if, bool shows_unaffected) {
    std::vector<Relevant> relevant;
    std::vector<Relevant> of_unaffected;
    for (const BillFinding& found : what_if.findings.added) {
        relevant.push_back({&found, false});
    }
    for (const BillFinding& found : what_if.findings.kept) {
        const auto total = what_if.totals.find(found.finding.party);
        const bool is_unbilled = total != what_if.totals.end() &&
                                 what_if.codes_of_unbilled_costs.contains(found.finding.kind->code);
        if (notice::is_blocker(found) || (is_unbilled && total->second.is_affected)) {
            relevant.push_back({&found, false});
        } else if (is_unbilled && shows_unaffected) {
            of_unaffected.push_back({&found, false});
        }
    }
    relevant.insert(relevant.end(), of_unaffected.begin(), of_unaffected.end());
    for (const BillFinding& found : what_if.findings.removed) {
        if (notice::is_blocker(found)) {
            relevant.push_back({&found, true});
        }
    }
    return relevant;
}

void Notices::add(std::string_view severity, std::string_view code, const Words& sentence, Facts facts) {
    facts.push_back({"months", months_});
    notices_.push_back({severity, code, worded(sentence, facts, language_)});
}

void Notices::add(const Relevant& relevant) {
    const Finding& finding = relevant.found->finding;
    const std::string message = finding.message(language_);
    notices_.push_back(
        {notice::is_blocker(*relevant.found) ? notice::blocker : notice::warning, finding.kind->code,
         relevant.is_mended ? worded(notice::mended, {{"message", message}}, language_) : message});
}

void Notices::add_findings(const WhatIf& what_if, bool is_for_all_parties, bool shows_unaffected) {
    std::set<std::string> bills;
    std::set<std::string> codes;
    for (const Compared& line : what_if.lines) {
        bills.insert(line.key.bill);
        codes.insert(line.key.party.code);
    }
    const auto is_at_hand = [&](const std::string& code) { return codes.contains(code); };
    for (const Relevant& relevant : relevant_findings(what_if, shows_unaffected)) {
        const auto& [bill, finding, touched] = *relevant.found;
        if (is_for_all_parties || (bills.contains(bill) && (!touched || is_at_hand(finding.party.code) ||
                                                            std::ranges::any_of(*touched, is_at_hand)))) {
            add(relevant);
        }
    }
}

// Another party's blocker says only that there is one, and only where a line is unknown.
void Notices::add_own_findings(const WhatIf& what_if, const std::function<bool(const Party&)>& is_own,
                               const std::set<std::string_view>& independent_bills) {
    std::vector<const BillFinding*> of_others;
    for (const Relevant& relevant : relevant_findings(what_if, true)) {
        const BillFinding& found = *relevant.found;
        if (is_own(found.finding.party) &&
            (notice::is_blocker(found) || independent_bills.contains(found.bill))) {
            add(relevant);
        } else if (notice::is_blocker(found)) {
            of_others.push_back(&found);
        }
    }
    std::set<std::pair<std::string, std::string>> waiting;
    for (const Compared& line : what_if.lines) {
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

void Notices::add_blockers(const MonthResult& result) {
    for (const BillFinding& found : result.findings) {
        if (notice::is_blocker(found)) {
            add({&found, false});
        }
    }
}

void Notices::remark_on_unknowns(int lines) {
    if (lines > 0) {
        add(notice::note, "unknown_lines", notice::unknown_lines,
            {{"count", Ratio(lines)}, {"lines", lines == 1 ? "line is" : "lines are"}});
    }
}

void Notices::remark_on_rows(const Keyword& said, std::string_view dataset, int count,
                             std::string_view first_key) {
    const Facts facts{{"dataset", dataset}, {"key", first_key}, {"count", Ratio(count)}};
    remark(said, {{"rows", worded(count == 1 ? notice::one_row : notice::several_rows, facts, language_)}});
}

void Notices::remark(const Keyword& said, const Facts& facts) {
    add(notice::note, said.key, said.label, facts);
}

std::vector<Notice> Notices::listed() const {
    constexpr std::size_t most_of_a_code = 3;
    std::map<std::tuple<bool, bool, std::string_view>, std::vector<Notice>> by_code;
    std::set<std::string_view> said;
    for (const Notice& given : notices_) {
        if (said.insert(given.message).second) {
            by_code[{given.severity != notice::blocker, given.severity != notice::warning, given.code}]
                .push_back(given);
        }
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
