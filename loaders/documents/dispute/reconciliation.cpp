#include "documents/dispute/reconciliation.h"

#include <algorithm>
#include <map>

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

}  // namespace

void Reconciliation::add(const ResultRow& row) {
    static const std::map<std::string, ResultRows Reconciliation::*> by_kind{
        {"line", &Reconciliation::lines},       {"total", &Reconciliation::lines},
        {"hour", &Reconciliation::figures},     {"quantity", &Reconciliation::figures},
        {"effect", &Reconciliation::effects},   {"cause", &Reconciliation::causes},
        {"verdict", &Reconciliation::verdicts}, {"claim", &Reconciliation::claims}};
    (this->*by_kind.at(row.text("kind"))).push_back(row);
}

bool Reconciliation::agrees() const {
    return std::ranges::none_of(verdicts, [](const ResultRow& row) { return row.is_true("is_disputed"); });
}

ResultRows Reconciliation::disputed_figures(std::string_view kind) const {
    ResultRows disputed;
    std::ranges::copy_if(figures, std::back_inserter(disputed), [&](const ResultRow& row) {
        return row["kind"] == kind && row.is_true("is_disputed");
    });
    return disputed;
}

ResultRows reconcile(Database& database, const ReconcilingChoice& choice, const Value& lines,
                     const Value& figures) {
    return database.query(
        reconciled_sql,
        {std::to_string(choice.month.code()), lines, figures, choice.tolerance, choice.run, choice.bill,
         choice.lists_all_hours ? "true" : "false", choice.language == Language::persian ? "fa" : "en"});
}

}  // namespace gridsettle::loaders
