#include "pg/readers/market_days.h"

#include "pg/second_core.h"
#include "rules/commitments/terms.h"

namespace gridsettle::pg {
namespace {

void mark_present(HourlyRow& target, Row& row) {
    const Source source = row.source();
    target = {source.change, source.line, true};
}

void read_unit_hour(Row& row, FleetIndex& index, MarketDay& day) {
    const Unit& unit = index.unit_of(row);
    UnitHour& target = day.add(row.hour(), unit);
    mark_present(target, row);
    target.energy_mwh = row.micros("energy_mwh");
    target.declared_mw = row.micros("declared_mw");
    target.actual_mw = row.micros("actual_mw");
    target.dev2 = row.micros("dev2");
    target.dev3 = row.micros("dev3");
    target.dev5 = row.micros("dev5");
    target.dev6 = row.micros("dev6");
    target.dev7 = row.micros("dev7");
    target.dev8 = row.micros("dev8");
    target.energy_payment = row.micros("energy_payment");
    target.opportunity_payment = row.micros("opportunity_payment");
    target.gsd_penalty = row.micros("gsd_penalty");
    target.gsd_nf_penalty = row.micros("gsd_nf_penalty");
    target.noncooperation_penalty = row.micros("noncooperation_penalty");
    target.total_payment = row.micros("total_payment");
}

void read_declaration(Row& row, FleetIndex& index, MarketDay& day) {
    const Unit& unit = index.unit_of(row);
    UnitHour& target = day.add(row.hour(), unit);
    target.is_present = true;
    target.declared_mw = row.micros("declared_mw");
}

void read_plant_hour(Row& row, FleetIndex& index, MarketDay& day) {
    const Plant& plant = index.plant_of(row);
    PlantHour& target = day.at(row.hour(), plant);
    mark_present(target, row);
    target.energy_mwh = row.micros("energy_mwh");
    target.reverse_mwh = row.micros("reverse_mwh");
    target.loss_pct = row.micros("loss_pct");
}

void read_commitment(Row& row, FleetIndex& index, MarketDay& day) {
    const Plant& plant = index.plant_of(row);
    const int hour = row.hour();
    const Micros mwh = row.micros("mwh");
    const Source source = row.source();
    day.commitments(hour, plant).add(term::commitment_mwh, mwh, source, row.text("contract"));
    Commitment& largest = day.largest_commitment(hour, plant);
    // The stamp breaks a tie, so that the order in which rows are read does not matter.
    if (std::tuple(mwh.or_zero(), source.change, source.line) >
        std::tuple(largest.mwh.or_zero(), largest.change, largest.line)) {
        largest = {{source.change, source.line, true}, mwh};
    }
}

void read_market_hour(Row& row, FleetIndex& /*index*/, MarketDay& day) {
    MarketHour& target = day.at(row.hour());
    mark_present(target, row);
    target.cpf = row.micros("cpf");
    target.fuel_restricted = row.truth("fuel_restricted", false);
    target.published_price = row.optional_number("published_price");
}

struct HourlyDataset {
    std::string_view name;
    void (*read)(Row&, FleetIndex&, MarketDay&);
};

std::vector<HourlyDataset> datasets_for(HourlyData wanted) {
    const HourlyDataset plant_hours{"plant_hours", read_plant_hour};
    const HourlyDataset commitments{"commitments", read_commitment};
    switch (wanted) {
        case HourlyData::declarations:
            return {{"unit_hours", read_declaration}, plant_hours, commitments};
        case HourlyData::market:
            return {
                {"unit_hours", read_unit_hour}, plant_hours, commitments, {"market_hours", read_market_hour}};
        default:
            return {{"unit_hours", read_unit_hour}, plant_hours};
    }
}

std::string industrial_plants_sql(const Fleet& fleet) {
    std::string codes = "NULL";
    for (const Plant& plant : fleet.plants) {
        if (plant.kind == PlantKind::industrial) {
            codes += ", " + sql_text(plant.code);
        }
    }
    return fmt::format("AND plant IN ({})", codes);
}

void read_hours_of_day(Inputs& inputs, HourlyData wanted, const std::vector<HourlyDataset>& datasets,
                       MarketDay& day) {
    const std::string plants =
        wanted == HourlyData::industrial_plants ? industrial_plants_sql(day.fleet()) : "";
    FleetIndex index(day.fleet());
    for (const HourlyDataset& dataset : datasets) {
        inputs.scan_day(dataset.name, day.day(), plants, [&](Row& row) { dataset.read(row, index, day); });
    }
}

// The units' rows cost the most to read, and are copied if they are the same.
void read_former_day(Inputs& inputs, std::vector<HourlyDataset> datasets, const MarketDay& day,
                     MarketDay& former) {
    const auto is_same = [&](std::string_view dataset) {
        return inputs.priced_as->relation(dataset) == inputs.relation(dataset);
    };
    if (is_same("plants") && is_same("units") && is_same("unit_hours")) {
        former.copy_unit_hours(day);
        std::erase_if(datasets, [](const HourlyDataset& dataset) { return dataset.name == "unit_hours"; });
    }
    read_hours_of_day(*inputs.priced_as, HourlyData::market, datasets, former);
}

MarketDay& emptied(std::optional<MarketDay>& room, const Fleet& fleet, Day day, const Focus& focus) {
    MarketDay& market_day = room ? *room : room.emplace(fleet);
    market_day.reset(day, focus);
    return market_day;
}

}  // namespace

void read_market_days(Inputs& inputs, const Fleet& fleet, Period days, HourlyData wanted, const Focus& focus,
                      const std::function<void(const MarketDay&)>& visit) {
    std::vector<HourlyDataset> datasets = datasets_for(wanted);
    std::erase_if(datasets,
                  [&](const HourlyDataset& dataset) { return !inputs.may_have_rows(dataset.name, days); });
    if (datasets.empty()) {
        return;
    }

    const bool holds_prices = inputs.priced_as && wanted == HourlyData::market;
    const Fleet former_fleet = holds_prices ? read_fleet(*inputs.priced_as, days) : Fleet();
    // One is read while the other is visited.
    std::array<std::optional<MarketDay>, 2> in_turn;
    std::array<std::optional<MarketDay>, 2> former_in_turn;
    SecondCore second_core(days.days() > 1 && fleet.unit_count >= SecondCore::fewest_units);
    for (Day day = days.first; day < days.end; ++day) {
        const std::size_t turn = (day - days.first) % in_turn.size();
        MarketDay& market_day = emptied(in_turn[turn], fleet, day, focus);
        read_hours_of_day(inputs, wanted, datasets, market_day);
        if (holds_prices) {
            MarketDay& former = emptied(former_in_turn[turn], former_fleet, day, {});
            read_former_day(inputs, datasets, market_day, former);
            market_day.priced_as = &former;
        }
        second_core.start([&visit, &market_day] { visit(market_day); });
    }
    second_core.finish();
}

void read_market_day(Inputs& inputs, Day day, HourlyData wanted, MarketDay& market_day) {
    market_day.reset(day, {});
    read_hours_of_day(inputs, wanted, datasets_for(wanted), market_day);
}

void read_offers(Inputs& inputs, const MarketDay& day, int first_hour, int last_hour,
                 std::vector<OfferRow>& rows) {
    FleetIndex index(day.fleet());
    rows.clear();
    const std::string those_hours =
        fmt::format("WHERE date = {} AND hour BETWEEN {} AND {}", sql_day(day.day()), first_hour, last_hour);
    inputs.scan("offers", those_hours, [&](Row& row) {
        const Plant& plant = index.plant_of(row);
        const int hour = row.hour();
        if (!day.commitments(hour, plant).is_zero()) {
            rows.push_back({hour, &FleetIndex::unit_in(plant, row.text("unit")), row.micros("upto_mw"),
                            row.micros("price")});
        }
    });
}

}  // namespace gridsettle::pg
