// The lines of an unfinished month. The rules compute them from inputs in which stored rows stand in for
// those that have not arrived.
#include <fmt/ranges.h>

#include "pg/arguments.h"
#include "pg/bills/month_settlement.h"
#include "pg/readers/customer_rows.h"
#include "pg/readers/network.h"
#include "pg/what_if/loans.h"
#include "pg/what_if/raising.h"
#include "rules/customers/edition.h"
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
constexpr Keyword no_fuel{"nothing_to_go_on", {"A plant has no fuel yet, and none of the three months before shows its fuel for each MWh.",
                                              "سوخت یک نیروگاه هنوز نرسیده است و سوخت هر مگاوات‌ساعت آن در سه ماه پیش هم معلوم نیست."}};
constexpr Keyword no_reading{"nothing_to_go_on", {"A customer has no reading yet to estimate its use from.", "یک مشترک هنوز هیچ قرائتی ندارد که مصرف آن برآورد شود."}};
constexpr Keyword of_others{"rests_on_estimates", {"The amount rests on the estimates of other parties, or on the latest rates in place of missing ones.",
                                                  "این مبلغ بر برآورد طرف‌های دیگر، یا بر آخرین نرخ‌ها به جای نرخ‌های نرسیده، استوار است."}};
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

// A customer's last reading is repeated until a turn ends in the month from {0} to {1}. A customer that has
// not been read for 400 days is taken to have left.
constexpr auto repeated_readings_sql = R"((
    SELECT r.*, new_from, new_to, since.hours::integer, since.kwh / nullif(earlier.kwh, 0) AS growth
    FROM gridsettle.meter_readings AS r
    CROSS JOIN LATERAL (SELECT greatest((r.to_date - r.from_date + 15) / 30, 1)) AS length (months)
    CROSS JOIN LATERAL (SELECT gridsettle.add_months(r.to_date, skipped * months), gridsettle.add_months(r.to_date, (skipped + 1) * months)
                        FROM generate_series(0, ({0} - r.to_date) / 29) AS skipped) AS expected (new_from, new_to)
    LEFT JOIN LATERAL (SELECT avg(kwh), count(*) FROM gridsettle.customer_hours
                       WHERE customer = r.customer AND date >= new_from AND date < new_to) AS since (kwh, hours) ON true
    LEFT JOIN LATERAL (SELECT avg(kwh) FROM gridsettle.customer_hours
                       WHERE customer = r.customer AND date >= r.from_date AND date < r.to_date AND since.hours >= 24) AS earlier (kwh) ON true
    WHERE r.to_date > {0} - 400 AND r.to_date <= {0} AND new_to > {0} AND new_to <= {1}
      AND NOT EXISTS (SELECT FROM gridsettle.meter_readings WHERE customer = r.customer AND from_date > r.from_date OFFSET 0)
      AND NOT EXISTS (SELECT FROM gridsettle.customers WHERE customer = r.customer AND last_day < new_from OFFSET 0)))";

// The terms of each customer that is due a bill in that month, and has never been read.
constexpr auto unread_customers_sql = R"(
    SELECT DISTINCT ON (customer) * FROM gridsettle.customer_terms AS terms
    WHERE valid_from < {1} AND NOT EXISTS (SELECT FROM gridsettle.meter_readings WHERE customer = terms.customer OFFSET 0)
      AND NOT EXISTS (SELECT FROM gridsettle.customers WHERE customer = terms.customer AND last_day < {0} OFFSET 0)
    ORDER BY customer, valid_from DESC)";

// A reading's purchases are repeated with it, unless the customer has already bought for the new days.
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

// Whether the bills that share the market's hours have lines, and lack nothing.
bool has_whole_market(const analysis::MonthResult& live) {
    const auto is_hourly = [](const auto& line) {
        return bill_named(line.first.bill).hourly_data.has_value();
    };
    const auto blocks_market = [](const analysis::BillFinding& found) {
        return found.finding.kind->severity == Severity::blocker &&
               !bill_named(found.bill).has_independent_parties;
    };
    return std::ranges::any_of(live.lines, is_hourly) && std::ranges::none_of(live.findings, blocks_market);
}

// Each of its series has a row for every hour.
struct FilledDataset {
    std::string name;
    std::string_view party_kind;
    // SQL on a row r.
    std::string party;
    std::string series;
    // Chooses the units, named u, whose retirement ends the series.
    std::string units = "false";
};

class Estimate {
public:
    Estimate(Month month, Language language)
        : month_(month), language_(language), notices_(month, month, language) {}

    void write_rows(ResultRows& rows);

private:
    void assume(const Party& party, const Keyword& assumption, const Facts& facts = {});
    // The hours of the market, and then the fuel for their energy.
    void fill_market();
    std::vector<analysis::Loan> fill_hours(const FilledDataset& dataset);
    void fill_commitments(const std::vector<analysis::Loan>& loans);
    void fill_fuel();
    void fill_readings();
    void judge_lines(analysis::Values& lines, const analysis::Values& live);
    void add_unread_customers(analysis::Values& lines);

    Month month_;
    Language language_;
    analysis::Notices notices_;
    Inputs inputs_;
    std::map<Party, analysis::ArrivedHours> hours_;
    // What was assumed of each party, in sentences.
    std::map<Party, std::string> assumed_;
    // Plants whose fuel cannot be estimated. The rules would derive it from a default efficiency.
    std::set<std::string> without_fuel_;
};

void Estimate::assume(const Party& party, const Keyword& assumption, const Facts& facts) {
    const std::string sentence = worded(assumption.label, facts, language_);
    if (std::string& all = assumed_[party]; all.find(sentence) == std::string::npos) {
        all += (all.empty() ? "" : " ") + sentence;
        notices_.remark(assumption, facts);
    }
}

void Estimate::fill_market() {
    fill_hours({"unit_hours", party_kind::plant, "r.plant", "(r.plant || chr(31) || r.unit)",
                "(u.plant, u.unit) = (r.plant, r.unit)"});
    fill_hours({"buyer_hours", party_kind::buyer, "r.buyer", "r.buyer"});
    fill_hours({"border_hours", party_kind::tavanir, "'tavanir'", "r.border"});
    fill_hours({"market_hours", party_kind::network, "''", "''"});
    fill_commitments(
        fill_hours({"plant_hours", party_kind::plant, "r.plant", "r.plant", "u.plant = r.plant"}));

    carry_fuel_terms(inputs_, {month_});
    if (network_basis(inputs_, month_) == NetworkBasis::own_data) {
        carry_monthly_rates(inputs_, "published_months", month_, month_);
    }
    fill_fuel();
}

std::vector<analysis::Loan> Estimate::fill_hours(const FilledDataset& dataset) {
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
        hours_[party].add(arrived);
        if (arrived.sources) {
            assume(party, assumed::hours, {{"when", *arrived.sources}});
        }
    }
    if (!filling.loans.empty()) {
        lend_rows(inputs_, dataset.name, {{"date", "lent.day"}},
                  lent_hours_sql(dataset.name, filling.loans, dataset.series));
    }
    return filling.loans;
}

// Commitments are repeated with their plant's hours, unless the plant has notified them ahead. The repeated
// payments do not fit notified ones, so the price ratios always come from repeated commitments.
void Estimate::fill_commitments(const std::vector<analysis::Loan>& loans) {
    if (loans.empty()) {
        return;
    }
    const std::string lent = lent_hours_sql("commitments", loans, "r.plant");
    const std::string notified =
        sql_value(fmt::format(notified_ahead_sql, sql_within("date", month_.days())));
    if (notified != "'{}'") {
        inputs_.priced_as = std::make_shared<Inputs>(inputs_);
        lend_rows(*inputs_.priced_as, "commitments", {{"date", "lent.day"}}, lent, is_metered_sql);
    }
    const std::string last_day =
        sql_value(fmt::format(last_commitment_sql, sql_within("date", month_.days()), notified));
    lend_rows(inputs_, "commitments", {{"date", "lent.day"}},
              fmt::format(lacking_commitments_sql, lent, notified, last_day));
}

// A plant without a row of fuel_use gets those of its latest month with energy, scaled to this month's
// energy.
void Estimate::fill_fuel() {
    constexpr int months_back = 3;
    std::map<std::string, std::string> lacking;
    inputs_.scan("plants", fmt::format(lacks_fuel_sql, month_.code()), [&](Row& row) {
        const std::string plant = row.code("plant");
        lacking[plant] = row.code("kind");
    });
    if (lacking.empty()) {
        return;
    }
    const std::map<std::string, Ratio> energies = known_energies(inputs_, month_);
    std::vector<std::string> loans;
    for (int back = 1; back <= months_back && !lacking.empty(); ++back) {
        const Month earlier = month_.plus(-back);
        Inputs stored;
        for (const auto& [plant, earlier_mwh] : known_energies(stored, earlier)) {
            const Party party{party_kind::plant, plant};
            const bool is_by_days = back == 1 && !hours_.contains(party);
            if (earlier_mwh.is_zero() || !(is_by_days || energies.contains(plant)) ||
                lacking.erase(plant) == 0) {
                continue;
            }
            const Ratio factor = is_by_days ? Ratio(month_.days().days()) / earlier.days().days()
                                            : energies.at(plant) / earlier_mwh;
            loans.push_back(fmt::format("({}, {}, {})", sql_text(plant), earlier.code(), factor.text(30)));
            assume(party, is_by_days ? assumed::fuel_by_days : assumed::fuel_by_energy, {{"month", earlier}});
            hours_.try_emplace(party, analysis::ArrivedHours{1, 0});
        }
    }
    // A small-scale plant seldom declares its fuel, and is billed by its approved efficiency.
    for (const auto& [plant, kind] : lacking) {
        if (kind != "small_scale" && energies.contains(plant) && !energies.at(plant).is_zero()) {
            without_fuel_.insert(plant);
        }
    }
    if (!loans.empty()) {
        lend_rows(inputs_, "fuel_use",
                  scaled("fuel_use", "factor", {{"month", std::to_string(month_.code())}}),
                  fmt::format(lent_fuel_sql, fmt::join(loans, ", ")));
    }
}

void Estimate::fill_readings() {
    const std::string readings =
        fmt::format(repeated_readings_sql, sql_day(month_.days().first), sql_day(month_.days().end));
    Inputs::query("meter_readings", fmt::format("SELECT * FROM {} AS r", readings), [&](Row& row) {
        const Party customer{party_kind::customer, row.code("customer")};
        const Period read{row.day("from_date"), row.day("to_date")};
        const Period expected{row.day("new_from"), row.day("new_to")};
        hours_[customer] = {expected.days() * hours_in_day, row.integer("hours")};
        assume(customer, row.optional_number("growth") ? assumed::reading_by_hours : assumed::reading,
               {{"when", read}});
    });

    // What was bought follows the days, but not the use.
    const std::string by_days = "(new_to - new_from) / (to_date - from_date)";
    lend_rows(inputs_, "meter_readings",
              scaled("meter_readings", "coalesce(growth, 1) * " + by_days,
                     {{"from_date", "new_from"}, {"to_date", "new_to"}}),
              readings + " AS r");
    lend_rows(inputs_, "reading_purchases", scaled("reading_purchases", by_days, {{"from_date", "new_from"}}),
              fmt::format(repeated_purchases_sql, readings));
    carry_customers_rates(inputs_, month_, month_);
}

// Makes unknown what rests on a plant without fuel, and says why any other line differs from the live one.
void Estimate::judge_lines(analysis::Values& lines, const analysis::Values& live) {
    for (auto& [key, amount] : lines) {
        if (live.contains(key) && (live.at(key) - amount).is_zero()) {
            continue;
        }
        // The buyers pay for every plant's fuel.
        const bool lacks_fuel = key.party.kind == party_kind::buyer
                                    ? !without_fuel_.empty()
                                    : key.bill == "fuel" && without_fuel_.contains(key.party.code);
        if (lacks_fuel) {
            amount = Quantity::unknown();
            assume(key.party, assumed::no_fuel);
        } else if (amount.is_known() && !assumed_.contains(key.party)) {
            assume(key.party, assumed::of_others);
        }
    }
}

void Estimate::add_unread_customers(analysis::Values& lines) {
    const Period days = month_.days();
    Inputs::query("customer_terms", fmt::format(unread_customers_sql, sql_day(days.first), sql_day(days.end)),
                  [&](Row& row) {
                      const Party customer{party_kind::customer, row.code("customer")};
                      for (const Term* line : customers::edition_of(customer_terms_of(row).regime).lines) {
                          lines[{customer, jalali_text(days.first), "customer", std::string(line->name)}] =
                              Quantity::unknown();
                      }
                      hours_[customer] = {1, 0};
                      assume(customer, assumed::no_reading);
                  });
}

void Estimate::write_rows(ResultRows& rows) {
    const analysis::MonthResult live = MonthSettlement{inputs_, month_}.result({.figures = false});
    if (!has_whole_market(live)) {
        fill_market();
    }
    fill_readings();
    analysis::MonthResult estimate = MonthSettlement{inputs_, month_}.result({.figures = false});
    judge_lines(estimate.lines, live.lines);
    add_unread_customers(estimate.lines);

    int unknown_lines = 0;
    for (const auto& [key, amount] : estimate.lines) {
        unknown_lines += amount.is_known() ? 0 : 1;
        const analysis::ArrivedHours& hours = hours_[key.party];
        const Ratio arrived_pct = hours.due == 0 ? 100 : Ratio(100) * hours.arrived / hours.due;
        rows.add(month_.code(), key.bill, key.party.kind, key.party.code, key.reference, key.name,
                 rials(amount), with_decimals(arrived_pct, 2), null_if_empty(assumed_[key.party]));
    }
    if (unknown_lines > 0) {
        notices_.add_blockers(estimate);
    }
    notices_.remark_on_unknowns(unknown_lines);
    raise_notices(notices_);
}

}  // namespace

SQL_FUNCTION(month_estimate) {
    ResultRows rows(fcinfo);
    Estimate(month_argument(fcinfo, 0, "month"), language_argument(fcinfo, 1)).write_rows(rows);
    return 0;
}

}  // namespace gridsettle::pg
