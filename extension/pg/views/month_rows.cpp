// The rows of several views from one computation of the month, for settle().
#include "pg/views/view_call.h"
#include "pg/views/writers.h"

extern "C" {
#include <catalog/namespace.h>
#include <nodes/value.h>
}

namespace gridsettle::pg {
namespace {

TupleDesc columns_of_function(const char* name) {
    return server([&] {
        List* qualified = list_make2(makeString(pstrdup("gridsettle_internal")), makeString(pstrdup(name)));
        const FuncCandidateList found =
            FuncnameGetCandidates(qualified, -1, nullptr, false, false, false, false);
        TupleDesc columns = nullptr;
        if (found == nullptr || get_func_result_type(found->oid, nullptr, &columns) != TYPEFUNC_COMPOSITE) {
            ereport(ERROR,
                    (errcode(ERRCODE_UNDEFINED_FUNCTION), errmsg("gridsettle_internal.%s is missing", name)));
        }
        return BlessTupleDesc(columns);
    });
}

// Each row that is written to the result becomes one of `target`: the view's name, and the row as JSON.
ResultRows json_rows(ResultRows& target, const char* view) {
    TupleDesc columns = columns_of_function(view);
    return {columns, [&target, view, columns](Datum* values, bool* nulls) {
                const Datum json = server([&] {
                    HeapTuple tuple = heap_form_tuple(columns, values, nulls);
                    const Datum written = DirectFunctionCall1(row_to_json, HeapTupleGetDatum(tuple));
                    heap_freetuple(tuple);
                    return written;
                });
                target.add(std::string_view(view), bytes_of(json));
                pfree(DatumGetPointer(json));
            }};
}

}  // namespace

SQL_FUNCTION(month_rows) {
    ViewCall view(fcinfo);
    MonthSettlement settlement(
        view.inputs, view.month(),
        chosen_bills(fcinfo, {bill::fuel, bill::support, bill::industrial, bill::border, bill::customer}));
    const auto write = [&](const char* name, auto writer, const auto& content) {
        ResultRows rows = json_rows(view.rows, name);
        writer(rows, content);
    };

    ResultRows customer_bills = json_rows(view.rows, "customer_bills");
    ResultRows customer_bill_bands = json_rows(view.rows, "customer_bill_bands");
    const StatementLines lines =
        settlement.lines([&](const customers::BillInputs& inputs, const customers::Bill& bill) {
            write_customer_bills(customer_bills, inputs, bill);
            write_customer_bill_bands(customer_bill_bands, inputs, bill);
        });
    write("statement_lines", write_statement_lines, lines);
    write("findings", write_findings, settlement);
    write("support_bills", write_support_bills, settlement.support_bills);
    if (settlement.fuel_bills) {
        write("fuel_network", write_fuel_network, *settlement.fuel_bills);
        write("fuel_bills", write_fuel_bills, *settlement.fuel_bills);
        write("buyer_fuel_shares", write_buyer_fuel_shares, settlement.buyer_shares());
    }
    if (settlement.border_year) {
        write("border_years", write_border_years, *settlement.border_year);
        write("border_payments", write_border_payments, *settlement.border_year);
    }
    return 0;
}

}  // namespace gridsettle::pg
