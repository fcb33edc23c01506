// What the statements of a workbook say, as one plain table for programs.
#include "documents/statements/line_tables.h"

namespace gridsettle::loaders {
namespace {

using NamedCells = std::map<std::string, Value>;

std::vector<NamedCells> data_of_lines(const StatedBill& bill) {
    std::vector<NamedCells> rows;
    for (const StatedLine& line : bill.lines) {
        if (!line.is_withdrawn) {
            rows.push_back({{"item", line.item}, {"amount", line.amounts.present}});
        }
    }
    for (const StatedPart& part : bill.parts) {
        rows.push_back({{"item", part.name}, {"amount", part.total}});
    }
    if (!bill.reference.empty() && bill.parts.empty()) {
        rows.push_back({{"item", "total"}, {"amount", bill.total}});
    }
    return rows;
}

// As on the printed sheets, hours are given only if they add up to the bill.
std::vector<NamedCells> data_of_figures(const StatedBill& bill, const Evidence& evidence) {
    std::vector<NamedCells> rows;
    std::map<Value, NamedCells> by_part;
    for (const ResultRow& figure : evidence.stated_figures) {
        by_part[figure.text("part")][figure.text("figure")] = figure["value"];
    }
    for (const auto& [part, figures] : by_part) {
        rows.emplace_back(figures)["part"] = part == "" ? Value() : part;
    }
    if (bill.total && bill.total != evidence.support_total()) {
        return rows;
    }
    for (const ResultRow& hour : evidence.support_hours) {
        NamedCells& row = rows.emplace_back(NamedCells{{"date", hour["day"]}});
        for (const char* name : {"hour", "support_mwh", "price", "cost"}) {
            row[name] = hour[name];
        }
        for (const char* name : {"support_run_mwh", "cpf", "capacity_base_rate", "loss_pct"}) {
            row[name] = hour["support_run_mwh"] == "0" ? Value() : hour[name];
        }
    }
    return rows;
}

// Each figure gets a column when it first comes.
void add_data_row(Table& table, const Account& account, Month month, NamedCells cells) {
    cells.insert({{"month", month.text()},
                  {"party_kind", account.party_kind},
                  {"party", account.party},
                  {"run", account.run}});
    Values& row = table.rows.emplace_back(table.headings.size());
    for (const auto& [name, cell] : cells) {
        if (const auto column = std::ranges::find(table.headings, name, &Heading::name);
            column != table.headings.end()) {
            row[column - table.headings.begin()] = cell;
        } else if (cell) {
            table.headings.push_back({name, true});
            row.push_back(cell);
        }
    }
}

}  // namespace

Table data_sheet(const std::vector<Account>& accounts, const EvidenceFile& evidence, Month month,
                 Table table) {
    if (table.headings.empty()) {
        table.headings = {{"month"},      {"party_kind"}, {"party"},        {"reference"},
                          {"bill"},       {"item"},       {"amount", true}, {"date"},
                          {"hour", true}, {"part"},       {"run", true}};
    }
    for (const Account& account : accounts) {
        for (const StatedBill& bill : account.bills) {
            std::vector<NamedCells> rows = data_of_lines(bill);
            std::ranges::move(data_of_figures(bill, evidence.of(account, bill)), std::back_inserter(rows));
            for (NamedCells& cells : rows) {
                cells.insert(
                    {{"reference", bill.reference.empty() ? Value() : bill.reference}, {"bill", bill.bill}});
                add_data_row(table, account, month, cells);
            }
        }
        // A total over several readings is no line of ours.
        if (account.bills.front().reference.empty()) {
            add_data_row(table, account, month, {{"item", "total"}, {"amount", account.total.present}});
        }
    }
    for (Values& row : table.rows) {
        row.resize(table.headings.size());
    }
    return table;
}

}  // namespace gridsettle::loaders
