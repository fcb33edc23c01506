#include "documents/dispute/dispute.h"

#include <algorithm>
#include <tuple>

#include "documents/dispute/dispute_wording.h"
#include "documents/statements/causes.h"
#include "documents/statements/composing.h"
#include "documents/statements/line_tables.h"
#include "import/cleaning/arithmetic.h"

namespace gridsettle::loaders {
namespace {

constexpr std::string_view to_fill_in = "…………………………";

class DisputeComposer {
public:
    // `found` is of this party alone.
    DisputeComposer(const Account& account, const Reconciliation& found, const ReconcilingChoice& choice)
        : account_(account), found_(found), choice_(choice), say_(choice.language) {
        disputed_lines_ = found.lines.where([](const ResultRow& line) {
            return line.is_true("is_disputed") && line["cause"] != "bill_not_given";
        });
    }

    Document compose(const EvidenceFile& evidence, const std::string& addressee, const std::string& number,
                     const std::string& today) const {
        Document document = head(addressee, number, today);
        // What they charged too much is theirs to pay back.
        const Value due = decimal_product(claim().value_or("0"), "-1");
        const Phrase& heading = due == "0" ? dispute_phrase::nothing_asked : dispute_phrase::amount;
        Payment payment = payment_between(say_(heading), due, account_.shown_name(), addressee, say_);
        payment.in_words = due == "0" ? say_(dispute_phrase::no_amount) : payment.in_words;
        payment.main_cause = main_cause();
        document.payments.push_back(payment);

        for (const Section& section : {lines(), unchecked_lines(), effects(), hours(), quantities()}) {
            document.add(section);
        }
        for (const StatedBill& bill : account_.bills) {
            StatedBill disputed = bill;
            std::erase_if(disputed.lines, [&](const StatedLine& line) { return !is_disputed(bill, line); });
            if (!disputed.lines.empty()) {
                add_workings(document, {disputed, evidence.of(account_, bill), say_, choice_.month});
            }
        }
        document.quantities = {{say_(dispute_phrase::signer), {std::string(to_fill_in)}},
                               {say_(dispute_phrase::signature), {std::string(to_fill_in)}}};
        return document;
    }

private:
    const Value& claim() const { return found_.claims.front()["claim"]; }

    Document head(const std::string& addressee, const std::string& number, const std::string& today) const {
        const bool agrees = found_.agrees();
        Document document{choice_.language,
                          say_(agrees ? dispute_phrase::agreed_title : dispute_phrase::title,
                               say_.month_name(choice_.month)),
                          account_.shown_name(),
                          say_(agrees ? dispute_phrase::agreed : dispute_phrase::disputed), false};
        document.facts = {
            {say_(dispute_phrase::addressee), {addressee}},
            {say_(dispute_phrase::date), {say_.digits(today)}},
            {say_(dispute_phrase::number),
             number.empty() ? Entry{std::string(to_fill_in)} : Entry{number, EntryKind::code}},
            {say_(phrase::party_code), {account_.party, EntryKind::code}},
            {say_(dispute_phrase::basis),
             {choice_.run ? say_(phrase::run, *choice_.run) : say_(dispute_phrase::present_inputs)}}};
        if (choice_.tolerance && choice_.tolerance != "0") {
            document.facts.push_back({say_(dispute_phrase::tolerance), as_number(*choice_.tolerance)});
        }
        std::vector<std::string> warnings;
        if (account_.has_blockers) {
            warnings.push_back(say_(dispute_phrase::incomplete));
        }
        if (account_.has_observed_rules()) {
            warnings.push_back(say_(dispute_phrase::observed_rules));
        }
        for (const ResultRow& verdict : found_.verdicts) {
            if (verdict["grounds"] && std::ranges::count(warnings, verdict["grounds"]) == 0) {
                warnings.push_back(verdict.text("grounds"));
            }
        }
        document.warning = joined(warnings, " ");
        return document;
    }

    // Where only a total is disputed, every line under it is in question. So is each line for energy, where
    // they print one amount for all of it.
    bool is_disputed(const StatedBill& bill, const StatedLine& line) const {
        const auto is_of_bill = [&](const ResultRow& row) {
            return row["reference"] == bill.reference && row["bill"].value_or(bill.bill) == bill.bill;
        };
        const auto is_it = [&](const ResultRow& row) {
            const bool is_lone_total = row["kind"] == "total" && row["is_first_departure"] == "true";
            const bool is_shared = row.text("item").starts_with("energy") &&
                                   (line.item.ends_with("energy") || line.item == "reactive");
            return is_of_bill(row) && (row["item"] == line.item || is_shared || is_lone_total);
        };
        return std::ranges::any_of(disputed_lines_, is_it) || std::ranges::any_of(found_.effects, is_it);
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
        headings.insert(headings.end(),
                        {say_.numbers(dispute_phrase::theirs), say_.numbers(dispute_phrase::ours),
                         say_.numbers(phrase::difference)});
        return {Part::summary, say_(title), headings};
    }

    SectionRow compared(std::vector<Entry> entries, const ResultRow& row,
                        RowRole role = RowRole::plain) const {
        const Entry absent{say_(dispute_phrase::absent)};
        entries.insert(entries.end(), {row["status"] == "only_ours" ? absent : say_.amount(row["theirs"]),
                                       row["status"] == "only_theirs" ? absent : say_.amount(row["ours"]),
                                       say_.amount(row["difference"])});
        return {entries, role};
    }

    // Begins a group of rows, unless it is the group at hand.
    static void add_heading(Section& section, std::string& current, const std::string& heading) {
        if (heading != current) {
            section.add_heading(heading);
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
        const bool shows_claims = std::ranges::any_of(disputed_lines_, [](const ResultRow& row) {
            return row["kind"] == "line" && row["claim"] != row["difference"];
        });
        if (shows_claims) {
            section.headings.push_back(say_.numbers(dispute_phrase::claimed));
        }
        ResultRows ordered = disputed_lines_;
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
            if (shows_claims) {
                section.rows.back().entries.push_back(row["kind"] == "line" ? say_.amount(row["claim"])
                                                                            : Entry());
            }
            if (const Value& grounds = row["grounds"]) {
                section.note += ' ' + Voice(say_)(dispute_phrase::cause, line.label, *grounds);
            }
        }
        return section;
    }

    Section unchecked_lines() const {
        Section section{Part::summary,
                        say_(dispute_phrase::unchecked),
                        {{say_(phrase::item)}, say_.numbers(dispute_phrase::theirs)},
                        {},
                        say_(dispute_phrase::unchecked_note)};
        for (const ResultRow& line : found_.lines.where("status", "not_checked")) {
            section.add({{line.text("label")}, say_.amount(line["theirs"])});
        }
        return section;
    }

    // The hours whose cost is known, and then each quantity.
    std::vector<Cause> causes() const {
        std::vector<Cause> causes;
        for (const ResultRow& effect : found_.effects) {
            if (effect["cause"] == "hours" && effect["difference"]) {
                causes.push_back({say_(dispute_phrase::of_hours), {}, {}, "", effect.text("difference")});
            }
        }
        for (const ResultRow& cause : found_.causes) {
            const std::string reading = account_.bills.size() > 1 ? reading_of(cause) : "";
            causes.push_back({cause.text("label") + (reading.empty() ? "" : " — " + reading),
                              as_number(cause.text("theirs")), as_number(cause.text("ours")),
                              cause.text("unit"), cause.text("difference")});
        }
        return causes;
    }

    // What the figures do not explain counts too, or a small cause would be called the largest.
    std::string main_cause() const {
        std::vector<Cause> parts = causes();
        if (!parts.empty()) {
            parts.push_back(
                {say_(dispute_phrase::remainder), {}, {}, "", found_.claims.front().text("unexplained")});
        }
        return main_cause_sentence(parts, claim(), dispute_phrase::billed_and_ours, say_);
    }

    Section effects() const {
        Section section = causes_table(say_(dispute_phrase::effects), say_(dispute_phrase::theirs),
                                       say_(dispute_phrase::ours), say_);
        for (const Cause& cause : causes()) {
            section.add(cause.entries(say_));
        }
        if (!section.rows.empty()) {
            section.add_sum(say_(dispute_phrase::remainder),
                            say_.amount(found_.claims.front()["unexplained"]), RowRole::plain);
            section.add_sum(say_(phrase::total), say_.amount(claim()));
        }
        std::string caveat;
        for (const ResultRow& effect : found_.effects) {
            caveat = effect["grounds"] ? ' ' + effect.text("grounds") : caveat;
        }
        section.note = found_.causes.empty() ? "" : say_(dispute_phrase::effects_note) + caveat;
        return section;
    }

    Section hours() const {
        Section section = comparison(dispute_phrase::hours, {{say_(dispute_phrase::hour)}});
        Value total = "0";
        for (const ResultRow& hour : found_.disputed_figures("hour")) {
            section.rows.push_back(compared({{hour_of(hour)}}, hour));
            total =
                total && hour["difference"] ? Value(decimal_sum(*total, hour.text("difference"))) : Value();
            section.note = hour["status"] == "implied" ? say_(dispute_phrase::implied_costs) : section.note;
        }
        if (section.rows.size() > 1) {
            section.add_sum(say_(phrase::total), say_.amount(total));
        }
        return section;
    }

    Section quantities() const {
        Section section = comparison(dispute_phrase::quantities, {{say_(phrase::quantity)}});
        std::string period;
        for (const ResultRow& figure : found_.disputed_figures("quantity")) {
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
    const Reconciliation& found_;
    ResultRows disputed_lines_;
    const ReconcilingChoice& choice_;
    Wording say_;
};

}  // namespace

void Disputes::add(Database& database, const ResultRows& rows, const ReconcilingChoice& choice) {
    std::map<std::pair<std::string, std::string>, ResultRows> parties;
    for (const ResultRow& row : rows) {
        parties[{row.text("party_kind"), row.text("party")}].push_back(row);
        all_agree_ &= !row.is_true("is_disputed");
    }
    const Values only_party = parties.size() == 1 ? Values{parties.begin()->first.second} : Values();
    const StatementChoice asked{{choice.month, choice.month}, choice.run, only_party, {}, {}, issuer_,
                                Wording(choice.language)};
    const std::vector<Account> all_accounts = read_accounts(database, asked);

    const Voice say(choice.language);
    std::vector<Account> accounts;
    for (const auto& [key, own_rows] : parties) {
        const Reconciliation found(own_rows);
        const auto known = std::ranges::find(all_accounts, key, [](const Account& account) {
            return std::pair(account.party_kind, account.party);
        });
        Account account = known == all_accounts.end() ? Account() : *known;
        if (std::erase_if(account.bills, [&](const StatedBill& bill) {
                return choice.bill && bill.bill != choice.bill;
            }) > 0) {
            account.total.present.reset();
        }
        const bool is_unknown = !found.claims.front()["claim"] ||
                                std::ranges::count(account.bills, Value(), &StatedBill::total) > 0;
        if (account.bills.empty() || is_unknown) {
            all_agree_ = false;
            fmt::print(stderr, "{}\n",
                       say(account.bills.empty() ? dispute_phrase::none_for_stranger
                                                 : dispute_phrase::none_while_unknown,
                           for_terminal(key.second), say.month(choice.month)));
        } else if (all_agree_ || !found.agrees()) {
            accounts.push_back(account);
        }
    }
    mark_blockers(database, asked, accounts);
    EvidenceFile evidence(database, asked, accounts);
    evidence.add_stated_figures();
    data_ = data_sheet(accounts, evidence, choice.month, std::move(data_));

    const Value today = database.value("SELECT gridsettle.jalali(gridsettle.market_date(now()))");
    for (const Account& account : accounts) {
        std::set<std::string> numbers = numbers_[{account.party, std::to_string(choice.month.code())}];
        numbers.merge(std::set(numbers_[{account.party, std::nullopt}]));
        const Reconciliation found(parties.at({account.party_kind, account.party}));
        const std::string number =
            number_.empty() ? joined(Tokens(numbers.begin(), numbers.end()), ", ") : number_;
        const Document document =
            DisputeComposer(account, found, choice)
                .compose(evidence, other_side_of(account, asked), number, today.value_or(""));
        (found.agrees() ? agreed_ : disputed_).push_back(document);
    }
}

std::string Disputes::file(std::string_view format, const Voice& say) const {
    const std::vector<Document>& documents = all_agree_ ? agreed_ : disputed_;
    if (documents.empty()) {
        throw Refusal(say(dispute_phrase::none_written));
    }
    return format == "html" ? as_page(documents) : as_workbook(documents, data_);
}

}  // namespace gridsettle::loaders
