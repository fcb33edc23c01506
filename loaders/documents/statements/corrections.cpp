// What a correction changed in a party's statement, and why.
#include <algorithm>

#include "documents/statements/composing.h"

namespace gridsettle::loaders {
namespace {

SectionRow compared(const std::string& label, const Amounts& amounts, RowRole role, const Wording& say) {
    return {{{label},
             {amounts.previous.value_or(""), EntryKind::number},
             number_entry(amounts.present, say),
             number_entry(amounts.difference, say)},
            role};
}

SectionRow changed_line(const StatedLine& line, const Wording& say) {
    SectionRow row = compared(line.label, line.amounts, RowRole::plain, say);
    if (line.is_withdrawn) {
        row.entries[2] = {say(phrase::withdrawn)};
    }
    return row;
}

std::string status_of(const Account& account, const Wording& say) {
    return account.run ? say(phrase::run, *account.run) : say(phrase::this_draft);
}

// One corrected bill needs no heading.
void add_heading(Section& section, const BillInHand& of_bill, std::size_t corrected_bills) {
    if (corrected_bills > 1) {
        section.rows.push_back({{{of_bill.title()}}, RowRole::heading});
    }
}

SectionRow cause_row(const ResultRow& cause, const Wording& say) {
    std::string label = cause.text("label");
    if (cause["further_rows"]) {
        const bool has_sums = cause["old_value"] || cause["new_value"];
        label += " — " + say(has_sums ? phrase::sum_of_further_rows : phrase::further_rows,
                             cause.text("further_rows"));
    }
    const auto value = [&](std::string_view column) -> Entry {
        if (!cause[column]) {
            return {cause["further_rows"] ? "" : say(phrase::no_value)};
        }
        return {cause.text(column), EntryKind::number};
    };
    return {{{label}, value("old_value"), value("new_value"), {say.word(cause.text("unit"))}}};
}

}  // namespace

Section changes_section(const Account& account, const std::vector<BillInHand>& corrected) {
    const Wording& say = corrected.front().say;
    const std::string& previous_run = account.previous_run.value();
    Section section{Part::summary,
                    say(phrase::adjustments, previous_run),
                    {{say(phrase::item)},
                     {say(phrase::run, previous_run), EntryKind::number},
                     {status_of(account, say), EntryKind::number},
                     {say(phrase::difference), EntryKind::number}},
                    {},
                    say(phrase::signs)};
    for (const BillInHand& of_bill : corrected) {
        add_heading(section, of_bill, corrected.size());
        for (const StatedLine& line : of_bill.bill.lines) {
            if (line.amounts.difference != "0") {
                section.rows.push_back(changed_line(line, say));
            }
        }
    }
    if (const Value& unchanged = account.unchanged_total; unchanged != "0") {
        section.rows.push_back(
            compared(say(phrase::unchanged_lines), {unchanged, unchanged, "0"}, RowRole::faint, say));
    }
    const bool has_first_issue = std::ranges::count(account.bills, Issue::first, &StatedBill::issue) > 0;
    section.rows.push_back(compared(say(has_first_issue ? phrase::bills_issued_before : phrase::all_lines),
                                    account.adjusted, RowRole::total, say));
    return section;
}

Section causes_section(const Account& account, const std::vector<BillInHand>& corrected) {
    const Wording& say = corrected.front().say;
    Section section{Part::summary,
                    say(phrase::causes),
                    {{say(phrase::moved_value)},
                     {say(phrase::run, account.previous_run.value()), EntryKind::number},
                     {status_of(account, say), EntryKind::number},
                     {say(phrase::unit)}}};
    for (const BillInHand& of_bill : corrected) {
        // A bill that is withdrawn or unknown has no figures to compare.
        if (!of_bill.bill.total || std::ranges::all_of(of_bill.bill.lines, &StatedLine::is_withdrawn)) {
            continue;
        }
        const ResultRows& causes = of_bill.evidence.causes;
        add_heading(section, of_bill, corrected.size());
        if (std::ranges::none_of(causes, [](const ResultRow& cause) { return cause.is_true("is_own"); })) {
            section.rows.push_back({{{say(phrase::no_own_input)}, {}, {}, {}}, RowRole::faint});
        }
        for (const ResultRow& cause : causes) {
            section.rows.push_back(cause_row(cause, say));
        }
    }
    return section;
}

}  // namespace gridsettle::loaders
