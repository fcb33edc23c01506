// Why a party's bill differs between two states of the inputs: the values under it that moved.
#include <algorithm>
#include <span>

#include "analysis/compare.h"
#include "pg/explain/bill_values.h"

namespace gridsettle::pg {
namespace {

struct MovedValue {
    analysis::Compared compared;
    const ValueDescription* description;

    std::pair<bool, int> place() const { return {!description->is_own, description->position}; }
};

bool has_term(const BillValues& bill, const Term* term) {
    return std::ranges::any_of(bill.descriptions,
                               [&](const auto& other) { return other.second.term == term; });
}

// A bill gains or loses a value when its formulas take another branch, as when a surcharge comes to apply.
// Only an input then tells something, and a rate only if the other side does wholly without it.
bool tells_alone(const ValueDescription& value, const BillValues& other_side) {
    return other_side.is_complete && (value.is_own || (value.is_input && !has_term(other_side, value.term)));
}

std::vector<MovedValue> moved_between(const BillValues& from, const BillValues& to) {
    std::vector<MovedValue> moved;
    for (const analysis::Compared& compared : analysis::compare(from.values, to.values)) {
        const ValueDescription& described = (compared.to ? to : from).descriptions.at(compared.key);
        if (compared.has_moved() &&
            ((compared.from && compared.to) || tells_alone(described, compared.to ? from : to))) {
            moved.push_back({compared, &described});
        }
    }
    std::ranges::stable_sort(moved, {}, &MovedValue::place);
    return moved;
}

// A reading whose first day was corrected has another reference. Its former values move to that one.
void follow_renamed_bill(PartyValues& from, const PartyValues& to) {
    const auto only_in = [](const PartyValues& side, const PartyValues& other) {
        std::vector<std::string> references;
        for (const auto& [reference, values] : side) {
            if (!other.contains(reference)) {
                references.push_back(reference);
            }
        }
        return references;
    };
    const std::vector<std::string> gone = only_in(from, to);
    const std::vector<std::string> come = only_in(to, from);
    if (gone.size() == 1 && come.size() == 1) {
        from[come.front()] = std::move(from.extract(gone.front()).mapped());
    }
}

struct CauseWriter {
    ResultRows& rows;
    const std::string& party;
    const std::string& reference;
    Language language;

    // Six decimals, unless the move is smaller than they can show.
    void write(const MovedValue& moved) const {
        const Ratio size = moved.compared.difference().value() * 10'000;
        const int decimals = size > -1 && size < 1 ? explained_decimals : fact_decimals;
        rows.add(party, reference, moved.description->is_own, moved.description->label, std::optional<int>(),
                 null_if_empty(moved.description->term->unit), with_decimals(moved.compared.from, decimals),
                 with_decimals(moved.compared.to, decimals));
    }

    void write_further(std::span<const MovedValue> hours) const {
        const ValueDescription& described = *hours.front().description;
        analysis::ComparedSum sum;
        for (const MovedValue& hour : hours) {
            sum.add(hour.compared);
        }
        const auto if_energy = [&](const Quantity& total) {
            return described.term->unit == "MWh" ? std::optional(total) : std::nullopt;
        };
        rows.add(party, reference, described.is_own, in_language(described.term->label, language),
                 static_cast<int>(hours.size()), null_if_empty(described.term->unit),
                 measure(if_energy(sum.from)), measure(if_energy(sum.to)));
    }

    // Of many hours of one value, the first three are listed, and one further row stands for the others.
    void write_all(std::span<const MovedValue> moved) const {
        constexpr std::size_t most_listed = 3;
        while (!moved.empty()) {
            const auto is_alike = [&](const MovedValue& other) {
                return other.place() == moved.front().place();
            };
            const auto alike =
                static_cast<std::size_t>(std::ranges::find_if_not(moved, is_alike) - moved.begin());
            const std::size_t listed = alike > most_listed + 1 ? most_listed : alike;
            for (const MovedValue& value : moved.first(listed)) {
                write(value);
            }
            if (listed < alike) {
                write_further(moved.subspan(listed, alike - listed));
            }
            moved = moved.subspan(alike);
        }
    }
};

}  // namespace

// After the arguments of AskedBills comes the earlier state of the inputs.
SQL_FUNCTION(moved_values) {
    ViewCall view(fcinfo);
    const AskedBills asked(view);
    Inputs earlier(fcinfo, 6);
    auto [from, to] = asked.is_worked_by_hour()
                          ? values_of_moved_hours(earlier, view.inputs, asked)
                          : std::pair(values_in_steps(earlier, asked), values_in_steps(view.inputs, asked));
    for (auto& [party, bills] : from) {
        check_interrupts();
        follow_renamed_bill(bills, to[party]);
        for (const auto& [reference, values] : bills) {
            CauseWriter{view.rows, party, reference, asked.language}.write_all(
                moved_between(values, to[party][reference]));
        }
    }
    return 0;
}

}  // namespace gridsettle::pg
