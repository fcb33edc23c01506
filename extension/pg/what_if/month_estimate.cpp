// The lines of an unfinished month: the engine computes them from inputs whose gaps are filled.
#include <fmt/ranges.h>

#include "pg/bills/month_settlement.h"
#include "pg/readers/network.h"
#include "pg/views/view_call.h"
#include "pg/what_if/loans.h"
#include "pg/what_if/raising.h"
#include "rules/fuel/figures.h"

namespace gridsettle::pg {
namespace {
namespace assumed {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Keyword hours{"hours_filled", {"Missing hours repeat those {when}.", "ساعت‌های نرسیده مانند ساعت‌های {when} فرض شده‌اند."}};
constexpr Keyword fuel_by_energy{"fuel_filled", {"The fuel for each MWh is that of {month}.", "سوخت هر مگاوات‌ساعت برابر ماه {month} فرض شده است."}};
constexpr Keyword fuel_by_days{"fuel_filled", {"The energy and fuel for each day are those of {month}.", "انرژی و سوخت روزانه برابر ماه {month} فرض شده است."}};
constexpr Keyword no_fuel{"nothing_to_go_on", {"A plant has no fuel yet, and none of the three months before shows its fuel for each MWh.",
                                              "سوخت یک نیروگاه هنوز نرسیده است و سوخت هر مگاوات‌ساعت آن در سه ماه پیش هم معلوم نیست."}};
constexpr Keyword reading{"reading_filled", {"The use for each day is that of the reading {when}.", "مصرف روزانه برابر قرائت {when} فرض شده است."}};
constexpr Keyword reading_by_hours{"reading_filled", {"The use is that of the reading {when}, scaled by the hours that have arrived since.",
                                                     "مصرف برابر قرائت {when} فرض شده و به نسبت ساعت‌های رسیده پس از آن تعدیل شده است."}};
constexpr Keyword of_others{"rests_on_estimates", {"The amount rests on the estimates of other parties, or on the latest rates in place of missing ones.",
                                                  "این مبلغ بر برآورد طرف‌های دیگر، یا بر آخرین نرخ‌ها به جای نرخ‌های نرسیده، استوار است."}};
// clang-format on

}  // namespace assumed

// An hourly dataset whose series have a row for every hour.
struct FilledDataset {
    const char* name;
    std::string_view party_kind;
    // SQL on a row r.
    const char* party;
    const char* series;
    // Chooses the units, named u, whose retirement ends the series.
    const char* units = "false";
};

constexpr auto filled_datasets = std::to_array<FilledDataset>({
    {"unit_hours", party_kind::plant, "r.plant", "(r.plant || chr(31) || r.unit)",
     "(u.plant, u.unit) = (r.plant, r.unit)"},
    {"plant_hours", party_kind::plant, "r.plant", "r.plant", "u.plant = r.plant"},
    {"buyer_hours", party_kind::buyer, "r.buyer", "r.buyer"},
    {"border_hours", party_kind::tavanir, "'tavanir'", "r.border"},
    {"market_hours", party_kind::network, "''", "''"},
});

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

class MonthEstimate {
public:
    MonthEstimate(Month month, Language language)
        : month_(month),
          language_(language),
          live_(MonthSettlement{inputs_, month}.result({.figures = false})),
          notices_(month, month, language) {
        if (!has_all_hours()) {
            for (const FilledDataset& dataset : filled_datasets) {
                fill_hours(dataset);
            }
            fill_fuel();
        }
        fill_readings();
    }

    void write_rows(ResultRows& rows) {
        const analysis::MonthResult estimate = MonthSettlement{inputs_, month_}.result({.figures = false});
        int unknown_lines = 0;
        for (const auto& [key, amount] : estimate.lines) {
            const auto live = live_.lines.find(key);
            const bool is_live = live != live_.lines.end() && (live->second - amount).is_zero();
            // The buyers pay for every plant's fuel.
            const bool lacks_fuel =
                key.bill == "fuel" && !is_live && !without_fuel_.empty() &&
                (key.party.kind == party_kind::buyer || without_fuel_.contains(key.party.code));
            if (!is_live && amount.is_known() && !assumptions_.contains(key.party)) {
                assume(key.party, lacks_fuel ? assumed::no_fuel : assumed::of_others, {});
            }
            unknown_lines += lacks_fuel || !amount.is_known() ? 1 : 0;
            const auto said = assumptions_.find(key.party);
            const Ratio arrived = arrived_pct(key.party);
            rows.add(month_.code(), key.bill, key.party.kind, key.party.code, key.reference, key.name,
                     rials(lacks_fuel ? Quantity::unknown() : amount), with_decimals(arrived, 2),
                     null_if_empty(said == assumptions_.end() ? std::string_view() : said->second));
        }
        if (unknown_lines > 0) {
            notices_.add_blockers(estimate);
        }
        notices_.remark_on_unknowns(unknown_lines);
        raise_notices(notices_);
    }

private:
    // Whether the bills that share the market's hours have lines, and lack nothing.
    bool has_all_hours() const {
        const auto is_shared = [](const std::string& bill) {
            return !bill_named(bill).has_independent_parties;
        };
        return std::ranges::any_of(
                   live_.lines,
                   [&](const auto& line) { return bill_named(line.first.bill).hourly_data.has_value(); }) &&
               std::ranges::none_of(live_.findings, [&](const analysis::BillFinding& found) {
                   return found.finding.kind->severity == Severity::blocker && is_shared(found.bill);
               });
    }

    void assume(const Party& party, const Keyword& assumption, const Facts& facts) {
        std::string& said = assumptions_[party];
        const std::string sentence = worded(assumption.label, facts, language_);
        if (said.find(sentence) == std::string::npos) {
            said += (said.empty() ? "" : " ") + sentence;
            notices_.remark(assumption, facts);
        }
    }

    Ratio arrived_pct(const Party& party) const {
        const auto hours = hours_.find(party);
        return hours == hours_.end() || hours->second.due == 0
                   ? 100
                   : Ratio(100) * hours->second.arrived / hours->second.due;
    }

    void fill_hours(const FilledDataset& dataset) {
        const DatasetShape shape(dataset.name);
        const Period days = month_.days();
        const std::string sql = fmt::format(
            R"(
            SELECT {0}::text AS series, {1}::text AS party, date, hours,
                   (SELECT least(max(coalesce(last_day, {2})), {2}) FROM gridsettle.units AS u WHERE {3}) AS last_day
            FROM (SELECT {4}, bit_or(1 << hour) AS hours FROM gridsettle.{5} AS r WHERE {6} GROUP BY {4}) AS r)",
            dataset.series, dataset.party, sql_day(days.last()), dataset.units, shape.key("r", "hour"),
            dataset.name, sql_within("date", {days.first - analysis::HourlySeries::days_before, days.end}));
        std::map<std::string, analysis::HourlySeries> all_series;
        Inputs::query(dataset.name, sql, [&](Row& row) {
            const std::string key = row.code("series");
            const analysis::HourlySeries first_seen{row.code("party"), row.day("last_day")};
            analysis::HourlySeries& series = all_series.try_emplace(key, first_seen).first->second;
            const Day day = row.day("date");
            series.stored[day] = row.integer("hours");
        });

        const analysis::Filling filling = fill_from_recent_days(all_series, days);
        for (const auto& [code, hours] : filling.by_party) {
            const Party party{dataset.party_kind, code};
            hours_[party].add(hours);
            if (hours.sources) {
                assume(party, assumed::hours, {{"when", *hours.sources}});
            }
        }
        if (filling.loans.empty()) {
            return;
        }
        inputs_.replace(shape.name,
                        with_rows_sql(shape, lent_hours_sql(shape, filling.loans, dataset.series)));
        if (shape.name == "plant_hours") {
            fill_commitments(filling.loans);
        }
    }

    // Commitments come from the same days as their plant's hours, unless the plant has notified them ahead.
    void fill_commitments(const std::vector<analysis::Loan>& loans) {
        const DatasetShape shape("commitments");
        const std::string notified = sql_value(fmt::format(R"(quote_literal(ARRAY(
            SELECT plant FROM (SELECT plant, max(date) FROM gridsettle.commitments WHERE {0} GROUP BY plant) AS sold (plant, last_day)
            LEFT JOIN (SELECT plant, max(date) FROM gridsettle.plant_hours WHERE {0} GROUP BY plant) AS metered (plant, last_day) USING (plant)
            WHERE coalesce(sold.last_day > metered.last_day, true))))",
                                                           sql_within("date", month_.days())));
        inputs_.replace(shape.name,
                        with_rows_sql(shape, fmt::format(R"({} WHERE r.plant <> ALL ({}) AND NOT EXISTS (
            SELECT FROM gridsettle.commitments AS own WHERE (own.plant, own.date, own.hour) = (r.plant, lent.day, r.hour) OFFSET 0))",
                                                         lent_hours_sql(shape, loans, "r.plant"), notified)));
    }

    // A plant without a row of fuel_use gets those of its latest month with energy, scaled to this month's
    // energy.
    void fill_fuel() {
        constexpr int months_back = 3;
        carry_fuel_terms(inputs_, {month_});
        if (network_basis(inputs_, month_) == analysis::NetworkBasis::own_data) {
            carry_monthly_rates(inputs_, "published_months", month_, month_);
        }
        std::map<std::string, bool> is_small_scale;
        inputs_.scan(
            "plants",
            fmt::format(
                "WHERE kind <> 'non_thermal' AND plant NOT IN (SELECT plant FROM gridsettle.fuel_use WHERE month = {})",
                month_.code()),
            [&](Row& row) { is_small_scale[row.code("plant")] = row.text("kind") == "small_scale"; });
        if (is_small_scale.empty()) {
            return;
        }
        const std::map<std::string, Ratio> energies = known_energies(inputs_, month_);
        std::vector<std::string> loans;
        for (int back = 1; back <= months_back && !is_small_scale.empty(); ++back) {
            const Month earlier = month_.plus(-back);
            Inputs stored;
            for (const auto& [plant, earlier_mwh] : known_energies(stored, earlier)) {
                const Party party{party_kind::plant, plant};
                const bool is_by_days = back == 1 && !hours_.contains(party);
                if (earlier_mwh.is_zero() || !(is_by_days || energies.contains(plant)) ||
                    is_small_scale.erase(plant) == 0) {
                    continue;
                }
                const Ratio factor = is_by_days ? Ratio(month_.days().days()) / earlier.days().days()
                                                : energies.at(plant) / earlier_mwh;
                loans.push_back(
                    fmt::format("({}, {}, {})", sql_text(plant), earlier.code(), factor.text(30)));
                assume(party, is_by_days ? assumed::fuel_by_days : assumed::fuel_by_energy,
                       {{"month", earlier}});
                hours_.try_emplace(party, analysis::ArrivedHours{1, 0});
            }
        }
        // A small-scale plant seldom declares its fuel, and is billed by its approved efficiency.
        for (const auto& [plant, is_small] : is_small_scale) {
            if (!is_small && energies.contains(plant) && !energies.at(plant).is_zero()) {
                without_fuel_.insert(plant);
                assume({party_kind::plant, plant}, assumed::no_fuel, {});
            }
        }
        if (!loans.empty()) {
            const DatasetShape shape("fuel_use");
            inputs_.replace(
                shape.name,
                with_rows_sql(
                    shape,
                    fmt::format(
                        "SELECT {} FROM (VALUES {}) AS lent (plant, month, factor) JOIN gridsettle.fuel_use AS r USING (plant, month)",
                        shape.select_list(
                            scaled(shape, "factor", {{"month", std::to_string(month_.code())}})),
                        fmt::join(loans, ", "))));
        }
    }

    // Multiplies the quantities that add up over time. A demand or a price does not.
    static DatasetShape::Replacements scaled(const DatasetShape& shape, std::string_view factor,
                                             DatasetShape::Replacements others) {
        for (const DatasetShape::Column& column : shape.columns) {
            if (column.kind == "number" && column.name != "demand_kw" && column.name != "price") {
                others[column.name] = fmt::format("round(r.{} * {}, 6)", column.name, factor);
            }
        }
        return others;
    }

    // A customer's last reading is repeated, if the next one or the one after it would end in this month.
    void fill_readings() {
        const Period days = month_.days();
        const std::string readings = fmt::format(R"((
            SELECT r.*, new_from, new_to, since.hours::integer, since.kwh / nullif(earlier.kwh, 0) AS growth,
                   coalesce(since.kwh / nullif(earlier.kwh, 0), 1) * (new_to - new_from) / (r.to_date - r.from_date) AS factor
            FROM gridsettle.meter_readings AS r
            CROSS JOIN LATERAL (SELECT greatest((r.to_date - r.from_date + 15) / 30, 1)) AS length (months)
            CROSS JOIN LATERAL (SELECT gridsettle.add_months(r.to_date, skipped * months), gridsettle.add_months(r.to_date, (skipped + 1) * months)
                                FROM (VALUES (0), (1)) AS turns (skipped)) AS expected (new_from, new_to)
            LEFT JOIN LATERAL (SELECT avg(kwh), count(*) FROM gridsettle.customer_hours
                               WHERE customer = r.customer AND date >= new_from AND date < new_to) AS since (kwh, hours) ON true
            LEFT JOIN LATERAL (SELECT avg(kwh) FROM gridsettle.customer_hours
                               WHERE customer = r.customer AND date >= r.from_date AND date < r.to_date AND since.hours >= 24) AS earlier (kwh) ON true
            WHERE r.to_date > {0} - 400 AND r.to_date <= {0} AND new_to > {0} AND new_to <= {1}
              AND NOT EXISTS (SELECT FROM gridsettle.meter_readings WHERE customer = r.customer AND from_date > r.from_date)
              AND NOT EXISTS (SELECT FROM gridsettle.customers WHERE customer = r.customer AND last_day < new_from)))",
                                                 sql_day(days.first), sql_day(days.end));
        Inputs::query("meter_readings", fmt::format("SELECT * FROM {} AS r", readings), [&](Row& row) {
            const Party customer{party_kind::customer, row.code("customer")};
            hours_[customer] = {(row.day("new_to") - row.day("new_from")) * hours_in_day,
                                row.integer("hours")};
            assume(customer, row.optional_number("growth") ? assumed::reading_by_hours : assumed::reading,
                   {{"when", Period{row.day("from_date"), row.day("to_date")}}});
        });

        const DatasetShape read("meter_readings");
        inputs_.replace(
            read.name,
            with_rows_sql(
                read, fmt::format("SELECT {} FROM {} AS r",
                                  read.select_list(scaled(
                                      read, "factor", {{"from_date", "new_from"}, {"to_date", "new_to"}})),
                                  readings)));
        // What was bought does not follow the use. Stored purchases of those days take its place.
        const DatasetShape bought("reading_purchases");
        inputs_.replace(
            bought.name,
            with_rows_sql(bought, fmt::format(R"(
            SELECT {} FROM {} AS reading JOIN gridsettle.reading_purchases AS r USING (customer, from_date)
            WHERE NOT EXISTS (SELECT FROM gridsettle.purchases AS own WHERE (own.customer, own.venue) = (r.customer, r.source)
                              AND own.first_day < new_to AND own.last_day >= new_from))",
                                              bought.select_list(scaled(
                                                  bought, "(new_to - new_from) / (to_date - from_date)",
                                                  {{"from_date", "new_from"}})),
                                              readings)));
        carry_customers_rates(inputs_, month_, month_);
    }

    Month month_;
    Language language_;
    Inputs inputs_;
    analysis::MonthResult live_;
    analysis::Notices notices_;
    std::map<Party, analysis::ArrivedHours> hours_;
    std::map<Party, std::string> assumptions_;
    std::set<std::string> without_fuel_;
};

}  // namespace

SQL_FUNCTION(month_estimate) {
    if (PG_ARGISNULL(0)) {
        refuse_argument("month", "a Jalali month such as 140207", "NULL");
    }
    const std::string lang = optional_text_argument(fcinfo, 1).value_or("NULL");
    if (lang != "en" && lang != "fa") {
        refuse_argument("lang", "en or fa", lang);
    }
    ResultRows rows(fcinfo);
    MonthEstimate(month_argument(fcinfo, 0, "month"), lang == "fa" ? Language::persian : Language::english)
        .write_rows(rows);
    return 0;
}

}  // namespace gridsettle::pg
