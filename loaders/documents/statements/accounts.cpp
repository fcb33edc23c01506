#include "documents/statements/accounts.h"

namespace gridsettle::loaders {
namespace {

// $5 is whether the labels are Persian.
constexpr const char* accounts_sql = R"(
    SELECT lines.*, CASE WHEN part IS NULL THEN items.clause END AS clause,
           gridsettle.jalali(gridsettle.market_date(issued_at)) AS issued_on,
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

// $7 is whether the labels are Persian. bill_label is set if the run issued one of a party's several bills.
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

StatedLine stated_line_of(const ResultRow& row) {
    return {.item = row.text("item"),
            .label = row.text("item_label"),
            .clause = row.text("clause"),
            .amounts = {row["amount"], row["previous_amount"], row["difference"]},
            .is_withdrawn = row.is_true("is_withdrawn"),
            .part = row.text("part")};
}

StatedBill stated_bill_of(const ResultRows& lines) {
    const ResultRow& row = lines.front();
    StatedBill bill{.bill = row.text("bill"),
                    .title = row.text("bill_title"),
                    .reference = row.text("reference"),
                    .run = row["bill_run"],
                    .total = row["bill_total"],
                    .issue = issue_of(row),
                    .previous_run = row["previous_bill_run"],
                    .reason = row["reason"]};
    std::ranges::transform(lines, std::back_inserter(bill.lines), stated_line_of);
    for (const ResultRows& of_part : lines.groups({"part"})) {
        if (const ResultRow& first = of_part.front(); first["part"]) {
            bill.parts.push_back({first.text("part"), first.text("part_label"), first["part_total"]});
        }
    }
    return bill;
}

}  // namespace

std::vector<Account> read_accounts(Database& database, const StatementChoice& choice) {
    const ResultRows rows = database.query(
        accounts_sql,
        {choice.months.first, choice.run, choice.only_party(), choice.party_kind, choice.say.is_persian()});
    std::vector<Account> accounts;
    for (const ResultRows& of_party : rows.groups({"party_kind", "party"})) {
        Account& account = accounts.emplace_back(account_of(of_party.front()));
        std::ranges::transform(of_party.groups({"bill", "reference"}), std::back_inserter(account.bills),
                               stated_bill_of);
    }
    return accounts;
}

std::int64_t mark_blockers(Database& database, const StatementChoice& choice,
                           std::vector<Account>& accounts) {
    if (choice.run) {
        return 0;
    }
    const ResultRows touched = database.query(R"(
        WITH blockers AS (
            SELECT bill, touches FROM $own.findings
            WHERE month = $1 AND severity = 'blocker' AND coalesce($2 = ANY (touches), $2 IS NULL OR touches IS NULL))
        SELECT DISTINCT bill, touches IS NULL AS touches_all, party, (SELECT count(*) FROM blockers) AS blockers
        FROM blockers LEFT JOIN unnest(touches) AS party ON true)",
                                              {choice.months.first, choice.only_party()});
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

Month month_of_entry(const ResultRow& entry) {
    return Month::from_code(static_cast<int>(entry.integer("month"))).value();
}

std::vector<std::pair<std::optional<Month>, Values>> costs_of_kwh(const PeriodAccount& account) {
    std::vector<std::pair<std::optional<Month>, Values>> costs;
    for (const ResultRows& of_month : account.entries.groups({"month"})) {
        if (const ResultRow& row = of_month.back(); row["kwh"]) {
            costs.push_back({month_of_entry(row),
                             {row["kwh"], row["month_total"], row["purchase_cost"], row["cost_per_kwh"]}});
        }
    }
    if (const ResultRow& all = account.entries.back(); !costs.empty()) {
        costs.push_back(
            {std::nullopt,
             {all["period_kwh"], all["total"], all["period_purchase_cost"], all["period_cost_per_kwh"]}});
    }
    return costs;
}

PeriodAccounts::PeriodAccounts(const ResultRows& rows) : entries(rows) {
    for (const ResultRows& of_party : rows.groups({"party_kind", "party"})) {
        const ResultRow& row = of_party.front();
        const Account head{.party_kind = row.text("party_kind"),
                           .kind_label = row.text("kind_label"),
                           .party = row.text("party"),
                           .name = row["name"],
                           .run = row["last_run"],
                           .total = {row["total"], {}, {}}};
        accounts.push_back({head, of_party});
        grand_total = row["grand_total"];
    }
}

PeriodAccounts read_period_accounts(Database& database, const StatementChoice& choice) {
    const Value parties = choice.parties.empty() ? Value() : array_value(choice.parties);
    return PeriodAccounts(
        database.query(period_sql, {choice.months.first, choice.months.last, choice.run, parties,
                                    choice.owner, choice.party_kind, choice.say.is_persian()}));
}

}  // namespace gridsettle::loaders
