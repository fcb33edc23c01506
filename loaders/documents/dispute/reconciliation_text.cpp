#include "documents/dispute/reconciliation_text.h"

#include <algorithm>
#include <map>
#include <set>

#include "documents/statements/wording.h"

namespace gridsettle::loaders {
namespace {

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
    return part ? name + ' ' + (say.is_persian() ? Wording(say).word(*part) : *part) : name;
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

// The month is a last column if there are several.
Table table_with_month(const Reconciliation& found, const ResultRows& rows,
                       std::vector<ShownColumn> columns) {
    if (has_several_months(found)) {
        columns.emplace_back("month");
    }
    return table_of(rows, columns);
}

Table lines_for_people(const Reconciliation& found, bool hides_agreements, const Voice& say) {
    const ResultRows lines = found.lines.where([&](const ResultRow& line) {
        return !hides_agreements || !(is_agreed(line) || line["status"] == "not_a_charge");
    });
    const ShownColumn item(say({"item", "label"}), "item");
    return table_with_month(found, lines,
                            {"status", "party", "reference", item, "theirs", "ours", "difference"});
}

Table quantities_for_people(const ResultRows& quantities, const Voice& say) {
    const std::string difference = say({"difference", "اختلاف"});
    Table table = table_with(
        {"status", "party", "day", "hour", "quantity", "their_value", "our_value", difference, "unit"},
        {"hour", "their_value", "our_value", difference});
    for (const ResultRow& figure : quantities) {
        const std::string unit = figure.text("unit");
        table.rows.push_back({figure["status"], figure["party"],
                              figure["day"] ? figure["day"] : figure["reference"], figure["hour"],
                              name_of_figure(figure, say), figure["theirs"], figure["ours"],
                              figure["difference"], say.is_persian() ? Wording(say).word(unit) : unit});
    }
    return table;
}

}  // namespace

Table compared_lines(const Reconciliation& found) {
    return table_with_month(found, found.lines,
                            {"status", "party", "reference", "item", "theirs", "ours", "difference", "bill",
                             "party_kind", "is_first_departure", "cause", "note", "line"});
}

Table compared_figures(const Reconciliation& found) {
    return table_with_month(found, found.figures,
                            {"status", "party", "reference", "day", "hour", "quantity", "part", "theirs",
                             "ours", "difference", "unit", "bill", "party_kind", "file", "line"});
}

Table verdicts_table(const Reconciliation& found) {
    return table_of(found.verdicts,
                    {"month", "party", "reference", "theirs", "ours", "difference", "verdict", "claim"});
}

std::vector<Table> tables_for_people(const Reconciliation& found, bool hides_agreements, const Voice& say) {
    const ShownColumn theirs("theirs", "their_cost");
    const ShownColumn ours("ours", "our_cost");
    std::vector<Table> tables{lines_for_people(found, hides_agreements, say),
                              table_of(found.disputed_figures("hour"),
                                       {"status", "party", "day", "hour", theirs, ours, "difference"}),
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
    const auto indented = [](const std::string& note) { return wrapped(note, "  ", "    "); };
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
    const ResultRows unchecked = found.lines.where("status", "not_checked");
    std::set<std::string> labels;
    for (const ResultRow& line : unchecked) {
        labels.insert(for_terminal(line.text(say({"item", "label"}))));
    }
    const Phrase line_noun{"line", "قلم"};
    return sentence(std::ranges::count_if(found.lines, is_compared),
                    std::ranges::count_if(found.lines, is_agreed), line_noun) +
           (unchecked.empty() ? ""
                              : say(counts_unchecked, say.count(std::ssize(unchecked), line_noun),
                                    joined(Tokens(labels.begin(), labels.end()), say({", ", "، "})))) +
           sentence(std::ssize(hours), std::ssize(hours) - std::ssize(departing_hours), hour_noun) +
           sentence(std::ssize(quantities), std::ranges::count_if(quantities, is_agreed),
                    {"monthly figure", "کمیت"});
}

}  // namespace gridsettle::loaders
