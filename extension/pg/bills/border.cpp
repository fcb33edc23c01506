// Cross-border compensation (IGMC-ELM-PR-004).
#include "pg/readers/border.h"
#include "rules/border/figures.h"

#include "pg/bills/bill.h"
#include "pg/readers/parameters.h"
#include "pg/views/live_rows.h"
#include "rules/border/drivers.h"
#include "rules/border/fiscal_year.h"
#include "rules/border/terms.h"

namespace gridsettle::pg {
namespace {

void write_border_years(ResultRows& rows, const border::BorderYear& year) {
    rows.add(measure(year.import_mwh), measure(year.export_mwh), rials(year.import_cost),
             rials(year.export_cost), year.posting_month.code());
}

void write_border_payments(ResultRows& rows, const border::BorderYear& year) {
    for (const border::CompanyPayment& payment : year.payments) {
        rows.add(payment.company, rials(payment.amount), year.posting_month.code());
    }
}

class BorderModule : public BillModule {
public:
    explicit BorderModule(const BillContext& context) : context_(context) {}

    void settle(const BillResults& results) override {
        const Parameters& parameters = context_.parameters;
        const std::optional<int> fiscal_year = border::year_posted_in(parameters, context_.month);
        if (!fiscal_year) {
            return;
        }
        const std::optional<border::BorderYear> year =
            border::settle_year(read_border_year(context_.inputs, parameters, *fiscal_year), parameters,
                                context_.focus, context_.findings);
        if (!year) {
            return;
        }

        if (results.wants_findings()) {
            check_hours(border::fiscal_year_days(parameters, *fiscal_year));
        }

        const PartyResults tavanir = results.of({party_kind::tavanir, std::string(party_kind::tavanir)});
        tavanir.charge(term::border_import, year->import_cost);
        tavanir.charge(term::border_export, year->export_cost);
        tavanir.figure(border::figure::import_mwh, year->import_mwh);
        tavanir.figure(border::figure::export_mwh, year->export_mwh);
        tavanir.side([&] {
            const Period days = border::fiscal_year_days(parameters, *fiscal_year);
            return driven(*year, parameters.average(Trace(true), term::border_share_pct, days));
        });
        for (const border::CompanyPayment& payment : year->payments) {
            const PartyResults company = results.of({party_kind::transmission, payment.company});
            company.pay(term::border_compensation, payment.amount);
            company.side([&] { return driven(*year, payment); });
        }
        if (auto rows = results.view("border_years", {"year", *fiscal_year})) {
            write_border_years(*rows, *year);
        }
        if (auto rows = results.view("border_payments", {"year", *fiscal_year})) {
            write_border_payments(*rows, *year);
        }
    }

private:
    void check_hours(Period days) const {
        struct Flows {
            plausibility::StoredHours import_mwh, export_mwh;
        };
        std::map<std::string, Flows> borders;
        context_.inputs.scan("border_hours", "WHERE " + sql_within("date", days), [&](Row& row) {
            Flows& flows = borders[row.code("border")];
            const Day day = row.day("date");
            const int hour = row.hour();
            const Source source = row.source();
            flows.import_mwh.add(day, hour, row.micros("import_mwh"), source);
            flows.export_mwh.add(day, hour, row.micros("export_mwh"), source);
        });
        const plausibility::Margin margin(context_.parameters, term::warn_hour_pct, context_.month);
        for (const auto& [code, flows] : borders) {
            const Party party{party_kind::border, code};
            flows.import_mwh.report({party, "", "import_mwh"}, days, margin, false, context_.findings);
            flows.export_mwh.report({party, "", "export_mwh"}, days, margin, false, context_.findings);
        }
    }

    BillContext context_;
};

std::optional<border::BorderYear> settle_border_year(ViewCall& view) {
    const int year = DatumGetInt32(view.call->args[0].value);
    if (year < first_jalali_year || year > last_jalali_year) {
        throw SqlError(ERRCODE_DATETIME_FIELD_OVERFLOW,
                       fmt::format("expected a Jalali year such as 1402, not {}", year));
    }
    const Parameters parameters = read_parameters(view.inputs);
    Findings not_shown;
    return border::settle_year(read_border_year(view.inputs, parameters, year), parameters, {}, not_shown);
}

// The formatter miscounts the width of Persian text.
// clang-format off
std::vector<AccountOfItems> border_accounts() {
    using namespace term;
    return {
        {.account = {"border_pool", {"Pool of the cross-border compensation", "حساب واسط مبادلات برون‌مرزی"}},
         .items = {&border_import, &border_export, &border_compensation},
         .shared_among = party_kind::transmission},
    };
}
// clang-format on

}  // namespace

BillDeclaration border_bill_declaration() {
    return {
        .name = "border",
        .label = {"Cross-border", "تبادلات برون‌مرزی"},
        .title = {"Cross-border compensation (IGMC-ELM-PR-004)",
                  "جبران مبادلات برون‌مرزی (IGMC-ELM-PR-004)"},
        .datasets = {"parameters", "border_hours", "transmission_shares"},
        .public_datasets = {"parameters"},
        .parameters = {&term::export_rate, &term::border_share_pct, &term::fiscal_year_start_month},
        .items = {{party_kind::tavanir, {&term::border_import, &term::border_export}},
                  {party_kind::transmission, {&term::border_compensation}}},
        .figures = {{party_kind::tavanir, {&border::figure::import_mwh, &border::figure::export_mwh}}},
        .drivers = border::drivers(),
        .accounts = border_accounts(),
        .detail_views = {{"border_years"}, {"border_payments", party_kind::transmission}},
        .checks = {.datasets = {{{"border_hours", party_kind::border, analysis::Absence::unchecked},
                                 Dating::every_hour}}},
        .start = start_module<BorderModule>,
    };
}

SQL_FUNCTION(posted_fiscal_year) {
    ViewCall view(fcinfo);
    const Parameters parameters = read_parameters(view.inputs);
    if (const std::optional<int> year = border::year_posted_in(parameters, view.month())) {
        view.rows.add(*year, Month::of(border::fiscal_year_days(parameters, *year).first).code());
    }
    return 0;
}

void add_border_years(ViewCall& view) {
    if (const std::optional<border::BorderYear> year = settle_border_year(view)) {
        write_border_years(view.rows, *year);
    }
}

void add_border_payments(ViewCall& view) {
    if (const std::optional<border::BorderYear> year = settle_border_year(view)) {
        write_border_payments(view.rows, *year);
    }
}

}  // namespace gridsettle::pg
