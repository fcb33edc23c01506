#include "documents/dispute/reconciliation_text.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/output/wrapping.h"
#include "documents/statements/wording.h"

namespace gridsettle::loaders {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Phrase bill_from_day{" from {}", " از {}"};
constexpr Phrase first_departure{"The bill of {} first departs at {}.", "نخستین مغایرت صورتحساب {} در «{}» است."};
constexpr Phrase departs_below_lines{
    "The hours or quantities of {} differ.", "ساعت‌ها یا کمیت‌های {} مغایرت دارد."};
constexpr Phrase agrees_in_rest{"The bill of {} agrees in all that was checked.", "صورتحساب {} در همهٔ اقلام بررسی‌شده مطابق است."};
constexpr Phrase nothing_checked{"Nothing in the bill of {} could be checked.", "هیچ قلمی از صورتحساب {} بررسی نشد."};
constexpr Phrase rules_in_doubt{"Our own rules are in doubt here. {}", "قواعد محاسبه در این مورد محل تردید است. {}"};
constexpr Phrase counts_unchecked{"{} not checked: {}.\n", "این {} بررسی نشد: {}.\n"};
constexpr Phrase note_on_item{"{} {}.", "قلم «{}» {}."};
constexpr Phrase counts_compared{
    "{0} compared: {1} in agreement, {2} not.\n",
    "در مجموع {0} مقایسه شد: {1} {3} مطابق و {2} {3} مغایر است.\n"};
// clang-format on

std::string name_of_figure(const ResultRow& figure, const Voice& say) {
    const std::string name = figure.text(say.is_persian() ? "label" : "quantity");
    const Value& part = figure["part"];
    return part ? name + ' ' + (say.is_persian() ? Wording(say.language()).word(*part) : *part) : name;
}

bool is_agreed(const ResultRow& compared) {
    return compared["status"] == "agrees" || compared["status"] == "rounded";
}

bool is_compared(const ResultRow& line) {
    return line["status"] != "not_checked" && line["status"] != "not_a_charge";
}

bool has_several_months(const Reconciliation& found) {
    return !found.verdicts.empty() && found.verdicts.front()["month"] != found.verdicts.back()["month"];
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

std::vector<Heading> with_month(std::vector<Heading> headings, const Reconciliation& found) {
    if (has_several_months(found)) {
        headings.push_back({"month"});
    }
    return headings;
}

std::vector<Heading> amount_headings(const std::string& item) {
    return {{"status"},       {"party"},      {"reference"},       {item},
            {"theirs", true}, {"ours", true}, {"difference", true}};
}

Table lines_for_people(const Reconciliation& found, bool hides_agreements, const Voice& say) {
    ResultRows lines = found.lines;
    std::erase_if(lines, [&](const ResultRow& line) {
        return hides_agreements && (is_agreed(line) || line["status"] == "not_a_charge");
    });
    Table table = table_of(with_month(amount_headings(say.is_persian() ? "label" : "item"), found), lines);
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
                 {say({"difference", "اختلاف"}), true},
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
    return table_of(with_month(headings, found), found.lines);
}

Table compared_figures_for_programs(const Reconciliation& found) {
    return table_of(with_month({{"status"},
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
                               found),
                    found.figures);
}

Table verdicts_table(const Reconciliation& found) {
    return table_of({{"month"},
                     {"party"},
                     {"reference"},
                     {"theirs", true},
                     {"ours", true},
                     {"difference", true},
                     {"verdict"},
                     {"claim", true}},
                    found.verdicts);
}

std::vector<Table> tables_for_people(const Reconciliation& found, bool hides_agreements, const Voice& say) {
    Table costs = table_of({{"status"},
                            {"party"},
                            {"day"},
                            {"hour", true},
                            {"theirs", true},
                            {"ours", true},
                            {"difference", true}},
                           found.disputed_figures("hour"));
    costs.headings[4].name = "their_cost";
    costs.headings[5].name = "our_cost";
    std::vector<Table> tables{lines_for_people(found, hides_agreements, say), costs,
                              quantities_for_people(found.disputed_figures("quantity"), say)};
    std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
    return tables;
}

std::string diagnosis(const Reconciliation& found, const Voice& say, const Catalog& catalog) {
    std::map<Values, std::string> firsts;
    std::map<Values, std::string> notes;
    const auto key_of = [](const ResultRow& row) {
        return Values{row["month"], row["party_kind"], row["party"], row["reference"]};
    };
    const auto item_of = [&](const ResultRow& row) { return row.text(say.is_persian() ? "label" : "item"); };
    const auto indented = [](const std::string& note) {
        return wrapped(note, "  ", "    ", terminal_width());
    };
    for (const ResultRow& line : found.lines) {
        // The notes of the effects come after the others.
        if (line["note"] && line["cause"] != "hours" && line["cause"] != "quantities") {
            notes[key_of(line)] += indented(say(note_on_item, item_of(line), line.text("note")));
        }
        if (line["is_first_departure"] == "true") {
            firsts[key_of(line)] = item_of(line);
        }
    }
    for (const ResultRow& effect : found.effects) {
        notes[key_of(effect)] += indented(say(note_on_item, item_of(effect), effect.text("note")));
    }
    std::string text;
    for (const ResultRow& verdict : found.verdicts) {
        const Values key = key_of(verdict);
        const std::string bill = for_terminal(bill_of(verdict, say, catalog) +
                                              (has_several_months(found) && verdict["reference"] == ""
                                                   ? ' ' + say.digits(verdict.text("month"))
                                                   : ""));
        if (firsts.contains(key)) {
            text += '\n' + say(first_departure, bill, for_terminal(firsts[key])) + '\n' + notes[key];
        } else if (notes.contains(key)) {
            const Phrase& if_disputed = verdict["status"] == "unknown" && verdict["reference"] != ""
                                            ? nothing_checked
                                            : departs_below_lines;
            text += '\n' + say(verdict.is_true("is_disputed") ? if_disputed : agrees_in_rest, bill) + '\n' +
                    notes[key];
        }
        text += verdict["note"] ? indented(say(rules_in_doubt, verdict.text("note"))) : "";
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
    std::int64_t unchecked = 0;
    std::set<std::string> labels;
    for (const ResultRow& line : found.lines) {
        if (line["status"] == "not_checked") {
            ++unchecked;
            labels.insert(for_terminal(line.text(say.is_persian() ? "label" : "item")));
        }
    }
    const Phrase line_noun{"line", "قلم"};
    return sentence(std::ranges::count_if(found.lines, is_compared),
                    std::ranges::count_if(found.lines, is_agreed), line_noun) +
           (unchecked == 0 ? ""
                           : say(counts_unchecked, say.count(unchecked, line_noun),
                                 fmt::format("{}", fmt::join(labels, say({", ", "، "}))))) +
           sentence(std::ssize(hours), std::ssize(hours) - std::ssize(departing_hours), hour_noun) +
           sentence(std::ssize(quantities), std::ranges::count_if(quantities, is_agreed),
                    {"monthly figure", "کمیت"});
}

}  // namespace gridsettle::loaders
