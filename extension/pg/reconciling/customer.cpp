// What reconciling knows of customers' bills.
#include "pg/readers/customers.h"
#include "pg/reconciling/bill_reconciling.h"
#include "pg/reconciling/customer_wordings.h"
#include "rules/customers/bill.h"
#include "rules/customers/figures.h"
#include "rules/customers/market/doubts.h"
#include "rules/customers/market/edition.h"
#include "rules/customers/market/terms.h"
#include "values/dates.h"

namespace gridsettle::pg {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Keyword set_to_true{"true", {"true", "بله"}};
constexpr Keyword set_to_false{"false", {"false", "خیر"}};
constexpr Keyword set_to_blank{"", {"blank", "خالی"}};
constexpr Term electricity_total{"total_without_transit", "", "Rial", {"Total without transit", "جمع بدون ترانزیت"}};
constexpr Term transit_total{"transit_total", "", "Rial", {"Total of the transit bill", "جمع صورتحساب ترانزیت"}};
constexpr Term any_energy{"energy", "", "Rial", {"Energy", "بهای انرژی"}};
constexpr Term energy_and_reactive{"energy_and_reactive", "", "Rial", {"Energy and reactive energy", "بهای انرژی و راکتیو"}};
// clang-format on

analysis::Layout market_layout() {
    namespace market = customers::market;
    std::vector<const Term*> lines = market::edition().lines;
    // Transit is printed last, but the duty depends on it.
    std::stable_partition(lines.begin(), lines.end(),
                          [](const Term* line) { return line == &market::line::transit; });
    return {lines,
            market::edition().transit_bill,
            electricity_total,
            transit_total,
            market::line::vat.name,
            market::line::transit_vat.name,
            5,
            Ratio::decimal(1, 4)};
}

// Tests the bills in the regime market. Each suspect changes the inputs of all of them at once, so that the
// number of suspects does not grow with that of the bills.
class MarketSuspects {
public:
    MarketSuspects(const ComparedBill& bill, analysis::CauseSearch& search)
        : bill_(bill),
          search_(search),
          prices_(read_price_book(bill.inputs)),
          accounts_(read_accounts(bill.inputs, bill.month, std::nullopt)) {
        for (const auto& [party, reference] : search.open_bills(bill.name)) {
            // The inputs of a later run may lack the reading of a bill that was issued before it.
            const auto account = accounts_.find(party.code);
            const Day first_day = gridsettle::read_day(reference, {});
            if (account == accounts_.end() || !account->second.readings.contains(first_day)) {
                continue;
            }
            const customers::Customer& customer = account->second.customer;
            const customers::Reading& reading = account->second.readings.at(first_day);
            const customers::CustomerTerms* terms = customer.terms.on(reading.days.last());
            if (terms != nullptr && terms->regime == customers::Regime::market) {
                open_.push_back({customer, *terms, reading, reading.days});
            }
        }
    }

    void test_all() const {
        test_exemption("duty_exempt", &customers::CustomerTerms::duty_exempt);
        test_exemption("article16_exempt", &customers::CustomerTerms::article16_exempt);
        test_exemption("transit_on_contract", &customers::CustomerTerms::transit_on_contract);
        for (const char* column : {"friday_at_mid_tariff", "licence_raises_tariff", "as_if_nets_green"}) {
            test_practice(column, {set_to_true, set_to_false});
        }
        for (const char* column : {"price_decimals", "article16_decimals"}) {
            test_practice(column, {set_to_blank, Ratio(0), Ratio(1), Ratio(2)});
        }
        test_earlier_transit_rates();
        test_other_tariffs();
    }

private:
    struct OpenBill {
        const customers::Customer& customer;
        const customers::CustomerTerms& terms;
        const customers::Reading& reading;
        Period days;
    };

    // `change` adds the rows that the suspect means for one bill.
    void test(const analysis::Cause& suspect,
              const std::function<void(const OpenBill&, ChangedRows&)>& change) const {
        ChangedRows rows;
        for (const OpenBill& open : open_) {
            change(open, rows);
        }
        if (!rows.empty()) {
            bill_.test(search_, suspect, {rows});
        }
    }

    void test_exemption(const char* column, bool customers::CustomerTerms::*flag) const {
        for (const Keyword* value : {&set_to_true, &set_to_false}) {
            const analysis::Cause suspect{&analysis::cause::exemption,
                                          {{"column", column}, {"value", *value}}};
            test(suspect, [&](const OpenBill& open, ChangedRows& rows) {
                if (open.terms.*flag != (value == &set_to_true)) {
                    const Facts key{{"customer", open.customer.code},
                                    {"valid_from", OneDay{open.terms.valid_from}}};
                    rows[{"customer_terms", key}] = {{column, *value}};
                }
            });
        }
    }

    void test_practice(const char* column, const std::vector<FactValue>& values) const {
        for (const FactValue& value : values) {
            const analysis::Cause suspect{&analysis::cause::practice, {{"column", column}, {"value", value}}};
            test(suspect, [&](const OpenBill& open, ChangedRows& rows) {
                const Facts key{{"network", open.customer.network}, {"valid_from", OneDay{open.days.last()}}};
                rows[{"network_terms", key}] = {{column, value}};
            });
        }
    }

    void test_earlier_transit_rates() const {
        const auto cell = [](const std::optional<Ratio>& rate) {
            return rate ? FactValue(*rate) : FactValue();
        };
        test({&analysis::cause::earlier_transit_rate}, [&](const OpenBill& open, ChangedRows& rows) {
            for (Month month = Month::of(open.days.first); month <= Month::of(open.days.last());
                 month = month.plus(1)) {
                if (const auto earlier = prices_.transit_rates.find(month.plus(-1));
                    earlier != prices_.transit_rates.end()) {
                    rows[{"transit_rates", {{"month", month}}}] = {
                        {"transmission_rate", earlier->second.transmission_rate},
                        {"distribution_rate", cell(earlier->second.distribution_rate)},
                        {"low_voltage_rate", cell(earlier->second.low_voltage_rate)}};
                }
            }
        });
    }

    // There may be hundreds, so the bills are computed from the rows at hand, with no query for a tariff.
    void test_other_tariffs() const {
        for (const auto& [tariff, rates] : prices_.tariffs) {
            const std::vector<analysis::PartyBill> unexplained = search_.open_bills(bill_.name);
            std::vector<analysis::Values> outcomes(1);
            for (const OpenBill& open : open_) {
                const analysis::PartyBill id{open.customer.party(), jalali_text(open.days.first)};
                if (tariff != open.terms.tariff && rates.on(open.days.first) != nullptr &&
                    std::ranges::binary_search(unexplained, id)) {
                    outcomes.front().merge(lines_at_tariff(open, tariff));
                }
            }
            search_.test(bill_.name, {&analysis::cause::other_tariff, {{"tariff", tariff}}}, outcomes);
        }
    }

    analysis::Values lines_at_tariff(const OpenBill& open, const std::string& tariff) const {
        check_interrupts();
        customers::CustomerTerms terms = open.terms;
        terms.tariff = tariff;
        Account account{open.customer, {}};
        account.customer.terms.add(terms);
        const customers::Bill bill =
            customers::bill_reading(bill_inputs(bill_.inputs, prices_, account, open.reading, Trace()));
        analysis::Values lines;
        for (const customers::BillLine& line : bill.lines) {
            lines[{open.customer.party(), jalali_text(open.days.first), std::string(bill_.name),
                   std::string(line.term->name)}] = line.amount;
        }
        return lines;
    }

    const ComparedBill& bill_;
    analysis::CauseSearch& search_;
    customers::PriceBook prices_;
    Accounts accounts_;
    std::vector<OpenBill> open_;
};

ChangedRows readings_as_rows(const ComparedBill& /*bill*/, const analysis::Values& theirs) {
    static const std::map<std::string, std::string_view> columns_of_bands{
        {"mid", "mid_kwh"}, {"peak", "peak_kwh"}, {"friday_peak", "friday_peak_kwh"}, {"low", "low_kwh"}};
    namespace figure = customers::figure;
    ChangedRows rows;
    for (const auto& [key, value] : theirs) {
        const bool is_of_band = key.name == figure::read_kwh.name && !key.part.empty();
        if (is_of_band || key.name == figure::demand_kw.name || key.name == figure::reactive_kvarh.name) {
            rows[{"meter_readings", {{"customer", key.party.code}, {"from_date", key.reference}}}].push_back(
                {is_of_band ? columns_of_bands.at(key.part) : std::string_view(key.name), value.value()});
        }
    }
    return rows;
}

analysis::BillTraits traits_of_reading(const customers::BillInputs& inputs, const analysis::Key& extra) {
    analysis::BillTraits traits;
    for (const customers::ExtraCharge& charge : inputs.reading.extras) {
        traits.charges[{extra.party, extra.reference, extra.bill, extra.name, charge.item}] =
            charge.amount.rounded();
    }
    const std::optional<customers::BillBasis> basis = customers::basis_of(inputs);
    if (!basis) {
        return traits;
    }
    for (const auto& [tax, percentage] : {std::pair{&term::duty, &term::duty_pct},
                                          {&term::vat, &term::vat_pct},
                                          {&customers::market::line::transit_vat, &term::vat_pct}}) {
        if (const Quantity rate = basis->fraction(*percentage); rate.is_known()) {
            traits.tax_rates[tax->name] = rate.value();
        }
    }
    if (basis->terms.regime == customers::Regime::market) {
        traits.has_observed_rules = true;
        traits.doubts = customers::market::doubts_of(*basis);
    }
    return traits;
}

analysis::Traits traits_of_readings(const ComparedBill& bill) {
    const Accounts accounts = read_accounts(bill.inputs, bill.month, std::nullopt);
    if (accounts.empty()) {
        return {};
    }
    const customers::PriceBook prices = read_price_book(bill.inputs);
    analysis::Traits traits;
    for (const auto& [code, account] : accounts) {
        for (const auto& [first_day, reading] : account.readings) {
            check_interrupts();
            const analysis::Key extra{account.customer.party(), jalali_text(first_day),
                                      std::string(bill.name), std::string(term::extra.name)};
            traits[analysis::party_bill_of(extra)] =
                traits_of_reading(bill_inputs(bill.inputs, prices, account, reading, Trace()), extra);
        }
    }
    return traits;
}

}  // namespace

BillReconciling customer_reconciling() {
    return {
        .form = {.parts = customers::band_names,
                 .spellings = {customer_wordings.begin(), customer_wordings.end()},
                 .shared_names = {{any_energy, {term::tariff_energy.name, term::wholesale_energy.name}},
                                  {energy_and_reactive,
                                   {term::tariff_energy.name, term::wholesale_energy.name,
                                    term::reactive.name}}},
                 .layouts = {market_layout()},
                 .sum_of_charges = term::extra.name,
                 .has_references = true,
                 .is_cumulative = true,
                 .is_printed_freely = true},
        .test_suspects = [](const ComparedBill& bill,
                            analysis::CauseSearch& search) { MarketSuspects(bill, search).test_all(); },
        .as_rows = readings_as_rows,
        .traits = traits_of_readings,
    };
}

}  // namespace gridsettle::pg
