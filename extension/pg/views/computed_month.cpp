// A month's lines, its findings and the rows of its detail views, all from one computation.
#include <fmt/core.h>

#include "pg/arguments.h"
#include "pg/bills/month_settlement.h"
#include "pg/functions/composites.h"
#include "pg/views/statement.h"
#include "pg/views/view_columns.h"

extern "C" {
#include <utils/memutils.h>
#include <utils/typcache.h>
}

namespace gridsettle::pg {
namespace {

// Collects rows into one of the arrays that the function returns.
class RowArray {
public:
    RowArray(TupleDesc result, int position) {
        server([&] {
            const Oid row_type = get_element_type(TupleDescAttr(result, position)->atttypid);
            columns_ = lookup_rowtype_tupdesc_copy(row_type, -1);
            array_ = initArrayResult(row_type, CurrentMemoryContext, false);
        });
    }

    ResultRows rows() const {
        return {columns_, [this](Datum* values, bool* nulls) { server([&] { append(values, nulls); }); }};
    }
    Datum finish() const {
        return server([&] { return makeArrayResult(array_, CurrentMemoryContext); });
    }

    // This calls the server.
    void append(Datum* values, bool* nulls) const {
        HeapTuple row = heap_form_tuple(columns_, values, nulls);
        accumArrayResult(array_, HeapTupleGetDatum(row), false, array_->element_type, array_->mcontext);
        heap_freetuple(row);
    }

private:
    TupleDesc columns_ = nullptr;
    ArrayBuildState* array_ = nullptr;
};

Datum row_as_jsonb(TupleDesc columns, Datum* values, bool* nulls, const char* first_member) {
    const Datum row = HeapTupleGetDatum(heap_form_tuple(columns, values, nulls));
    const char* object = TextDatumGetCString(DirectFunctionCall1(row_to_json, row));
    return DirectFunctionCall1(jsonb_in, CStringGetDatum(psprintf("{%s,%s", first_member, object + 1)));
}

// Each row that is written to the result becomes one of `target`: the view's name, and the row as JSON.
ResultRows as_view_rows(const RowArray& target, std::string_view view, ViewPeriod period) {
    TupleDesc columns = view_columns(std::string(view), period.column);
    MemoryContext scratch =
        server([] { return AllocSetContextCreate(CurrentMemoryContext, "one row", ALLOCSET_DEFAULT_SIZES); });
    const std::string period_member = fmt::format(R"("{}":{})", period.column, period.value);
    const Datum name = text_datum(view);
    return {
        columns, [=, &target](Datum* values, bool* nulls) {
            server([&] {
                MemoryContext outer = MemoryContextSwitchTo(scratch);
                std::array<Datum, 2> row{name, row_as_jsonb(columns, values, nulls, period_member.c_str())};
                std::array<bool, 2> no_nulls{};
                target.append(row.data(), no_nulls.data());
                MemoryContextSwitchTo(outer);
                MemoryContextReset(scratch);
            });
        }};
}

Datum computed_month(FunctionCallInfo call, const MonthSettlement& settlement,
                     const std::set<std::string_view>& views) {
    const Oid result = result_type(call);
    TupleDesc arrays = server([&] { return lookup_rowtype_tupdesc_copy(result, -1); });
    const RowArray lines(arrays, 0);
    const RowArray findings(arrays, 1);
    const RowArray details(arrays, 2);

    ResultRows line_rows = lines.rows();
    ResultRows finding_rows = findings.rows();
    const auto rows_of_view = [&](std::string_view view, ViewPeriod period) {
        return views.contains(view) ? std::optional(as_view_rows(details, view, period)) : std::nullopt;
    };
    settlement.run({.lines = std::bind_front(write_line, std::ref(line_rows)),
                    .findings = std::bind_front(write_findings, std::ref(finding_rows)),
                    .views = rows_of_view});
    return composite_datum(result, {lines.finish(), findings.finish(), details.finish()});
}

}  // namespace

SQL_FUNCTION(compute_month) {
    if (PG_ARGISNULL(0)) {
        throw SqlError(ERRCODE_NULL_VALUE_NOT_ALLOWED, "the month must not be NULL");
    }
    std::set<std::string_view> views;
    for (const BillDeclaration& bill : all_bills()) {
        for (const DetailView& view : bill.detail_views) {
            views.insert(view.name);
        }
    }
    Inputs inputs(fcinfo, 1);
    MonthSettlement settlement{inputs, month_argument(fcinfo, 0, "month"), optional_text_argument(fcinfo, 2),
                               optional_text_argument(fcinfo, 3)};
    settlement.checks_earlier_months = PG_GETARG_BOOL(4);
    return computed_month(fcinfo, settlement, views);
}

SQL_FUNCTION(compute_bills) {
    std::set<std::string_view> wanted;
    for (const Datum name : elements_of(PG_GETARG_DATUM(1), [] { return the_argument("bills"); })) {
        wanted.insert(bytes_of(name));
    }
    Inputs inputs;
    MonthSettlement settlement{inputs, month_argument(fcinfo, 0, "month")};
    settlement.checks_earlier_months = true;
    std::set<std::string_view> views;
    for (const BillDeclaration& bill : all_bills()) {
        views.insert(bill.kept_views.begin(), bill.kept_views.end());
        if (!wanted.contains(bill.name)) {
            settlement.skipped_bills.emplace_back(bill.name);
        }
    }
    return computed_month(fcinfo, settlement, views);
}

}  // namespace gridsettle::pg
