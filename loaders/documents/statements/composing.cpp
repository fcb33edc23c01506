#include "documents/statements/composing.h"

#include <algorithm>
#include <set>

namespace gridsettle::loaders {
namespace {

class Composer {
public:
    Composer(const Account& account, const EvidenceFile& evidence, const StatementChoice& choice)
        : account_(account), evidence_(evidence), choice_(choice), say_(choice.say) {}

    Document compose() const {
        Document document = head();
        add_payments(document);
        if (account_.has_correction()) {
            add_correction(document);
        }
        document.add(lines());
        for (const StatedBill& bill : account_.bills) {
            add_quantities(document, in_hand(bill));
            add_workings(document, in_hand(bill));
        }
        return document;
    }

private:
    bool is_customer() const { return account_.party_kind == "customer"; }
    BillInHand in_hand(const StatedBill& bill) const {
        return {bill, evidence_.of(account_, bill), say_, choice_.months.first};
    }

    void add_payments(Document& document) const {
        const auto add = [&](const std::string& title, const Value& amount) {
            document.payments.push_back(payment_between(title, amount, account_.shown_name(),
                                                        other_side_of(account_, choice_), say_));
        };
        if (!account_.previous_run) {
            add(say_(phrase::net_amount), account_.total.present);
            return;
        }
        if (account_.has_correction()) {
            add(say_(phrase::in_place_of_run, *account_.previous_run), account_.total.present);
            add(say_(phrase::against_run, *account_.previous_run), account_.adjusted.difference);
            document.payments.back().main_cause = main_cause_of(account_, corrected_bills());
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
        document.add(causes_section(account_, corrected));
        document.add(changes_section(account_, corrected));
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
        const Month month = choice_.months.first;
        Document document{
            say_.language(),
            say_(is_customer() ? phrase::customer_title : phrase::market_title, say_.month_name(month)),
            account_.shown_name(), account_.run ? say_(phrase::run, *account_.run) : say_(phrase::draft),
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
        row.entries[is_credit ? 3 : 2] = say_.amount(amount ? magnitude_of(*amount) : amount);
        return row;
    }

    void add_lines(Section& section, const StatedBill& bill, const std::string& part) const {
        for (const StatedLine& line : bill.lines) {
            const Value amount = line.is_withdrawn ? "0" : line.amounts.present;
            // Two lines may share a label, as a market bill's lines for energy do. One that is 0 is then left
            // out.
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
                         say_.numbers(phrase::debit),
                         say_.numbers(phrase::credit)},
                        {},
                        note_on_lines()};
        for (const StatedBill& bill : account_.bills) {
            section.add_heading(heading_of(bill));
            add_lines(section, bill, "");
            for (const StatedPart& part : bill.parts) {
                if (part.is_transit()) {
                    section.add_heading(say_(phrase::transit_bill));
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
    const StatementChoice& choice_;
    const Wording& say_;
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

std::string other_side_of(const Account& account, const StatementChoice& choice) {
    const Phrase& role =
        account.party_kind == "customer" ? phrase::network_operator : phrase::market_operator;
    return choice.issuer.empty() ? choice.say(role) : choice.issuer;
}

Payment payment_between(const std::string& title, const Value& amount, const std::string& party,
                        const std::string& other_side, const Wording& say) {
    if (!amount || amount == "0") {
        return {title, say.amount(amount), amount ? say(phrase::nothing_due) : ""};
    }
    const bool party_pays = !amount->starts_with('-');
    return {title,
            as_number(magnitude_of(*amount)),
            say.rials_in_words(magnitude_of(*amount)),
            {{say(phrase::payer), {party_pays ? party : other_side}},
             {say(phrase::payee), {party_pays ? other_side : party}}}};
}

Document compose(const Account& account, const EvidenceFile& evidence, const StatementChoice& choice) {
    return Composer(account, evidence, choice).compose();
}

}  // namespace gridsettle::loaders
