#include "documents/statements/evidence.h"

namespace gridsettle::loaders {
namespace {

// Each query takes the month, the bill, one party or NULL for all, the kind of party, and the run.
// This one gives a label to the declared figures that a statement prints: a band's, and the month's energies
// and fuels.
constexpr const char* figures_sql = R"(
    SELECT party, coalesce(gridsettle.jalali((fields ->> 'from_date')::date), '') AS reference, fields ->> 'band' AS band,
           key AS name, unit, label_en, label_fa,
           CASE WHEN key = 'to_date' THEN gridsettle.jalali((fields ->> key)::date)
                WHEN key IN ('efficiency', 'eta_ave') THEN round(value::numeric * 100, 2)::text
                ELSE trim_scale(round(value::numeric, 3))::text END AS figure
    FROM $own.bill_details($1, $2, $3, $4, $5) CROSS JOIN jsonb_each(fields)
    LEFT JOIN gridsettle.reconcile_names() WITH ORDINALITY
        ON name = key AND (kind = 'band' OR kind = 'month' AND unit IN ('MWh', 'm3', 'litre'))
    WHERE value <> 'null' AND (name IS NOT NULL OR key IN ('to_date', 'efficiency', 'eta_ave')) ORDER BY ordinality)";

constexpr const char* hours_sql = R"(
    SELECT *, sum(cost) OVER (PARTITION BY plant) AS month_cost, gridsettle.jalali(date) AS day,
           coalesce(sum(cost) OVER (PARTITION BY plant, date), 0) AS day_cost
    FROM $own.support_workings($1, $3, $5) WHERE $2 = 'support' AND $4 = 'plant' ORDER BY date, hour)";

constexpr const char* stated_figures_sql = "SELECT * FROM $own.bill_figures($1, $2, $3, $4, $5)";

// These two take the language too.
constexpr const char* steps_sql = "SELECT * FROM $own.bill_workings($1, $2, $3, $4, $5, $6)";
constexpr const char* causes_sql = "SELECT * FROM $own.correction_causes($1, $2, $3, $4, $5, $6)";

using EvidenceByBill = std::map<std::pair<std::string, std::string>, Evidence>;

Evidence* evidence_for(EvidenceByBill& bills, const Value& party, const Value& reference) {
    const auto found = bills.find({party.value(), reference.value()});
    return found == bills.end() ? nullptr : &found->second;
}

void add_figures(EvidenceByBill& bills, const ResultRows& rows) {
    for (const ResultRow& row : rows) {
        if (!row["party"]) {
            for (auto& [bill, evidence] : bills) {
                evidence.figures.push_back(row);
            }
        } else if (Evidence* evidence = evidence_for(bills, row["party"], row["reference"])) {
            evidence->figures.push_back(row);
        }
    }
}

void add_steps(EvidenceByBill& bills, const ResultRows& rows) {
    for (const ResultRow& row : rows) {
        if (Evidence* evidence = evidence_for(bills, row["party"], row["reference"])) {
            evidence->steps.push_back({row.text("item"), row.text("label"), row.text("calculation"),
                                       row["value"], row.text("unit")});
        }
    }
}

void add_support_hours(EvidenceByBill& bills, const ResultRows& rows) {
    for (const ResultRow& row : rows) {
        if (Evidence* evidence = evidence_for(bills, row["plant"], "")) {
            evidence->support_total = row["month_cost"];
            if (evidence->support_days.empty() || evidence->support_days.back().day != row["day"]) {
                evidence->support_days.push_back({row.text("day"), row.text("day_cost")});
            }
            evidence->support_hours.push_back(row);
        }
    }
}

Values with_language(Values arguments, Language language) {
    arguments.emplace_back(language == Language::persian ? "fa" : "en");
    return arguments;
}

}  // namespace

Value Evidence::figure(const std::string& name, const Value& band) const {
    const auto found = std::ranges::find_if(
        figures, [&](const ResultRow& row) { return row["name"] == name && row["band"] == band; });
    return found == figures.end() ? Value() : (*found)["figure"];
}

EvidenceFile::BatchKey EvidenceFile::batch_of(const Account& account, const StatedBill& bill) {
    return {bill.bill, account.party_kind, bill.run.has_value()};
}

EvidenceFile::EvidenceFile(Database& database, const AccountChoice& choice,
                           const std::vector<Account>& accounts) {
    for (const Account& account : accounts) {
        for (const StatedBill& bill : account.bills) {
            Batch& batch = batches_[batch_of(account, bill)];
            batch.bills.try_emplace({account.party, bill.reference});
            batch.last_run = std::max(batch.last_run, std::stoi(bill.run.value_or("0")));
            batch.has_correction = batch.has_correction || bill.issue == Issue::correction;
        }
    }
    for (auto& [key, batch] : batches_) {
        const auto& [bill, party_kind, is_issued] = key;
        const std::string& first_party = batch.bills.begin()->first.first;
        const Value party = first_party == batch.bills.rbegin()->first.first ? Value(first_party) : Value();
        batch.arguments = {choice.month_code(), bill, party, party_kind,
                           is_issued ? Value(std::to_string(batch.last_run)) : Value()};
        add_figures(batch.bills, database.query_own(figures_sql, batch.arguments));
        add_steps(batch.bills,
                  database.query_own(steps_sql, with_language(batch.arguments, choice.language)));
        add_support_hours(batch.bills, database.query_own(hours_sql, batch.arguments));
    }
}

void EvidenceFile::add_causes(Database& database, Language language) {
    for (auto& [key, batch] : batches_) {
        if (!batch.has_correction) {
            continue;
        }
        for (const ResultRow& cause :
             database.query_own(causes_sql, with_language(batch.arguments, language))) {
            if (Evidence* evidence = evidence_for(batch.bills, cause["party"], cause["reference"])) {
                evidence->causes.push_back(cause);
            }
        }
    }
}

void EvidenceFile::add_stated_figures(Database& database) {
    for (auto& [key, batch] : batches_) {
        for (const ResultRow& row : database.query_own(stated_figures_sql, batch.arguments)) {
            if (Evidence* evidence = evidence_for(batch.bills, row["party"], row["reference"])) {
                evidence->stated_figures[row.text("part")][row.text("figure")] = row["value"];
            }
        }
    }
}

const Evidence& EvidenceFile::of(const Account& account, const StatedBill& bill) const {
    return batches_.at(batch_of(account, bill)).bills.at({account.party, bill.reference});
}

}  // namespace gridsettle::loaders
