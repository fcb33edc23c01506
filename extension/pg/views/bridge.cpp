// The entry points of the bridge: a month's sides, the causes between two sides, and the drivers' labels.
#include "analysis/bridge/bridge.h"

#include "pg/bills/month_settlement.h"
#include "pg/functions/composites.h"
#include "pg/numeric.h"
#include "pg/views/view_call.h"
#include "rules/trace/explanation.h"

namespace gridsettle::pg {
namespace {

// The items of an array argument, or none if it is NULL.
std::vector<std::string_view> texts_of_argument(FunctionCallInfo call, int position) {
    std::vector<std::string_view> texts;
    if (!call->args[position].isnull) {
        for (const Datum text :
             elements_of(call->args[position].value, [&] { return the_argument(call, position); })) {
            texts.push_back(bytes_of(text));
        }
    }
    return texts;
}

std::vector<analysis::Side> sides_of_argument(FunctionCallInfo call, int position) {
    std::vector<analysis::Side> sides;
    for (const std::string_view text : texts_of_argument(call, position)) {
        sides.push_back(analysis::side_from_text(text));
    }
    return sides;
}

// Six decimals, unless the move is smaller than they can show.
int decimals_for(const analysis::BridgeRow& row) {
    const Ratio size = (row.to.value_or(0) - row.from.value_or(1)) * 10'000;
    return size > -1 && size < 1 ? explained_decimals : fact_decimals;
}

std::optional<std::vector<std::string>> choices_in(const Driver& driver, Language language) {
    std::vector<std::string> choices;
    for (const Words& choice : driver.choices) {
        choices.emplace_back(in_language(choice, language));
    }
    return choices.empty() ? std::nullopt : std::optional(choices);
}

std::string_view group_of(const Driver& driver) {
    return driver_group_names.at(static_cast<std::size_t>(driver.group));
}

}  // namespace

// After the month and the inputs come a bill, a kind of party and their codes, each NULL for all.
SQL_FUNCTION(computed_sides) {
    ViewCall view(fcinfo);
    const std::optional<std::string> kind = optional_text_argument(fcinfo, 3);
    const std::vector<std::string_view> listed = texts_of_argument(fcinfo, 4);
    const PartyCodes codes(listed.begin(), listed.end());
    MonthSettlement settlement{view.inputs, view.month(), optional_text_argument(fcinfo, 2)};
    if (!PG_ARGISNULL(4)) {
        view.inputs.keep_to(codes);
    }
    for (const BillDeclaration& bill : all_bills()) {
        if (std::ranges::none_of(bill.items,
                                 [&](const PartyTerms& of) { return !kind || kind == of.party_kind; })) {
            settlement.skipped_bills.emplace_back(bill.name);
        }
    }
    settlement.run({.sides = [&](const PartyBill& bill) {
        if ((!kind || kind == bill.party.kind) && (PG_ARGISNULL(4) || codes.contains(bill.party.code))) {
            view.rows.add(bill.bill, bill.party.kind, bill.party.code, bill.reference,
                          text_of(analysis::side_of(bill.driven(), drivers_of(bill.bill))));
        }
    }});
    return 0;
}

SQL_FUNCTION(bridged) {
    ResultRows rows(fcinfo);
    const analysis::Depth depth = PG_GETARG_BOOL(3) ? analysis::Depth::stated : analysis::Depth::full;
    const std::vector<analysis::BridgeRow> bridged =
        analysis::bridge(sides_of_argument(fcinfo, 1), sides_of_argument(fcinfo, 2),
                         drivers_of(optional_text_argument(fcinfo, 0).value_or("")), depth);
    for (const analysis::BridgeRow& row : bridged) {
        const Driver* driver = row.driver != nullptr ? row.driver->declared : nullptr;
        rows.add(row.item, null_if_empty(driver != nullptr ? row.driver->name() : ""),
                 null_if_empty(driver != nullptr ? group_of(*driver) : ""),
                 with_decimals(row.from, decimals_for(row)), with_decimals(row.to, decimals_for(row)),
                 null_if_empty(driver != nullptr ? driver->term->unit : ""), rials(row.amount));
    }
    return 0;
}

SQL_FUNCTION(drivers) {
    ResultRows rows(fcinfo);
    for (const BillDeclaration& bill : all_bills()) {
        if (bill.items.empty()) {
            continue;
        }
        for (const auto& [key, named] : drivers_of(bill.name)) {
            const Driver& driver = *named.declared;
            rows.add(bill.name, named.name(), group_of(driver), null_if_empty(driver.term->unit),
                     named.label(Language::english), named.label(Language::persian),
                     choices_in(driver, Language::english), choices_in(driver, Language::persian));
        }
    }
    return 0;
}

}  // namespace gridsettle::pg
