#include "documents/statements/composing.h"

#include <algorithm>
#include <set>

#include "calendar/names.h"

namespace gridsettle::loaders {
namespace {

std::string magnitude_of(const std::string& amount) {
    return amount.substr(amount.starts_with('-') ? 1 : 0);
}

class Composer {
public:
    Composer(const Account& account, const EvidenceFile& evidence, const AccountChoice& choice)
        : account_(account), evidence_(evidence), choice_(choice), say_(choice.language) {}

    Document compose(const std::string& issuer) const {
        Document document = head();
        add_payments(document, issuer);
        if (account_.has_correction()) {
            add_correction(document);
        }
        document.sections.push_back(lines());
        for (const StatedBill& bill : account_.bills) {
            add_quantities(document, in_hand(bill));
            add_workings(document, in_hand(bill));
        }
        return document;
    }

private:
    bool is_customer() const { return account_.party_kind == "customer"; }
    BillInHand in_hand(const StatedBill& bill) const {
        return {bill, evidence_.of(account_, bill), say_, choice_.month};
    }

    void add_payments(Document& document, const std::string& issuer) const {
        const auto add = [&](const std::string& title, const Value& amount) {
            document.payments.push_back(payment_between(title, amount, account_.shown_name(),
                                                        other_side_of(account_, issuer, say_), say_));
        };
        if (!account_.previous_run) {
            add(say_(phrase::net_amount), account_.total.present);
            return;
        }
        if (account_.has_correction()) {
            add(say_(phrase::in_place_of_run, *account_.previous_run), account_.total.present);
            add(say_(phrase::against_run, *account_.previous_run), account_.adjusted.difference);
            document.payments.back().main_cause =
                main_cause_of(account_, corrected_bills(), choice_.language);
        }
        for (const StatedBill& bill : account_.bills) {
            if (bill.issue == Issue::first) {
                add(say_(phrase::first_issue) + ": " + in_hand(bill).title(), bill.total);
            }
        }
    }

    std::vector<BillInHand> corrected_bills() const {
        std::vector<BillInHand> corrected;
        for (const StatedBill& bill : account_.bills) {
            if (bill.issue == Issue::correction) {
                corrected.push_back(in_hand(bill));
            }
        }
        return corrected;
    }

    void add_correction(Document& document) const {
        const std::vector<BillInHand> corrected = corrected_bills();
        std::set<std::string> reasons;
        for (const StatedBill& bill : account_.bills) {
            if (bill.reason && reasons.insert(*bill.reason).second) {
                document.facts.push_back({say_(phrase::reason), {*bill.reason}});
            }
        }
        if (Section causes = causes_section(account_, corrected); !causes.rows.empty()) {
            document.sections.push_back(std::move(causes));
        }
        document.sections.push_back(changes_section(account_, corrected));
    }

    bool has_several_runs() const {
        return std::ranges::any_of(account_.bills,
                                   [&](const StatedBill& bill) { return bill.run != account_.run; });
    }

    std::string heading_of(const StatedBill& bill) const {
        if (!has_several_runs()) {
            return in_hand(bill).title();
        }
        return in_hand(bill).title() + " — " +
               (bill.run ? say_(phrase::run, *bill.run) : say_(phrase::this_draft));
    }

    Document head() const {
        const Month month = choice_.month;
        const CalendarName& name = month_names.at(month.number - 1);
        Document document{choice_.language,
                          say_(is_customer() ? phrase::customer_title : phrase::market_title,
                               say_({name.english, name.persian}), std::to_string(month.year)),
                          account_.shown_name(),
                          account_.run ? say_(phrase::run, *account_.run) : say_(phrase::draft),
                          !account_.run};
        document.facts = {{say_(phrase::party_kind), {account_.kind_label}},
                          {say_(phrase::party_code), {account_.party, EntryKind::code}}};
        // A customer's readings and the border's fiscal year have periods of their own.
        if (account_.party_kind == "plant" || account_.party_kind == "buyer") {
            document.facts.push_back(
                {say_(phrase::period),
                 {say_(phrase::from_to, jalali_text(month.days().first), jalali_text(month.days().last()))}});
        }
        if (account_.issued_on) {
            document.facts.push_back({say_(phrase::issued_on), {say_.digits(*account_.issued_on)}});
        }
        if (account_.previous_run) {
            const Phrase& corrected = account_.run ? phrase::replaces : phrase::last_issued;
            document.facts.push_back({say_(account_.has_correction() ? corrected : phrase::due_separately),
                                      {say_(phrase::run, *account_.previous_run)}});
        }
        if (document.is_draft) {
            document.warning =
                say_(phrase::not_issued) + (account_.has_blockers ? ' ' + say_(phrase::incomplete) : "");
        }
        return document;
    }

    SectionRow booked(const std::string& label, const std::string& clause, const Value& amount,
                      RowRole role) const {
        SectionRow row{{{label}, {clause, EntryKind::code}, {}, {}}, role};
        const bool is_credit = amount && amount->starts_with('-');
        row.entries[is_credit ? 3 : 2] = number_entry(amount ? magnitude_of(*amount) : amount, say_);
        return row;
    }

    void add_lines(Section& section, const StatedBill& bill, const std::string& part) const {
        for (const StatedLine& line : bill.lines) {
            const Value amount = line.is_withdrawn ? "0" : line.amounts.present;
            // A market bill's two lines for energy are printed under one name, and at least one of them is 0.
            const auto has_its_name = [&](const StatedLine& other) {
                return other.label == line.label && !other.is_withdrawn &&
                       (other.amounts.present != "0" || &other < &line);
            };
            if (line.part == part && !(amount == "0" && std::ranges::any_of(bill.lines, has_its_name))) {
                const std::string mark = line.is_withdrawn ? " (" + say_(phrase::withdrawn) + ')' : "";
                section.rows.push_back(booked(line.label + mark, say_.clause(line.clause), amount,
                                              amount == "0" ? RowRole::faint : RowRole::plain));
            }
        }
    }

    std::string note_on_lines() const {
        std::string note = say_(phrase::sides);
        if (has_several_runs() && !account_.has_correction()) {
            note += ' ' + say_(phrase::several_runs);
        }
        if (is_customer() && !std::ranges::all_of(account_.bills, &StatedBill::has_observed_rules)) {
            note += ' ' + say_(phrase::customer_clauses);
        }
        return account_.has_observed_rules() ? note + ' ' + say_(phrase::observed_rules) : note;
    }

    Section lines() const {
        Section section{Part::summary,
                        say_(phrase::lines),
                        {{say_(phrase::item)},
                         {say_(phrase::clause), EntryKind::code},
                         {say_(phrase::debit), EntryKind::number},
                         {say_(phrase::credit), EntryKind::number}},
                        {},
                        note_on_lines()};
        for (const StatedBill& bill : account_.bills) {
            section.rows.push_back({{{heading_of(bill)}}, RowRole::heading});
            add_lines(section, bill, "");
            for (const StatedPart& part : bill.parts) {
                if (part.is_transit()) {
                    section.rows.push_back({{{say_(phrase::transit_bill)}}, RowRole::heading});
                }
                add_lines(section, bill, part.name);
                section.rows.push_back(booked(part.total_label, "", part.total, RowRole::sum));
            }
            if (account_.bills.size() > 1 && bill.lines.size() > 1) {
                section.rows.push_back(booked(say_(phrase::subtotal), "", bill.total, RowRole::sum));
            }
        }
        section.rows.push_back(booked(say_(phrase::balance), "", account_.total.present, RowRole::total));
        return section;
    }

    const Account& account_;
    const EvidenceFile& evidence_;
    const AccountChoice& choice_;
    Wording say_;
};

}  // namespace

std::string BillInHand::title() const {
    if (bill.reference.empty()) {
        return bill.title;
    }
    const Value to_date = evidence.figure("to_date");
    return to_date ? say(phrase::reading, bill.reference, *to_date)
                   : say(phrase::reading_from, bill.reference);
}

Entry number_entry(const Value& number, const Wording& say) {
    return number ? Entry{*number, EntryKind::number} : Entry{say(phrase::unknown)};
}

std::string other_side_of(const Account& account, const std::string& issuer, const Wording& say) {
    if (!issuer.empty()) {
        return issuer;
    }
    return say(account.party_kind == "customer" ? phrase::network_operator : phrase::market_operator);
}

Payment payment_between(const std::string& title, const Value& amount, const std::string& party,
                        const std::string& other_side, const Wording& say) {
    if (!amount || amount == "0") {
        return {title, number_entry(amount, say), amount ? say(phrase::nothing_due) : ""};
    }
    const bool party_pays = !amount->starts_with('-');
    return {title,
            {magnitude_of(*amount), EntryKind::number},
            say.rials_in_words(magnitude_of(*amount)),
            {{say(phrase::payer), {party_pays ? party : other_side}},
             {say(phrase::payee), {party_pays ? other_side : party}}}};
}

Document compose(const Account& account, const EvidenceFile& evidence, const AccountChoice& choice,
                 const std::string& issuer) {
    return Composer(account, evidence, choice).compose(issuer);
}

}  // namespace gridsettle::loaders
