// The documents of several months, and of several parties.
#include "documents/statements/composing.h"
#include "documents/statements/period_wording.h"

namespace gridsettle::loaders {
namespace {

std::string months_in_words(const MonthRange& months, const Wording& say) {
    if (months.is_year()) {
        return say(phrase::whole_year, months.text());
    }
    const std::string first = say.month_name(months.first);
    return months.is_one_month() ? first : say(phrase::from_to, first, say.month_name(months.last));
}

// `last_run` is nothing if any amount is a draft.
Document period_head(const Phrase& title, const std::string& name, const Value& last_run,
                     const StatementChoice& choice) {
    const Wording& say = choice.say;
    Document document{say.language(), say(title, months_in_words(choice.months, say)), name,
                      last_run ? say(phrase::up_to_run, *last_run) : say(phrase::draft), !last_run};
    document.warning = last_run ? "" : say(phrase::has_drafts);
    return document;
}

std::string entry_label(const ResultRow& entry, const Wording& say) {
    const Phrase& issued = entry["entry"] == "issued" ? phrase::first_entry : phrase::correction_entry;
    std::string label = say(entry["run"] ? issued : phrase::draft_entry,
                            say.month_name(month_of_entry(entry)), entry.text("run"));
    if (entry["bill_label"]) {
        label += " (" + entry.text("bill_label") + ')';
    }
    return entry["reason"] ? label + " — " + entry.text("reason") : label;
}

Section entries_section(const PeriodAccount& account, const Wording& say) {
    Section section{Part::summary,
                    say(phrase::months_and_corrections),
                    {{say(phrase::item)},
                     {say(phrase::issued_on)},
                     say.numbers(phrase::entry_amount),
                     say.numbers(phrase::month_total),
                     say.numbers(phrase::running_sum)},
                    {},
                    say(phrase::signs) + ' ' + say(phrase::no_further_bill)};
    for (const ResultRows& of_month : account.entries.groups({"month"})) {
        for (const ResultRow& entry : of_month) {
            section.add({{entry_label(entry, say)},
                         {say.digits(entry.text("issued_on"))},
                         say.amount(entry["amount"]),
                         &entry == &of_month.back() ? say.amount(entry["month_total"]) : Entry{},
                         say.amount(entry["running_sum"])},
                        entry["run"] ? RowRole::plain : RowRole::faint);
        }
    }
    const Entry total = say.amount(account.head.total.present);
    section.add({{say(phrase::total)}, {}, total, total, {}}, RowRole::total);
    return section;
}

Section cost_of_kwh_section(const PeriodAccount& account, const Wording& say) {
    Section section{Part::summary,
                    say(phrase::cost_of_kwh),
                    {{say(phrase::month_heading)},
                     say.numbers(phrase::energy_used),
                     say.numbers(phrase::billed),
                     say.numbers(phrase::purchased),
                     say.numbers(phrase::per_kwh)},
                    {},
                    say(phrase::cost_note)};
    for (const auto& [month, figures] : costs_of_kwh(account)) {
        section.add({{month ? say.month_name(*month) : say(phrase::all_months)}},
                    month ? RowRole::plain : RowRole::total);
        for (const Value& figure : figures) {
            section.rows.back().entries.push_back(say.amount(figure));
        }
    }
    return section;
}

Value last_run_of_all(const PeriodAccounts& period) {
    int last = 0;
    for (const PeriodAccount& account : period.accounts) {
        if (!account.head.run) {
            return std::nullopt;
        }
        last = std::max(last, std::stoi(*account.head.run));
    }
    return std::to_string(last);
}

}  // namespace

Document compose_period(const PeriodAccount& account, const StatementChoice& choice) {
    const Wording& say = choice.say;
    const Account& head = account.head;
    Document document = period_head(phrase::period_title, head.shown_name(), head.run, choice);
    document.facts = {{say(phrase::party_kind), {head.kind_label}},
                      {say(phrase::party_code), {head.party, EntryKind::code}}};
    document.payments.push_back(payment_between(say(phrase::sum_of_period), head.total.present,
                                                head.shown_name(), other_side_of(head, choice), say));
    document.add(entries_section(account, say));
    document.add(cost_of_kwh_section(account, say));
    return document;
}

Document compose_summary(const PeriodAccounts& period, const StatementChoice& choice) {
    const Wording& say = choice.say;
    const bool is_of_owner = choice.owner && choice.parties.empty();
    const std::string name =
        is_of_owner ? say(phrase::of_owner) + ' ' + *choice.owner : say(phrase::several_parties);
    Document document = period_head(phrase::summary_title, name, last_run_of_all(period), choice);
    // Unrelated parties make no payment together.
    document.payments.push_back(
        is_of_owner ? payment_between(say(phrase::grand_total_in_rials), period.grand_total, name,
                                      other_side_of(period.accounts.front().head, choice), say)
                    : Payment{say(phrase::grand_total_in_rials), say.amount(period.grand_total)});

    Section section{Part::summary,
                    say(phrase::parties),
                    {{say(phrase::party_name)},
                     {say(phrase::party_kind)},
                     {say(phrase::party_code), EntryKind::code},
                     say.numbers(phrase::entry_amount)},
                    {},
                    say(phrase::signs)};
    for (const PeriodAccount& account : period.accounts) {
        const Account& head = account.head;
        section.add({{head.shown_name()},
                     {head.kind_label},
                     {head.party, EntryKind::code},
                     say.amount(head.total.present)});
    }
    section.add_sum(say(phrase::grand_total), say.amount(period.grand_total));
    document.add(section);
    return document;
}

}  // namespace gridsettle::loaders
