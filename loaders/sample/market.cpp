// The hourly files of the sample's wholesale market.
#include <fmt/format.h>

#include <numeric>

#include "sample/generation.h"
#include "sample/parts.h"

namespace gridsettle::sample {
namespace {

std::vector<Outage> write_outages(Folder& folder, const Plan& plan, const Plant& plant, Month month) {
    auto& file = folder.file("maintenance", "plant,unit,first_day,from_time,last_day,planned");
    std::vector<Outage> outages = invent_outages(plan, plant, month);
    for (std::size_t i = 0; i < outages.size(); ++i) {
        const Outage& outage = outages[i];
        if (outage.days.days() > 0) {
            file.row(plant.code, plant.units[i].code, jalali_text(outage.days.first),
                     fmt::format("{:02}:00", outage.from_hour), jalali_text(outage.days.last()),
                     outage.is_planned ? "true" : "false");
        }
    }
    return outages;
}

class MarketFiles {
public:
    MarketFiles(Folder& folder, const Plan& plan)
        : plan_(plan),
          unit_hours_(
              folder.file("unit_hours",
                          "plant,unit,date,hour,energy_mwh,declared_mw,actual_mw,dev2,dev3,dev5,dev6,dev7,"
                          "dev8,energy_payment,opportunity_payment,gsd_penalty,gsd_nf_penalty,"
                          "noncooperation_penalty,total_payment")),
          plant_hours_(folder.file("plant_hours", "plant,date,hour,energy_mwh,reverse_mwh,loss_pct")),
          commitments_(folder.file("commitments", "contract,date,hour,venue,plant,buyer,mwh")),
          offers_(folder.file("offers", "plant,unit,date,hour,upto_mw,price")),
          market_hours_(folder.file("market_hours", "date,hour,cpf,fuel_restricted,published_price")),
          buyer_hours_(folder.file("buyer_hours", "buyer,date,hour,consumption_mwh,reference_mwh")) {
        for (int buyer = 0; buyer < plan.size.buyers; ++buyer) {
            buyer_weights_.push_back(Dice(plan.seed, Topic::buyer, {buyer}).between(40, 160));
        }
    }

    void write_units(const Plant& plant, const Hour& hour, const PlantHour& run) {
        const auto rials = [](std::int64_t amount) { return only_if(amount != 0, amount); };
        for (std::size_t i = 0; i < run.units.size(); ++i) {
            const UnitHour& unit = run.units[i];
            const auto deviation = [&](Deviation type) {
                return only_if(unit.deviations_kw.at(type) != 0, Thousandths{unit.deviations_kw.at(type)});
            };
            unit_hours_.row(
                plant.code, plant.units[i].code, hour.date, hour.number, Thousandths{unit.energy_kwh},
                Thousandths{unit.declared_kw}, Thousandths{unit.actual_kw}, deviation(dev2), deviation(dev3),
                deviation(dev5), deviation(dev6), deviation(dev7), deviation(dev8), unit.energy_payment,
                rials(unit.opportunity_payment), rials(unit.schedule_penalty / 2),
                rials(unit.schedule_penalty), rials(unit.noncooperation_penalty), unit.total_payment);
        }
    }

    // Every second plant has a meter at its gate. A factory draws from the grid while its unit is down.
    void write_plant(Dice& dice, const Plant& plant, const Hour& hour, const PlantHour& run) {
        const std::int64_t reverse_kwh = run.energy_kwh == 0 ? dice.between(2'000, 9'000) : 0;
        plant_hours_.row(plant.code, hour.date, hour.number,
                         only_if(plant.index % 2 == 0, Thousandths{run.energy_kwh}),
                         only_if(plant.design == Design::industrial, Thousandths{reverse_kwh}),
                         Thousandths{run.loss_permille * 100});
    }

    void write_commitments(Dice& dice, const Plant& plant, const Hour& hour, std::int64_t committed_kwh) {
        const auto buyer = [&](int shift) {
            return party_code("B", (plant.index + shift) % plan_.size.buyers);
        };
        const std::int64_t exchange_kwh = dice.chance(50) ? dice.part_of(committed_kwh, 20, 60) : 0;
        commitments_.row("BL-" + plant.code, hour.date, hour.number, "bilateral", plant.code, buyer(0),
                         Thousandths{committed_kwh - exchange_kwh});
        if (exchange_kwh > 0) {
            commitments_.row("EX-" + plant.code, hour.date, hour.number, "exchange", plant.code, buyer(1),
                             Thousandths{exchange_kwh});
        }
    }

    // Now and then a gas turbine asks most for its first step, to cover a start: an offer that falls.
    void write_offers(Dice& dice, const Plant& plant, const Hour& hour) {
        const int steps = plan_.size.offer_steps;
        for (const Unit& unit : plant.units) {
            const std::int64_t base = 1000 * dice.between(420, 620);
            const std::int64_t rise = 1000 * dice.between(1, 40);
            const bool falls =
                plant.design == Design::gas_turbine && dice.chance(plant.is_showcase() ? 3 : 1);
            for (int step = 1; step <= steps; ++step) {
                offers_.row(plant.code, unit.code, hour.date, hour.number,
                            Thousandths{unit.capacity_kw * step / steps},
                            base + rise * (falls && step == 1 ? steps + 1 : step));
            }
        }
    }

    // Gas runs short on winter evenings. An hour whose contracts take nearly all of the energy may have no
    // ratio C/D, so its price is published.
    void write_market(const Hour& hour, std::int64_t price, std::int64_t delivered_kwh,
                      std::int64_t committed_kwh) {
        const int month = Month::of(hour.day).number;
        const bool is_fuel_restricted = month >= 9 && month <= 11 && hour.number >= 18;
        const std::int64_t cpf_thousandths = (hour.demand_pct - 40) * 40;
        market_hours_.row(hour.date, hour.number, Thousandths{cpf_thousandths},
                          is_fuel_restricted ? "true" : "false",
                          only_if(committed_kwh * 10 >= delivered_kwh * 9, price));
    }

    void write_consumption(Dice& dice, const Hour& hour, std::int64_t delivered_kwh) {
        const std::int64_t total_weight = std::reduce(buyer_weights_.begin(), buyer_weights_.end());
        for (int buyer = 0; buyer < plan_.size.buyers; ++buyer) {
            const std::int64_t reference_kwh =
                dice.part_of(delivered_kwh * buyer_weights_[buyer] / total_weight, 97, 103);
            buyer_hours_.row(party_code("B", buyer), hour.date, hour.number,
                             Thousandths{reference_kwh * 98 / 100}, Thousandths{reference_kwh});
        }
    }

private:
    const Plan& plan_;
    DatasetFile& unit_hours_;
    DatasetFile& plant_hours_;
    DatasetFile& commitments_;
    DatasetFile& offers_;
    DatasetFile& market_hours_;
    DatasetFile& buyer_hours_;
    std::vector<std::int64_t> buyer_weights_;
};

}  // namespace

void write_buyers(Folder& folder, const Plan& plan) {
    auto& buyers = folder.file("buyers", "buyer,name");
    for (int buyer = 0; buyer < plan.size.buyers; ++buyer) {
        buyers.row(party_code("B", buyer), party_name("شرکت توزیع برق", buyer));
    }
}

std::vector<UnitEnergies> write_market_month(Folder& folder, const Plan& plan,
                                             const std::vector<Plant>& fleet, Month month) {
    std::vector<std::vector<Outage>> outages;
    std::vector<UnitEnergies> energies;
    for (const Plant& plant : fleet) {
        outages.push_back(write_outages(folder, plan, plant, month));
        energies.emplace_back(plant.units.size());
    }

    MarketFiles files(folder, plan);
    for (const Hour& hour : hours_of(month.days())) {
        Dice market_dice(plan.seed, Topic::market_hour, {hour.day, hour.number});
        const std::int64_t price = market_dice.part_of(300'000 + 4'500 * hour.demand_pct, 95, 105);
        std::int64_t delivered_kwh = 0;
        std::int64_t committed_kwh = 0;
        for (const Plant& plant : fleet) {
            Dice dice(plan.seed, Topic::plant_hour, {plant.index, hour.day, hour.number});
            const PlantHour run = run_plant(dice, plant, outages[plant.index], hour, price);
            files.write_units(plant, hour, run);
            files.write_plant(dice, plant, hour, run);
            if (run.committed_kwh > 0) {
                files.write_commitments(dice, plant, hour, run.committed_kwh);
                files.write_offers(dice, plant, hour);
            }
            for (std::size_t i = 0; i < run.units.size(); ++i) {
                energies[plant.index][i] += run.units[i].energy_kwh;
            }
            delivered_kwh += run.delivered_kwh;
            committed_kwh += run.committed_kwh;
        }
        files.write_market(hour, price, delivered_kwh, committed_kwh);
        files.write_consumption(market_dice, hour, delivered_kwh);
    }
    return energies;
}

}  // namespace gridsettle::sample
