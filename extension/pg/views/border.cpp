// The functions behind the views of cross-border compensation.
#include "pg/readers/border.h"

#include "pg/readers/parameters.h"
#include "pg/views/view_call.h"
#include "pg/views/writers.h"
#include "rules/border/fiscal_year.h"

namespace gridsettle::pg {
namespace {

std::optional<border::BorderYear> settle_border_year(ViewCall& view) {
    const int year = DatumGetInt32(view.call->args[0].value);
    if (year < first_jalali_year || year > last_jalali_year) {
        throw SqlError(ERRCODE_DATETIME_FIELD_OVERFLOW,
                       fmt::format("year must be a Jalali year such as 1402, not {}", year));
    }
    const Parameters parameters = read_parameters(view.inputs);
    Findings not_shown;
    return border::settle_year(read_border_year(view.inputs, parameters, year), parameters, {}, not_shown);
}

}  // namespace

SQL_FUNCTION(border_hour_payments) {
    ViewCall view(fcinfo);
    const Parameters parameters = read_parameters(view.inputs);
    const std::vector<border::CompanyShare> shares =
        read_shares(view.inputs, border::fiscal_year_of(parameters, Month::of(view.day())));
    for (const auto& [hour, flows] : read_border_day(view.inputs, view.day())) {
        for (const border::CompanyPayment& payment :
             border::hour_payments(flows, view.day(), shares, parameters)) {
            view.rows.add(hour, payment.company, measure(payment.amount));
        }
    }
    return 0;
}

void write_border_years(ResultRows& rows, const border::BorderYear& year) {
    rows.add(measure(year.import_mwh), measure(year.export_mwh), rials(year.import_cost),
             rials(year.export_cost), year.posting_month.code());
}

SQL_FUNCTION(border_years) {
    ViewCall view(fcinfo);
    if (const std::optional<border::BorderYear> year = settle_border_year(view)) {
        write_border_years(view.rows, *year);
    }
    return 0;
}

void write_border_payments(ResultRows& rows, const border::BorderYear& year) {
    for (const border::CompanyPayment& payment : year.payments) {
        rows.add(payment.company, rials(payment.amount), year.posting_month.code());
    }
}

SQL_FUNCTION(border_payments) {
    ViewCall view(fcinfo);
    if (const std::optional<border::BorderYear> year = settle_border_year(view)) {
        write_border_payments(view.rows, *year);
    }
    return 0;
}

}  // namespace gridsettle::pg
