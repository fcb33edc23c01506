// The rows of industrial_plant_hours.
#include "pg/views/live_rows.h"
#include "pg/views/view_day.h"
#include "rules/industrial/industrial_hours.h"

namespace gridsettle::pg {

void add_industrial_plant_hours(ViewCall& view) {
    Findings not_shown;
    read_view_day(view, HourlyData::industrial_plants, [&](const MarketDay& day) {
        industrial::assess_day(day, {}, not_shown, [&](const industrial::IndustrialHour& hour) {
            view.rows.add(hour.where.hour, hour.where.plant.code, measure(hour.test_criterion_mw),
                          measure(hour.min_available_mw), measure(hour.max_available_mw),
                          measure(hour.availability_return_mwh), measure(hour.reverse_mwh),
                          measure(hour.billed_mwh));
        });
    });
}

}  // namespace gridsettle::pg
