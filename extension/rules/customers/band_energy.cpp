#include "rules/customers/band_energy.h"

#include "rules/common/column_total.h"

namespace gridsettle::customers {
namespace {

struct HourlyTotals {
    PerBand<ColumnTotal> all;
    PerBand<ColumnTotal> on_purchase_days;
};

// Empty unless the hourly meter is needed, and covers every hour of the reading.
HourlyTotals hourly_totals(const BillBasis& basis, const Schedule& schedule) {
    if (basis.terms.regime == Regime::mixed || !schedule.has_purchases() || schedule.buys_every_day() ||
        !schedule.has_bands()) {
        return {};
    }
    HourlyTotals totals;
    int hours = 0;
    for (const HourlyUse& use : basis.hourly_use()) {
        if (use.hour > hours_in_day || !basis.reading.days.contains(use.day)) {
            continue;
        }
        ++hours;
        const Band band = schedule.band_of(use.day, use.hour);
        totals.all[band].add(use.kwh, use.source);
        if (schedule.buys_on(use.day)) {
            totals.on_purchase_days[band].add(use.kwh, use.source);
        }
    }
    return hours == basis.reading.days.days() * hours_in_day ? totals : HourlyTotals();
}

Quantity energy_read(const BillBasis& basis, Band billed) {
    Quantity read;
    int parts = 0;
    for (const Band band : bands) {
        if (band == billed || (basis.billed_band(band) == billed && !basis.reading.kwh[band].is_zero())) {
            read += basis.trace.input(term::read_kwh, basis.reading.kwh[band], basis.reading.source)
                        .of(band_names[band]);
            ++parts;
        }
    }
    return parts == 1 ? read : step(term::read_kwh, read).of(band_names[billed]);
}

// RP
Quantity read_on_purchase_days(const BillBasis& basis, const Schedule& schedule, const HourlyTotals& hourly,
                               const BandEnergy& energy) {
    const Band band = energy.band;
    const auto named = [&](const Quantity& value) -> Quantity {
        return step(term::read_on_purchase_days_kwh, value).of(band_names[band]);
    };
    if (schedule.buys_every_day() || schedule.hours_in(band).is_zero()) {
        return energy.read_kwh;
    }
    if (hourly.all[band].sum.or_zero() > 0) {
        const Quantity on_those_days =
            hourly.on_purchase_days[band].as(basis.trace, term::hourly_kwh).of("with a purchase");
        return named(energy.read_kwh * on_those_days / hourly.all[band].as(basis.trace, term::hourly_kwh))
            .noting(note::by_hourly_meter);
    }
    return named(energy.read_kwh * schedule.hours_on_purchase_days_in(band) / schedule.hours_in(band))
        .noting(note::by_band_hours);
}

// 1-2 and 2-2: a purchase covers only what was consumed on its own days.
void net_purchases(const BillBasis& basis, const Schedule& schedule, const HourlyTotals& hourly,
                   BandEnergy& energy) {
    Quantity billed = energy.read_kwh;
    if (!energy.bought_kwh.is_zero()) {
        const Quantity coverable = read_on_purchase_days(basis, schedule, hourly, energy);
        energy.unused_kwh = max(energy.bought_kwh - coverable, 0);
        if (!energy.read_kwh.is_zero()) {
            billed = max(coverable - energy.bought_kwh, 0) + (energy.read_kwh - coverable);
        }
    }
    if (basis.terms.regime == Regime::supply) {
        energy.tariff_kwh = step(term::tariff_kwh, billed).of(band_names[energy.band]);
    } else {
        energy.wholesale_kwh = step(term::wholesale_kwh, billed).of(band_names[energy.band]);
    }
}

// 3-2: purchases fill the connection contract's block first.
void net_block(const BillBasis& basis, const Schedule& schedule, BandEnergy& energy) {
    const std::string_view band = band_names[energy.band];
    energy.block_kwh = step(term::block_kwh, basis.connection_kw() * schedule.hours_in(energy.band)).of(band);
    energy.tariff_kwh =
        step(term::tariff_kwh, max(energy.read_kwh - max(energy.block_kwh, energy.bought_kwh), 0)).of(band);
    energy.unused_kwh = max(energy.bought_kwh - energy.read_kwh, 0);

    const Quantity capped = basis.parameter_switch(term::connection_energy_capped_by_meter);
    if (capped.is_positive()) {
        energy.wholesale_kwh =
            step(term::wholesale_kwh, max(min(energy.block_kwh, energy.read_kwh) - energy.bought_kwh, 0))
                .of(band)
                .given(capped);
    } else {
        energy.wholesale_kwh = step(term::wholesale_kwh, max(energy.block_kwh - energy.bought_kwh, 0))
                                   .of(band)
                                   .noting(note::block_ignores_meter);
    }
}

}  // namespace

std::vector<BandEnergy> net_bands(const BillBasis& basis, const Schedule& schedule) {
    const HourlyTotals hourly = hourly_totals(basis, schedule);
    std::vector<BandEnergy> netted;
    for (const Band band : basis.billed_bands()) {
        BandEnergy& energy =
            netted.emplace_back(BandEnergy{band, energy_read(basis, band), schedule.bought_in(band)});
        if (basis.terms.regime == Regime::mixed) {
            net_block(basis, schedule, energy);
        } else {
            net_purchases(basis, schedule, hourly, energy);
        }
    }
    return netted;
}

}  // namespace gridsettle::customers
