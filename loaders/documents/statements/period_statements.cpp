#include "documents/statements/period_statements.h"

#include <fmt/format.h>

#include "calendar/names.h"
#include "documents/statements/composing.h"
#include "documents/statements/period_wording.h"

namespace gridsettle::loaders {
namespace {

Month month_of_entry(const ResultRow& entry) {
    return Month::from_code(static_cast<int>(entry.integer("month"))).value();
}

bool ends_its_month(const ResultRows& entries, std::size_t place) {
    return place + 1 == entries.size() || entries[place + 1]["month"] != entries[place]["month"];
}

// A customer's months that have a reading.
ResultRows months_with_energy(const PeriodAccount& account) {
    ResultRows months;
    for (std::size_t place = 0; place < account.entries.size(); ++place) {
        if (account.entries[place]["kwh"] && ends_its_month(account.entries, place)) {
            months.push_back(account.entries[place]);
        }
    }
    return months;
}

std::string month_in_words(Month month, const Wording& say) {
    const CalendarName& name = month_names.at(month.number - 1);
    return say({name.english, name.persian}) + ' ' + say.digits(std::to_string(month.year));
}

std::string months_in_words(const MonthRange& months, const Wording& say) {
    if (months.is_year()) {
        return say(phrase::whole_year, months.text());
    }
    const std::string first = month_in_words(months.first, say);
    return months.is_one_month() ? first : say(phrase::from_to, first, month_in_words(months.last, say));
}

// `last_run` is nothing if any amount is a draft.
Document period_head(const Phrase& title, const std::string& name, const Value& last_run,
                     const PeriodChoice& choice) {
    const Wording say(choice.language);
    Document document{choice.language, say(title, months_in_words(choice.months, say)), name,
                      last_run ? say(phrase::up_to_run, *last_run) : say(phrase::draft), !last_run};
    document.warning = last_run ? "" : say(phrase::has_drafts);
    return document;
}

Entry figure_heading(const Phrase& heading, const Wording& say) {
    return {say(heading), EntryKind::number};
}

std::string entry_label(const ResultRow& entry, const Wording& say) {
    const Phrase& issued = entry["entry"] == "issued" ? phrase::first_entry : phrase::correction_entry;
    std::string label = say(entry["run"] ? issued : phrase::draft_entry,
                            month_in_words(month_of_entry(entry), say), entry.text("run"));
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
                     figure_heading(phrase::entry_amount, say),
                     figure_heading(phrase::month_total, say),
                     figure_heading(phrase::running_sum, say)},
                    {},
                    say(phrase::signs) + ' ' + say(phrase::no_further_bill)};
    for (std::size_t place = 0; place < account.entries.size(); ++place) {
        const ResultRow& entry = account.entries[place];
        section.rows.push_back(
            {{{entry_label(entry, say)},
              {say.digits(entry.text("issued_on"))},
              number_entry(entry["amount"], say),
              ends_its_month(account.entries, place) ? number_entry(entry["month_total"], say) : Entry{},
              number_entry(entry["running_sum"], say)},
             entry["run"] ? RowRole::plain : RowRole::faint});
    }
    const Entry total = number_entry(account.head.total.present, say);
    section.rows.push_back({{{say(phrase::total)}, {}, total, total, {}}, RowRole::total});
    return section;
}

void add_cost_of_kwh(Document& document, const ResultRows& months, const Wording& say) {
    Section section{Part::summary,
                    say(phrase::cost_of_kwh),
                    {{say(phrase::month_heading)},
                     figure_heading(phrase::energy_used, say),
                     figure_heading(phrase::billed, say),
                     figure_heading(phrase::purchased, say),
                     figure_heading(phrase::per_kwh, say)},
                    {},
                    say(phrase::cost_note)};
    const auto add_row = [&](const std::string& label, const ResultRow& row,
                             const std::array<std::string_view, 4>& columns, RowRole role) {
        section.rows.push_back({{{label}}, role});
        for (const std::string_view column : columns) {
            section.rows.back().entries.push_back(number_entry(row[column], say));
        }
    };
    for (const ResultRow& month : months) {
        add_row(month_in_words(month_of_entry(month), say), month,
                {"kwh", "month_total", "purchase_cost", "cost_per_kwh"}, RowRole::plain);
    }
    add_row(say(phrase::all_months), months.back(),
            {"period_kwh", "total", "period_purchase_cost", "period_cost_per_kwh"}, RowRole::total);
    document.sections.push_back(std::move(section));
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

Table costs_of_kwh(const PeriodAccounts& period, const std::string& total) {
    Table table{
        {{"party"}, {"month"}, {"kWh", true}, {"bills", true}, {"purchases", true}, {"Rial/kWh", true}}, {}};
    for (const PeriodAccount& account : period.accounts) {
        const ResultRows months = months_with_energy(account);
        for (const ResultRow& month : months) {
            table.rows.push_back({account.head.party, month_of_entry(month).text(), month["kwh"],
                                  month["month_total"], month["purchase_cost"], month["cost_per_kwh"]});
        }
        if (!months.empty()) {
            const ResultRow& all = months.back();
            table.rows.push_back({account.head.party, total, all["period_kwh"], all["total"],
                                  all["period_purchase_cost"], all["period_cost_per_kwh"]});
        }
    }
    return table;
}

}  // namespace

Document compose_period(const PeriodAccount& account, const PeriodChoice& choice, const std::string& issuer) {
    const Wording say(choice.language);
    const Account& head = account.head;
    Document document = period_head(phrase::period_title, head.shown_name(), head.run, choice);
    document.facts = {{say(phrase::party_kind), {head.kind_label}},
                      {say(phrase::party_code), {head.party, EntryKind::code}}};
    document.payments.push_back(payment_between(say(phrase::sum_of_period), head.total.present,
                                                head.shown_name(), other_side_of(head, issuer, say), say));
    document.sections.push_back(entries_section(account, say));
    if (const ResultRows months = months_with_energy(account); !months.empty()) {
        add_cost_of_kwh(document, months, say);
    }
    return document;
}

Document compose_summary(const PeriodAccounts& period, const PeriodChoice& choice,
                         const std::string& issuer) {
    const Wording say(choice.language);
    const bool is_of_owner = choice.owner && choice.parties.empty();
    const std::string name =
        is_of_owner ? say(phrase::of_owner) + ' ' + *choice.owner : say(phrase::several_parties);
    Document document = period_head(phrase::summary_title, name, last_run_of_all(period), choice);
    // Unrelated parties make no payment together.
    document.payments.push_back(
        is_of_owner ? payment_between(say(phrase::grand_total_in_rials), period.grand_total, name,
                                      other_side_of(period.accounts.front().head, issuer, say), say)
                    : Payment{say(phrase::grand_total_in_rials), number_entry(period.grand_total, say)});

    Section section{Part::summary,
                    say(phrase::parties),
                    {{say(phrase::party_name)},
                     {say(phrase::party_kind)},
                     {say(phrase::party_code), EntryKind::code},
                     figure_heading(phrase::entry_amount, say)},
                    {},
                    say(phrase::signs)};
    for (const PeriodAccount& account : period.accounts) {
        const Account& head = account.head;
        section.rows.push_back({{{head.shown_name()},
                                 {head.kind_label},
                                 {head.party, EntryKind::code},
                                 number_entry(head.total.present, say)}});
    }
    section.rows.push_back(
        {{{say(phrase::grand_total)}, {}, {}, number_entry(period.grand_total, say)}, RowRole::total});
    document.sections.push_back(std::move(section));
    return document;
}

Table entries_for_programs(const PeriodAccounts& period) {
    ResultRows entries;
    for (const PeriodAccount& account : period.accounts) {
        entries.insert(entries.end(), account.entries.begin(), account.entries.end());
    }
    return table_of({{"month", true},
                     {"party_kind"},
                     {"party"},
                     {"run", true},
                     {"entry"},
                     {"amount", true},
                     {"month_total", true},
                     {"running_sum", true},
                     {"total", true},
                     {"grand_total", true},
                     {"kwh", true},
                     {"purchase_cost", true},
                     {"cost_per_kwh", true},
                     {"name"}},
                    entries);
}

std::string entries_for_people(const PeriodAccounts& period, const PeriodChoice& choice) {
    const std::string total(choice.language == Language::persian ? phrase::total.persian : "total");
    Table table{{{"kind"},
                 {"party"},
                 {"month"},
                 {"entry"},
                 {"run", true},
                 {"Rial", true},
                 {"running_sum", true},
                 {"name"}},
                {}};
    for (const PeriodAccount& account : period.accounts) {
        const Account& head = account.head;
        for (const ResultRow& entry : account.entries) {
            table.rows.push_back({head.party_kind, head.party, month_of_entry(entry).text(), entry["entry"],
                                  entry.text("run"), entry["amount"], entry["running_sum"], head.name});
        }
        table.rows.push_back({head.party_kind, head.party, "", total, "", head.total.present, "", head.name});
    }
    const Table costs = costs_of_kwh(period, total);
    return as_text(table) + (period.accounts.size() > 1 ? grand_total_line(period, choice) : "") +
           (costs.rows.empty() ? "" : '\n' + as_text(costs));
}

std::string grand_total_line(const PeriodAccounts& period, const PeriodChoice& choice) {
    const Wording say(choice.language);
    return fmt::format("\n{}: {}\n", say(phrase::grand_total_in_rials),
                       period.grand_total ? with_thousands(*period.grand_total) : say(phrase::unknown));
}

}  // namespace gridsettle::loaders
