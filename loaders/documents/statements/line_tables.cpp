#include "documents/statements/line_tables.h"

#include "documents/statements/period_wording.h"

namespace gridsettle::loaders {

constexpr Phrase total_in_table{"total", phrase::total.persian};

Table lines_for_programs(const std::vector<Account>& accounts, Month month) {
    Table table = table_with({"month", "bill", "party_kind", "party", "reference", "item", "amount", "name",
                              "run", "status", "corrects_run"},
                             {"month", "amount", "run", "corrects_run"});
    for (const Account& account : accounts) {
        for (const StatedBill& bill : account.bills) {
            for (const StatedLine& line : bill.lines) {
                if (!line.is_withdrawn) {
                    table.rows.push_back({std::to_string(month.code()), bill.bill, account.party_kind,
                                          account.party, bill.reference, line.item, line.amounts.present,
                                          account.name, bill.run, bill.run ? "issued" : "draft",
                                          bill.previous_run});
                }
            }
        }
    }
    return table;
}

std::string text_for_people(const std::vector<Account>& accounts, const Wording& say) {
    const bool is_persian = say.is_persian();
    Table table = table_with({"kind", "party", "run", "bill", "reference", "item", "Rial", "name"}, {"Rial"});
    for (const Account& account : accounts) {
        const auto add_row = [&](const Value& run, const std::string& bill, const std::string& reference,
                                 const std::string& item, const Value& amount) {
            table.rows.push_back({account.party_kind, account.party, run.value_or("draft"), bill, reference,
                                  item, amount, account.name});
        };
        for (const StatedBill& bill : account.bills) {
            const auto add_lines = [&](const std::string& part) {
                for (const StatedLine& line : bill.lines) {
                    if (line.part == part && !line.is_withdrawn) {
                        add_row(bill.run, bill.bill, bill.reference, is_persian ? line.label : line.item,
                                line.amounts.present);
                    }
                }
            };
            add_lines("");
            for (const StatedPart& part : bill.parts) {
                add_lines(part.name);
                add_row(bill.run, "", bill.reference, is_persian ? part.total_label : part.name, part.total);
            }
        }
        add_row(account.run, "", "", say(total_in_table), account.total.present);
    }
    if (std::ranges::any_of(accounts, &Account::has_observed_rules)) {
        return as_text(table) + '\n' + say(phrase::observed_rules) + '\n';
    }
    return as_text(table);
}

Table entries_for_programs(const PeriodAccounts& period) {
    return table_of(period.entries,
                    {"month", "party_kind", "party", "run", "entry", "amount", "month_total", "running_sum",
                     "total", "grand_total", "kwh", "purchase_cost", "cost_per_kwh", "name"});
}

std::string entries_for_people(const PeriodAccounts& period, const Wording& say) {
    const std::string total = say(total_in_table);
    Table table = table_with({"kind", "party", "month", "entry", "run", "Rial", "running_sum", "name"},
                             {"run", "Rial", "running_sum"});
    Table costs = table_with({"party", "month", "kWh", "bills", "purchases", "Rial/kWh"},
                             {"kWh", "bills", "purchases", "Rial/kWh"});
    for (const PeriodAccount& account : period.accounts) {
        const Account& head = account.head;
        for (const ResultRow& entry : account.entries) {
            table.rows.push_back({head.party_kind, head.party, month_of_entry(entry).text(), entry["entry"],
                                  entry.text("run"), entry["amount"], entry["running_sum"], head.name});
        }
        table.rows.push_back({head.party_kind, head.party, "", total, "", head.total.present, "", head.name});
        for (const auto& [month, figures] : costs_of_kwh(account)) {
            Values& row = costs.rows.emplace_back(Values{head.party, month ? month->text() : total});
            row.insert(row.end(), figures.begin(), figures.end());
        }
    }
    return as_text(table) + (period.accounts.size() > 1 ? grand_total_line(period, say) : "") +
           (costs.rows.empty() ? "" : '\n' + as_text(costs));
}

std::string grand_total_line(const PeriodAccounts& period, const Wording& say) {
    return fmt::format("\n{}: {}\n", say(phrase::grand_total_in_rials),
                       period.grand_total ? with_thousands(*period.grand_total) : say(phrase::unknown));
}

}  // namespace gridsettle::loaders
