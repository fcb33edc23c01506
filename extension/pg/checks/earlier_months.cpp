#include "pg/checks/earlier_months.h"

#include <fmt/ranges.h>

#include "analysis/rate_jumps.h"
#include "pg/readers/parameters.h"

namespace gridsettle::pg {
namespace {

// A query with the columns party, name and first_day beside the rates, in the order of time.
std::string rate_rows_sql(const RateColumns& rates, Inputs& inputs, Month month) {
    const std::string& relation = inputs.relation(rates.dataset);
    std::string rows;
    if (rates.dated_by == "date") {
        std::string highest;
        for (const char* column : rates.columns) {
            highest += fmt::format("max({0}) AS {0}, ", column);
        }
        rows = fmt::format(
            "SELECT date AS first_day, {} max(change) AS change, 0 AS source_line FROM {} AS stored "
            "WHERE {} GROUP BY date",
            highest, relation, sql_within("date", {month.days().first - 7, month.days().end}));
    } else if (rates.dated_by == "valid_from") {
        rows = fmt::format("SELECT *, valid_from AS first_day FROM {} AS stored WHERE valid_from < {}",
                           relation, sql_day(month.days().end));
    } else {
        rows = fmt::format(
            "SELECT *, lower(gridsettle.month_days({0})) AS first_day FROM {1} AS stored "
            "WHERE {0} BETWEEN {2} AND {3}",
            rates.dated_by, relation,
            rates.dated_by == "month" ? month.plus(-analysis::compared_months).code() : 0, month.code());
    }
    return fmt::format("SELECT *, {}::text AS party, {}::text AS name FROM ({}) AS rates",
                       rates.party_kind.empty() ? "''" : rates.party_kind,
                       rates.key.empty() ? "''" : rates.key, rows);
}

analysis::RateRow rate_row_of(Row& row, const RateColumns& rates) {
    analysis::RateRow read{row.day("first_day"), {}, row.source()};
    for (const char* column : rates.columns) {
        if (const std::optional<Ratio> value = row.optional_number(column)) {
            read.rates.emplace_back(column, *value);
        }
    }
    return read;
}

}  // namespace

Wanted EarlierMonths::watching(const Wanted& wanted) {
    Wanted both = wanted;
    both.lines = [this, &wanted](const PartyAmount& line) {
        add_line(line);
        if (wanted.lines) {
            wanted.lines(line);
        }
    };
    if (!bill.checks.figures.empty()) {
        both.figures = [this, &wanted](const PartyAmount& figure) {
            add_figure(figure);
            if (wanted.figures) {
                wanted.figures(figure);
            }
        };
    }
    return both;
}

void EarlierMonths::add_line(const PartyAmount& line) {
    // A party's lines come together.
    if (last_total_ == nullptr || last_total_->first != line.party) {
        last_total_ = &*totals.try_emplace(totals.end(), line.party, Ratio());
    }
    std::optional<Ratio>& total = last_total_->second;
    total = total && line.amount.is_known() ? std::optional(*total + line.amount.value()) : std::nullopt;
}

void EarlierMonths::add_figure(const PartyAmount& figure) {
    if (figure.amount.is_known() && std::ranges::count(bill.checks.figures, figure.item, &Figure::name) > 0) {
        figures.emplace(analysis::Key{figure.party, "", std::string(bill.name), std::string(figure.item)},
                        figure.amount);
    }
}

// A wrong rate explains an unusual amount, so the rates come before the parties.
void EarlierMonths::check() const {
    const std::string has_begun =
        fmt::format("SELECT WHERE gridsettle_internal.has_begun({})", context.month.code());
    if (totals.empty() && !has_rows(bill.name, has_begun)) {
        return;
    }
    for (const MonthlyDataset& due : bill.checks.datasets) {
        check_arrival(due, context, wanted_parties());
    }
    if (!totals.empty()) {
        check_parameters();
        for (const RateColumns& rates : bill.checks.rates) {
            check_rates(rates);
        }
    }
    if (bill.checks.check_parties != nullptr) {
        bill.checks.check_parties(*this);
    }
}

void EarlierMonths::check_parameters() const {
    // A whole number is a switch or the number of a month.
    const std::string rates = fmt::format(
        "WHERE valid_from < {} AND name IN (SELECT name FROM gridsettle.parameter_definitions WHERE NOT is_whole) "
        "ORDER BY valid_from",
        sql_day(context.month.days().end));
    std::map<std::string, analysis::RateSeries, std::less<>> by_name;
    context.inputs.scan("parameters", rates, [&](Row& row) {
        const std::string name = row.code("name");
        by_name[name].rows.push_back({row.day("valid_from"), {{name, row.number("value")}}, row.source()});
    });
    for (const ParameterDefault& shipped : parameter_defaults()) {
        by_name[shipped.name].defaults.push_back({shipped.valid_from, {{shipped.name, shipped.value}}});
    }

    const Ratio pct = plausibility::threshold(context.parameters, term::warn_rate_pct, context.month);
    for (const Term* parameter : bill.parameters) {
        analysis::check_rates(
            by_name[std::string(parameter->name)], context.month, pct,
            [&](const analysis::RateRow& row) { return was_billed(row.source); }, context.findings);
    }
}

void EarlierMonths::check_rates(const RateColumns& rates) const {
    const RateUsers users = rates.users == nullptr ? RateUsers() : rates.users(*this);
    Touched used_keys = everyone;
    if (rates.users != nullptr) {
        used_keys.emplace();
        for (const auto& [key, parties] : users) {
            used_keys->insert(key);
        }
    }
    std::map<std::pair<std::string, std::string>, std::vector<analysis::RateRow>> rows;
    Inputs::query(
        rates.dataset,
        fmt::format("SELECT * FROM ({}) AS keyed WHERE {} ORDER BY first_day",
                    rate_rows_sql(rates, context.inputs, context.month), among_sql("name", used_keys)),
        [&](Row& row) {
            rows[{row.code("party"), row.code("name")}].push_back(rate_row_of(row, rates));
        });

    // An hourly rate differs from day to day, and no later day uses it.
    const bool is_daily = rates.dated_by == "date";
    const Ratio pct = plausibility::threshold(
        context.parameters, is_daily ? term::warn_hour_pct : term::warn_rate_pct, context.month);
    for (auto& [key, of_key] : rows) {
        const auto& [party, name] = key;
        analysis::RateSeries series{std::move(of_key), name, {rates.party_kind, party}};
        series.is_monthly = rates.dated_by == "month";
        if (rates.users != nullptr) {
            series.touched = users.at(name);
        } else if (!party.empty()) {
            series.touched = only(party);
        }
        if (party.empty() || totals.contains(series.party)) {
            analysis::check_rates(
                series, context.month, pct,
                [&](const analysis::RateRow& row) { return is_daily || was_billed(row.source); },
                context.findings);
        }
    }
}

// The month before has met a row, unless it had no bill, or was last issued before the row was written.
bool EarlierMonths::was_billed(const Source& row) const {
    const Month before = context.month.plus(-1);
    if (has_issued(before, "true")) {
        return has_issued(before, fmt::format("as_of >= {}", row.change));
    }
    return has_rows(bill.name, fmt::format("SELECT WHERE gridsettle_internal.has_inputs({}, '{}')",
                                           before.code(), bill.name));
}

bool EarlierMonths::has_issued(Month month, std::string_view condition) const {
    return has_rows(
        "issued_bills",
        fmt::format("SELECT FROM gridsettle_history.issued_bills WHERE month = {} AND bill = '{}' AND {}",
                    month.code(), bill.name, condition));
}

bool EarlierMonths::is_issued_whole(Month month) const {
    return has_issued(month, "is_of_all_parties");
}

std::string EarlierMonths::issued_rows_sql(std::string_view view, Month month) const {
    return fmt::format(
        "(SELECT party, fields FROM gridsettle_history.issued_bills, "
        "pg_catalog.jsonb_array_elements(details -> '{}') AS fields WHERE month = {} AND bill = '{}') AS issued",
        view, month.code(), bill.name);
}

void EarlierMonths::check_habit(const analysis::Habit& habit, const analysis::ObservationReader& read) const {
    analysis::check_habit(habit, context.month,
                          plausibility::threshold(context.parameters, habit.threshold, context.month),
                          wanted_parties(), read, context.findings);
}

void EarlierMonths::observe(std::string_view dataset, const std::string& sql, const Touched& parties,
                            const analysis::Observer& observer) {
    const std::string typed = fmt::format(
        "SELECT party, part::text, amount::numeric, per::numeric, change::bigint, source_line::integer "
        "FROM ({}) AS observed (party, part, amount, per, change, source_line) WHERE {}",
        sql, among_sql("party", parties));
    Inputs::query(dataset, typed, [&](Row& row) {
        const std::optional<Ratio> amount = row.optional_number("amount");
        const analysis::Observation seen{row.code("party"), row.text("part"), amount.value_or(0),
                                         row.optional_number("per").value_or(0), row.source()};
        if (amount) {
            observer(seen);
        }
    });
}

}  // namespace gridsettle::pg
