// One computation of a month, for those who store it or ask how it stands: a row for each party's bill, and
// one for each whole bill. The rows go to the server's tuple store, so no single value holds a month.
#include "pg/arguments.h"
#include "pg/functions/composites.h"
#include "pg/ledger/view_rows.h"
#include "pg/numeric.h"
#include "pg/scratch_memory.h"
#include "pg/views/statement.h"

namespace gridsettle::pg {
namespace {

// compute_bills in sql/ledger/runs/ says what each is given.
enum class Purpose { standing, keeping, issuing };

Purpose purpose_named(std::string_view name) {
    if (name != "standing" && name != "keeping" && name != "issuing") {
        refuse_argument("purpose", "standing, keeping or issuing", name);
    }
    return name == "standing" ? Purpose::standing : name == "keeping" ? Purpose::keeping : Purpose::issuing;
}

// How a whole bill stands, for the parties that were asked for.
struct Standing {
    int lines = 0;
    int open_lines = 0;
    int open_lines_of_issued_parties = 0;
    int open_lines_of_others = 0;
    std::optional<std::string> first_unknown{};
    // None if its lines were kept.
    std::optional<Stored> findings{};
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

class ComputedBills {
public:
    explicit ComputedBills(FunctionCallInfo call)
        : purpose_(purpose_named(text_argument(call, 2))),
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
        MonthSettlement computed = settlement_;
        if (purpose_ == Purpose::standing) {
            lines_.add_kept(computed);
        }
        computed.run({.lines = std::bind_front(&ComparedLines::add_live, &lines_),
                      .findings = std::bind_front(&ComputedBills::add_findings, this),
                      .views = std::bind_front(&ComputedBills::place_for, this)});
        lines_.add_issued(settlement_);

        const ScratchMemory memory;
        for (const auto& of_party : lines_.by_party()) {
            if (count_lines(of_party.first, of_party.second)) {
                memory.use([&] { add_party(of_party.first, of_party.second); });
            }
        }
        for (const auto& [bill, standing] : standings_) {
            const std::nullopt_t none = std::nullopt;
            rows_.add(bill, none, none, none, none, none, none, views_.as_jsonb({{"", bill, ""}}),
                      standing.lines, standing.open_lines, standing.open_lines_of_issued_parties,
                      standing.open_lines_of_others, standing.first_unknown, standing.findings);
        }
    }

private:
    void add_findings(std::string_view bill, const Findings& findings) {
        const RowArray array(rows_.type_of_last_column());
        ResultRows rows = array.rows();
        write_findings(rows, bill, findings);
        standings_.at(bill).findings = {rows_.type_of_last_column(), array.finish()};
    }

    std::optional<ResultRows> place_for(std::string_view view, ViewPeriod period) {
        return purpose_ == Purpose::standing ? std::nullopt : views_.place_for(view, period);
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
                standing.first_unknown = fmt::format("{} of {}", line.item, whose.party);
            }
        }
        standing.lines += live;
        standing.open_lines += open;
        standing.open_lines_of_issued_parties += is_issued ? open : 0;
        return (purpose_ == Purpose::keeping && live > 0) || (purpose_ == Purpose::issuing && open > 0);
    }

    void add_party(const BillOfParty& whose, const std::vector<ComparedLine>& lines) {
        std::vector<std::string> references;
        std::vector<std::string> items;
        std::vector<Number> issued_amounts;
        std::vector<Number> amounts;
        for (const ComparedLine& line : lines) {
            if (purpose_ == Purpose::keeping ? line.is_live : line.is_open()) {
                references.emplace_back(line.reference);
                items.emplace_back(line.item);
                issued_amounts.push_back(rials(line.issued_amount));
                amounts.push_back(rials(line.amount));
            }
        }
        rows_.put_all(whose.bill, whose.party_kind, whose.party, references, items, amounts);
        if (purpose_ == Purpose::issuing) {
            rows_.put_all(issued_amounts, views_.as_jsonb({{"", whose.bill, ""}, whose}));
        }
        rows_.end_short_row();
    }

    Purpose purpose_;
    std::optional<std::string> only_kind_;
    Inputs inputs_;
    MonthSettlement settlement_;
    ResultRows rows_;
    std::map<std::string_view, Standing> standings_;
    ComparedLines lines_;
    ViewRows views_{purpose_ == Purpose::keeping ? ViewRows::kept : ViewRows::details};
};

}  // namespace

SQL_FUNCTION(computed_bills) {
    if (PG_ARGISNULL(0) || PG_ARGISNULL(1) || PG_ARGISNULL(2)) {
        throw SqlError(ERRCODE_NULL_VALUE_NOT_ALLOWED,
                       "the month, the bills and the purpose must not be NULL");
    }
    ComputedBills(fcinfo).add_rows();
    return 0;
}

SQL_FUNCTION(live_details) {
    ResultRows rows(fcinfo);
    Inputs inputs;
    ViewRows views(ViewRows::details);
    MonthSettlement{inputs, month_argument(fcinfo, 0, "month"), optional_text_argument(fcinfo, 1),
                    optional_text_argument(fcinfo, 2)}
        .run({.views = std::bind_front(&ViewRows::place_for, &views)});
    const ScratchMemory memory;
    for (const BillOfParty& whose : views.owners()) {
        memory.use([&] {
            rows.add(views.as_jsonb({whose}), null_if_empty(whose.party_kind), null_if_empty(whose.party));
        });
    }
    return 0;
}

}  // namespace gridsettle::pg
