#include "pg/ledger/compared_lines.h"

#include "pg/bills/kept_results.h"
#include "pg/views/view_call.h"

namespace gridsettle::pg {

std::string_view ComparedLine::kind() const {
    if (!is_live) {
        return "withdrawn";
    }
    if (!amount) {
        return "unknown";
    }
    if (!issued_amount) {
        return "added";
    }
    return is_open() ? "changed" : "unchanged";
}

void ComparedLines::add_live(const PartyAmount& line) {
    ComparedLine added{shared(line.reference), shared(line.item), true};
    if (line.amount.is_known()) {
        added.amount = line.amount.value().rounded();
    }
    lines_of(line.party.code, line.bill, line.party.kind).push_back(std::move(added));
}

void ComparedLines::add_kept(MonthSettlement& settlement) {
    const std::string sql = take_kept_bills(settlement, KeptPart::lines);
    if (!sql.empty()) {
        Inputs::query("kept_lines", sql, [&](Row& row) {
            ComparedLine& line = line_of(row);
            line.is_live = true;
            line.amount = row.optional_number("amount");
        });
    }
}

void ComparedLines::add_issued(const MonthSettlement& settlement, std::optional<int> up_to_run) {
    std::string whose = "false";
    for (const BillDeclaration* bill : settlement.bills()) {
        whose += fmt::format(" OR bill = '{}'", bill->name);
        // The others' lines are read only where they may share a pool with the party.
        if (settlement.only_party && bill->has_independent_parties) {
            whose += " AND party = " + sql_text(*settlement.only_party);
        }
    }
    const std::string sql = fmt::format(
        "SELECT * FROM gridsettle_history.run_lines WHERE month = {} AND ({}) AND {}",
        settlement.month.code(), whose, up_to_run ? fmt::format("run <= {}", *up_to_run) : "true");
    Inputs::query("run_lines", sql, [&](Row& row) {
        ComparedLine& line = line_of(row);
        const int run = row.integer("run");
        std::optional<Ratio> amount = row.optional_number("amount");
        if (run > line.last_run) {
            line.last_run = run;
            line.issued_amount = std::move(amount);
        }
    });
    for (auto& [whose, lines] : by_party_) {
        std::erase_if(lines, [](const ComparedLine& line) { return !line.is_live && !line.issued_amount; });
    }
}

// The lines of one party mostly come together.
std::vector<ComparedLine>& ComparedLines::lines_of(std::string_view party, std::string_view bill,
                                                   std::string_view kind) {
    if (lines_of_last_ == nullptr || last_.party != party || last_.bill != bill || last_.party_kind != kind) {
        last_ = {std::string(party), shared(bill), shared(kind)};
        const std::size_t usual_count = lines_of_last_ == nullptr ? 0 : lines_of_last_->size();
        lines_of_last_ = &finger_[last_];
        lines_of_last_->reserve(usual_count);
    }
    return *lines_of_last_;
}

ComparedLine& ComparedLines::line_of(Row& row) {
    const std::string_view party = row.text("party");
    const std::string_view bill = row.text("bill");
    std::vector<ComparedLine>& lines = lines_of(party, bill, row.text("party_kind"));
    const std::string_view reference = row.text("reference");
    const std::string_view item = row.text("item");
    for (ComparedLine& line : lines) {
        if (line.item == item && line.reference == reference) {
            return line;
        }
    }
    return lines.emplace_back(ComparedLine{shared(reference), shared(item)});
}

std::string_view ComparedLines::shared(std::string_view text) {
    return *names_.insert(std::string(text)).first;
}

SQL_FUNCTION(compare_with_issued) {
    ViewCall view(fcinfo);
    const MonthSettlement settlement{view.inputs, view.month(), optional_text_argument(fcinfo, 2),
                                     optional_text_argument(fcinfo, 3)};
    const bool with_unchanged = PG_GETARG_BOOL(5);

    ComparedLines compared;
    MonthSettlement computed = settlement;
    if (view.is_of_present_inputs()) {
        compared.add_kept(computed);
    }
    computed.run({.lines = std::bind_front(&ComparedLines::add_live, &compared)});
    compared.add_issued(settlement, PG_ARGISNULL(4) ? std::nullopt : std::optional(PG_GETARG_INT32(4)));
    for (const auto& [whose, lines] : compared.by_party()) {
        const bool is_wanted = !settlement.only_party || settlement.only_party == whose.party;
        for (const ComparedLine& line : lines) {
            if (is_wanted && (with_unchanged || line.is_open())) {
                view.rows.add(whose.bill, whose.party_kind, whose.party, line.reference, line.item,
                              line.issued_amount ? std::optional(line.last_run) : std::nullopt,
                              rials(line.issued_amount), rials(line.amount), line.kind());
            }
        }
    }
    return 0;
}

}  // namespace gridsettle::pg
