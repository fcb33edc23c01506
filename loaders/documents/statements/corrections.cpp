// What a correction changed in a party's statement, and why.
#include <algorithm>

#include "documents/statements/causes.h"
#include "documents/statements/composing.h"

namespace gridsettle::loaders {
namespace {

SectionRow compared(const std::string& label, const Amounts& amounts, RowRole role, const Wording& say) {
    return {{{label},
             as_number(amounts.previous.value_or("")),
             say.amount(amounts.present),
             say.amount(amounts.difference)},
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
        section.add_heading(of_bill.title());
    }
}

Cause cause_of(const ResultRow& cause) {
    const auto value = [&](std::string_view choice, std::string_view number) -> Entry {
        return cause[choice] ? Entry{cause.text(choice)} : as_number(cause.text(number));
    };
    return {cause.text("label"), value("old_choice", "old_value"), value("new_choice", "new_value"),
            cause.text("unit"), cause.text("amount")};
}

}  // namespace

Section changes_section(const Account& account, const std::vector<BillInHand>& corrected) {
    const Wording& say = corrected.front().say;
    const std::string& previous_run = account.previous_run.value();
    Section section{Part::summary,
                    say(phrase::adjustments, previous_run),
                    {{say(phrase::item)},
                     as_number(say(phrase::run, previous_run)),
                     as_number(status_of(account, say)),
                     say.numbers(phrase::difference)},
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
    Section section = causes_table(say(phrase::causes), say(phrase::run, account.previous_run.value()),
                                   status_of(account, say), say);
    bool has_own_cause = false;
    for (const BillInHand& of_bill : corrected) {
        if (!of_bill.evidence.causes.empty()) {
            add_heading(section, of_bill, corrected.size());
        }
        for (const ResultRow& cause : of_bill.evidence.causes) {
            section.add(cause_of(cause).entries(say));
            has_own_cause =
                has_own_cause || (cause["driver_group"] != "price" && cause["driver_group"] != "network");
        }
    }
    if (section.rows.size() > 1 && account.adjusted.difference) {
        section.add_sum(say(phrase::total), say.amount(account.adjusted.difference));
    }
    section.note = has_own_cause ? "" : say(phrase::no_own_input);
    return section;
}

std::string main_cause_of(const Account& account, const std::vector<BillInHand>& corrected) {
    std::vector<Cause> causes;
    for (const BillInHand& of_bill : corrected) {
        std::ranges::transform(of_bill.evidence.causes, std::back_inserter(causes), cause_of);
    }
    return main_cause_sentence(causes, account.adjusted.difference, phrase::in_place_of,
                               corrected.front().say);
}

}  // namespace gridsettle::loaders
