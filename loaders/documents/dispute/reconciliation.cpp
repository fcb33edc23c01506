#include "documents/dispute/reconciliation.h"

namespace gridsettle::loaders {
namespace {

constexpr const char* reconciled_sql = R"(
    SELECT kind, status, bill, party_kind, party, reference, gridsettle.jalali(date) AS day, hour, part, item,
           item AS quantity, label, unit, their_value AS theirs, our_value AS ours, difference, unexplained, is_disputed,
           is_first_departure::text, cause, note, grounds, file, source_line AS line, position
    FROM gridsettle.reconcile_statement($1, $2, $3, $4, $5, $6, $7, $8) WITH ORDINALITY
    LEFT JOIN (SELECT bill, party_kind, item, position FROM gridsettle.items) AS items USING (bill, party_kind, item)
    ORDER BY ordinality)";

}  // namespace

Reconciliation reconcile(Database& database, const ReconcilingChoice& choice, const Value& lines,
                         const Value& figures) {
    const ResultRows rows =
        database.query(reconciled_sql, {std::to_string(choice.month.code()), lines, figures, choice.tolerance,
                                        choice.run, choice.bill, choice.lists_all_hours ? "true" : "false",
                                        choice.language == Language::persian ? "fa" : "en"});
    Reconciliation found;
    for (const ResultRow& row : rows) {
        Departures& party = found.parties[{row.text("party_kind"), row.text("party")}];
        const std::string kind = row.text("kind");
        if (kind == "claim") {
            party.claim = row["difference"];
            party.unexplained = row["unexplained"];
            party.is_empty = !row.is_true("is_disputed");
            found.agrees &= party.is_empty;
        } else if (kind == "effect" || kind == "cause") {
            (kind == "effect" ? party.effects : party.causes).push_back(row);
        } else {
            const bool is_line = kind == "line" || kind == "total";
            (is_line ? found.lines : found.figures).push_back(row);
            if (row.is_true("is_disputed")) {
                ResultRows& of_figures = kind == "hour" ? party.hours : party.quantities;
                (is_line ? party.lines : of_figures).push_back(row);
            }
        }
    }
    return found;
}

}  // namespace gridsettle::loaders
