// The functions plan_purchases and plan_report.
#include "pg/arguments.h"
#include "pg/readers/customer_rows.h"
#include "pg/readers/customers.h"
#include "pg/result_rows.h"
#include "pg/what_if/dataset_shape.h"
#include "pg/what_if/plan_arguments.h"
#include "rules/planning/finding_kinds.h"
#include "values/spelling.h"

namespace gridsettle::pg {
namespace {

using planning::MonthCost;
using planning::Offer;
using planning::PlannedPurchase;
using planning::Scenario;
using planning::Study;

std::vector<Scenario> read_scenarios(FunctionCallInfo call, Month month, const std::string& customer) {
    const std::vector<Ratio> weights = scenario_weights(call->args[3]);
    std::vector<Inputs::Relations> relations(weights.size());
    const std::string sql = fmt::format("SELECT * FROM gridsettle_internal.scenario_relations({}, {})",
                                        jsonb_sql(call, 3), jsonb_sql(call, 4));
    Inputs::query("scenarios", sql, [&](Row& row) {
        Inputs::Relations& of_scenario = relations.at(row.integer("place") - 1);
        const std::string dataset = row.code("dataset");
        of_scenario[dataset] = row.code("relation");
    });

    std::vector<Scenario> scenarios;
    for (std::size_t place = 0; place < weights.size(); ++place) {
        if (weights[place].is_zero()) {
            continue;
        }
        Inputs inputs(relations[place]);
        Scenario scenario{weights[place], read_price_book(inputs), {customer, ""}, {}};
        for (const auto& [code, account] : read_accounts(inputs, month, customer)) {
            scenario.customer = account.customer;
            for (const auto& [first_day, reading] : account.readings) {
                scenario.readings.push_back(reading);
            }
        }
        scenarios.push_back(std::move(scenario));
    }
    return scenarios;
}

planning::History read_history(Inputs& inputs, const std::string& code) {
    planning::History history{read_price_book(inputs), {code, ""}, {}, {}};
    customers::Customer& customer = history.customer;
    const std::string whose = "WHERE customer = " + sql_text(code);
    inputs.scan("customers", whose, [&](Row& row) { customer.network = row.code("network"); });
    inputs.scan("customer_terms", whose, [&](Row& row) { customer.terms.add(customer_terms_of(row)); });
    inputs.scan("purchases", whose + " ORDER BY first_day, contract, band",
                [&](Row& row) { customer.purchases.push_back(purchase_of(row)); });

    std::map<Day, customers::Reading> readings;
    inputs.scan("meter_readings", whose, [&](Row& row) {
        const customers::Reading reading = reading_of(row);
        readings[reading.days.first] = reading;
    });
    inputs.scan("extra_charges", whose + " ORDER BY item", [&](Row& row) {
        customers::Reading& reading = readings.at(row.day("from_date"));
        reading.extras.push_back(extra_charge_of(row));
    });
    inputs.scan("reading_purchases", whose + " ORDER BY source", [&](Row& row) {
        customers::Reading& reading = readings.at(row.day("from_date"));
        reading.purchases.push_back(reading_purchase_of(row));
    });
    for (auto& [first_day, reading] : readings) {
        if (!history.readings.empty()) {
            reading.previous_end = history.readings.back().days.end;
        }
        history.readings.push_back(reading);
    }

    history.hours_in = [&inputs, whose](Period days) {
        std::vector<customers::HourlyUse> hours;
        inputs.scan("customer_hours",
                    fmt::format("{} AND hour <= 24 AND {}", whose, sql_within("date", days)),
                    [&](Row& row) { hours.push_back(hourly_use_of(row)); });
        return hours;
    };
    return history;
}

// The columns that both functions begin with. What a row does not have is NULL.
struct PlanRow {
    const Offer* offer = nullptr;
    std::optional<Ratio> kw{};
    std::optional<Ratio> kwh{};
    std::optional<Ratio> cost{};
    MonthCost month_cost{};
    const Study* proof = nullptr;

    static PlanRow of_purchase(const Offer& offer, const PlannedPurchase& bought, const Study& study) {
        return {&offer, bought.kw, bought.kwh, bought.cost, study.expected, &study};
    }
};

void put_short(ResultRows& rows, const std::optional<Quantity>& number) {
    rows.put(without_trailing_zeros(number, fact_decimals));
}

void put_plan_row(ResultRows& rows, const PlanRow& row) {
    const Offer* offer = row.offer;
    rows.put(null_if_empty(offer != nullptr ? std::string_view(offer->name) : ""));
    rows.put(null_if_empty(offer != nullptr ? name_of(offer->venue).key : ""));
    rows.put(null_if_empty(offer != nullptr && offer->band ? customers::band_names[*offer->band].key : ""));
    put_short(rows, offer != nullptr ? std::optional(offer->price) : std::nullopt);
    const MonthCost& month = row.month_cost;
    for (const std::optional<Ratio>& number :
         {row.kw, row.kwh, row.cost, month.with_plan, month.without_plan, month.saving()}) {
        put_short(rows, number);
    }
    rows.put(row.proof != nullptr ? std::optional(row.proof->is_proven) : std::nullopt);
    put_short(rows, row.proof != nullptr ? row.proof->gap : std::nullopt);
}

// The server raises it, since a SqlError's message is cut short, and there may be many blockers.
void refuse_blocked_plan(const Study& study) {
    std::string message = "nothing is planned:";
    int sqlstate = ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE;
    for (const Finding& blocker : study.blockers) {
        message += ' ' + blocker.message(Language::english);
        sqlstate = blocker.kind == &finding::other_regime ? ERRCODE_FEATURE_NOT_SUPPORTED : sqlstate;
    }
    server([&] { ereport(ERROR, (errcode(sqlstate), errmsg("%s", message.c_str()))); });
}

void put_report(ResultRows& rows, const planning::Report& report, const std::vector<Offer>& offers,
                Language language) {
    const Study& study = report.study;
    const auto add = [&](std::string_view part, const PlanRow& row, std::string_view code = "",
                         const std::string& message = "") {
        rows.put(part);
        put_plan_row(rows, row);
        const bool is_hindsight = row.proof != nullptr && study.cost_as_bought;
        put_short(rows, is_hindsight ? study.cost_as_bought : std::nullopt);
        put_short(rows, is_hindsight ? std::optional(*study.cost_as_bought - *study.expected.with_plan)
                                     : std::nullopt);
        put_short(rows, row.offer != nullptr ? std::optional(row.offer->min_kw) : std::nullopt);
        put_short(rows, row.offer != nullptr ? std::optional(row.offer->lot_kw) : std::nullopt);
        rows.add(message.empty() ? std::optional(row.month_cost.use_pct) : std::nullopt,
                 Date{report.days.first}, Date{report.days.last()}, null_if_empty(code),
                 null_if_empty(message));
    };

    for (const Finding& blocker : study.blockers) {
        add("blocker", {}, blocker.kind->code, blocker.message(language));
    }
    if (!study.blockers.empty()) {
        return;
    }
    for (std::size_t place = 0; place < offers.size(); ++place) {
        add("offer", PlanRow::of_purchase(offers[place], study.purchases[place], study));
    }
    for (const MonthCost& cost : study.other_uses) {
        add("other_use", {.month_cost = cost});
    }
    for (std::size_t place = 0; place < offers.size(); ++place) {
        for (const auto& [kw, cost] : study.purchases[place].curve) {
            add("point",
                {.offer = &offers[place], .kw = kw, .month_cost = {.with_plan = cost.value().rounded()}});
        }
    }
    for (const Finding& warning : study.warnings) {
        add("warning", {}, warning.kind->code, warning.message(language));
    }
    for (const planning::Assumption& assumption : report.assumptions) {
        add("assumption", {}, "", worded(assumption.sentence, assumption.facts, language));
    }
}

}  // namespace

SQL_FUNCTION(require_plan_arguments) {
    offers_argument(fcinfo->args[0]);
    scenario_weights(fcinfo->args[1]);
    return 0;
}

SQL_FUNCTION(plan_purchases) {
    const Month month = month_argument(fcinfo, 0, "month");
    const std::string customer = normal_code(optional_text_argument(fcinfo, 1).value_or(""));
    const std::vector<Offer> offers = offers_argument(fcinfo->args[2]);
    const Study study = study_purchases(read_scenarios(fcinfo, month, customer), offers, month,
                                        planning::Purpose::plan, check_interrupts);
    if (!study.blockers.empty()) {
        refuse_blocked_plan(study);
    }
    std::vector<std::string> notices;
    notices.reserve(study.warnings.size());
    for (const Finding& warning : study.warnings) {
        notices.push_back(
            fmt::format("warning {}: {}", warning.kind->code, warning.message(Language::english)));
    }
    ResultRows rows(fcinfo);
    for (std::size_t place = 0; place < offers.size(); ++place) {
        put_plan_row(rows, PlanRow::of_purchase(offers[place], study.purchases[place], study));
        rows.add(notices);
    }
    return 0;
}

SQL_FUNCTION(plan_report) {
    const auto is_on = [&](int position) { return !PG_ARGISNULL(position) && PG_GETARG_BOOL(position); };
    const Month month = month_argument(fcinfo, 0, "month");
    const Language language = language_argument(fcinfo, 6);
    const std::string customer = normal_code(optional_text_argument(fcinfo, 1).value_or(""));
    const std::vector<Offer> offers = offers_argument(fcinfo->args[2]);
    const planning::Request request{month, offers, forecast_argument(fcinfo->args[3], customer), is_on(4),
                                    is_on(5)};
    if (request.is_hindsight && !request.forecast.empty()) {
        throw std::domain_error(fmt::format("{} plans for the stored reading, so it cannot go with {}",
                                            the_argument("hindsight"), the_argument("forecast")));
    }
    sql_value(fmt::format("gridsettle_internal.require_party('customer', {})", sql_text(customer)));

    Inputs inputs;
    const planning::Report report = report_on(read_history(inputs, customer), request, check_interrupts);
    ResultRows rows(fcinfo);
    put_report(rows, report, offers, language);
    return 0;
}

}  // namespace gridsettle::pg
