// The entry point behind every what-if.
#include <fmt/core.h>

#include "analysis/what_if/notices.h"
#include "pg/bills/month_settlement.h"
#include "pg/readers/network.h"
#include "pg/views/view_call.h"

namespace gridsettle::pg {
namespace {

// The place of a line in a statement, and its term. Other costs come last.
using ItemPlaces = std::map<std::tuple<std::string_view, std::string_view, std::string_view>,
                            std::pair<std::size_t, const Term*>>;

ItemPlaces item_places() {
    ItemPlaces places;
    for (const BillDeclaration& bill : all_bills()) {
        for (const auto& [kind, terms] : bill.items) {
            for (const Term* item : terms) {
                places.try_emplace({bill.name, kind, item->name}, places.size(), item);
            }
        }
        for (const OtherCost* cost : bill.other_costs) {
            places.try_emplace({cost->bill, cost->party_kind, cost->item.name}, places.size(), &cost->item);
        }
    }
    return places;
}

class SupposedMonth {
public:
    // The places of the arguments, after the month and the state of the inputs.
    enum Argument { of_bill = 2, of_kind, of_parties, of_audience, of_persian };

    explicit SupposedMonth(ViewCall& view)
        : view_(view),
          only_bill_(optional_text_argument(view.call, of_bill)),
          only_kind_(optional_text_argument(view.call, of_kind)),
          audience_(text_argument(view.call, of_audience)),
          language_(DatumGetBool(view.call->args[of_persian].value) ? Language::persian : Language::english) {
        if (!view.call->args[of_parties].isnull) {
            chosen_.emplace();
            const std::string sql = fmt::format(
                "SELECT * FROM pg_catalog.jsonb_to_recordset({}) AS chosen (party_kind text, party text)",
                view.jsonb_sql(of_parties));
            Inputs::query("parties", sql, [&](Row& row) { chosen_->insert(party_in(row)); });
        }
    }

    void write_rows() const {
        constexpr ResultParts parts{.figures = false, .other_costs = true};
        std::set<std::string_view> unbilled_costs;
        for (const BillDeclaration& bill : all_bills()) {
            unbilled_costs.insert(bill.warnings_of_unbilled_costs.begin(),
                                  bill.warnings_of_unbilled_costs.end());
        }
        Inputs live;
        const analysis::MonthResult supposed =
            MonthSettlement{view_.inputs, view_.month(), only_bill_}.result(parts);
        const analysis::WhatIf what_if(MonthSettlement{live, view_.month(), only_bill_}.result(parts),
                                       supposed, std::bind_front(&SupposedMonth::is_chosen, this),
                                       unbilled_costs);
        write_lines(what_if);
        write_totals(what_if);
        for (const analysis::Notice& notice : notices_of(what_if)) {
            view_.rows.add(notice.severity, no_text, no_text, no_text, no_text, no_text, no_text, no_amount,
                           no_amount, no_amount, no_amount, notice.code, notice.message);
        }
    }

private:
    static constexpr std::optional<std::string_view> no_text{};
    static constexpr Number no_amount{nullptr, 0};

    bool is_chosen(const Party& party) const {
        return (!chosen_ || chosen_->contains(party)) && (!only_kind_ || party.kind == only_kind_);
    }

    void write_lines(const analysis::WhatIf& what_if) const {
        const ItemPlaces places = item_places();
        std::map<std::tuple<Party, std::string, std::size_t>,
                 std::pair<const analysis::Compared*, const Term*>>
            ordered;
        for (const analysis::Compared& line : what_if.lines) {
            const auto [place, item] = places.at({line.key.bill, line.key.party.kind, line.key.name});
            ordered[{line.key.party, line.key.reference, place}] = {&line, item};
        }
        for (const auto& [place, labelled] : ordered) {
            const auto [line, item] = labelled;
            const analysis::Key& key = line->key;
            view_.rows.add("line", key.bill, key.party.kind, key.party.code, key.reference, key.name,
                           in_language(item->label, language_), rials(line->from), rials(line->to),
                           rials(line->difference()), no_amount, no_text, no_text);
        }
    }

    void write_totals(const analysis::WhatIf& what_if) const {
        const auto write = [&](std::string_view kind, const Party& party, const analysis::PartyTotal& total) {
            view_.rows.add(kind, no_text, null_if_empty(party.kind), null_if_empty(party.code), no_text,
                           no_text, no_text, rials(total.amounts.from), rials(total.amounts.to),
                           rials(total.amounts.difference()), rials(total.unbilled), no_text, no_text);
        };
        std::optional<analysis::PartyTotal> all;
        for (const auto& [party, total] : what_if.totals) {
            if (total.is_affected || chosen_) {
                write("party", party, total);
                (all ? *all : all.emplace()).add(total);
            }
        }
        if (all) {
            write("total", {}, *all);
        }
    }

    std::vector<analysis::Notice> notices_of(const analysis::WhatIf& what_if) const {
        analysis::Notices notices(what_if, view_.month(), language_);
        std::set<std::string_view> independent_bills;
        bool moves_with_network = false;
        for (const BillDeclaration& bill : all_bills()) {
            const auto has_moved = [&](const analysis::Compared& line) {
                return line.key.bill == bill.name && line.has_moved();
            };
            moves_with_network |= bill.rests_on_network && std::ranges::any_of(what_if.lines, has_moved);
            if (bill.has_independent_parties) {
                independent_bills.insert(bill.name);
            }
        }
        if (moves_with_network) {
            notices.remark_on_network(network_basis(view_.inputs, view_.month()));
        }
        const std::string changes = view_.jsonb_sql(1) + " -> 'changes'";
        Inputs::query("changes", fmt::format("SELECT ({}) @? '$.*[*]' AS has_rows", changes),
                      [&](Row& row) { notices.remark_on_lines(row.truth("has_rows", false)); });
        if (audience_ == "party") {
            notices.add_own_findings(std::bind_front(&SupposedMonth::is_chosen, this), independent_bills);
            return notices.listed();
        }
        notices.add_findings(!chosen_ && !only_kind_, chosen_ || audience_ == "lines");
        // Which months a bill reads depends on everyone's rows, so a party does not hear these.
        const std::string idle_rows = fmt::format(
            "SELECT key, idle.* FROM pg_catalog.jsonb_each({}), gridsettle_internal.idle_rows({}, key, value, {}) AS idle",
            changes, view_.month().code(), only_bill_ ? sql_text(*only_bill_) : "NULL");
        Inputs::query("idle_rows", idle_rows, [&](Row& row) {
            notices.remark_on_rows({row.code("key"), row.truth("is_as_stored", false),
                                    row.integer("row_count"), row.code("first_key")});
        });
        return notices.listed();
    }

    ViewCall& view_;
    std::optional<std::string> only_bill_;
    std::optional<std::string> only_kind_;
    std::string audience_;
    Language language_;
    std::optional<std::set<Party>> chosen_;
};

}  // namespace

SQL_FUNCTION(supposed_month) {
    ViewCall view(fcinfo);
    SupposedMonth(view).write_rows();
    return 0;
}

}  // namespace gridsettle::pg
