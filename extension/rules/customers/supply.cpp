// A customer with a supply contract (part 1), or with both kinds of contract (part 3).
#include <fmt/core.h>

#include "rules/customers/common_lines.h"
#include "rules/customers/regimes.h"

namespace gridsettle::customers {
namespace {

// The lines that a surcharge is a percentage of. They run twice down the bill: as billed, and as if the
// network had supplied everything.
struct Bases {
    Quantity billed;
    Quantity as_if;

    void add(const Quantity& line) { add(line, line); }
    void add(const Quantity& billed_line, const Quantity& as_if_line) {
        billed += billed_line;
        as_if += as_if_line;
    }
};

class SupplyBilling {
public:
    SupplyBilling(const BillBasis& basis, const Schedule& schedule, Bill& bill)
        : basis_(basis), schedule_(schedule), bill_(bill) {}

    void run() {
        bill_energy();
        bill_demand();
        const Quantity supplied = energy_as_if() + demand_as_if();
        Bases bases{bill_.tariff_energy + bill_.demand, supplied};
        bases.add(bill_.subscription);

        bill_free_connection(bases.as_if);
        bases.add(bill_.free_connection);

        bill_.overrun = overrun_line(basis_, [&](const Quantity& ratio) {
            return overrun_factor(ratio) * (supplied + bill_.free_connection);
        });
        bases.add(bill_.overrun);

        const Quantity non_industrial = bill_non_industrial(bases);
        bases.add(bill_.non_industrial, non_industrial);

        const Quantity licence_expiry = bill_licence_expiry(bases);
        bases.add(bill_.licence_expiry, licence_expiry);

        bill_.reactive = reactive_line(basis_, bases.as_if);
        bases.add(bill_.reactive);

        const Quantity season = bill_season(bases);
        bill_transit();
        bill_.duty = duty_line(basis_, supplied + bill_.free_connection + bill_.overrun + non_industrial +
                                           licence_expiry + bill_.reactive + season);
    }

private:
    bool is_mixed() const { return basis_.terms.regime == Regime::mixed; }
    Quantity rate_of(const Term& percentage) const { return percent(basis_.parameter(percentage)); }

    // 1-9 and 3-8
    const std::string& billed_tariff() const {
        return uses_other_tariff_ ? basis_.terms.other_tariff : basis_.terms.tariff;
    }

    Quantity tariff_line(const Term& line, const Quantity& exact) const {
        Quantity amount = billed(line, voltage_factor_ * exact);
        return uses_other_tariff_
                   ? std::move(amount).noting(note::other_tariff).given(share_).given(highest_share_)
                   : std::move(amount);
    }

    // 1-3 and 3-3
    void bill_energy() {
        for (BandEnergy& band : bill_.bands) {
            band.tariff_rate = basis_.energy_rate(billed_tariff(), band.band);
            if (is_mixed()) {
                band.wholesale_rate = basis_.wholesale_rate(band.band);
            }
        }
        bill_.tariff_energy = tariff_line(
            term::tariff_energy, priced(bill_.bands, &BandEnergy::tariff_kwh, &BandEnergy::tariff_rate));
        if (is_mixed()) {
            bill_.wholesale_energy =
                billed(term::wholesale_energy,
                       priced(bill_.bands, &BandEnergy::wholesale_kwh, &BandEnergy::wholesale_rate));
        }
    }

    // 1-4 and 3-4
    void bill_demand() {
        Quantity kw_hours;
        for (const auto& [bought_kw, hours] : schedule_.power_levels()) {
            const Quantity covered =
                step(term::covered_kw, is_mixed() ? max(basis_.connection_kw(), bought_kw) : bought_kw);
            kw_hours += hours * max(max(demand_kw_ - covered, demand_floor_ * (contract_kw_ - covered)), 0);
        }
        const Quantity exact = basis_.demand_rate(billed_tariff()) / hours_in_tariff_month *
                               step(term::billed_kw_hours, kw_hours);
        bill_.demand = tariff_line(term::demand, exact);
    }

    // En*
    Quantity energy_as_if() const {
        Quantity sum;
        for (const BandEnergy& band : bill_.bands) {
            sum += band.read_kwh * (uses_other_tariff_ ? basis_.energy_rate(basis_.terms.tariff, band.band)
                                                       : band.tariff_rate);
        }
        return step(term::energy_as_if, voltage_factor_ * sum);
    }

    // Dem*
    Quantity demand_as_if() const {
        const Quantity kw = max(demand_kw_, demand_floor_ * contract_kw_);
        return step(term::demand_as_if, voltage_factor_ * basis_.demand_rate(basis_.terms.tariff) * kw *
                                            days_ / days_in_tariff_month)
            .noting(note::month_of_30_days);
    }

    // 1-6
    void bill_free_connection(const Quantity& base) {
        if (is_mixed()) {
            return;
        }
        bill_.free_connection =
            basis_.terms.free_connection
                ? billed(term::free_connection, rate_of(term::free_connection_pct) * base)
                : basis_.term_value(term::free_connection, 0).noting(note::does_not_apply);
    }

    // 1-7 and 3-6. The factor is continuous at the threshold.
    Quantity overrun_factor(const Quantity& ratio) const {
        const Quantity threshold = rate_of(term::overrun_threshold_pct);
        const Quantity low_factor = basis_.parameter(term::overrun_low_factor);
        return ratio.value() <= threshold.value() ? low_factor * ratio
                                                  : ratio - threshold + threshold * low_factor;
    }

    // Sets the billed line, and returns its as-if twin.
    Quantity surcharge(const BillLine& line, const Term& as_if_term, const Quantity& rate,
                       const Bases& bases) {
        bill_.*line.amount = billed(line.term, rate * bases.billed);
        const Quantity reuses = basis_.parameter_switch(term::as_if_reuses_billed_surcharges);
        if (reuses.is_positive()) {
            return step(as_if_term, bill_.*line.amount).given(reuses);
        }
        return step(as_if_term, rate * bases.as_if).noting(note::as_if_surcharge);
    }

    // 1-8 and 3-7
    Quantity bill_non_industrial(const Bases& bases) {
        const Quantity lowest_share = basis_.parameter(term::non_industrial_min_pct);
        if (share_.value() < lowest_share.value() || uses_other_tariff_) {
            bill_.non_industrial = basis_.trace.fact(term::non_industrial, 0)
                                       .noting(note::does_not_apply)
                                       .given(share_)
                                       .given(lowest_share)
                                       .given(highest_share_);
            return bill_.non_industrial;
        }
        return surcharge({term::non_industrial, &Bill::non_industrial}, term::non_industrial_as_if,
                         rate_of(term::non_industrial_surcharge_pct), bases);
    }

    // 1-10 and 3-9. The licence alone is judged day by day, by each day's terms.
    Quantity bill_licence_expiry(const Bases& bases) {
        Quantity unlicensed;
        for (const auto& [days, terms] : basis_.customer.terms.over(basis_.reading.days)) {
            if (terms == nullptr) {
                const std::string fact = fmt::format("Customer {} has no terms {}, so its licence is unknown",
                                                     basis_.customer.code, days_text(days));
                unlicensed += basis_.trace.missing(
                    term::unlicensed_days, {&finding::missing_customer_terms, basis_.customer.party(), fact});
            } else {
                const int expired =
                    terms->licence_until ? days.overlap({*terms->licence_until + 1, days.end}).days() : 0;
                unlicensed += basis_.trace.input(term::unlicensed_days, expired, terms->source);
            }
        }
        if (unlicensed.is_zero()) {
            bill_.licence_expiry =
                basis_.trace.fact(term::licence_expiry, 0).noting(note::does_not_apply).given(unlicensed);
            return bill_.licence_expiry;
        }
        const Quantity rate = rate_of(term::licence_expiry_pct) * unlicensed / days_;
        return surcharge({term::licence_expiry, &Bill::licence_expiry}, term::licence_expiry_as_if, rate,
                         bases);
    }

    // 1-12 and 3-11
    Quantity bill_season(Bases bases) {
        const Period days = basis_.reading.days;
        int in_summer = 0;
        for (int year = Month::of(days.first).year; year <= Month::of(days.last()).year; ++year) {
            in_summer += days.overlap({Month{year, 4}.days().first, Month{year, 6}.days().end}).days();
        }
        const Quantity summer_days = basis_.trace.fact(term::summer_days, in_summer);
        if (in_summer == 0) {
            bill_.season = basis_.trace.fact(term::season, 0).noting(note::does_not_apply).given(summer_days);
            return bill_.season;
        }
        const Quantity on_wholesale = basis_.parameter_switch(term::season_on_wholesale_energy);
        if (on_wholesale.is_positive()) {
            bases.billed += bill_.wholesale_energy;
        }
        Quantity as_if = surcharge({term::season, &Bill::season}, term::season_as_if,
                                   rate_of(term::season_pct) * summer_days / days_, bases);
        if (is_mixed()) {
            bill_.season = on_wholesale.is_positive()
                               ? Quantity(bill_.season).given(on_wholesale)
                               : Quantity(bill_.season).noting(note::season_on_supply_part);
        }
        return as_if;
    }

    // 1-13 and 3-12
    void bill_transit() {
        const Quantity rate = basis_.transit_rate();
        Quantity exact = schedule_.all_bought() * rate / hours_in_tariff_month;
        if (is_mixed()) {
            exact = max(exact, basis_.connection_kw() * rate * days_ / days_in_tariff_month);
        }
        bill_.transit = billed(term::transit, exact).noting(note::transit_averaged);
    }

    const BillBasis& basis_;
    const Schedule& schedule_;
    Bill& bill_;
    const Quantity days_ = basis_.days();
    const Quantity demand_kw_ = basis_.demand_kw();
    const Quantity contract_kw_ = basis_.contract_kw();
    const Quantity demand_floor_ = rate_of(term::demand_floor_pct);
    const Quantity voltage_factor_ = basis_.voltage_factor();
    const Quantity share_ = basis_.non_industrial_share();
    const Quantity highest_share_ = basis_.parameter(term::non_industrial_max_pct);
    const bool uses_other_tariff_ = share_.value() > highest_share_.value();
};

}  // namespace

void bill_supply(const BillBasis& basis, const Schedule& schedule, Bill& bill) {
    SupplyBilling(basis, schedule, bill).run();
}

}  // namespace gridsettle::customers
