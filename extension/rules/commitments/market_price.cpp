#include "rules/commitments/market_price.h"

#include "rules/commitments/finding_kinds.h"
#include "rules/commitments/formulas.h"

namespace gridsettle::commitments {
namespace {

// C
Quantity market_cost(const MarketDay& day, int hour, Trace trace) {
    InputSum payments(trace);
    InputSum penalties(trace);
    for (const Plant& plant : day.fleet().plants) {
        for (const Unit& unit : plant.units) {
            const UnitHour* row = day.find(hour, unit);
            if (row == nullptr) {
                continue;
            }
            payments.add(term::energy_payment, row->energy_payment, row->source(), plant.code);
            payments.add(term::opportunity_payment, row->opportunity_payment, row->source(), plant.code);
            if (day.at(hour).fuel_restricted) {
                penalties.add(term::gsd_penalty, row->gsd_penalty, row->source(), plant.code);
            } else {
                penalties.add(term::gsd_nf_penalty, row->gsd_nf_penalty, row->source(), plant.code);
            }
            penalties.add(term::noncooperation_penalty, row->noncooperation_penalty, row->source(),
                          plant.code);
        }
    }
    return step(term::market_cost, payments.total(term::payments) - penalties.total(term::penalties));
}

// A plant may report by its own meter alone, and then has no rows of units all day.
bool lacks_rows(const MarketDay& day, const Plant& plant, int hour) {
    const PlantInHour plant_hour{day, plant, hour, Trace()};
    if (plant_hour.absent_unit() == nullptr) {
        return false;
    }
    for (int other = 1; other <= hours_in_longest_day; ++other) {
        if (PlantInHour{day, plant, other, Trace()}.has_unit_rows()) {
            return true;
        }
    }
    return plant_hour.row().energy_mwh.is_blank();
}

// A plant with unit rows has its payments in C, so a blank energy must not pass for none.
bool delivers_nothing(const PlantInHour& hour) {
    const Micros energy = hour.metered_energy();
    return energy.is_blank() ? !hour.has_unit_rows() : energy.or_zero() == 0;
}

// D
Quantity market_energy(const MarketDay& day, int hour, Trace trace) {
    Quantity sold;
    for (const Plant& plant : day.fleet().plants) {
        const PlantInHour plant_hour{day, plant, hour, trace};
        const Quantity committed = day.commitments(hour, plant).total(term::committed_mwh);
        const Quantity own = delivers_nothing(plant_hour)
                                 ? 0 - committed
                                 : sold_in_market(plant_hour.energy(), plant_hour.after_loss(), committed);
        sold += trace.is_on() ? step(term::market_energy_mwh, own).of(plant.code) : own.untraced();
    }
    return step(term::market_energy_mwh, sold);
}

}  // namespace

std::optional<Quantity> market_price(const MarketDay& day, int hour, Coverage coverage, const Focus& focus) {
    const Trace trace(focus.hour == MarketHourId{day.day(), hour});
    const MarketHour& row = day.at(hour);
    if (row.published_price) {
        return trace.input(term::market_price, *row.published_price, row.source()).noting(note::published);
    }
    if (day.priced_as != nullptr &&
        (market_cost(day, hour, Trace()) - market_cost(*day.priced_as, hour, Trace())).is_zero()) {
        return market_price(*day.priced_as, hour, coverage, focus);
    }
    if (!is_whole(coverage)) {
        const FindingKind& unpublished = coverage == Coverage::own_data ? finding::missing_published_price
                                                                        : finding::no_price_for_one_owner;
        return trace.missing(term::market_price, {&unpublished, {}, {}, day.day(), only_hour(hour)});
    }
    if (std::ranges::any_of(day.fleet().plants,
                            [&](const Plant& plant) { return lacks_rows(day, plant, hour); })) {
        return trace.fact(term::market_price, Quantity::unknown());
    }

    // A plant's explanation shows the totals, and not the other plants that are in them.
    const Trace of_plants(trace.is_on() && focus.is_network());
    Quantity cost = market_cost(day, hour, of_plants);
    Quantity energy = market_energy(day, hour, of_plants);
    if (!of_plants.is_on()) {
        cost = trace.fact(term::market_cost, cost).noting(note::total_of_all_parties);
        energy = trace.fact(term::market_energy_mwh, energy).noting(note::total_of_all_parties);
    }
    const std::optional<Quantity> price = average_price(cost, energy);
    return price ? std::optional(step(term::market_price, *price)) : std::nullopt;
}

}  // namespace gridsettle::commitments
