// The aggregate support_allocation. Its state is the array of its rows, which the final function puts in the
// order of their units, so that neither the order of rows nor their division among workers matters.
#include <map>

#include "pg/functions/composites.h"
#include "pg/functions/numbers.h"
#include "rules/commitments/allocation.h"
#include "rules/commitments/formulas.h"

namespace gridsettle::pg {
namespace {

// The aggregate's arguments, and the columns of gridsettle_internal.unit_offer.
enum OfferField : std::size_t {
    commitment_field,
    unit_field,
    max_field,
    upto_field,
    price_field,
    offer_fields
};

struct UnitOffer {
    std::string unit;
    Ratio commitment_mwh;
    Ratio max_mw;
    std::vector<commitments::OfferStep> steps;
};

Naming of_unit(std::string_view argument, const std::string& unit) {
    return [=] { return fmt::format("{} of unit {}", the_argument(argument), unit); };
}

std::vector<Ratio> offer_column(const std::optional<Datum>& array, const Domain& domain, const Naming& name) {
    return array ? written_numbers(*array, domain, name) : std::vector<Ratio>();
}

std::vector<commitments::OfferStep> offer_steps(const Fields& row, const std::string& unit) {
    const Naming upto_name = of_unit("upto_mw", unit);
    const std::vector<Ratio> ends = offer_column(row[upto_field], not_negative, upto_name);
    const std::vector<Ratio> prices = offer_column(row[price_field], any_number, of_unit("price", unit));
    if (ends.size() != prices.size()) {
        throw SqlError(
            ERRCODE_ARRAY_SUBSCRIPT_ERROR,
            fmt::format(
                R"(the arguments "upto_mw" and "price" of unit {} must be equally long, not {} and {})", unit,
                ends.size(), prices.size()));
    }
    commitments::check_step_count(ends.size());
    std::vector<commitments::OfferStep> steps;
    for (std::size_t step = 0; step < ends.size(); ++step) {
        if (step > 0 && ends[step] <= ends[step - 1]) {
            refuse_value(upto_name(), "rising",
                         fmt::format("{} after {}", ends[step].short_text(6), ends[step - 1].short_text(6)));
        }
        steps.push_back({ends[step], prices[step]});
    }
    return steps;
}

// Nothing for a row with a NULL outside its offer.
std::optional<UnitOffer> unit_offer_of(const Fields& row) {
    const std::optional<Datum>& commitment = row.at(commitment_field);
    const std::optional<Datum>& code = row.at(unit_field);
    const std::optional<Datum>& max_mw = row.at(max_field);
    if (!commitment || !code || !max_mw) {
        return std::nullopt;
    }
    const std::string unit(bytes_of(*code));
    return UnitOffer{unit,
                     chained_number(*commitment, not_negative, [] { return the_argument("commitment_mwh"); }),
                     chained_number(*max_mw, not_negative, of_unit("max_mw", unit)), offer_steps(row, unit)};
}

std::vector<Datum> state_rows(FunctionCallInfo call, int position) {
    const NullableDatum& state = call->args[position];
    return state.isnull ? std::vector<Datum>()
                        : elements_of(state.value, [] { return the_argument("state"); });
}

Datum state_datum(FunctionCallInfo call, const std::vector<Datum>& rows) {
    commitments::check_unit_count(rows.size());
    return array_datum(result_element_type(call), rows);
}

std::map<std::string, UnitOffer> offers_by_unit(const std::vector<Datum>& rows) {
    std::map<std::string, UnitOffer> offers;
    for (const Datum row : rows) {
        const std::optional<UnitOffer> offer = unit_offer_of(fields_of(row));
        if (offer && !offers.emplace(offer->unit, *offer).second) {
            refuse_argument("unit", "different in each row of a group", offer->unit + " twice");
        }
    }
    return offers;
}

}  // namespace

SQL_FUNCTION(support_allocation_step) {
    Fields row;
    for (std::size_t field = 0; field < offer_fields; ++field) {
        const NullableDatum& argument = fcinfo->args[1 + field];
        row.push_back(argument.isnull ? std::nullopt : std::optional(argument.value));
    }
    std::vector<Datum> rows = state_rows(fcinfo, 0);
    if (unit_offer_of(row)) {
        rows.push_back(composite_datum(result_element_type(fcinfo), row));
    }
    return state_datum(fcinfo, rows);
}

SQL_FUNCTION(support_allocation_combine) {
    std::vector<Datum> rows = state_rows(fcinfo, 0);
    std::ranges::copy(state_rows(fcinfo, 1), std::back_inserter(rows));
    return state_datum(fcinfo, rows);
}

SQL_FUNCTION(support_allocation_final) {
    const std::map<std::string, UnitOffer> offers = offers_by_unit(state_rows(fcinfo, 0));
    if (offers.empty()) {
        return null_result(fcinfo);
    }
    const Ratio& commitment_mwh = offers.begin()->second.commitment_mwh;
    std::vector<commitments::OfferingUnit> units;
    Ratio all_max_mw;
    for (const auto& [unit, offer] : offers) {
        if (offer.commitment_mwh != commitment_mwh) {
            refuse_argument(
                "commitment_mwh", "the same in each row of a group",
                fmt::format("{} and {}", commitment_mwh.short_text(6), offer.commitment_mwh.short_text(6)));
        }
        units.push_back({offer.max_mw, offer.steps});
        all_max_mw += offer.max_mw;
    }
    // The result has no field to mark an unproven division, and only the caller waits, so there is no limit.
    const std::vector<commitments::UnitAllocation> allocations =
        commitments::allocate(commitment_mwh, units, check_interrupts);

    const Oid row_type = result_element_type(fcinfo);
    std::vector<Datum> rows;
    for (const auto& [unit, offer] : offers) {
        const commitments::UnitAllocation& given = allocations[rows.size()];
        const Quantity support_run_mwh =
            rows.empty() ? commitments::support_run(commitment_mwh, all_max_mw) : 0;
        rows.push_back(
            composite_datum(row_type, {text_datum(unit), quantity_datum(given.committed_mw),
                                       quantity_datum(given.offer_cost), quantity_datum(support_run_mwh)}));
    }
    return array_datum(row_type, rows);
}

SQL_FUNCTION(support_run_of_allocation) {
    const Naming name = [] { return the_argument("allocation"); };
    Ratio support_run_mwh;
    for (const Datum row : elements_of(PG_GETARG_DATUM(0), name)) {
        const std::optional<Datum> of_unit = fields_of(row).back();
        if (!of_unit) {
            return null_result(fcinfo);
        }
        support_run_mwh += chained_number(*of_unit, not_negative, name);
    }
    return quantity_datum(support_run_mwh);
}

}  // namespace gridsettle::pg
