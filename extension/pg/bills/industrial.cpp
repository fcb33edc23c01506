// Industrial plants (IGMC-ELM-IN-003). The procedure gives quantities to other procedures, and has no lines.
#include "pg/bills/bill.h"
#include "rules/industrial/industrial_hours.h"
#include "rules/industrial/terms.h"

namespace gridsettle::pg {
namespace {

class IndustrialModule : public BillModule {
public:
    explicit IndustrialModule(const BillContext& context) : context_(context) {}

    void add_day(const MarketDay& day) override {
        industrial::assess_day(day, context_.focus, context_.findings,
                               [](const industrial::IndustrialHour&) {});
    }
    void settle(const BillResults& /*results*/) override {}

private:
    BillContext context_;
};

std::vector<std::optional<Quantity>> explain_industrial_hour(const MarketDay& day,
                                                             const Parameters& /*parameters*/,
                                                             const Focus& focus) {
    std::vector<std::optional<Quantity>> quantities;
    Findings not_shown;
    industrial::assess_day(day, focus, not_shown, [&](const industrial::IndustrialHour& hour) {
        if (hour.where.trace.is_on()) {
            quantities = {hour.test_criterion_mw,       hour.min_available_mw, hour.max_available_mw,
                          hour.availability_return_mwh, hour.reverse_mwh,      hour.billed_mwh};
        }
    });
    return quantities;
}

}  // namespace

BillDeclaration industrial_bill_declaration() {
    using namespace term;
    return {
        .name = "industrial",
        .label = {"Industrial plants", "نیروگاه‌های صنعتی"},
        .title = {"Industrial plants (IGMC-ELM-IN-003)",
                  "نیروگاه‌های صنعتی (IGMC-ELM-IN-003)"},
        .datasets = {"parameters", "plants", "units", "unit_terms", "maintenance", "unit_hours",
                     "plant_hours", "ownership"},
        .hourly_data = HourlyData::plants,
        .hourly = {{{party_kind::plant,
                     {&test_criterion_mw, &min_available_mw, &max_available_mw, &availability_return_mwh,
                      &reverse_mwh, &billed_mwh}}},
                   explain_industrial_hour},
        .start = start_module<IndustrialModule>,
    };
}

}  // namespace gridsettle::pg
