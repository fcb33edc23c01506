// The entry point behind every what-if.
#include <fmt/core.h>

#include "pg/readers/network.h"
#include "pg/what_if/supposed_inputs.h"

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

class WhatIfReport {
public:
    // The places of the arguments, after those of the scenario.
    enum Argument { of_kind = SupposedInputs::arguments, of_parties, of_audience, of_persian };

    explicit WhatIfReport(ViewCall& view)
        : view_(view),
          months_(view),
          only_kind_(optional_text_argument(view.call, of_kind)),
          is_for_some_parties_(!view.call->args[of_parties].isnull),
          audience_(text_argument(view.call, of_audience)),
          language_(DatumGetBool(view.call->args[of_persian].value) ? Language::persian : Language::english),
          notices_(months_.first, months_.last, language_) {
        for (const BillDeclaration& bill : all_bills()) {
            unbilled_costs_.insert(bill.warnings_of_unbilled_costs.begin(),
                                   bill.warnings_of_unbilled_costs.end());
            if (bill.has_independent_parties) {
                independent_bills_.insert(bill.name);
            }
        }
    }

    void write_rows() {
        for (Month month = months_.first; month <= months_.last; month = month.plus(1)) {
            add_month(month);
        }
        write_totals();
        notices_.remark_on_unknowns(unknown_lines_);
        if (months_.has_changes() && !has_moved_ && !totals_.empty()) {
            notices_.remark(analysis::notice::reached_nothing);
        }
        // Which months a bill reads depends on everyone's rows, so a party does not hear what is idle.
        months_.remark_on_changes(notices_, audience_ != "party");
        for (const analysis::Notice& notice : notices_.listed()) {
            view_.rows.add(notice.severity, no_text, no_text, no_text, no_text, no_text, no_text, no_amount,
                           no_amount, no_amount, no_amount, notice.code, notice.message, no_month);
        }
    }

private:
    static constexpr std::optional<std::string_view> no_text{};
    static constexpr Number no_amount{nullptr, 0};
    static constexpr std::optional<int> no_month{};

    std::function<bool(const Party&)> choice_in(Month month) const {
        std::set<Party> chosen;
        if (is_for_some_parties_) {
            const std::string sql = fmt::format(
                "SELECT * FROM pg_catalog.jsonb_to_recordset({}) AS chosen (party_kind text, party text, months "
                "int4range) WHERE months IS NULL OR months @> {}",
                view_.jsonb_sql(of_parties), month.code());
            Inputs::query("parties", sql, [&](Row& row) { chosen.insert(party_in(row)); });
        }
        return [this, chosen](const Party& party) {
            return (!is_for_some_parties_ || chosen.contains(party)) &&
                   (!only_kind_ || party.kind == only_kind_);
        };
    }

    void add_month(Month month) {
        constexpr ResultParts parts{.figures = false, .other_costs = true};
        const auto is_chosen = choice_in(month);
        SupposedMonth supposed = months_.in(month);
        const analysis::WhatIf what_if(months_.in(month, false).result(parts), supposed.result(parts),
                                       is_chosen, unbilled_costs_);
        write_lines(month, what_if);
        for (const auto& [party, total] : what_if.totals) {
            totals_[party].add(total);
        }

        bool moves_with_network = false;
        for (const analysis::Compared& line : what_if.lines) {
            unknown_lines_ += line.difference().is_known() ? 0 : 1;
            has_moved_ |= line.has_moved();
            moves_with_network |=
                line.has_moved() && std::ranges::any_of(all_bills(), [&](const BillDeclaration& bill) {
                    return bill.name == line.key.bill && bill.rests_on_network;
                });
        }
        const NetworkBasis basis =
            moves_with_network ? network_basis(supposed.inputs.front(), month) : NetworkBasis::computed;
        if (basis != NetworkBasis::computed) {
            notices_.remark(
                basis == NetworkBasis::own_data ? analysis::notice::own_data : analysis::notice::published,
                {{"month", month}});
        }
        if (what_if.lines.empty()) {
            notices_.remark(analysis::notice::no_lines, {{"month", month}});
        }
        if (audience_ == "party") {
            notices_.add_own_findings(what_if, is_chosen, independent_bills_);
        } else {
            notices_.add_findings(what_if, !is_for_some_parties_ && !only_kind_,
                                  is_for_some_parties_ || audience_ == "lines");
        }
    }

    void write_lines(Month month, const analysis::WhatIf& what_if) const {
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
                           rials(line->difference()), no_amount, no_text, no_text, month.code());
        }
    }

    void write_totals() const {
        const auto write = [&](std::string_view kind, const Party& party, const analysis::PartyTotal& total) {
            view_.rows.add(kind, no_text, null_if_empty(party.kind), null_if_empty(party.code), no_text,
                           no_text, no_text, rials(total.amounts.from), rials(total.amounts.to),
                           rials(total.amounts.difference()), rials(total.unbilled), no_text, no_text,
                           no_month);
        };
        std::optional<analysis::PartyTotal> all;
        for (const auto& [party, total] : totals_) {
            if (total.is_affected || is_for_some_parties_ || months_.like_year) {
                write("party", party, total);
                (all ? *all : all.emplace()).add(total);
            }
        }
        if (all) {
            write("total", {}, *all);
        }
    }

    ViewCall& view_;
    SupposedInputs months_;
    std::optional<std::string> only_kind_;
    bool is_for_some_parties_;
    std::string audience_;
    Language language_;
    std::set<std::string_view> unbilled_costs_;
    std::set<std::string_view> independent_bills_;

    analysis::Notices notices_;
    std::map<Party, analysis::PartyTotal> totals_;
    int unknown_lines_ = 0;
    bool has_moved_ = false;
};

}  // namespace

SQL_FUNCTION(supposed_months) {
    ViewCall view(fcinfo);
    WhatIfReport(view).write_rows();
    return 0;
}

}  // namespace gridsettle::pg
