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

analysis::MonthResult ComparedBill::computed() const {
    return MonthSettlement{inputs, month, std::string(name)}.result({.findings = false});
}

analysis::Values ComparedBill::lines_with(const ChangedRows& rows) const {
    return read_lines(fmt::format("SELECT * FROM gridsettle_internal.lines_with({}, {}, '{}', {})",
                                  month.code(), inputs_sql, name, sql_text(changes_json(rows))));
}

void ComparedBill::test(analysis::CauseSearch& search, const analysis::Cause& suspect,
                        const std::vector<ChangedRows>& outcomes) const {
    if (search.open_bills(name).empty()) {
        return;
    }
    std::vector<analysis::Values> lines;
    lines.reserve(outcomes.size());
    for (const ChangedRows& rows : outcomes) {
        lines.push_back(lines_with(rows));
    }
    search.test(name, suspect, lines);
}

}  // namespace gridsettle::pg
