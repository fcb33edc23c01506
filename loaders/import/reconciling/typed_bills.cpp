#include "import/reconciling/typed_bills.h"

#include <fmt/ranges.h>

#include <algorithm>

#include "exact/ratio.h"
#include "import/reconciling/bill_sheet_rows.h"

namespace gridsettle::loaders {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Phrase rates_wanted{
    "We do not have these rates of {}. Copy them from the bill into its rows of the sheet: {}.",
    "این نرخ‌های ماه {} را نداریم. آن‌ها را از قبض بخوانید و در ردیف‌های خودشان در برگه بنویسید: {}."};
constexpr Phrase licence_wanted{
    "the bill of {} from {} charges for an expired licence; fill in the licence's date",
    "قبض {} از {} تفاوت انقضای پروانه دارد؛ «تاریخ اعتبار پروانه» را پر کنید"};
// clang-format on

// The rows have the same columns. They overwrite those of a stored row, or with `keeps_stored` fill its
// blanks.
void write_inputs(Database& database, std::string_view dataset, std::string_view key,
                  const std::vector<Fields>& rows, bool keeps_stored = false) {
    if (rows.empty()) {
        return;
    }
    std::vector<std::string> columns;
    std::vector<std::string> updates;
    for (const auto& [column, value] : rows.front()) {
        columns.push_back(column);
        updates.push_back(keeps_stored ? fmt::format("{0} = coalesce(stored.{0}, excluded.{0})", column)
                                       : fmt::format("{0} = excluded.{0}", column));
    }
    database.query(
        fmt::format(
            "INSERT INTO gridsettle.{0} AS stored ({1}) SELECT {1} FROM jsonb_populate_recordset(NULL::gridsettle.{0}, $1) "
            "ON CONFLICT ({2}) DO UPDATE SET {3}",
            dataset, fmt::join(columns, ", "), key, fmt::join(updates, ", ")),
        {json_array_of(rows)});
}

Fields fields_for(std::string_view dataset, const TypedBill& bill, Fields row = {}) {
    for (const SheetField& field : sheet_fields()) {
        if (field.dataset == dataset) {
            row.try_emplace(std::string(field.column), bill.field(field.name()));
        }
    }
    return row;
}

Fields typed_market_rates(const TypedBill& bill) {
    Fields rates = fields_for("market_rates", bill);
    std::erase_if(rates, [](const auto& rate) { return !rate.second; });
    return rates;
}

// A bill of two months prints one set of rates, so there they fill only what we lack.
void write_rates(Database& database, const TypedBill& bill) {
    const Month first = Month::of(bill.days.first);
    const Fields market = typed_market_rates(bill);
    const Value transit = bill.field("transit_rate");
    for (Month month = first; month <= bill.month(); month = month.plus(1)) {
        Fields row = market;
        row["month"] = std::to_string(month.code());
        if (!market.empty()) {
            write_inputs(database, "market_rates", "month", {row}, first != bill.month());
        }
        if (transit) {
            row = {{"month", row["month"]}, {"transmission_rate", transit}, {"low_voltage_rate", transit}};
            row["distribution_rate"] = "0";
            write_inputs(database, "transit_rates", "month", {row}, first != bill.month());
        }
    }
}

Ratio not_green_kwh(const TypedBill& bill) {
    const auto kwh = [&](const std::string& name) {
        return Ratio::parse(bill.field(name + "_kwh").value_or("0"));
    };
    // As the bill does, this counts a band that the meter lacks with its neighbour.
    std::map<std::string, Ratio> net;
    const bool has_two_rates = bill.field("two_rate_meter") == "true";
    for (const std::string band : {"mid", "peak", "low", "friday_peak"}) {
        const bool is_peak = band == "friday_peak" && (has_two_rates || kwh(band).is_zero());
        Ratio& sum = net[is_peak ? "peak" : band == "low" && has_two_rates ? "mid" : band];
        sum = sum + kwh(band) - kwh("green_" + band);
    }
    Ratio sum;
    for (const auto& [band, rest] : net) {
        sum = sum + std::max<Ratio>(rest, 0);
    }
    return sum;
}

class BillEntry {
public:
    explicit BillEntry(Database& database) : database_(database) {}

    void add(const TypedBill& bill, const Voice& say) {
        const Value customer = bill.field("customer");
        const Value from_date = bill.field("from_date");
        const std::string reference = jalali_text(bill.days.first);
        const std::string tariff = customer.value_or("") + ' ' + reference;
        std::map<Value, Ratio> printed = add_lines(bill, reference);
        if (!printed["licence_expiry"].is_zero() && !bill.field("licence_until")) {
            throw Refusal(say(licence_wanted, for_terminal(customer.value_or("")), say.digits(reference)));
        }

        customers_[customer] = fields_for("customers", bill, {{"network", customer}});
        Fields terms = fields_for(
            "customer_terms", bill,
            {{"customer", customer}, {"valid_from", from_date}, {"regime", "market"}, {"tariff", tariff}});
        if (!terms["overrun_warned_on"] && !printed["overrun"].is_zero()) {
            terms["overrun_warned_on"] = iso_text(bill.days.first - 1);
        }
        rows_["customer_terms"].push_back(terms);

        // A rate that is left blank is the one that gives the printed amount.
        const auto rate = [&](const char* field, const char* item, const Ratio& units) {
            return bill.field(field).value_or(
                units.is_zero() ? "0" : std::max<Ratio>(printed[item] / units, 0).short_text(6));
        };
        rows_["tariffs"].push_back(fields_for(
            "tariffs", bill,
            {{"tariff", tariff},
             {"valid_from", from_date},
             {"demand_rate", "0"},
             {"subscription", rate("subscription_fee", "subscription", Ratio(bill.days.days()) / 30)},
             {"fuel_levy", rate("fuel_levy_rate", "fuel_levy", not_green_kwh(bill))}}));
        rows_["network_terms"].push_back(fields_for(
            "network_terms", bill, {{"network", customer}, {"valid_from", iso_text(bill.days.last())}}));
        rows_["meter_readings"].push_back(fields_for("meter_readings", bill, {{"customer", customer}}));
        for (const char* source : {"bilateral", "exchange", "green"}) {
            if (std::ranges::any_of(fields_for(source, bill),
                                    [](const auto& kwh) { return kwh.second.has_value(); })) {
                rows_["reading_purchases"].push_back(fields_for(
                    source, bill, {{"customer", customer}, {"from_date", from_date}, {"source", source}}));
            }
        }
    }

    std::string write() {
        Values codes;
        for (const auto& [code, row] : customers_) {
            codes.push_back(code);
            rows_["customers"].push_back(row);
        }
        for (const char* dataset :
             {"extra_charges", "reading_purchases", "purchases", "meter_readings", "customer_terms"}) {
            database_.query(fmt::format("DELETE FROM gridsettle.{} WHERE customer = ANY ($1)", dataset),
                            {array_value(codes)});
        }
        for (const auto& [dataset, key] : {std::pair{"customers", "customer"},
                                           {"tariffs", "tariff, valid_from"},
                                           {"network_terms", "network, valid_from"},
                                           {"customer_terms", "customer, valid_from"},
                                           {"meter_readings", "customer, from_date"},
                                           {"reading_purchases", "customer, from_date, source"}}) {
            write_inputs(database_, dataset, key, rows_[dataset]);
        }
        return json_array_of(lines_);
    }

private:
    // Returns the printed amounts, by item.
    std::map<Value, Ratio> add_lines(const TypedBill& bill, const std::string& reference) {
        std::map<Value, Ratio> printed;
        for (const auto& [place, label, amount] : bill.lines) {
            const auto [known, is_new] = items_.try_emplace(label);
            if (is_new) {
                known->second = database_.value("SELECT gridsettle.reconcile_item($1)", {label});
            }
            const Value& item = known->second;
            printed[item] = printed[item] + Ratio::parse(amount);
            const bool is_as_printed = (item == "subscription" && !bill.field("subscription_fee")) ||
                                       (item == "fuel_levy" && !bill.field("fuel_levy_rate"));
            Fields& line = lines_.emplace_back(
                Fields{{"item", label}, {"amount", amount}, {"line", std::to_string(place)}});
            line.insert(
                {{"party", bill.field("customer")}, {"party_kind", "customer"}, {"reference", reference}});
            line["as_printed"] = is_as_printed ? "true" : "false";
        }
        return printed;
    }

    Database& database_;
    // By label.
    std::map<std::string, Value> items_;
    std::map<Value, Fields> customers_;
    std::map<std::string_view, std::vector<Fields>> rows_;
    std::vector<Fields> lines_;
};

}  // namespace

std::vector<std::vector<TypedBill>> in_batches(const std::vector<TypedBill>& bills) {
    std::map<std::tuple<Month, std::optional<Month>, Fields, Value>, std::vector<TypedBill>> by_rates;
    for (const TypedBill& bill : bills) {
        const Fields market = typed_market_rates(bill);
        const Value transit = bill.field("transit_rate");
        const auto first =
            market.empty() && !transit ? std::nullopt : std::optional(Month::of(bill.days.first));
        by_rates[{bill.month(), first, market, transit}].push_back(bill);
    }
    std::vector<std::vector<TypedBill>> batches;
    batches.reserve(by_rates.size());
    for (auto& [rates, batch] : by_rates) {
        batches.push_back(std::move(batch));
    }
    return batches;
}

std::string enter_bills(Database& database, const std::vector<TypedBill>& batch, const Voice& say) {
    database.query("SELECT FROM gridsettle.load_public_rates(change_issued => true)");
    write_rates(database, batch.front());
    BillEntry entry(database);
    for (const TypedBill& bill : batch) {
        entry.add(bill, say);
    }
    return entry.write();
}

std::vector<std::string> remarks_on(Database& database, const std::vector<TypedBill>& batch,
                                    const Voice& say) {
    Values customers;
    for (const TypedBill& bill : batch) {
        customers.push_back(bill.field("customer"));
    }
    const ResultRows findings =
        database.query(R"(
        SELECT gridsettle.month_text((facts ->> 'month')::integer) AS month, message, message_fa,
               CASE code WHEN 'missing_transit_rate' THEN 'transit_rate' WHEN 'missing_market_rate' THEN facts ->> 'rate' END AS rate
        FROM gridsettle.findings
        WHERE month = $1 AND bill = 'customer' AND party = ANY ($2) AND (severity = 'blocker' OR code = 'changed_market_rules'))",
                       {std::to_string(batch.front().month().code()), array_value(customers)});
    std::vector<std::string> remarks;
    std::map<std::string, std::set<std::string>> missing;
    for (const ResultRow& finding : findings) {
        if (finding["rate"]) {
            missing[finding.text("month")].insert(finding.text("rate"));
        } else {
            remarks.push_back(for_terminal(finding.text(say.is_persian() ? "message_fa" : "message")));
        }
    }
    for (const auto& [month, rates] : missing) {
        std::vector<std::string> labels;
        for (const SheetField& field : sheet_fields()) {
            if (rates.contains(field.name())) {
                labels.push_back(say(field.label));
            }
        }
        remarks.push_back(
            say(rates_wanted, say.digits(month), fmt::format("{}", fmt::join(labels, say({"; ", "؛ "})))));
    }
    return remarks;
}

}  // namespace gridsettle::loaders
