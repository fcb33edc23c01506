#include "documents/dispute/reconciliation.h"

namespace gridsettle::loaders {
namespace {

constexpr const char* reconciled_sql = R"(
    SELECT gridsettle.month_text($1) AS month, kind, status, status AS verdict, claim,
           bill, party_kind, party, reference, gridsettle.jalali(date) AS day, hour, part, item,
           item AS quantity, label, unit, their_value AS theirs, our_value AS ours, difference, unexplained, is_disputed,
           is_first_departure::text, cause, note, grounds, file, source_line AS line, position
    FROM gridsettle.reconcile_statement($1, $2, $3, $4, $5, $6, $7, $8) WITH ORDINALITY
    LEFT JOIN (SELECT bill, party_kind, item, position FROM gridsettle.items) AS items USING (bill, party_kind, item)
    ORDER BY ordinality)";

ResultRows rows_of_kinds(const ResultRows& rows, const char* one, const char* other) {
    return rows.where([&](const ResultRow& row) { return row["kind"] == one || row["kind"] == other; });
}

}  // namespace

Reconciliation::Reconciliation(const ResultRows& rows)
    : lines(rows_of_kinds(rows, "line", "total")),
      figures(rows_of_kinds(rows, "hour", "quantity")),
      effects(rows.where("kind", "effect")),
      causes(rows.where("kind", "cause")),
      verdicts(rows.where("kind", "verdict")),
      claims(rows.where("kind", "claim")) {}

ResultRows reconcile(Database& database, const ReconcilingChoice& choice, const Value& lines,
                     const Value& figures) {
    return database.query(reconciled_sql, {choice.month, lines, figures, choice.tolerance, choice.run,
                                           choice.bill, choice.lists_all_hours, choice.language});
}

}  // namespace gridsettle::loaders
