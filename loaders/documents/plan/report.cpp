// Asks the database for a plan, and words its outcome.
#include "documents/plan/report.h"

#include "documents/plan/wording.h"

namespace gridsettle::loaders {
namespace {

constexpr auto plan_sql = R"(
    WITH labels AS (
        SELECT column_name, word, CASE $7 WHEN 'fa' THEN word_fa ELSE word END AS label
        FROM gridsettle.dataset_columns, unnest(choices, choices_fa) AS choice (word, word_fa)
        WHERE dataset = 'purchases')
    SELECT *, round(kwh) AS whole_kwh, gridsettle.jalali(first_day) AS from_day, gridsettle.jalali(last_day) AS to_day,
           (SELECT label FROM labels WHERE (column_name, word) = ('venue', venue)) AS venue_label,
           coalesce((SELECT label FROM labels WHERE (column_name, word) = ('band', band)), $8) AS band_label
    FROM gridsettle.plan_report($1, $2, $3, $4, $5, $6, $7) WITH ORDINALITY ORDER BY ordinality)";

ResultRows plan_part(ResultRows rows, std::string_view part) {
    std::erase_if(rows, [&](const ResultRow& row) { return row["part"] != part; });
    return rows;
}

std::vector<std::string> plan_messages(const ResultRows& rows, std::string_view part) {
    std::vector<std::string> messages;
    for (const ResultRow& row : plan_part(rows, part)) {
        messages.push_back(row.text("message"));
    }
    return messages;
}

Values cost_case(const std::string& name, const ResultRow& row) {
    return {name, row["expected_cost"], row["cost_without_plan"], row["saving"]};
}

std::string plan_outcome(const PlanReport& report, const Voice& say) {
    const ResultRow& totals = report.totals();
    const auto rials = [&](std::string_view column) {
        return number_in(say.language(), with_thousands(totals.text(column)));
    };
    const auto is_positive = [&](std::string_view column) {
        return totals[column] != "0" && !totals.text(column).starts_with('-');
    };
    if (!report.is_hindsight) {
        return is_positive("saving") ? say(plan_words::plan_saves, rials("saving"))
                                     : say(plan_words::buy_nothing);
    }
    return is_positive("lost") ? say(plan_words::hindsight_saves, rials("cost_as_bought"), rials("lost"))
                               : say(plan_words::nothing_lost, rials("cost_as_bought"));
}

std::string plan_proof(const ResultRow& totals, const Voice& say) {
    if (!totals["gap"]) {
        return say(plan_words::unbounded);
    }
    return say(totals.is_true("is_proven") ? plan_words::proven : plan_words::unproven,
               say.number(totals.integer("gap")));
}

}  // namespace

PlanReport plan_report(Database& database, const PlanRequest& request, const Voice& say) {
    const ResultRows rows = database.query(
        plan_sql, {std::to_string(request.month.code()), request.customer, request.offers, request.forecast,
                   request.is_hindsight ? "true" : "false", request.takes_old_rates ? "true" : "false",
                   say.is_persian() ? "fa" : "en", say(plan_words::all_hours)});
    if (const std::vector<std::string> blockers = plan_messages(rows, "blocker"); !blockers.empty()) {
        std::string text = say(plan_words::not_planned);
        for (const std::string& blocker : blockers) {
            text += "\n  " + blocker;
        }
        throw Refusal(text);
    }

    PlanReport report{
        say(request.is_hindsight ? plan_words::hindsight_title : plan_words::title, request.customer),
        say(plan_words::days, say.digits(rows.front().text("from_day")),
            say.digits(rows.front().text("to_day"))),
        request.is_hindsight, plan_part(rows, "offer"), plan_part(rows, "point")};
    for (const ResultRow& offer : report.offers) {
        (offer["kw"] == "0" ? report.rejected : report.purchases).push_back(offer);
    }
    report.cases.headings = {{say(plan_words::use)},
                             {say(plan_words::with_plan), true},
                             {say(plan_words::without_plan), true},
                             {say(plan_words::saving), true}};
    report.cases.rows = {cost_case(say(request.is_hindsight ? plan_words::as_read : plan_words::as_expected),
                                   report.totals())};
    for (const ResultRow& row : plan_part(rows, "other_use")) {
        report.cases.rows.push_back(
            cost_case(say(row.integer("use_pct") < 100 ? plan_words::less_use : plan_words::more_use), row));
    }
    report.outcome = plan_outcome(report, say);
    report.proof = plan_proof(report.totals(), say);
    report.warnings = plan_messages(rows, "warning");
    report.assumptions = plan_messages(rows, "assumption");
    return report;
}

}  // namespace gridsettle::loaders
