#include "documents/statements/accounts.h"

#include <algorithm>

namespace gridsettle::loaders {
namespace {

// $5 is whether the labels are Persian.
constexpr const char* accounts_sql = R"(
    SELECT lines.*, CASE WHEN part IS NULL THEN items.clause END AS clause,
           gridsettle.jalali((issued_at AT TIME ZONE 'Asia/Tehran')::date) AS issued_on,
           CASE WHEN $5 THEN kinds.label_fa ELSE kinds.label_en END AS kind_label,
           CASE WHEN $5 THEN bills.title_fa ELSE bills.title_en END AS bill_title,
           CASE WHEN $5 THEN coalesce(printed.label_fa, items.label_fa)
                ELSE coalesce(printed.label_en, items.label_en) END AS item_label,
           CASE WHEN $5 THEN totals.part_label_fa ELSE totals.part_label_en END AS part_label
    FROM $own.party_statements($1, $2, $3, $4) AS lines
    JOIN gridsettle.items USING (bill, party_kind, item)
    JOIN (SELECT bill, title_en, title_fa FROM gridsettle.bills) AS bills USING (bill)
    JOIN gridsettle.party_kinds AS kinds USING (party_kind)
    LEFT JOIN (SELECT run, issued_at FROM $own.runs) AS runs USING (run)
    LEFT JOIN (SELECT * FROM gridsettle.regime_items WHERE part IS NOT NULL) AS printed USING (part, item)
    LEFT JOIN (SELECT DISTINCT part, part_label_en, part_label_fa FROM gridsettle.regime_items) AS totals USING (part)
    ORDER BY party_kind COLLATE "C", party COLLATE "C", reference COLLATE "C", part COLLATE "C", printed.position,
             items.position)";

Account account_of(const ResultRow& row) {
    return {.party_kind = row.text("party_kind"),
            .kind_label = row.text("kind_label"),
            .party = row.text("party"),
            .name = row["name"],
            .run = row["run"],
            .issued_on = row["issued_on"],
            .previous_run = row["previous_run"],
            .total = {row["total"], row["previous_total"], row["total_difference"]},
            .adjusted = {row["adjusted_total"], row["previous_total"], row["adjustment"]},
            .unchanged_total = row["unchanged_total"]};
}

Issue issue_of(const ResultRow& row) {
    if (row["issue"] == "first") {
        return Issue::first;
    }
    return row["issue"] == "correction" ? Issue::correction : Issue::earlier;
}

StatedBill bill_of(const ResultRow& row) {
    return {.bill = row.text("bill"),
            .title = row.text("bill_title"),
            .reference = row.text("reference"),
            .run = row["bill_run"],
            .total = row["bill_total"],
            .issue = issue_of(row),
            .previous_run = row["previous_bill_run"],
            .reason = row["reason"]};
}

StatedLine line_of(const ResultRow& row) {
    return {.item = row.text("item"),
            .label = row.text("item_label"),
            .clause = row.text("clause"),
            .amounts = {row["amount"], row["previous_amount"], row["difference"]},
            .is_withdrawn = row.is_true("is_withdrawn"),
            .part = row.text("part")};
}

}  // namespace

std::vector<Account> read_accounts(Database& database, const AccountChoice& choice) {
    const Value in_persian = choice.language == Language::persian ? "true" : "false";
    const ResultRows rows = database.query_own(
        accounts_sql, {choice.month_code(), choice.run, choice.party, choice.party_kind, in_persian});
    std::vector<Account> accounts;
    for (const ResultRow& row : rows) {
        if (accounts.empty() || accounts.back().party_kind != row["party_kind"] ||
            accounts.back().party != row["party"]) {
            accounts.push_back(account_of(row));
        }
        std::vector<StatedBill>& bills = accounts.back().bills;
        if (bills.empty() || bills.back().bill != row["bill"] || bills.back().reference != row["reference"]) {
            bills.push_back(bill_of(row));
        }
        StatedBill& bill = bills.back();
        bill.lines.push_back(line_of(row));
        if (row["part"] && (bill.parts.empty() || bill.parts.back().name != row["part"])) {
            bill.parts.push_back({row.text("part"), row.text("part_label"), row["part_total"]});
        }
    }
    return accounts;
}

std::int64_t mark_blockers(Database& database, const AccountChoice& choice, std::vector<Account>& accounts) {
    if (choice.run) {
        return 0;
    }
    const ResultRows touched = database.query_own(R"(
        WITH blockers AS (
            SELECT bill, touches FROM $own.findings
            WHERE month = $1 AND severity = 'blocker' AND coalesce($2 = ANY (touches), $2 IS NULL OR touches IS NULL))
        SELECT DISTINCT bill, touches IS NULL AS touches_all, party, (SELECT count(*) FROM blockers) AS blockers
        FROM blockers LEFT JOIN unnest(touches) AS party ON true)",
                                                  {choice.month_code(), choice.party});
    for (Account& account : accounts) {
        for (const StatedBill& bill : account.bills) {
            const auto touches_bill = [&](const ResultRow& row) {
                return row["bill"] == bill.bill &&
                       (row.is_true("touches_all") || row["party"] == account.party);
            };
            account.has_blockers |= !account.run && std::any_of(touched.begin(), touched.end(), touches_bill);
        }
    }
    return touched.empty() ? 0 : touched.front().integer("blockers");
}

}  // namespace gridsettle::loaders
