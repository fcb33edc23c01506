#include "pg/functions/bill_arguments.h"

#include <set>

#include "pg/readers/customer_rows.h"
#include "pg/readers/parameters.h"

namespace gridsettle::pg {
namespace {

// Stands in for a code that is left out because there is only one of its kind.
std::string or_unnamed(const std::string& code) {
    return code.empty() ? "(unnamed)" : code;
}

// Parameters may come as {"vat_pct": 10}.
bool is_short_form(const JsonRow& parameters) {
    return !parameters.has("name");
}

class BillArgumentReader {
public:
    BillArgumentReader(FunctionCallInfo call, std::span<const RowsArgument> signature)
        : call_(call), signature_(signature) {}

    std::optional<BillArguments> run() {
        const std::vector<JsonRow> readings = rows_of("meter_readings");
        if (readings.empty() || call_->args[1].isnull) {
            return std::nullopt;
        }
        if (readings.size() > 1) {
            refuse_argument("reading", "one row", std::to_string(readings.size()));
        }
        read_reading(readings.front());
        read_each("customer_terms", [&](const JsonRow& row) { read_terms(row); });
        read_each("tariffs", [&](const JsonRow& row) { read_tariff(row); });
        read_each("purchases", [&](const JsonRow& row) { read_purchase(row); });
        read_each("reading_purchases", [&](const JsonRow& row) { read_reading_purchase(row); });
        read_each("time_bands", [&](const JsonRow& row) { read_time_bands(row); });
        read_each("network_terms", [&](const JsonRow& row) { read_network_terms(row); });
        read_each("transit_rates", [&](const JsonRow& row) {
            put_in_months(row, transit_rates_of(row), read_.prices.transit_rates);
        });
        read_each("wholesale_prices", [&](const JsonRow& row) {
            put_in_months(row, wholesale_prices_of(row), read_.prices.wholesale_prices);
        });
        read_each("market_rates", [&](const JsonRow& row) {
            put_in_months(row, market_rates_of(row), read_.prices.market_rates);
        });
        read_each("extra_charges", [&](const JsonRow& row) { read_extra_charge(row); });
        read_each("customer_hours", [&](const JsonRow& row) { read_hourly_use(row); });
        read_parameters();

        read_.customer.network = or_unnamed(network_);
        read_.prices.time_bands[read_.customer.network] = std::move(time_bands_);
        read_.prices.network_terms[read_.customer.network] = std::move(network_terms_);
        return std::move(read_);
    }

private:
    // None if the function has no argument for that dataset.
    std::vector<JsonRow> rows_of(std::string_view dataset) const {
        const auto argument = std::ranges::find(signature_, dataset, &RowsArgument::dataset);
        if (argument == signature_.end()) {
            return {};
        }
        const std::string columns = fmt::format("{}{}{}", argument->required,
                                                argument->required.empty() ? "" : " ", argument->optional);
        std::vector<JsonRow> rows =
            json_rows(call_->args[argument - signature_.begin()], argument->name, dataset);
        for (JsonRow& row : rows) {
            if (argument->pass_over != nullptr) {
                argument->pass_over(row);
            }
            if (dataset != "parameters" || !is_short_form(row)) {
                row.allow_only(columns);
                row.require(argument->required);
            }
        }
        return rows;
    }

    // Rows of other customers are passed over, so a caller may give all that it has.
    void read_each(std::string_view dataset, const std::function<void(const JsonRow&)>& read) {
        keys_.clear();
        for (const JsonRow& row : rows_of(dataset)) {
            check_interrupts();
            const std::string whose = row.code("customer");
            if (customer_.empty()) {
                customer_ = whose;
                is_customer_guessed_ = true;
            }
            if (whose.empty() || whose == customer_) {
                read(row);
            } else if (is_customer_guessed_) {
                row.refuse("customer", "the same in each row, unless the reading names its customer",
                           fmt::format("{} and {}", customer_, whose));
            }
        }
    }

    bool is_of_this_reading(const JsonRow& row) const {
        return !row.has("from_date") || row.day("from_date") == read_.reading.days.first;
    }

    // No argument says which network the customer is in, so rows of several cannot be told apart.
    void require_one_network(const JsonRow& row) {
        const std::string network = row.code("network");
        if (network_.empty()) {
            network_ = network;
        } else if (!network.empty() && network != network_) {
            row.refuse("network", "the customer's in each row", fmt::format("{} and {}", network_, network));
        }
    }

    // Two rows with one key are refused, since the bill would depend on which came last.
    void require_new_key(const JsonRow& row, std::string_view column, const std::string& key) {
        if (!keys_.insert(key).second) {
            row.refuse(column, "different in each row", key + " twice");
        }
    }

    void require_new_start(const JsonRow& row, const std::string& whose) {
        const std::string start = row.has("valid_from") ? jalali_text(row.day("valid_from")) : "blank";
        require_new_key(row, "valid_from", whose.empty() ? start : fmt::format("{} for {}", start, whose));
    }

    // A row without a month holds for every month that the bill can ask for.
    template <class Rates>
    void put_in_months(const JsonRow& row, const Rates& given, std::map<Month, Rates>& rates) {
        const Month first =
            row.has("month") ? row.month("month") : Month::of(read_.reading.days.first).plus(-1);
        const Month last = row.has("month") ? first : Month::of(read_.reading.days.last());
        for (Month month = first; month <= last; month = month.plus(1)) {
            require_new_key(row, "month", month.text());
            rates[month] = given;
        }
    }

    void read_reading(const JsonRow& row) {
        read_.reading = reading_of(row);
        if (read_.reading.days.days() == 0) {
            row.refuse("to_date", R"(a day after its "from_date")", jalali_text(read_.reading.days.end));
        }
        customer_ = row.code("customer");
        read_.customer.code = or_unnamed(customer_);
    }

    void read_terms(const JsonRow& row) {
        require_new_start(row, "");
        customers::CustomerTerms terms = customer_terms_of(row);
        terms.tariff = or_unnamed(terms.tariff);
        if (terms.regime == customers::Regime::mixed) {
            row.require("connection_kw");
            if (terms.connection_kw > terms.contract_kw) {
                row.refuse("connection_kw", R"(at most its "contract_kw")",
                           terms.connection_kw.short_text(6));
            }
        }
        read_.customer.terms.add(std::move(terms));
    }

    void read_tariff(const JsonRow& row) {
        require_new_start(row, row.code("tariff"));
        read_.prices.tariffs[or_unnamed(row.code("tariff"))].add(tariff_of(row));
    }

    void read_purchase(const JsonRow& row) {
        if (row.code("venue") == "bilateral" && !row.code("band").empty()) {
            row.refuse("band", "blank for a bilateral contract", row.code("band"));
        }
        const customers::Purchase& purchase = read_.customer.purchases.emplace_back(purchase_of(row));
        if (purchase.days.days() == 0) {
            row.refuse("last_day", R"(its "first_day" or a later day)", jalali_text(purchase.days.last()));
        }
    }

    void read_reading_purchase(const JsonRow& row) {
        if (is_of_this_reading(row)) {
            require_new_key(row, "source", row.code("source"));
            read_.reading.purchases.push_back(reading_purchase_of(row));
        }
    }

    void read_time_bands(const JsonRow& row) {
        const std::string pattern = row.code("pattern");
        if (pattern.size() != hours_in_day || pattern.find_first_not_of("LMP") != std::string::npos) {
            row.refuse("pattern", "24 letters, each L, M or P", pattern);
        }
        require_one_network(row);
        require_new_start(row, "");
        time_bands_.add(time_bands_of(row));
    }

    void read_network_terms(const JsonRow& row) {
        require_one_network(row);
        require_new_start(row, "");
        network_terms_.add(network_terms_of(row));
    }

    void read_extra_charge(const JsonRow& row) {
        if (is_of_this_reading(row)) {
            read_.reading.extras.push_back(extra_charge_of(row));
        }
    }

    void read_hourly_use(const JsonRow& row) {
        const customers::HourlyUse& use = read_.hourly_use.emplace_back(hourly_use_of(row));
        require_new_key(row, "hour", fmt::format("{} hour {}", jalali_text(use.day), use.hour));
    }

    void read_parameters() {
        static const Parameters defaults(parameter_defaults());
        read_.prices.parameters = defaults;
        keys_.clear();
        for (const JsonRow& row : rows_of("parameters")) {
            if (!is_short_form(row)) {
                add_parameter(row, row.code("name"), "value");
                continue;
            }
            for (const std::string& name : row.columns()) {
                add_parameter(row, name, name.c_str());
            }
        }
    }

    void add_parameter(const JsonRow& row, const std::string& name, const char* column) {
        const auto rule = parameter_rules().find(name);
        if (rule == parameter_rules().end()) {
            refuse_value("a name in " + the_argument("parameters"), "that of a parameter, such as vat_pct",
                         name);
        }
        require_new_start(row, name);
        row.require(column);
        const Ratio value = row.number(column);
        if (const std::optional<std::string> expected = rule->second.expected_instead_of(value)) {
            row.refuse(name, *expected, value.short_text(Micros::decimals));
        }
        read_.prices.parameters.add(name, {row.day("valid_from"), value, row.source()});
    }

    FunctionCallInfo call_;
    std::span<const RowsArgument> signature_;
    BillArguments read_;
    std::string customer_;
    bool is_customer_guessed_ = false;
    std::string network_;
    Dated<customers::TimeBands> time_bands_;
    Dated<customers::NetworkTerms> network_terms_;
    std::set<std::string> keys_;  // of the argument being read
};

}  // namespace

std::optional<BillArguments> bill_arguments(FunctionCallInfo call, std::span<const RowsArgument> signature) {
    return BillArgumentReader(call, signature).run();
}

}  // namespace gridsettle::pg
