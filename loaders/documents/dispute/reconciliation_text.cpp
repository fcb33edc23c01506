#include "documents/dispute/reconciliation_text.h"

#include <algorithm>
#include <set>

#include "base/output/wrapping.h"
#include "documents/statements/wording.h"

namespace gridsettle::loaders {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Phrase bill_from_day{" from {}", " از {}"};
constexpr Phrase first_departure{"The bill of {} first departs at {}.", "نخستین تفاوت صورتحساب {} در «{}» است."};
constexpr Phrase departs_below_lines{
    "The hours or quantities of {} differ.", "ساعت‌ها یا کمیت‌های {} تفاوت دارد."};
constexpr Phrase note_on_item{"{} {}.", "قلم «{}» {}."};
constexpr Phrase counts_compared{
    "{0} compared: {1} in agreement, {2} not.\n",
    "در مجموع {0} مقایسه شد: {1} {3} برابر است و {2} {3} برابر نیست.\n"};
// clang-format on

std::string name_of_figure(const ResultRow& figure, const Voice& say) {
    const std::string name = figure.text(say.is_persian() ? "label" : "quantity");
    const Value& part = figure["part"];
    return part ? name + ' ' + (say.is_persian() ? Wording(say.language()).word(*part) : *part) : name;
}

bool is_agreed(const ResultRow& compared) {
    return compared["status"] == "agrees" || compared["status"] == "rounded";
}

// Such as "customer C001 from 1402/07/01".
std::string bill_of(const ResultRow& line, const Voice& say, const Catalog& catalog) {
    std::string kind = line["party_kind"].value_or(say({"party", "طرف حساب"}));
    if (say.is_persian()) {
        kind = catalog.party_kinds.in_persian(kind);
    }
    const std::string reference = line.text("reference");
    return kind + ' ' + line.text("party") +
           (reference.empty() ? "" : say(bill_from_day, say.digits(reference)));
}

std::vector<Heading> amount_headings(const std::string& item) {
    return {{"status"},       {"party"},      {"reference"},       {item},
            {"theirs", true}, {"ours", true}, {"difference", true}};
}

Table lines_for_people(ResultRows lines, bool hides_agreements, const Voice& say) {
    if (hides_agreements) {
        std::erase_if(lines, is_agreed);
    }
    Table table = table_of(amount_headings(say.is_persian() ? "label" : "item"), lines);
    table.headings[3].name = "item";
    return table;
}

Table quantities_for_people(const ResultRows& quantities, const Voice& say) {
    const Wording wording(say.language());
    Table table{{{"status"},
                 {"party"},
                 {"day"},
                 {"hour", true},
                 {"quantity"},
                 {"their_value", true},
                 {"our_value", true},
                 {say({"difference", "تفاوت"}), true},
                 {"unit"}},
                {}};
    for (const ResultRow& figure : quantities) {
        const std::string unit = figure.text("unit");
        table.rows.push_back({figure["status"], figure["party"],
                              figure["day"] ? figure["day"] : figure["reference"], figure["hour"],
                              name_of_figure(figure, say), figure["theirs"], figure["ours"],
                              figure["difference"], say.is_persian() ? wording.word(unit) : unit});
    }
    return table;
}

}  // namespace

Table compared_lines_for_programs(const Reconciliation& found) {
    std::vector<Heading> headings = amount_headings("item");
    headings.insert(headings.end(),
                    {{"bill"}, {"party_kind"}, {"is_first_departure"}, {"cause"}, {"note"}, {"line", true}});
    return table_of(headings, found.lines);
}

Table compared_figures_for_programs(const Reconciliation& found) {
    return table_of({{"status"},
                     {"party"},
                     {"reference"},
                     {"day"},
                     {"hour", true},
                     {"quantity"},
                     {"part"},
                     {"theirs", true},
                     {"ours", true},
                     {"difference", true},
                     {"unit"},
                     {"bill"},
                     {"party_kind"},
                     {"file"},
                     {"line", true}},
                    found.figures);
}

std::vector<Table> tables_for_people(const Reconciliation& found, bool hides_agreements, const Voice& say) {
    ResultRows hours;
    ResultRows quantities;
    for (const auto& [key, party] : found.parties) {
        hours.insert(hours.end(), party.hours.begin(), party.hours.end());
        quantities.insert(quantities.end(), party.quantities.begin(), party.quantities.end());
    }
    Table costs = table_of({{"status"},
                            {"party"},
                            {"day"},
                            {"hour", true},
                            {"theirs", true},
                            {"ours", true},
                            {"difference", true}},
                           hours);
    costs.headings[4].name = "their_cost";
    costs.headings[5].name = "our_cost";
    std::vector<Table> tables{lines_for_people(found.lines, hides_agreements, say), costs,
                              quantities_for_people(quantities, say)};
    std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
    return tables;
}

std::string diagnosis(const Reconciliation& found, const Voice& say, const Catalog& catalog) {
    std::vector<std::string> bills;
    std::map<std::string, std::string> firsts;
    std::map<std::string, std::string> notes;
    const auto item_of = [&](const ResultRow& row) { return row.text(say.is_persian() ? "label" : "item"); };
    const auto add_note = [&](const ResultRow& row, const Value& note) {
        const auto [of_bill, is_new] = notes.try_emplace(bill_of(row, say, catalog));
        if (is_new) {
            bills.push_back(of_bill->first);
        }
        if (note) {
            of_bill->second +=
                wrapped(say(note_on_item, item_of(row), *note), "  ", "    ", terminal_width());
        }
    };
    for (const ResultRow& line : found.lines) {
        if (!is_agreed(line)) {
            // The notes of the effects come after the others.
            add_note(line,
                     line["cause"] == "hours" || line["cause"] == "quantities" ? Value() : line["note"]);
        }
        if (line["is_first_departure"] == "true") {
            firsts[bill_of(line, say, catalog)] = item_of(line);
        }
    }
    for (const auto& [key, party] : found.parties) {
        for (const ResultRow& effect : party.effects) {
            add_note(effect, effect["note"]);
        }
    }
    std::string text;
    for (const std::string& bill : bills) {
        const std::string opening = firsts.contains(bill)
                                        ? say(first_departure, for_terminal(bill), for_terminal(firsts[bill]))
                                        : say(departs_below_lines, for_terminal(bill));
        text += '\n' + opening + '\n' + notes[bill];
    }
    return text;
}

std::string tallies(const Reconciliation& found, const Voice& say) {
    const auto sentence = [&](std::int64_t compared, std::int64_t agreed, const Phrase& noun) -> std::string {
        if (compared == 0) {
            return "";
        }
        return say(counts_compared, say.count(compared, noun), say.digits(std::to_string(agreed)),
                   say.digits(std::to_string(compared - agreed)), noun.persian);
    };
    // An hour agrees if all its figures do.
    std::set<Values> hours;
    std::set<Values> departing_hours;
    ResultRows quantities;
    for (const ResultRow& figure : found.figures) {
        if (!figure["hour"]) {
            quantities.push_back(figure);
            continue;
        }
        const Values hour{figure["party"], figure["day"], figure["hour"]};
        hours.insert(hour);
        if (!is_agreed(figure)) {
            departing_hours.insert(hour);
        }
    }
    return sentence(std::ssize(found.lines), std::ranges::count_if(found.lines, is_agreed), {"line", "قلم"}) +
           sentence(std::ssize(hours), std::ssize(hours) - std::ssize(departing_hours), hour_noun) +
           sentence(std::ssize(quantities), std::ranges::count_if(quantities, is_agreed),
                    {"monthly figure", "کمیت"});
}

}  // namespace gridsettle::loaders
