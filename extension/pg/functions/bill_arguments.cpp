#include "pg/functions/bill_arguments.h"

#include <set>

#include "pg/functions/json_rows.h"
#include "pg/readers/customer_rows.h"

namespace gridsettle::pg {
namespace {

// Lists of columns are separated by spaces.
struct RowsArgument {
    int position;
    std::string_view name;
    std::string_view required;
    std::string_view optional;
};

namespace bill_argument {
constexpr RowsArgument reading{0, "reading", "from_date to_date mid_kwh peak_kwh demand_kw",
                               "customer friday_peak_kwh low_kwh reactive_kvarh"};
constexpr RowsArgument terms{
    1, "terms", "regime voltage_kv contract_kw",
    "customer valid_from tariff other_tariff connection_kw two_rate_meter free_connection "
    "non_industrial_pct licence_until overrun_warned_on"};
constexpr RowsArgument tariffs{2, "tariffs", "mid_rate peak_rate low_rate demand_rate subscription",
                               "tariff valid_from friday_peak_rate reactive_cap"};
constexpr RowsArgument purchases{3, "purchases", "first_day last_day kw",
                                 "customer contract band venue price"};
constexpr RowsArgument time_bands{4, "time_bands", "pattern", "network valid_from"};
constexpr RowsArgument transit_rates{5, "transit_rates", "transmission_rate", "month distribution_rate"};
constexpr RowsArgument wholesale_prices{6, "wholesale_prices", "mid_price peak_price low_price", "month"};
constexpr RowsArgument extra_charges{7, "extra_charges", "amount",
                                     "customer from_date item in_reactive_base dutiable taxable"};
constexpr RowsArgument customer_hours{8, "customer_hours", "date hour kwh", "customer"};
constexpr RowsArgument parameters{9, "parameters", "name value", "valid_from"};
constexpr RowsArgument definitions{10, "definitions", "name", "default_value highest is_whole"};
}  // namespace bill_argument

// Stands in for a code that is left out because there is only one of its kind.
std::string or_unnamed(const std::string& code) {
    return code.empty() ? "(unnamed)" : code;
}

class BillArgumentReader {
public:
    explicit BillArgumentReader(FunctionCallInfo call) : call_(call) {}

    std::optional<BillArguments> run() {
        const std::vector<JsonRow> readings = rows_of(bill_argument::reading);
        if (readings.empty() || call_->args[bill_argument::terms.position].isnull) {
            return std::nullopt;
        }
        if (readings.size() > 1) {
            refuse_argument("reading", "one row", std::to_string(readings.size()));
        }
        read_reading(readings.front());
        read_each(bill_argument::terms, &BillArgumentReader::read_terms);
        read_each(bill_argument::tariffs, &BillArgumentReader::read_tariff);
        read_each(bill_argument::purchases, &BillArgumentReader::read_purchase);
        read_each(bill_argument::time_bands, &BillArgumentReader::read_time_bands);
        read_each(bill_argument::transit_rates, &BillArgumentReader::read_transit_rates);
        read_each(bill_argument::wholesale_prices, &BillArgumentReader::read_wholesale_prices);
        read_each(bill_argument::extra_charges, &BillArgumentReader::read_extra_charge);
        read_each(bill_argument::customer_hours, &BillArgumentReader::read_hourly_use);
        read_parameters();
        return std::move(read_);
    }

private:
    std::vector<JsonRow> rows_of(const RowsArgument& argument) const {
        const std::string columns = fmt::format("{} {}", argument.required, argument.optional);
        std::vector<JsonRow> rows = json_rows(call_->args[argument.position], argument.name);
        for (const JsonRow& row : rows) {
            row.allow_only(columns);
            row.require(argument.required);
        }
        return rows;
    }

    // Rows of other customers are passed over, so a caller may give all that it has.
    void read_each(const RowsArgument& argument, void (BillArgumentReader::*read)(const JsonRow&)) {
        keys_.clear();
        for (const JsonRow& row : rows_of(argument)) {
            check_interrupts();
            if (customer_.empty()) {
                customer_ = row.code("customer");
                is_customer_guessed_ = true;
            }
            if (!row.has("customer") || row.code("customer") == customer_) {
                (this->*read)(row);
            } else if (is_customer_guessed_) {
                row.refuse("customer", "the same in each row, unless the reading names its customer",
                           fmt::format("{} and {}", customer_, row.code("customer")));
            }
        }
    }

    // Of two rows with one key, the order of the rows would choose.
    void require_new_key(const JsonRow& row, std::string_view columns, const std::string& key) {
        if (!keys_.insert(key).second) {
            row.refuse(columns, "different in each row", key + " twice");
        }
    }

    void require_new_start(const JsonRow& row, const std::string& whose) {
        const std::string start = row.has("valid_from") ? jalali_text(row.day("valid_from")) : "blank";
        require_new_key(row, "valid_from", whose.empty() ? start : fmt::format("{} for {}", start, whose));
    }

    // A row without a month holds for every month that the bill can ask for.
    std::vector<Month> months_of(const JsonRow& row) {
        const Month first =
            row.has("month") ? row.month("month") : Month::of(read_.reading.days.first).plus(-1);
        const Month last = row.has("month") ? first : Month::of(read_.reading.days.last());
        std::vector<Month> months;
        for (Month month = first; month <= last; month = month.plus(1)) {
            require_new_key(row, "month", month.text());
            months.push_back(month);
        }
        return months;
    }

    void read_reading(const JsonRow& row) {
        read_.reading = reading_of(row);
        if (read_.reading.days.days() == 0) {
            row.refuse("to_date", "a day after from_date", jalali_text(read_.reading.days.end));
        }
        customer_ = row.code("customer");
        read_.customer.code = or_unnamed(customer_);
    }

    void read_terms(const JsonRow& row) {
        require_new_start(row, "");
        row.require_choice("regime", "supply connection mixed");
        row.require_within("voltage_kv", positive);
        row.require_within("non_industrial_pct", percentage);
        customers::CustomerTerms terms = customer_terms_of(row);
        terms.tariff = or_unnamed(terms.tariff);
        if (terms.regime == customers::Regime::mixed) {
            row.require("connection_kw");
            if (terms.connection_kw > terms.contract_kw) {
                row.refuse("connection_kw", "at most contract_kw", terms.connection_kw.short_text(6));
            }
        }
        read_.customer.terms.add(std::move(terms));
    }

    void read_tariff(const JsonRow& row) {
        require_new_start(row, row.code("tariff"));
        read_.prices.tariffs[or_unnamed(row.code("tariff"))].add(tariff_of(row));
    }

    void read_purchase(const JsonRow& row) {
        if (!row.text("band").empty()) {
            row.require_choice("band", "low mid peak");
            if (row.text("venue") == "bilateral") {
                row.refuse("band", "blank for a bilateral contract", row.text("band"));
            }
        }
        const customers::Purchase& purchase = read_.customer.purchases.emplace_back(purchase_of(row));
        if (purchase.days.days() == 0) {
            row.refuse("last_day", "first_day or a later day", jalali_text(purchase.days.last()));
        }
    }

    void read_time_bands(const JsonRow& row) {
        const std::string_view pattern = row.text("pattern");
        if (pattern.size() != hours_in_day || pattern.find_first_not_of("LMP") != std::string_view::npos) {
            row.refuse("pattern", "24 letters, each L, M or P", pattern);
        }
        const std::string network = or_unnamed(row.code("network"));
        if (!read_.customer.network.empty() && network != read_.customer.network) {
            row.refuse("network", "the customer's in each row",
                       fmt::format("{} and {}", read_.customer.network, network));
        }
        require_new_start(row, "");
        read_.customer.network = network;
        read_.prices.time_bands[network].add(time_bands_of(row));
    }

    void read_transit_rates(const JsonRow& row) {
        for (const Month month : months_of(row)) {
            read_.prices.transit_rates[month] = transit_rates_of(row);
        }
    }

    void read_wholesale_prices(const JsonRow& row) {
        for (const Month month : months_of(row)) {
            read_.prices.wholesale_prices[month] = wholesale_prices_of(row);
        }
    }

    void read_extra_charge(const JsonRow& row) {
        if (!row.has("from_date") || row.day("from_date") == read_.reading.days.first) {
            read_.reading.extras.push_back(extra_charge_of(row));
        }
    }

    void read_hourly_use(const JsonRow& row) {
        const customers::HourlyUse& use = read_.hourly_use.emplace_back(hourly_use_of(row));
        require_new_key(row, "date and hour", fmt::format("{} hour {}", jalali_text(use.day), use.hour));
    }

    void read_parameters() {
        for (const JsonRow& definition :
             json_rows(call_->args[bill_argument::definitions.position], "definitions")) {
            definitions_.emplace(definition.text("name"), definition);
            if (definition.has("default_value")) {
                read_.prices.parameters.add_default(definition.text("name"),
                                                    definition.number("default_value"));
            }
        }
        keys_.clear();
        const RowsArgument& argument = bill_argument::parameters;
        for (const JsonRow& row : json_rows(call_->args[argument.position], argument.name)) {
            if (row.has("name")) {
                row.allow_only(fmt::format("{} {}", argument.required, argument.optional));
                add_parameter(row, row.code("name"), "value");
                continue;
            }
            // The short form, {"vat_pct": 10}.
            for (const std::string& name : row.columns()) {
                add_parameter(row, name, name.c_str());
            }
        }
    }

    void add_parameter(const JsonRow& row, const std::string& name, const char* column) {
        const auto known = definitions_.find(name);
        if (known == definitions_.end()) {
            row.refuse("a name", "that of a parameter, such as vat_pct", name);
        }
        require_new_start(row, name);
        row.require(column);
        const Ratio value = row.number(column);
        const std::optional<Ratio> highest = known->second.optional_number("highest");
        if (highest && value > *highest) {
            row.refuse(name, "at most " + highest->short_text(6), value.short_text(6));
        }
        if (known->second.truth("is_whole", false) && value != value.rounded()) {
            row.refuse(name, "a whole number", value.short_text(6));
        }
        read_.prices.parameters.add(name, {row.day("valid_from"), value, row.source()});
    }

    FunctionCallInfo call_;
    BillArguments read_;
    std::string customer_;
    bool is_customer_guessed_ = false;
    std::set<std::string> keys_;  // of the argument being read
    std::map<std::string_view, JsonRow> definitions_;
};

}  // namespace

std::optional<BillArguments> bill_arguments(FunctionCallInfo call) {
    std::optional<BillArguments> arguments = BillArgumentReader(call).run();
    if (arguments) {
        arguments->customer.network = or_unnamed(arguments->customer.network);
    }
    return arguments;
}

}  // namespace gridsettle::pg
