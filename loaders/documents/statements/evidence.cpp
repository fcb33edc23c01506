#include "documents/statements/evidence.h"

namespace gridsettle::loaders {
namespace {

// Each query takes the month, the bill, one party or NULL for all, the kind of party, the run and the
// language. This one labels the figures that a statement prints: a band's, and the month's energies and
// fuels.
constexpr const char* figures_sql = R"(
    SELECT party, coalesce(gridsettle.jalali((fields ->> 'from_date')::date), '') AS reference, fields ->> 'band' AS band,
           key AS name, unit, CASE $6 WHEN 'fa' THEN label_fa ELSE label_en END AS label,
           CASE WHEN key = 'to_date' THEN gridsettle.jalali((fields ->> key)::date)
                WHEN key IN ('efficiency', 'eta_ave') THEN round(value::numeric * 100, 2)::text
                ELSE trim_scale(round(value::numeric, 3))::text END AS figure
    FROM $own.bill_details($1, $2, $3, $4, $5) CROSS JOIN jsonb_each(fields)
    LEFT JOIN gridsettle.reconcile_names() WITH ORDINALITY
        ON name = key AND (kind = 'band' OR kind = 'month' AND unit IN ('MWh', 'm3', 'litre'))
    WHERE value <> 'null' AND (name IS NOT NULL OR key IN ('to_date', 'efficiency', 'eta_ave')) ORDER BY ordinality)";

constexpr const char* hours_sql = R"(
    SELECT *, plant AS party, '' AS reference, sum(cost) OVER (PARTITION BY plant) AS month_cost,
           gridsettle.jalali(date) AS day, coalesce(sum(cost) OVER (PARTITION BY plant, date), 0) AS day_cost
    FROM $own.support_workings($1, $3, $5)
    WHERE (SELECT is_worked_by_hour FROM gridsettle.bills WHERE bill = $2) AND $4 = 'plant' ORDER BY date, hour)";

constexpr const char* stated_figures_sql = "SELECT * FROM $own.bill_figures($1, $2, $3, $4, $5)";
constexpr const char* steps_sql = "SELECT * FROM $own.bill_workings($1, $2, $3, $4, $5, $6)";
constexpr const char* causes_sql = "SELECT * FROM $own.correction_causes($1, $2, $3, $4, $5, $6)";

Values batch_key(const Account& account, const StatedBill& bill) {
    return {bill.bill, account.party_kind, bill.run ? "issued" : "draft"};
}

}  // namespace

Value Evidence::figure(const std::string& name, const Value& band) const {
    const auto found = std::ranges::find_if(
        figures, [&](const ResultRow& row) { return row["name"] == name && row["band"] == band; });
    return found == figures.end() ? Value() : (*found)["figure"];
}

EvidenceFile::EvidenceFile(Database& database, const StatementChoice& choice,
                           const std::vector<Account>& accounts)
    : database_(database) {
    for (const Account& account : accounts) {
        for (const StatedBill& bill : account.bills) {
            Batch& batch = batches_[batch_key(account, bill)];
            batch.bills.try_emplace({account.party, bill.reference});
            batch.last_run = std::max(batch.last_run, std::stoi(bill.run.value_or("0")));
            batch.has_correction = batch.has_correction || bill.issue == Issue::correction;
            const bool is_of_one_party =
                batch.bills.begin()->first.front() == batch.bills.rbegin()->first.front();
            batch.arguments = {choice.months.first,
                               bill.bill,
                               is_of_one_party ? Value(account.party) : Value(),
                               account.party_kind,
                               bill.run ? Value(std::to_string(batch.last_run)) : Value(),
                               choice.say.language()};
        }
    }
    for (auto& [key, batch] : batches_) {
        read(batch, figures_sql, &Evidence::figures);
        read(batch, steps_sql, &Evidence::steps);
        read(batch, hours_sql, &Evidence::support_hours);
    }
}

void EvidenceFile::add_causes() {
    for (auto& [key, batch] : batches_) {
        if (batch.has_correction) {
            read(batch, causes_sql, &Evidence::causes);
        }
    }
}

void EvidenceFile::add_stated_figures() {
    for (auto& [key, batch] : batches_) {
        read(batch, stated_figures_sql, &Evidence::stated_figures);
    }
}

// A row without a party is of the whole market, and goes to every bill.
void EvidenceFile::read(Batch& batch, const char* sql, ResultRows Evidence::*into) {
    // Not every query uses the language, and the server refuses an argument whose type it cannot tell.
    const std::string query = "WITH asked AS (SELECT $6::text) " + std::string(sql);
    for (const ResultRow& row : database_.query(query, batch.arguments)) {
        if (!row["party"]) {
            for (auto& [key, evidence] : batch.bills) {
                (evidence.*into).push_back(row);
            }
        } else if (const auto own = batch.bills.find({row["party"], row["reference"]});
                   own != batch.bills.end()) {
            (own->second.*into).push_back(row);
        }
    }
}

const Evidence& EvidenceFile::of(const Account& account, const StatedBill& bill) const {
    return batches_.at(batch_key(account, bill)).bills.at({account.party, bill.reference});
}

}  // namespace gridsettle::loaders
