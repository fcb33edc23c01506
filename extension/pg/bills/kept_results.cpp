#include "pg/bills/kept_results.h"

#include <fmt/format.h>

#include "pg/bills/month_settlement.h"
#include "pg/views/view_columns.h"

extern "C" {
#include <executor/tstoreReceiver.h>
#include <utils/guc.h>
}

namespace gridsettle::pg {
namespace {

// SQL reads the setting by its name.
bool uses_kept_results = true;

// In the order of the catalog. A past or supposed state of the inputs has no kept results.
std::vector<std::string> usable_bills(const ViewCall& view, const std::optional<std::string>& only_bill,
                                      KeptPart part) {
    std::vector<std::string> bills;
    if (view.is_of_present_inputs()) {
        const std::string sql = fmt::format(
            "SELECT bill FROM pg_catalog.unnest(gridsettle_internal.usable_bills({}, {}, {})) AS bill",
            view.month().code(), only_bill ? sql_text(*only_bill) : "NULL", part == KeptPart::findings);
        Inputs::query("kept_results", sql, [&](Row& row) { bills.push_back(row.code("bill")); });
    }
    return bills;
}

// The query must give the columns of the call's result.
void add_rows_of_query(FunctionCallInfo call, const std::string& sql) {
    const auto& result = *reinterpret_cast<ReturnSetInfo*>(call->resultinfo);
    server([&] {
        SPIExecuteOptions options{};
        options.read_only = true;
        options.dest = CreateDestReceiver(DestTuplestore);
        SetTuplestoreDestReceiverParams(options.dest, result.setResult,
                                        result.econtext->ecxt_per_query_memory, false, result.setDesc,
                                        "a kept result has other columns than its view");
        SPI_connect();
        const int outcome = SPI_execute_extended(sql.c_str(), &options);
        if (outcome < 0) {
            elog(ERROR, "could not read a kept result: %s", SPI_result_code_string(outcome));
        }
        SPI_finish();
        options.dest->rDestroy(options.dest);
    });
}

}  // namespace

void define_kept_results_setting() {
    DefineCustomBoolVariable("gridsettle.kept_results", "Lets the monthly views use results that were kept.",
                             "With off, they compute every month from the inputs. The rows are the same.",
                             &uses_kept_results, true, PGC_USERSET, 0, nullptr, nullptr, nullptr);
}

std::vector<std::string> add_kept_rows(ViewCall& view, const std::optional<std::string>& only_bill,
                                       KeptPart part) {
    std::vector<std::string> bills = usable_bills(view, only_bill, part);
    if (!bills.empty()) {
        add_rows_of_query(view.call, fmt::format("SELECT * FROM gridsettle_internal.{}({}, '{{{}}}')",
                                                 part == KeptPart::lines ? "kept_lines" : "kept_findings",
                                                 view.month().code(), fmt::join(bills, ",")));
    }
    return bills;
}

void add_monthly_rows(ViewCall& asked, std::string_view bill, std::string_view view) {
    if (!usable_bills(asked, std::string(bill), KeptPart::lines).empty()) {
        const auto& result = *reinterpret_cast<ReturnSetInfo*>(asked.call->resultinfo);
        add_rows_of_query(asked.call,
                          fmt::format("SELECT * FROM pg_catalog.jsonb_to_recordset("
                                      "gridsettle_internal.kept_view({}, '{}', '{}')) AS kept ({})",
                                      asked.month().code(), bill, view, columns_sql(result.setDesc)));
        return;
    }
    const auto rows_of = [&](std::string_view name, ViewPeriod /*period*/) {
        return name == view ? std::optional(asked.rows) : std::nullopt;
    };
    MonthSettlement{asked.inputs, asked.month(), std::string(bill)}.run({.views = rows_of});
}

}  // namespace gridsettle::pg
