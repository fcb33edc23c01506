#include "documents/dispute/dispute.h"

#include <algorithm>
#include <tuple>

#include "calendar/names.h"
#include "documents/dispute/dispute_wording.h"
#include "documents/statements/causes.h"
#include "documents/statements/composing.h"
#include "import/cleaning/arithmetic.h"

namespace gridsettle::loaders {
namespace {

class DisputeComposer {
public:
    DisputeComposer(const Account& account, const Departures& departures, const ReconcilingChoice& choice)
        : account_(account), departures_(departures), choice_(choice), say_(choice.language) {}

    Document compose(const EvidenceFile& evidence, const std::string& issuer) const {
        const std::string addressee = other_side_of(account_, issuer, say_);
        Document document = head(addressee);
        // What they charged too much is theirs to pay back.
        const Value due = departures_.claim ? Value(decimal_product(*departures_.claim, "-1")) : Value();
        Payment payment =
            payment_between(say_(dispute_phrase::amount), due, account_.shown_name(), addressee, say_);
        payment.in_words = due == "0" ? say_(dispute_phrase::no_amount) : payment.in_words;
        payment.main_cause = main_cause_sentence(causes(), departures_.claim, dispute_phrase::billed_and_ours,
                                                 choice_.language);
        document.payments.push_back(payment);

        document.sections = {lines(), effects(), hours(), quantities()};
        std::erase_if(document.sections, [](const Section& section) { return section.rows.empty(); });
        for (const StatedBill& bill : account_.bills) {
            StatedBill disputed = bill;
            std::erase_if(disputed.lines, [&](const StatedLine& line) { return !is_disputed(bill, line); });
            if (!disputed.lines.empty()) {
                add_workings(document, {disputed, evidence.of(account_, bill), say_, choice_.month});
            }
        }
        return document;
    }

private:
    Document head(const std::string& addressee) const {
        const CalendarName& month = month_names.at(choice_.month.number - 1);
        const bool agrees = departures_.is_empty;
        Document document{choice_.language,
                          say_(agrees ? dispute_phrase::agreed_title : dispute_phrase::title,
                               say_({month.english, month.persian}), std::to_string(choice_.month.year)),
                          account_.shown_name(),
                          say_(agrees ? dispute_phrase::agreed : dispute_phrase::disputed), false};
        document.facts = {
            {say_(dispute_phrase::addressee), {addressee}},
            {say_(phrase::party_code), {account_.party, EntryKind::code}},
            {say_(dispute_phrase::basis),
             {choice_.run ? say_(phrase::run, *choice_.run) : say_(dispute_phrase::present_inputs)}}};
        if (choice_.tolerance != "0") {
            document.facts.push_back(
                {say_(dispute_phrase::tolerance), {choice_.tolerance, EntryKind::number}});
        }
        if (account_.has_blockers || !departures_.claim) {
            document.warning = say_(dispute_phrase::incomplete);
        }
        return document;
    }

    // Where only a total is disputed, every line under it is in question.
    bool is_disputed(const StatedBill& bill, const StatedLine& line) const {
        const auto is_of_bill = [&](const ResultRow& row) {
            return row["reference"] == bill.reference && row["bill"].value_or(bill.bill) == bill.bill;
        };
        const auto is_it = [&](const ResultRow& row) {
            const bool is_lone_total = row["kind"] == "total" && row["is_first_departure"] == "true";
            return is_of_bill(row) && (row["item"] == line.item || is_lone_total);
        };
        return std::ranges::any_of(departures_.lines, is_it) ||
               std::ranges::any_of(departures_.effects, is_it);
    }

    // As the party's own statement prints it.
    StatedLine stated(const ResultRow& row) const {
        for (const StatedBill& bill : account_.bills) {
            const auto line = std::ranges::find(bill.lines, row.text("item"), &StatedLine::item);
            if (bill.reference == row["reference"] && line != bill.lines.end()) {
                return *line;
            }
        }
        const bool is_of_all = row["item"] == "total" && !row["bill"];
        return {
            row.text("item"), is_of_all ? say_(dispute_phrase::whole_statement) : row.text("label"), "", {}};
    }

    Section comparison(const Phrase& title, std::vector<Entry> headings) const {
        headings.insert(headings.end(), {{say_(dispute_phrase::theirs), EntryKind::number},
                                         {say_(dispute_phrase::ours), EntryKind::number},
                                         {say_(phrase::difference), EntryKind::number}});
        return {Part::summary, say_(title), headings};
    }

    SectionRow compared(std::vector<Entry> entries, const ResultRow& row,
                        RowRole role = RowRole::plain) const {
        const Entry absent{say_(dispute_phrase::absent)};
        entries.insert(entries.end(),
                       {row["status"] == "only_ours" ? absent : number_entry(row["theirs"], say_),
                        row["status"] == "only_theirs" ? absent : number_entry(row["ours"], say_),
                        number_entry(row["difference"], say_)});
        return {entries, role};
    }

    // Begins a group of rows, unless it is the group at hand.
    static void add_heading(Section& section, std::string& current, const std::string& heading) {
        if (heading != current) {
            section.rows.push_back({{{heading}}, RowRole::heading});
            current = heading;
        }
    }

    std::string reading_of(const ResultRow& row) const {
        const std::string reference = row.text("reference");
        return reference.empty() ? "" : say_(phrase::reading_from, reference);
    }

    std::string hour_of(const ResultRow& row) const {
        return say_(dispute_phrase::day_and_hour, row.text("day"), row.text("hour"));
    }

    Section lines() const {
        Section section = comparison(dispute_phrase::lines,
                                     {{say_(phrase::item)}, {say_(phrase::clause), EntryKind::code}});
        section.note = say_(dispute_phrase::lines_note);
        ResultRows ordered = departures_.lines;
        std::ranges::stable_sort(ordered, {}, [](const ResultRow& row) {
            return std::tuple(row.text("reference"), row["kind"] == "total", !row["position"],
                              row.integer("position"));
        });
        std::string reading;
        for (const ResultRow& row : ordered) {
            const StatedLine line = stated(row);
            add_heading(section, reading, reading_of(row));
            section.rows.push_back(compared({{line.label}, {say_.clause(line.clause), EntryKind::code}}, row,
                                            row["kind"] == "total" ? RowRole::sum : RowRole::plain));
            if (const Value& grounds = row["grounds"]) {
                section.note += ' ' + Voice(choice_.language)(dispute_phrase::cause, line.label, *grounds);
            }
        }
        return section;
    }

    // The hours whose cost is known, and then each quantity.
    std::vector<Cause> causes() const {
        std::vector<Cause> causes;
        for (const ResultRow& effect : departures_.effects) {
            if (effect["cause"] == "hours" && effect["difference"]) {
                causes.push_back({say_(dispute_phrase::of_hours), {}, {}, "", effect.text("difference")});
            }
        }
        for (const ResultRow& cause : departures_.causes) {
            const std::string reading = account_.bills.size() > 1 ? reading_of(cause) : "";
            causes.push_back({cause.text("label") + (reading.empty() ? "" : " — " + reading),
                              {cause.text("theirs"), EntryKind::number},
                              {cause.text("ours"), EntryKind::number},
                              cause.text("unit"),
                              cause.text("difference")});
        }
        return causes;
    }

    Section effects() const {
        Section section = causes_table(say_(dispute_phrase::effects), say_(dispute_phrase::theirs),
                                       say_(dispute_phrase::ours), say_);
        for (const Cause& cause : causes()) {
            section.rows.push_back(cause.row(say_));
        }
        if (!section.rows.empty()) {
            section.rows.push_back({{{say_(dispute_phrase::remainder)},
                                     {},
                                     {},
                                     {},
                                     number_entry(departures_.unexplained, say_)}});
            section.rows.push_back(
                {{{say_(phrase::total)}, {}, {}, {}, number_entry(departures_.claim, say_)}, RowRole::total});
        }
        std::string caveat;
        for (const ResultRow& effect : departures_.effects) {
            caveat = effect["grounds"] ? ' ' + effect.text("grounds") : caveat;
        }
        section.note = departures_.causes.empty() ? "" : say_(dispute_phrase::effects_note) + caveat;
        return section;
    }

    Section hours() const {
        Section section = comparison(dispute_phrase::hours, {{say_(dispute_phrase::hour)}});
        Value total = "0";
        for (const ResultRow& hour : departures_.hours) {
            section.rows.push_back(compared({{hour_of(hour)}}, hour));
            total =
                total && hour["difference"] ? Value(decimal_sum(*total, hour.text("difference"))) : Value();
            section.note = hour["status"] == "implied" ? say_(dispute_phrase::implied_costs) : section.note;
        }
        if (section.rows.size() > 1) {
            section.rows.push_back(
                {{{say_(phrase::total)}, {}, {}, number_entry(total, say_)}, RowRole::total});
        }
        return section;
    }

    Section quantities() const {
        Section section = comparison(dispute_phrase::quantities, {{say_(phrase::quantity)}});
        std::string period;
        for (const ResultRow& figure : departures_.quantities) {
            const std::string reading = reading_of(figure);
            add_heading(section, period,
                        figure["hour"]    ? hour_of(figure)
                        : reading.empty() ? say_(dispute_phrase::whole_month)
                                          : reading);
            std::string label = figure.text("label");
            label += figure["part"] ? " — " + say_.word(figure.text("part")) : "";
            label += figure["unit"] ? " (" + say_.word(figure.text("unit")) + ')' : "";
            section.rows.push_back(compared({{label}}, figure));
        }
        return section;
    }

    const Account& account_;
    const Departures& departures_;
    const ReconcilingChoice& choice_;
    Wording say_;
};

}  // namespace

std::vector<Document> compose_disputes(Database& database, const Reconciliation& found,
                                       const ReconcilingChoice& choice, const std::string& issuer) {
    const Value only_party = found.parties.size() == 1 ? Value(found.parties.begin()->first.second) : Value();
    const AccountChoice asked{choice.month, choice.run, only_party, std::nullopt, choice.language};
    const std::vector<Account> all_accounts = read_accounts(database, asked);

    std::vector<Account> accounts;
    for (const auto& [key, departures] : found.parties) {
        if (departures.is_empty && !found.agrees) {
            continue;
        }
        const auto known = std::ranges::find(all_accounts, key, [](const Account& account) {
            return std::pair(account.party_kind, account.party);
        });
        Account& account = accounts.emplace_back(known == all_accounts.end() ? Account() : *known);
        std::tie(account.party_kind, account.party) = key;
        std::erase_if(account.bills,
                      [&](const StatedBill& bill) { return choice.bill && bill.bill != choice.bill; });
    }
    mark_blockers(database, asked, accounts);
    const EvidenceFile evidence(database, asked, accounts);

    std::vector<Document> documents;
    for (const Account& account : accounts) {
        const Departures& departures = found.parties.at({account.party_kind, account.party});
        documents.push_back(DisputeComposer(account, departures, choice).compose(evidence, issuer));
    }
    return documents;
}

}  // namespace gridsettle::loaders
