#include "documents/statements/period_accounts.h"

namespace gridsettle::loaders {
namespace {

// $7 is whether the labels are Persian. A run that issued one of a party's several bills names it.
constexpr const char* period_sql = R"(
    SELECT entries.*, CASE WHEN $7 THEN kinds.label_fa ELSE kinds.label_en END AS kind_label,
           gridsettle.jalali(gridsettle.market_date(issued_at)) AS issued_on,
           CASE WHEN bills_of_kind > 1 THEN bill_label END AS bill_label,
           CASE WHEN bool_and(run IS NOT NULL) OVER of_party THEN max(run) OVER of_party END AS last_run
    FROM $own.period_accounts($1, $2, $3, $4, $5, $6) AS entries
    JOIN gridsettle.party_kinds AS kinds USING (party_kind)
    LEFT JOIN (SELECT run, issued_at, bill FROM $own.runs) AS runs USING (run)
    LEFT JOIN (SELECT bill, party_kind, CASE WHEN $7 THEN label_fa ELSE label_en END AS bill_label,
                      count(*) OVER (PARTITION BY party_kind) AS bills_of_kind
               FROM gridsettle.bills, unnest(party_kinds) AS party_kind) AS bills USING (bill, party_kind)
    WINDOW of_party AS (PARTITION BY party_kind, party)
    ORDER BY party_kind COLLATE "C", party COLLATE "C", month, run, entry)";

}  // namespace

PeriodAccounts read_period_accounts(Database& database, const PeriodChoice& choice) {
    const Value parties = choice.parties.empty() ? Value() : array_value(choice.parties);
    const Value in_persian = choice.language == Language::persian ? "true" : "false";
    const ResultRows rows =
        database.query_own(period_sql, {choice.months.first_code(), choice.months.last_code(), choice.run,
                                        parties, choice.owner, choice.party_kind, in_persian});

    PeriodAccounts period;
    std::vector<PeriodAccount>& accounts = period.accounts;
    for (const ResultRow& row : rows) {
        if (accounts.empty() || accounts.back().head.party_kind != row["party_kind"] ||
            accounts.back().head.party != row["party"]) {
            accounts.push_back({{.party_kind = row.text("party_kind"),
                                 .kind_label = row.text("kind_label"),
                                 .party = row.text("party"),
                                 .name = row["name"],
                                 .run = row["last_run"],
                                 .issued_on = {},
                                 .previous_run = {},
                                 .total = {row["total"], {}, {}}},
                                {}});
        }
        accounts.back().entries.push_back(row);
        period.grand_total = row["grand_total"];
    }
    return period;
}

}  // namespace gridsettle::loaders
