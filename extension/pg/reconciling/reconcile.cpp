// The entry points of reconciling. They give extension/analysis our side of the comparison.
#include "analysis/reconciling/claims.h"
#include "analysis/reconciling/lines.h"
#include "pg/bills/month_settlement.h"
#include "pg/explain/bill_steps.h"
#include "pg/functions/numbers.h"
#include "pg/readers/network.h"
#include "pg/readers/parameters.h"
#include "pg/reconciling/bill_reconciling.h"
#include "pg/reconciling/reconciled_rows.h"
#include "pg/reconciling/their_statement.h"
#include "pg/views/view_call.h"

namespace gridsettle::pg {
namespace {

BillReconciling reconciling_of(const BillDeclaration& bill) {
    return bill.reconciling == nullptr ? BillReconciling() : bill.reconciling();
}

// In the order of all_bills().
std::vector<analysis::BillForm> bill_forms() {
    std::vector<analysis::BillForm> forms;
    for (const BillDeclaration& bill : all_bills()) {
        analysis::BillForm& form = forms.emplace_back(reconciling_of(bill).form);
        form.bill = bill.name;
        form.items = bill.items;
        form.figures = bill.figures;
    }
    return forms;
}

analysis::Wordings read_wordings() {
    analysis::Wordings wordings;
    Inputs().scan("wordings", "ORDER BY wording",
                  [&](Row& row) { wordings.emplace_back(row.code("wording"), row.code("item")); });
    return wordings;
}

// Each of the bill's switches, set the other way for the month.
void test_switches(const ComparedBill& bill, analysis::CauseSearch& search) {
    std::set<std::string, std::less<>> switches;
    Inputs::query(
        "parameter_definitions",
        "SELECT name FROM gridsettle_internal.parameter_definitions() WHERE is_whole AND bounds = '[0,1]'",
        [&](Row& row) { switches.insert(row.code("name")); });
    const Parameters parameters = read_parameters(bill.inputs);
    for (const Term* parameter : bill_named(bill.name).parameters) {
        if (!switches.contains(parameter->name)) {
            continue;
        }
        const Ratio flipped = parameters.is_on(*parameter, bill.month.days()) ? 0 : 1;
        ChangedRows rows;
        const auto flip_from = [&](Day day) {
            rows[{"parameters", {{"name", parameter->name}, {"valid_from", OneDay{day}}}}] = {
                {"value", flipped}};
        };
        flip_from(bill.month.days().first);
        bill.inputs.scan("parameters",
                         fmt::format("WHERE name = '{}' AND valid_from < {}", parameter->name,
                                     sql_day(bill.month.days().end)),
                         [&](Row& row) { flip_from(row.day("valid_from")); });
        bill.test(search,
                  {&analysis::cause::flipped_switch, {{"switch", parameter->name}, {"value", flipped}}},
                  {rows});
    }
}

class Reconciler {
public:
    // The places of the arguments, after the month and the state of the inputs.
    enum Argument { of_lines = 2, of_figures, of_tolerance, of_run, of_bill, of_all_hours, of_persian };

    explicit Reconciler(ViewCall& view)
        : view_(view),
          only_bill_(optional_text_argument(view.call, of_bill)),
          reconciling_{vocabulary_, view.month(), tolerance(),
                       is_true(of_persian) ? Language::persian : Language::english, is_true(of_all_hours)} {}

    void write_rows() {
        std::vector<analysis::StatedLine> stated = stated_lines(argument(of_lines), parties_, reconciling_);
        std::vector<analysis::StatedFigure> given_figures =
            stated_figures(argument(of_figures), parties_, reconciling_);
        if (only_bill_) {
            stated = lines_of_bill(std::move(stated), *only_bill_, vocabulary_);
        }
        view_.inputs.keep_to(parties_.codes());
        for (const BillDeclaration& bill : all_bills()) {
            if (const auto read_traits = reconciling_of(bill).traits) {
                traits_.merge(read_traits(compared(bill.name)));
            }
        }
        std::vector<analysis::ReconciledLine> lines;
        if (!argument(of_lines).isnull) {
            lines = reconcile_lines(stated, our_lines(), traits_, reconciling_,
                                    std::bind_front(&Reconciler::test_suspects, this));
        }
        const std::vector<analysis::ReconciledFigure> figures = compare_figures(std::move(given_figures));
        const std::vector<analysis::Effect> effects =
            effects_of(figures, lines, reconciling_, std::bind_front(&Reconciler::recompute, this));

        const Language language = reconciling_.language;
        write_reconciled(view_.rows, lines, effects, language);
        for (const analysis::ReconciledFigure& figure : figures) {
            write_reconciled(view_.rows, figure, language);
        }
        const bool is_published =
            !effects.empty() && network_basis(view_.inputs, view_.month()) != NetworkBasis::computed;
        for (const analysis::Effect& effect : effects) {
            write_reconciled(view_.rows, effect, *vocabulary_.item(effect.key)->term,
                             is_published && bill_named(effect.key.bill).rests_on_network, language);
        }
        for (const analysis::DriverEffect& cause : causes_of(driver_effects_, effects)) {
            write_reconciled(view_.rows, cause);
        }
        write_reconciled(view_.rows, verdicts_of(lines, figures, effects, traits_), language);
    }

private:
    const NullableDatum& argument(int position) const { return view_.call->args[position]; }
    bool is_true(int position) const {
        return !argument(position).isnull && DatumGetBool(argument(position).value);
    }

    std::optional<Ratio> tolerance() const {
        if (argument(of_tolerance).isnull) {
            return std::nullopt;
        }
        Ratio rials = written_number(argument(of_tolerance).value, any_number,
                                     [] { return the_argument("tolerance"); });
        if (rials < 0) {
            throw std::domain_error("expected a tolerance of 0 Rials or more, not " +
                                    rials.short_text(fact_decimals));
        }
        return rials;
    }

    ComparedBill compared(std::string_view bill) const {
        return {bill, view_.inputs, view_.month(), view_.jsonb_sql(1)};
    }

    std::string only_bill_sql() const { return only_bill_ ? sql_text(*only_bill_) : "NULL"; }

    // The one bill in which the named parties can have lines, if there is only one.
    const BillDeclaration* sole_bill() const {
        std::vector<const BillDeclaration*> bills;
        for (const BillDeclaration& bill : all_bills()) {
            const auto is_named = [&](const PartyTerms& of_kind) {
                return std::ranges::any_of(parties_.codes(), [&](const std::string& code) {
                    return parties_.known().contains({of_kind.party_kind, code});
                });
            };
            if (only_bill_ ? only_bill_ == bill.name : std::ranges::any_of(bill.items, is_named)) {
                bills.push_back(&bill);
            }
        }
        return bills.size() == 1 ? bills.front() : nullptr;
    }

    // Live, or as they were issued.
    std::string lines_sql(const std::string& state_sql, const std::string& bill_sql) const {
        return argument(of_run).isnull
                   ? fmt::format("SELECT * FROM gridsettle_internal.statement_lines({}, {}, {}) WHERE true",
                                 view_.month().code(), state_sql, bill_sql)
                   : fmt::format("SELECT * FROM gridsettle.run_lines({}) WHERE bill = coalesce({}, bill)",
                                 DatumGetInt32(argument(of_run).value), bill_sql);
    }

    // Those of the named parties. If one of them has none, those of all, since its code may be mistyped.
    analysis::Values our_lines() const {
        const BillDeclaration* sole = sole_bill();
        // Only the present state has kept results, which spare computing a bill that all parties share.
        const std::string state_sql = sole != nullptr && sole->has_independent_parties
                                          ? state_of_parties_sql("NULL::pg_catalog.jsonb", parties_.codes())
                                          : "NULL";
        const std::string bill_sql =
            sole != nullptr && argument(of_run).isnull ? sql_text(sole->name) : only_bill_sql();
        // The ledger's index serves only its own collation.
        analysis::Values lines = read_lines(lines_sql(state_sql, bill_sql) + " AND " +
                                            view_.inputs.wanted_party_sql(R"(party COLLATE "C")"));
        PartyCodes without_lines = parties_.codes();
        for (const auto& [key, amount] : lines) {
            without_lines.erase(key.party.code);
        }
        if (lines.empty() || !without_lines.empty()) {
            lines = read_lines(lines_sql("NULL", only_bill_sql()));
        }
        if (lines.empty() && parties_.codes().empty()) {
            throw SqlError(ERRCODE_NO_DATA_FOUND, worded(analysis::refusal::no_lines,
                                                         {{"month", view_.month()}}, reconciling_.language));
        }
        return lines;
    }

    void test_suspects(analysis::CauseSearch& search) const {
        for (const BillDeclaration& bill : all_bills()) {
            for (const auto test : {test_switches, reconciling_of(bill).test_suspects}) {
                if (test != nullptr && !search.open_bills(bill.name).empty()) {
                    test(compared(bill.name), search);
                }
            }
        }
    }

    std::vector<analysis::ReconciledFigure> compare_figures(std::vector<analysis::StatedFigure> stated) {
        const analysis::TheirFigures theirs(std::move(stated), parties_.known(), reconciling_);
        analysis::Values ours;
        for (const analysis::BillForm& form : forms_) {
            if (theirs.has_any(form, false)) {
                analysis::MonthResult result = compared(form.bill).computed();
                ours.merge(result.figures);
                computed_lines_[form.bill] = std::move(result.lines);
            }
            if (theirs.has_any(form, true)) {
                add_hours(bill_named(form.bill), theirs, ours);
            }
        }
        std::vector<analysis::ReconciledFigure> figures = theirs.compare_with(ours);
        std::erase_if(figures, [&](const analysis::ReconciledFigure& figure) {
            return only_bill_ && figure.key.bill != only_bill_;
        });
        return figures;
    }

    void add_hours(const BillDeclaration& bill, const analysis::TheirFigures& theirs,
                   analysis::Values& ours) const {
        const Period days = view_.month().days();
        const Parameters parameters = read_parameters(view_.inputs);
        const Fleet fleet = read_fleet(view_.inputs, days);
        const auto visit_hours = reconciling_of(bill).visit_hours;
        const auto is_wanted = [&](const Plant& plant) { return theirs.has_hours_of(plant.party()); };
        const auto keep = [&](const Plant& plant, MarketHourId hour, const Figure& figure,
                              std::string_view part, const Quantity& value) {
            analysis::Key key{plant.party(),     "",  std::string(bill.name), std::string(figure.name),
                              std::string(part), hour};
            if (theirs.needs(key, value)) {
                ours.emplace(std::move(key), value);
            }
        };
        read_market_days(view_.inputs, fleet, days, bill.hourly_data.value_or(HourlyData::market), {},
                         [&](const MarketDay& day) { visit_hours(day, parameters, is_wanted, keep); });
    }

    std::vector<analysis::Compared> recompute(const analysis::BillForm& form,
                                              const analysis::Values& their_figures) {
        const auto as_rows = reconciling_of(bill_named(form.bill)).as_rows;
        const ChangedRows rows =
            as_rows == nullptr ? ChangedRows() : as_rows(compared(form.bill), their_figures);
        if (rows.empty()) {
            return {};
        }
        const analysis::Values lines = compared(form.bill).lines_with(rows, parties_.codes());
        if (!lines.empty()) {
            std::ranges::move(compared(form.bill).drivers_with(rows, parties_.codes(), reconciling_.language),
                              std::back_inserter(driver_effects_));
        }
        return analysis::compare(computed_lines_.at(form.bill), lines);
    }

    ViewCall& view_;
    std::optional<std::string> only_bill_;
    std::vector<analysis::BillForm> forms_ = bill_forms();
    analysis::Vocabulary vocabulary_{forms_, read_wordings()};
    analysis::Reconciling reconciling_;
    NamedParties parties_;
    analysis::Traits traits_;
    // Of the bills whose figures were compared.
    std::map<std::string_view, analysis::Values> computed_lines_;
    std::vector<analysis::DriverEffect> driver_effects_;
};

}  // namespace

SQL_FUNCTION(reconciled_rows) {
    ViewCall view(fcinfo);
    Reconciler(view).write_rows();
    return 0;
}

SQL_FUNCTION(reconcile_names) {
    ResultRows rows(fcinfo);
    const std::vector<analysis::BillForm> forms = bill_forms();
    const analysis::Vocabulary vocabulary(forms);
    const std::optional<std::string_view> none;
    for (const auto& [form, party_kind, figure, is_hourly] : vocabulary.figures()) {
        const std::string_view of_month = figure->part_kind.empty() ? "month" : figure->part_kind;
        rows.add(is_hourly ? "hour" : of_month, figure->name, none, figure->unit, figure->label.english,
                 figure->label.persian);
    }
    for (const auto& [spelling, name] : vocabulary.line_names()) {
        rows.add("line", name, spelling, "Rial", none, none);
    }
    return 0;
}

SQL_FUNCTION(reconcile_item) {
    const std::vector<analysis::BillForm> forms = bill_forms();
    const std::string_view name =
        analysis::Vocabulary(forms, read_wordings()).line_name(text_argument(fcinfo, 0));
    if (name.empty()) {
        PG_RETURN_NULL();
    }
    return text_datum(name);
}

SQL_FUNCTION(stated_figures) {
    // As a statement prints them.
    constexpr int decimals_of_quantities = 3;
    ViewCall view(fcinfo);
    const std::vector<analysis::BillForm> forms = bill_forms();
    const analysis::Vocabulary vocabulary(forms);
    const AskedBills asked(view);
    view.inputs.keep_to(asked.parties);
    const MonthSettlement settlement{view.inputs, asked.month, asked.bill};
    settlement.run({.figures = [&](const PartyAmount& given) {
        const Figure& figure = *vocabulary.figure(given.item, false)->figure;
        if (figure.is_stated && given.amount.is_known() && asked.is_about(given.party)) {
            const int decimals = figure.adds_up() ? decimals_of_quantities : figure.decimals;
            view.rows.add(given.party.kind, given.party.code, given.reference, null_if_empty(given.part),
                          figure.name, without_trailing_zeros(given.amount, decimals), figure.unit);
        }
    }});
    return 0;
}

}  // namespace gridsettle::pg
