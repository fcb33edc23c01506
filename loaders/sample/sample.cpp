#include "sample/sample.h"

#include "sample/parts.h"

namespace gridsettle::sample {

std::map<std::string, std::int64_t> write_sample(const std::filesystem::path& path, const Plan& plan) {
    Folder folder(path);
    const std::vector<Plant> fleet = invent_fleet(plan);
    write_rates(folder, plan);
    write_fleet(folder, plan, fleet);
    write_buyers(folder, plan);
    for (Month month = plan.first_month; month <= plan.last_month(); month = month.plus(1)) {
        const std::vector<UnitEnergies> energies = write_market_month(folder, plan, fleet, month);
        for (const Plant& plant : fleet) {
            write_fuel_month(folder, plan, plant, month, energies[plant.index]);
        }
    }
    for (int year = plan.first_month.year; year <= plan.last_month().year; ++year) {
        write_border_year(folder, plan, year);
    }
    write_customers(folder, plan);
    write_market_customers(folder, plan);
    return folder.close();
}

}  // namespace gridsettle::sample
