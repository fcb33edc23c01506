// One computation of a month, for those who store it or ask how it stands: a row for each party's bill, and
// one for each whole bill. The rows go to the server's tuple store, so no single value holds a month.
#include "pg/arguments.h"
#include "pg/functions/composites.h"
#include "pg/ledger/view_rows.h"
#include "pg/numeric.h"
#include "pg/views/statement.h"

namespace gridsettle::pg {
namespace {

// compute_bills in sql/ledger/runs/ says what each is given.
enum class Purpose { standing, keeping, issuing };

// How a whole bill stands, for the parties that were asked for.
struct Standing {
    int lines = 0;
    int open_lines = 0;
    int open_lines_of_issued_parties = 0;
    int open_lines_of_others = 0;
    std::optional<Datum> first_unknown{};
};

// Collects the rows of an array of composite values.
class RowArray {
public:
    explicit RowArray(Oid array_type) {
        server([&] {
            columns_ = lookup_rowtype_tupdesc_copy(get_element_type(array_type), -1);
            array_ = initArrayResult(columns_->tdtypeid, CurrentMemoryContext, false);
        });
    }

    ResultRows rows() const {
        return {columns_, [this](Datum* values, bool* nulls) { server([&] { append(values, nulls); }); }};
    }
    Datum finish() const {
        return server([&] { return makeArrayResult(array_, CurrentMemoryContext); });
    }

private:
    void append(Datum* values, bool* nulls) const {
        HeapTuple row = heap_form_tuple(columns_, values, nulls);
        accumArrayResult(array_, HeapTupleGetDatum(row), false, array_->element_type, array_->mcontext);
        heap_freetuple(row);
    }

    TupleDesc columns_ = nullptr;
    ArrayBuildState* array_ = nullptr;
};

std::optional<Datum> amount_datum(const std::optional<Ratio>& amount) {
    return amount ? std::optional(numeric_datum(*amount, 0)) : std::nullopt;
}

// Its elements may be NULL.
Datum array_of(Oid type, const Fields& elements) {
    return server([&] {
        ArrayBuildState* array = initArrayResult(type, CurrentMemoryContext, false);
        for (const std::optional<Datum>& element : elements) {
            accumArrayResult(array, element.value_or(0), !element, type, CurrentMemoryContext);
        }
        return makeArrayResult(array, CurrentMemoryContext);
    });
}

// A result whose rows are large, and so are freed one by one.
class LargeRows {
public:
    explicit LargeRows(FunctionCallInfo call) : result_(*reinterpret_cast<ReturnSetInfo*>(call->resultinfo)) {
        server([&] {
            InitMaterializedSRF(call, MAT_SRF_BLESS);
            of_row_ = AllocSetContextCreate(lasting_, "one row", ALLOCSET_DEFAULT_SIZES);
        });
    }

    Oid type_of_last_column() const {
        return TupleDescAttr(result_.setDesc, result_.setDesc->natts - 1)->atttypid;
    }

    // The columns after the last field are NULL.
    void add(const std::function<Fields()>& make_fields) const {
        check_interrupts();
        MemoryContextSwitchTo(of_row_);
        Fields fields = make_fields();
        fields.resize(result_.setDesc->natts);
        std::vector<Datum> values;
        std::vector<char> nulls;
        for (const std::optional<Datum>& field : fields) {
            values.push_back(field.value_or(0));
            nulls.push_back(field ? 0 : 1);
        }
        MemoryContextSwitchTo(lasting_);
        server([&] {
            tuplestore_putvalues(result_.setResult, result_.setDesc, values.data(),
                                 reinterpret_cast<bool*>(nulls.data()));
            MemoryContextReset(of_row_);
        });
    }

private:
    const ReturnSetInfo& result_;
    MemoryContext lasting_ = CurrentMemoryContext;
    MemoryContext of_row_ = nullptr;
};

class ComputedBills {
public:
    ComputedBills(FunctionCallInfo call, Purpose purpose)
        : purpose_(purpose),
          only_kind_(optional_text_argument(call, 4)),
          settlement_{inputs_, month_argument(call, 0, "month"), {}, optional_text_argument(call, 3)},
          rows_(call) {
        for (const Datum name : elements_of(call->args[1].value, [] { return the_argument("bills"); })) {
            standings_.try_emplace(bill_named(bytes_of(name)).name);
        }
        for (const BillDeclaration& bill : all_bills()) {
            if (!standings_.contains(bill.name)) {
                settlement_.skipped_bills.emplace_back(bill.name);
            }
        }
        settlement_.checks_earlier_months = true;
    }

    void add_rows() {
        if (purpose_ == Purpose::standing) {
            lines_.add_kept(settlement_);
        }
        settlement_.run({.lines = std::bind_front(&ComparedLines::add_live, &lines_),
                         .findings = std::bind_front(&ComputedBills::add_findings, this),
                         .views = std::bind_front(&ComputedBills::place_for, this)});
        lines_.add_issued(settlement_.month, issued_condition());

        for (const auto& of_party : lines_.by_party()) {
            if (count_lines(of_party.first, of_party.second)) {
                rows_.add([&] { return party_row(of_party.first, of_party.second); });
            }
        }
        for (const auto& of_bill : standings_) {
            rows_.add([&] { return whole_bill_row(of_bill.first, of_bill.second); });
        }
    }

private:
    void add_findings(std::string_view bill, const Findings& findings) {
        const RowArray array(rows_.type_of_last_column());
        ResultRows rows = array.rows();
        write_findings(rows, bill, findings);
        findings_[bill] = array.finish();
    }

    std::optional<ResultRows> place_for(std::string_view view, ViewPeriod period) {
        if (purpose_ == Purpose::standing) {
            return std::nullopt;
        }
        return purpose_ == Purpose::issuing ? views_.collect_details(view, period)
                                            : views_.collect_kept(view, period);
    }

    // The other parties' lines are read only where they may share a pool with the one that is asked for.
    std::string issued_condition() const {
        std::string condition = "false";
        for (const auto& [bill, standing] : standings_) {
            condition += fmt::format(" OR bill = '{}'", bill);
            if (settlement_.only_party && bill_named(bill).has_independent_parties) {
                condition += " AND party = " + sql_text(*settlement_.only_party);
            }
        }
        return "(" + condition + ")";
    }

    // Returns whether the party gets a row.
    bool count_lines(const BillOfParty& whose, const std::vector<ComparedLine>& lines) {
        Standing& standing = standings_.at(whose.bill);
        const auto open = static_cast<int>(std::ranges::count_if(lines, &ComparedLine::is_open));
        if ((settlement_.only_party && settlement_.only_party != whose.party) ||
            (only_kind_ && only_kind_ != whose.party_kind)) {
            standing.open_lines_of_others += open;
            return false;
        }
        int live = 0;
        bool is_issued = false;
        for (const ComparedLine& line : lines) {
            live += line.is_live ? 1 : 0;
            is_issued = is_issued || line.issued_amount;
            if (line.is_live && !line.amount && !standing.first_unknown) {
                standing.first_unknown = text_datum(fmt::format("{} of {}", line.item, whose.party));
            }
        }
        standing.lines += live;
        standing.open_lines += open;
        standing.open_lines_of_issued_parties += is_issued ? open : 0;
        return (purpose_ == Purpose::keeping && live > 0) || (purpose_ == Purpose::issuing && open > 0);
    }

    Fields whole_bill_row(std::string_view bill, const Standing& standing) {
        return {text_datum(bill),
                {},
                {},
                {},
                {},
                {},
                {},
                views_.as_jsonb({"", bill, ""}),
                Int32GetDatum(standing.lines),
                Int32GetDatum(standing.open_lines),
                Int32GetDatum(standing.open_lines_of_issued_parties),
                Int32GetDatum(standing.open_lines_of_others),
                standing.first_unknown,
                findings_[bill]};
    }

    Fields party_row(const BillOfParty& whose, const std::vector<ComparedLine>& lines) const {
        Fields references;
        Fields items;
        Fields issued_amounts;
        Fields amounts;
        for (const ComparedLine& line : lines) {
            if (purpose_ == Purpose::keeping ? line.is_live : line.is_open()) {
                references.emplace_back(text_datum(line.reference));
                items.emplace_back(text_datum(line.item));
                issued_amounts.push_back(purpose_ == Purpose::issuing ? amount_datum(line.issued_amount)
                                                                      : std::nullopt);
                amounts.push_back(amount_datum(line.amount));
            }
        }
        return {text_datum(whose.bill),        text_datum(whose.party_kind),
                text_datum(whose.party),       array_of(TEXTOID, references),
                array_of(TEXTOID, items),      array_of(NUMERICOID, issued_amounts),
                array_of(NUMERICOID, amounts), views_.as_jsonb(whose)};
    }

    Purpose purpose_;
    std::optional<std::string> only_kind_;
    Inputs inputs_;
    MonthSettlement settlement_;
    LargeRows rows_;
    std::map<std::string_view, Standing> standings_;
    std::map<std::string_view, std::optional<Datum>> findings_;
    ComparedLines lines_;
    ViewRows views_;
};

}  // namespace

SQL_FUNCTION(computed_bills) {
    const std::optional<std::string> purpose = optional_text_argument(fcinfo, 2);
    if (PG_ARGISNULL(0) || PG_ARGISNULL(1) || !purpose) {
        throw SqlError(ERRCODE_NULL_VALUE_NOT_ALLOWED,
                       "the month, the bills and the purpose must not be NULL");
    }
    ComputedBills(fcinfo, purpose == "issuing"   ? Purpose::issuing
                          : purpose == "keeping" ? Purpose::keeping
                                                 : Purpose::standing)
        .add_rows();
    return 0;
}

SQL_FUNCTION(live_details) {
    const LargeRows rows(fcinfo);
    Inputs inputs;
    ViewRows views;
    MonthSettlement{inputs, month_argument(fcinfo, 0, "month"), optional_text_argument(fcinfo, 1),
                    optional_text_argument(fcinfo, 2)}
        .run({.views = std::bind_front(&ViewRows::collect_details, &views)});
    for (const BillOfParty& whose : views.owners()) {
        rows.add([&]() -> Fields {
            if (whose.party.empty()) {
                return {views.as_jsonb(whose)};
            }
            return {views.as_jsonb(whose), text_datum(whose.party_kind), text_datum(whose.party)};
        });
    }
    return 0;
}

}  // namespace gridsettle::pg
