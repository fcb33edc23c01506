#include "pg/bills/kept_results.h"

#include <fmt/format.h>

#include "pg/views/view_columns.h"

extern "C" {
#include <executor/tstoreReceiver.h>
#include <utils/guc.h>
}

namespace gridsettle::pg {
namespace {

// SQL reads the setting by its name.
bool uses_kept_results = true;

// In the order of the catalog.
std::vector<std::string> usable_bills(const MonthSettlement& settlement, KeptPart part) {
    std::vector<std::string> bills;
    const std::string sql = fmt::format(
        "SELECT bill FROM pg_catalog.unnest(gridsettle_internal.usable_bills({}, {}, {})) AS bill",
        settlement.month.code(), settlement.only_bill ? sql_text(*settlement.only_bill) : "NULL",
        part == KeptPart::findings);
    Inputs::query("kept_results", sql, [&](Row& row) { bills.push_back(row.code("bill")); });
    std::erase_if(bills, [&](const std::string& bill) {
        return std::ranges::count(settlement.skipped_bills, bill) > 0;
    });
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

std::string take_kept_bills(MonthSettlement& settlement, KeptPart part) {
    if (settlement.skipped_bills.size() == all_bills().size()) {
        return "";
    }
    const std::vector<std::string> bills = usable_bills(settlement, part);
    if (bills.empty()) {
        return "";
    }
    settlement.skipped_bills.insert(settlement.skipped_bills.end(), bills.begin(), bills.end());
    const bool is_of_one = part == KeptPart::lines && settlement.only_party;
    return fmt::format("SELECT * FROM gridsettle_internal.{}({}, '{{{}}}') WHERE {}",
                       part == KeptPart::lines ? "kept_lines" : "kept_findings", settlement.month.code(),
                       fmt::join(bills, ","),
                       is_of_one ? "party = " + sql_text(*settlement.only_party) : "true");
}

void add_kept_rows(ViewCall& view, MonthSettlement& settlement, KeptPart part) {
    if (const std::string sql = view.is_of_present_inputs() ? take_kept_bills(settlement, part) : "";
        !sql.empty()) {
        add_rows_of_query(view.call, sql);
    }
}

void add_monthly_rows(ViewCall& asked, std::string_view bill, std::string_view view) {
    const MonthSettlement settlement{asked.inputs, asked.month(), std::string(bill)};
    if (asked.is_of_present_inputs() && !usable_bills(settlement, KeptPart::lines).empty()) {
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
    settlement.run({.views = rows_of});
}

}  // namespace gridsettle::pg
