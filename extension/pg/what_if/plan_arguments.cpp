#include "pg/what_if/plan_arguments.h"

#include "pg/functions/json_rows.h"
#include "pg/readers/customer_rows.h"
#include "values/json.h"
#include "values/limits.h"
#include "values/numbers.h"
#include "values/spelling.h"

namespace gridsettle::pg {
namespace {

// The fields that no dataset has. `whose` names their row in a message, as in "scenario 2".
class PlanFields {
public:
    PlanFields(const JsonRow& row, std::string whose) : row_(row), whose_(std::move(whose)) {}

    // It keeps 6 decimals, as a table would.
    std::optional<Ratio> number(const char* field, const Ratio& lowest, const Ratio& highest) const {
        if (is_blank(field)) {
            return std::nullopt;
        }
        const std::optional<std::string> decimal = try_number(row_.text(field));
        Ratio read = Ratio::parse(decimal.value_or("0")).rounded(Micros::decimals);
        if (!decimal || read < lowest || read > highest) {
            refuse(field, fmt::format("a number from {} to {}", lowest.short_text(Micros::decimals),
                                      highest.short_text(Micros::decimals)));
        }
        return read;
    }

    // A venue or a band, in any spelling that the dataset purchases takes.
    std::string choice(const char* field) const {
        if (is_blank(field)) {
            return "";
        }
        const std::string written = folded(row_.text(field));
        std::vector<std::string> words;
        for (const auto& [word, persian] : column_rule("purchases", field).choices) {
            if (!word.empty() && (written == word || written == folded(persian))) {
                return word;
            }
            words.push_back(word);
        }
        std::erase(words, "");
        refuse(field, fmt::format("one of {}", fmt::join(words, ", ")));
    }

private:
    bool is_blank(const char* field) const { return normal_code(row_.text(field)).empty(); }

    [[noreturn]] void refuse(const char* field, const std::string& expected) const {
        throw std::domain_error(
            fmt::format("{}: {} is {}, expected {}", whose_, field, json_string(row_.text(field)), expected));
    }

    const JsonRow& row_;
    std::string whose_;
};

std::int64_t whole_lots(const Ratio& lots) {
    return static_cast<std::int64_t>(lots.floor().digits(0).value());
}

planning::Offer offer_of(const JsonRow& row) {
    constexpr int most_kw = 1'000'000;
    constexpr int most_lots = 10'000'000;
    constexpr int highest_price = 10'000'000;
    row.allow_only("offer venue price max_kw band min_kw lot_kw");
    row.require("offer venue price max_kw");
    const std::string whose = "offer " + json_string(row.text("offer"));
    const PlanFields fields(row, whose);

    const Ratio max_kw = fields.number("max_kw", 0, most_kw).value();
    const Ratio min_kw = fields.number("min_kw", 0, max_kw).value_or(0);
    const Ratio lot_kw = fields.number("lot_kw", Ratio::decimal(1, 3), most_kw).value_or(1);
    const std::int64_t least = -whole_lots(-min_kw / lot_kw);
    const std::int64_t most = whole_lots(max_kw / lot_kw);
    if (most > most_lots) {
        throw std::length_error(fmt::format("{}: expected at most {} lots, not {}", whose, most_lots, most));
    }
    return {named<customers::EnergySource>(customers::source_names, fields.choice("venue"), &Keyword::key)
                .value(),
            named<customers::Band>(customers::band_names, fields.choice("band"), &Keyword::key),
            fields.number("price", 0, highest_price).value(),
            lot_kw,
            least,
            least <= most ? most : 0,
            row.text("offer"),
            min_kw};
}

std::vector<Ratio> weights_of(const std::vector<JsonRow>& scenarios) {
    constexpr int highest_weight = 1'000'000'000;
    std::vector<Ratio> weights;
    for (const JsonRow& row : scenarios) {
        const PlanFields fields(row, fmt::format("scenario {}", weights.size() + 1));
        weights.push_back(fields.number("weight", 0, highest_weight).value_or(1));
    }
    if (!weights.empty() && std::ranges::all_of(weights, &Ratio::is_zero)) {
        throw std::domain_error("expected a scenario with a weight above 0");
    }
    return weights;
}

planning::GivenRates given_rates_of(const JsonRow& row) {
    const JsonRow market = row.as_row_of("market_rates");
    const JsonRow transit = row.as_row_of("transit_rates");
    planning::GivenRates rates{market_rates_of(market), std::nullopt};
    if (row.has("transmission_rate") || row.has("distribution_rate") || row.has("low_voltage_rate")) {
        row.require("transmission_rate");
        rates.transit = transit_rates_of(transit);
    }
    return rates;
}

planning::ForecastRow forecast_row_of(const JsonRow& row, const Ratio& weight, std::string_view customer) {
    row.allow_only(
        "scenario weight customer from_date to_date mid_kwh peak_kwh friday_peak_kwh low_kwh demand_kw reactive_kvarh "
        "mid_max peak_max low_max average mid_board peak_board low_board renewable_rate green_max "
        "transmission_rate distribution_rate low_voltage_rate");
    row.require("mid_kwh peak_kwh demand_kw");
    if (row.has("customer") && row.code("customer") != customer) {
        row.refuse("customer", customer, row.code("customer"));
    }
    return {weight,
            row.optional_day("from_date"),
            row.optional_day("to_date"),
            {row.optional_number("mid_kwh"), row.optional_number("peak_kwh"),
             row.optional_number("friday_peak_kwh"), row.optional_number("low_kwh")},
            row.number("demand_kw"),
            row.optional_number("reactive_kvarh"),
            given_rates_of(row)};
}

}  // namespace

std::vector<planning::Offer> offers_argument(const NullableDatum& value) {
    std::vector<planning::Offer> offers;
    for (const JsonRow& row : json_rows(value, "offers", "purchases", most_offers)) {
        planning::Offer offer = offer_of(row);
        if (std::ranges::count(offers, offer.name, &planning::Offer::name) > 0) {
            throw std::domain_error(fmt::format("offer {} is given twice; expected a name for each offer",
                                                json_string(offer.name)));
        }
        offers.push_back(std::move(offer));
    }
    if (offers.empty()) {
        refuse_argument("offers",
                        R"(such as [{"offer": "A", "venue": "bilateral", "price": 3000, "max_kw": 500}])",
                        "empty");
    }
    return offers;
}

std::vector<Ratio> scenario_weights(const NullableDatum& value) {
    const std::vector<JsonRow> scenarios = json_rows(value, "scenarios", "", most_scenarios);
    for (const JsonRow& row : scenarios) {
        row.allow_only("weight changes");
        // A table's row may have this field, but here it is a slip that would hide the changes.
        if (row.has("change")) {
            refuse_value("a field of " + the_argument("scenarios"), "one of weight, changes", "change");
        }
    }
    return scenarios.empty() ? std::vector<Ratio>{1} : weights_of(scenarios);
}

std::vector<planning::ForecastRow> forecast_argument(const NullableDatum& value, std::string_view customer) {
    const std::vector<JsonRow> rows = json_rows(value, "forecast", "meter_readings", most_scenarios);
    const std::vector<Ratio> weights = weights_of(rows);
    std::vector<planning::ForecastRow> forecast;
    for (std::size_t place = 0; place < rows.size(); ++place) {
        if (weights[place] > 0) {
            forecast.push_back(forecast_row_of(rows[place], weights[place], customer));
        }
    }
    return forecast;
}

}  // namespace gridsettle::pg
