// The entry point of the live views: one period, a state of the inputs, and the name of the view.
#include "pg/views/live_rows.h"

#include <fmt/core.h>

#include <array>

#include "pg/bills/catalog.h"
#include "pg/bills/kept_results.h"

namespace gridsettle::pg {
namespace {

struct ComputedView {
    std::string_view name;
    void (*add_rows)(ViewCall&);
};

constexpr auto computed_views = std::to_array<ComputedView>({
    {"market_prices", add_market_prices},
    {"unit_commitments", add_unit_commitments},
    {"support_hours", add_support_hours},
    {"buyer_positions", add_buyer_positions},
    {"industrial_plant_hours", add_industrial_plant_hours},
    {"border_hour_payments", add_border_hour_payments},
    {"border_years", add_border_years},
    {"border_payments", add_border_payments},
});

}  // namespace

SQL_FUNCTION(live_rows) {
    ViewCall view(fcinfo);
    const std::string name = optional_text_argument(fcinfo, 2).value_or("NULL");
    for (const BillDeclaration& bill : all_bills()) {
        if (std::ranges::count(bill.kept_views, name, &DetailView::name) > 0) {
            add_monthly_rows(view, bill.name, name);
            return 0;
        }
    }
    const auto* const computed = std::ranges::find(computed_views, name, &ComputedView::name);
    if (computed == computed_views.end()) {
        throw SqlError(ERRCODE_UNDEFINED_TABLE, fmt::format("there is no live view {}", name));
    }
    computed->add_rows(view);
    return 0;
}

}  // namespace gridsettle::pg
