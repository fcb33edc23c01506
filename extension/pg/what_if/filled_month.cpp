#include "pg/what_if/filled_month.h"

#include <fmt/ranges.h>

#include "pg/bills/month_settlement.h"
#include "pg/readers/network.h"
#include "rules/fuel/figures.h"

namespace gridsettle::pg {
namespace {
namespace assumed {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Keyword hours{"hours_filled", {"Missing hours repeat those {when}.", "ساعت‌های نرسیده مانند ساعت‌های {when} فرض شده‌اند."}};
constexpr Keyword fuel_by_energy{"fuel_filled", {"The fuel for each MWh is that of {month}.", "سوخت هر مگاوات‌ساعت برابر ماه {month} فرض شده است."}};
constexpr Keyword fuel_by_days{"fuel_filled", {"The energy and fuel for each day are those of {month}.", "انرژی و سوخت روزانه برابر ماه {month} فرض شده است."}};
constexpr Keyword reading{"reading_filled", {"The use for each day is that of the reading {when}.", "مصرف روزانه برابر قرائت {when} فرض شده است."}};
constexpr Keyword reading_by_hours{"reading_filled", {"The use is that of the reading {when}, scaled by the hours that have arrived since.",
                                                     "مصرف برابر قرائت {when} فرض شده و به نسبت ساعت‌های رسیده پس از آن تعدیل شده است."}};
// clang-format on

}  // namespace assumed

constexpr auto stored_hours_sql = R"(
    SELECT {series}::text AS series, {party}::text AS party, date, hours,
           (SELECT least(max(coalesce(last_day, {last_day})), {last_day}) FROM gridsettle.units AS u WHERE {units}) AS last_day
    FROM (SELECT {key}, bit_or(1 << hour) AS hours FROM gridsettle.{dataset} AS r WHERE {days} GROUP BY {key}) AS r)";

constexpr auto notified_ahead_sql = R"(quote_literal(ARRAY(
    SELECT plant FROM (SELECT plant, max(date) FROM gridsettle.commitments WHERE {0} GROUP BY plant) AS sold (plant, last_day)
    LEFT JOIN (SELECT plant, max(date) FROM gridsettle.plant_hours WHERE {0} GROUP BY plant) AS metered (plant, last_day) USING (plant)
    WHERE coalesce(sold.last_day > metered.last_day, true))))";

// No commitment is stored after {2}, which spares those days the look-up.
constexpr auto lacking_commitments_sql = R"(
    {0} WHERE r.plant <> ALL ({1}) AND (lent.day > {2} OR NOT EXISTS (
        SELECT FROM gridsettle.commitments WHERE (plant, date, hour) = (r.plant, lent.day, r.hour) OFFSET 0)))";

constexpr auto last_commitment_sql =
    "SELECT quote_literal(coalesce(to_json(max(date)) #>> '{{}}', '-infinity')) FROM gridsettle.commitments WHERE {} AND plant <> ALL ({})";

constexpr auto is_metered_sql =
    "EXISTS (SELECT FROM gridsettle.plant_hours WHERE (plant, date, hour) = (r.plant, r.date, r.hour) OFFSET 0)";

constexpr auto lacks_fuel_sql =
    "WHERE kind <> 'non_thermal' AND plant NOT IN (SELECT plant FROM gridsettle.fuel_use WHERE month = {})";

constexpr auto lent_fuel_sql =
    "(VALUES {}) AS lent (plant, month, factor) JOIN gridsettle.fuel_use AS r USING (plant, month)";

// A customer's last reading is repeated, if the next one or the one after it would end in the month from {0}
// to {1}.
constexpr auto repeated_readings_sql = R"((
    SELECT r.*, new_from, new_to, since.hours::integer, since.kwh / nullif(earlier.kwh, 0) AS growth
    FROM gridsettle.meter_readings AS r
    CROSS JOIN LATERAL (SELECT greatest((r.to_date - r.from_date + 15) / 30, 1)) AS length (months)
    CROSS JOIN LATERAL (SELECT gridsettle.add_months(r.to_date, skipped * months), gridsettle.add_months(r.to_date, (skipped + 1) * months)
                        FROM (VALUES (0), (1)) AS turns (skipped)) AS expected (new_from, new_to)
    LEFT JOIN LATERAL (SELECT avg(kwh), count(*) FROM gridsettle.customer_hours
                       WHERE customer = r.customer AND date >= new_from AND date < new_to) AS since (kwh, hours) ON true
    LEFT JOIN LATERAL (SELECT avg(kwh) FROM gridsettle.customer_hours
                       WHERE customer = r.customer AND date >= r.from_date AND date < r.to_date AND since.hours >= 24) AS earlier (kwh) ON true
    WHERE r.to_date > {0} - 400 AND r.to_date <= {0} AND new_to > {0} AND new_to <= {1}
      AND NOT EXISTS (SELECT FROM gridsettle.meter_readings WHERE customer = r.customer AND from_date > r.from_date OFFSET 0)
      AND NOT EXISTS (SELECT FROM gridsettle.customers WHERE customer = r.customer AND last_day < new_from OFFSET 0)))";

// Stored purchases of those days take their place.
constexpr auto repeated_purchases_sql = R"(
    {} AS reading JOIN gridsettle.reading_purchases AS r USING (customer, from_date)
    WHERE NOT EXISTS (SELECT FROM gridsettle.purchases AS own WHERE (own.customer, own.venue) = (r.customer, r.source)
                      AND own.first_day < new_to AND own.last_day >= new_from OFFSET 0))";

// The energy of each plant that has a fuel bill.
std::map<std::string, Ratio> known_energies(Inputs& inputs, Month month) {
    std::map<std::string, Ratio> energies;
    const auto keep = [&](const PartyAmount& figure) {
        if (figure.item == fuel::figure::energy_mwh.name && figure.amount.is_known()) {
            energies[figure.party.code] = figure.amount.value();
        }
    };
    MonthSettlement{inputs, month, "fuel"}.run({.figures = keep});
    return energies;
}

// Multiplies the quantities that add up over time. A demand or a price does not.
DatasetShape::Replacements scaled(std::string_view dataset, std::string_view factor,
                                  DatasetShape::Replacements others) {
    const DatasetShape shape(dataset);
    for (const DatasetShape::Column& column : shape.columns) {
        if (column.kind == "number" && column.name != "demand_kw" && column.name != "price") {
            others[column.name] = fmt::format("round(r.{} * {}, 6)", column.name, factor);
        }
    }
    return others;
}

}  // namespace

// Each of its series has a row for every hour.
struct FilledMonth::HourlyDataset {
    std::string name;
    std::string_view party_kind;
    // SQL on a row r.
    std::string party;
    std::string series;
    // Chooses the units, named u, whose retirement ends the series.
    std::string units = "false";
};

void FilledMonth::fill_market() {
    fill_hours({"unit_hours", party_kind::plant, "r.plant", "(r.plant || chr(31) || r.unit)",
                "(u.plant, u.unit) = (r.plant, r.unit)"});
    fill_hours({"buyer_hours", party_kind::buyer, "r.buyer", "r.buyer"});
    fill_hours({"border_hours", party_kind::tavanir, "'tavanir'", "r.border"});
    fill_hours({"market_hours", party_kind::network, "''", "''"});
    fill_commitments(
        fill_hours({"plant_hours", party_kind::plant, "r.plant", "r.plant", "u.plant = r.plant"}));

    carry_fuel_terms(inputs, {month_});
    if (network_basis(inputs, month_) == analysis::NetworkBasis::own_data) {
        carry_monthly_rates(inputs, "published_months", month_, month_);
    }
    fill_fuel();
}

std::vector<analysis::Loan> FilledMonth::fill_hours(const HourlyDataset& dataset) {
    const Period days = month_.days();
    const Period recent{days.first - analysis::HourlySeries::days_before, days.end};
    const std::string sql = fmt::format(
        stored_hours_sql, fmt::arg("series", dataset.series), fmt::arg("party", dataset.party),
        fmt::arg("last_day", sql_day(days.last())), fmt::arg("units", dataset.units),
        fmt::arg("dataset", dataset.name), fmt::arg("key", DatasetShape(dataset.name).key("r", "hour")),
        fmt::arg("days", sql_within("date", recent)));
    std::map<std::string, analysis::HourlySeries> all_series;
    Inputs::query(dataset.name, sql, [&](Row& row) {
        const std::string key = row.code("series");
        const analysis::HourlySeries first_seen{row.code("party"), row.day("last_day")};
        analysis::HourlySeries& series = all_series.try_emplace(key, first_seen).first->second;
        const Day day = row.day("date");
        series.stored[day] = row.integer("hours");
    });

    const analysis::Filling filling = fill_from_recent_days(all_series, days);
    for (const auto& [code, arrived] : filling.by_party) {
        const Party party{dataset.party_kind, code};
        hours[party].add(arrived);
        if (arrived.sources) {
            assumptions[party].push_back({&assumed::hours, {{"when", *arrived.sources}}});
        }
    }
    if (!filling.loans.empty()) {
        lend_rows(inputs, dataset.name, {{"date", "lent.day"}},
                  lent_hours_sql(dataset.name, filling.loans, dataset.series));
    }
    return filling.loans;
}

// Commitments come from the same days as their plant's hours, unless the plant has notified them ahead. Those
// do not fit the repeated payments, so the commitments of the same days still give the price ratios.
void FilledMonth::fill_commitments(const std::vector<analysis::Loan>& loans) {
    if (loans.empty()) {
        return;
    }
    const std::string lent = lent_hours_sql("commitments", loans, "r.plant");
    const std::string notified =
        sql_value(fmt::format(notified_ahead_sql, sql_within("date", month_.days())));
    if (notified != "'{}'") {
        inputs.priced_as = std::make_shared<Inputs>(inputs);
        lend_rows(*inputs.priced_as, "commitments", {{"date", "lent.day"}}, lent, is_metered_sql);
    }
    const std::string last_day =
        sql_value(fmt::format(last_commitment_sql, sql_within("date", month_.days()), notified));
    lend_rows(inputs, "commitments", {{"date", "lent.day"}},
              fmt::format(lacking_commitments_sql, lent, notified, last_day));
}

// A plant without a row of fuel_use gets those of its latest month with energy, scaled to this month's
// energy.
void FilledMonth::fill_fuel() {
    constexpr int months_back = 3;
    std::map<std::string, std::string> lacking;
    inputs.scan("plants", fmt::format(lacks_fuel_sql, month_.code()), [&](Row& row) {
        const std::string plant = row.code("plant");
        lacking[plant] = row.code("kind");
    });
    if (lacking.empty()) {
        return;
    }
    const std::map<std::string, Ratio> energies = known_energies(inputs, month_);
    std::vector<std::string> loans;
    for (int back = 1; back <= months_back && !lacking.empty(); ++back) {
        const Month earlier = month_.plus(-back);
        Inputs stored;
        for (const auto& [plant, earlier_mwh] : known_energies(stored, earlier)) {
            const Party party{party_kind::plant, plant};
            const bool is_by_days = back == 1 && !hours.contains(party);
            if (earlier_mwh.is_zero() || !(is_by_days || energies.contains(plant)) ||
                lacking.erase(plant) == 0) {
                continue;
            }
            const Ratio factor = is_by_days ? Ratio(month_.days().days()) / earlier.days().days()
                                            : energies.at(plant) / earlier_mwh;
            loans.push_back(fmt::format("({}, {}, {})", sql_text(plant), earlier.code(), factor.text(30)));
            assumptions[party].push_back(
                {is_by_days ? &assumed::fuel_by_days : &assumed::fuel_by_energy, {{"month", earlier}}});
            hours.try_emplace(party, analysis::ArrivedHours{1, 0});
        }
    }
    // A small-scale plant seldom declares its fuel, and is billed by its approved efficiency.
    for (const auto& [plant, kind] : lacking) {
        if (kind != "small_scale" && energies.contains(plant) && !energies.at(plant).is_zero()) {
            without_fuel.insert(plant);
        }
    }
    if (!loans.empty()) {
        lend_rows(inputs, "fuel_use",
                  scaled("fuel_use", "factor", {{"month", std::to_string(month_.code())}}),
                  fmt::format(lent_fuel_sql, fmt::join(loans, ", ")));
    }
}

void FilledMonth::fill_readings() {
    const std::string readings =
        fmt::format(repeated_readings_sql, sql_day(month_.days().first), sql_day(month_.days().end));
    Inputs::query("meter_readings", fmt::format("SELECT * FROM {} AS r", readings), [&](Row& row) {
        const Party customer{party_kind::customer, row.code("customer")};
        const Period read{row.day("from_date"), row.day("to_date")};
        const Period expected{row.day("new_from"), row.day("new_to")};
        hours[customer] = {expected.days() * hours_in_day, row.integer("hours")};
        assumptions[customer].push_back(
            {row.optional_number("growth") ? &assumed::reading_by_hours : &assumed::reading,
             {{"when", read}}});
    });

    // What was bought follows the days, but not the use.
    const std::string by_days = "(new_to - new_from) / (to_date - from_date)";
    lend_rows(inputs, "meter_readings",
              scaled("meter_readings", "coalesce(growth, 1) * " + by_days,
                     {{"from_date", "new_from"}, {"to_date", "new_to"}}),
              readings + " AS r");
    lend_rows(inputs, "reading_purchases", scaled("reading_purchases", by_days, {{"from_date", "new_from"}}),
              fmt::format(repeated_purchases_sql, readings));
    carry_customers_rates(inputs, month_, month_);
}

}  // namespace gridsettle::pg
