#include "pg/reconciling/bill_reconciling.h"

#include <fmt/ranges.h>

#include "pg/bills/month_settlement.h"

namespace gridsettle::pg {
namespace {

std::string changes_json(const ChangedRows& rows) {
    std::map<std::string_view, std::vector<std::string>> datasets;
    for (const auto& [row, cells] : rows) {
        Facts fields = row.second;
        fields.insert(fields.end(), cells.begin(), cells.end());
        datasets[row.first].push_back(as_json(fields));
    }
    std::vector<std::string> members;
    members.reserve(datasets.size());
    for (const auto& [dataset, objects] : datasets) {
        members.push_back(fmt::format(R"("{}": [{}])", dataset, fmt::join(objects, ", ")));
    }
    return fmt::format("{{{}}}", fmt::join(members, ", "));
}

}  // namespace

analysis::Values read_lines(const std::string& sql) {
    analysis::Values lines;
    Inputs::query("lines", sql, [&](Row& row) {
        const analysis::Key key{party_in(row), row.code("reference"), row.code("bill"), row.code("item")};
        const std::optional<Ratio> amount = row.optional_number("amount");
        lines[key] = amount ? Quantity(*amount) : Quantity::unknown({});
    });
    return lines;
}

std::string state_of_parties_sql(std::string_view state_sql, const PartyCodes& parties) {
    return fmt::format("coalesce({}, '{{}}') || pg_catalog.jsonb_build_object('parties', {})", state_sql,
                       sql_texts(parties));
}

analysis::MonthResult ComparedBill::computed() const {
    return MonthSettlement{inputs, month, std::string(name)}.result({.findings = false});
}

analysis::Values ComparedBill::lines_with(const ChangedRows& rows, const PartyCodes& parties) const {
    return read_lines(fmt::format("SELECT * FROM gridsettle_internal.lines_with({}, {}, '{}', {})",
                                  month.code(), state_of_parties_sql(inputs_sql, parties), name,
                                  sql_text(changes_json(rows))));
}

std::vector<analysis::DriverEffect> ComparedBill::drivers_with(const ChangedRows& rows,
                                                               const PartyCodes& parties,
                                                               Language language) const {
    const std::string sql = fmt::format(
        "SELECT * FROM gridsettle_internal.stated_causes({0}, {1}, gridsettle_internal.with_changes({1}, {2}), '{3}', NULL, {4}, '{5}')",
        month.code(), state_of_parties_sql(inputs_sql, parties), sql_text(changes_json(rows)), name,
        sql_texts(parties), language == Language::persian ? "fa" : "en");
    std::vector<analysis::DriverEffect> drivers;
    Inputs::query("causes", sql, [&](Row& row) {
        const analysis::Key line{party_in(row), row.code("reference"), std::string(name), row.code("item")};
        drivers.push_back({{line, row.optional_number("from_value"), row.optional_number("to_value")},
                           row.code("driver"),
                           row.code("label"),
                           row.code("unit"),
                           row.optional_number("amount").value_or(0)});
    });
    return drivers;
}

void ComparedBill::test(analysis::CauseSearch& search, const analysis::Cause& suspect,
                        const std::vector<ChangedRows>& outcomes) const {
    PartyCodes open_parties;
    for (const auto& [party, reference] : search.open_bills(name)) {
        open_parties.insert(party.code);
    }
    if (open_parties.empty()) {
        return;
    }
    std::vector<analysis::Values> lines;
    lines.reserve(outcomes.size());
    for (const ChangedRows& rows : outcomes) {
        lines.push_back(lines_with(rows, open_parties));
    }
    search.test(name, suspect, lines);
}

}  // namespace gridsettle::pg
