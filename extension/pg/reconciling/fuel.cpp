// What reconciling knows of the fuel bill.
#include "pg/reconciling/bill_reconciling.h"
#include "pg/result_rows.h"
#include "rules/fuel/figures.h"

namespace gridsettle::pg {
namespace {

constexpr int published_decimals = 18;

// A value of the network that is absent stays as it is.
struct NetworkGuess {
    std::optional<Ratio> heat;
    std::optional<Ratio> eta;

    ChangedRows as_published(Month month) const {
        Facts cells;
        if (heat) {
            cells.push_back({"fhv_gas_n", heat->short_text(published_decimals)});
        }
        if (eta) {
            cells.push_back({"eta_ave_pct", std::min(*eta, Ratio(100)).short_text(published_decimals)});
        }
        return {{{"published_months", {{"month", month}}}, cells}};
    }

    analysis::Cause cause(const analysis::CauseKind& of_heat, const analysis::CauseKind& of_eta,
                          const analysis::CauseKind& of_both) const {
        const analysis::CauseKind& of_one = heat ? of_heat : of_eta;
        return {heat && eta ? &of_both : &of_one, {{"heat", heat.value_or(0)}, {"eta", eta.value_or(0)}}};
    }
};

// One of the network's values as a notice might print it, the fewest decimals first.
std::vector<Ratio> roundings_of(const Figure& figure, int most_decimals, const analysis::Values& figures) {
    const auto any =
        std::ranges::find_if(figures, [&](const auto& entry) { return entry.first.name == figure.name; });
    std::vector<Ratio> roundings;
    for (int decimals = 0; decimals <= most_decimals && any != figures.end() && any->second.is_known();
         ++decimals) {
        const Ratio rounded = any->second.value().rounded(decimals);
        if (rounded > 0 && rounded != any->second.value() && std::ranges::count(roundings, rounded) == 0) {
            roundings.push_back(rounded);
        }
    }
    return roundings;
}

void test_their_rounding(const ComparedBill& bill, analysis::CauseSearch& search) {
    const analysis::Values figures = bill.computed().figures;
    const std::vector<Ratio> heats = roundings_of(fuel::figure::fhv_gas_n, 2, figures);
    const std::vector<Ratio> etas = roundings_of(fuel::figure::eta_ave_pct, 4, figures);
    const auto test = [&](const NetworkGuess& guess) {
        using namespace analysis::cause;
        bill.test(search, guess.cause(rounded_heat, rounded_eta, rounded_heat_and_eta),
                  {guess.as_published(bill.month)});
    };
    for (const Ratio& heat : heats) {
        test({heat, std::nullopt});
    }
    for (const Ratio& eta : etas) {
        test({std::nullopt, eta});
    }
    for (const Ratio& heat : heats) {
        for (const Ratio& eta : etas) {
            test({heat, eta});
        }
    }
}

// The published value that was loaded here may be rounded, while they used all of its digits. Their amount
// then lies between the amounts that we get with half a unit of its last digit added and subtracted.
void test_our_rounding(const ComparedBill& bill, analysis::CauseSearch& search) {
    NetworkGuess stored;
    bill.inputs.scan("published_months", fmt::format("WHERE month = {}", bill.month.code()), [&](Row& row) {
        stored = {row.optional_number("fhv_gas_n"), row.optional_number("eta_ave_pct")};
    });
    const auto decimals_of = [](const Ratio& value) {
        return without_trailing_zeros(value, published_decimals).decimals;
    };
    const auto is_rounded = [&](const std::optional<Ratio>& value) {
        return value && decimals_of(*value) < fuel::figure::fhv_gas_n.decimals;
    };
    if (!is_rounded(stored.heat) && !is_rounded(stored.eta)) {
        return;
    }
    const auto moved = [&](const std::optional<Ratio>& value, int half) {
        return value ? *value + Ratio::decimal(half, decimals_of(*value) + 1) : value;
    };
    std::vector<ChangedRows> ends;
    for (const int of_heat : {-5, 5}) {
        for (const int of_eta : {-5, 5}) {
            ends.push_back(NetworkGuess{moved(stored.heat, of_heat), moved(stored.eta, of_eta)}.as_published(
                bill.month));
        }
    }
    using namespace analysis::cause;
    bill.test(search, stored.cause(published_heat, published_eta, published_heat_and_eta), ends);
}

void test_fuel_suspects(const ComparedBill& bill, analysis::CauseSearch& search) {
    test_their_rounding(bill, search);
    test_our_rounding(bill, search);
}

ChangedRows fuel_figures_as_rows(const ComparedBill& bill, const analysis::Values& theirs) {
    std::map<std::string, std::vector<std::string>> groups;
    bill.inputs.scan("fuel_use", fmt::format("WHERE month = {}", bill.month.code()),
                     [&](Row& row) { groups[row.code("plant")].push_back(row.code("fuel_group")); });
    ChangedRows rows;
    for (const auto& [key, figure] : theirs) {
        const std::string& plant = key.party.code;
        const Fact cell{key.name, figure.value().short_text(published_decimals)};
        bool is_of_use = key.name == fuel::figure::energy_mwh.name;
        for (const fuel::Fuel& burnt : fuel::fuels) {
            is_of_use |= key.name == burnt.volume.name;
            if (key.name == burnt.heating_value.name) {
                rows[{"heating_values",
                      {{"plant", plant}, {"fuel", burnt.name}, {"from_month", bill.month}}}] = {
                    {"kcal", cell.value}};
            }
        }
        if (is_of_use && groups[plant].size() == 1) {
            rows[{"fuel_use",
                  {{"plant", plant}, {"month", bill.month}, {"fuel_group", groups[plant].front()}}}]
                .push_back(cell);
        } else if (key.name == fuel::figure::fhv_gas_n.name || key.name == fuel::figure::eta_ave_pct.name) {
            rows[{"published_months", {{"month", bill.month}}}].push_back(cell);
        }
    }
    return rows;
}

}  // namespace

BillReconciling fuel_reconciling() {
    // The formatter miscounts the width of Persian text.
    // clang-format off
    const analysis::Spellings of_efficiency{term::delta_payment_efficiency.name, "پاداش راندمان|جریمه راندمان|پاداش و جریمه راندمان"};
    // clang-format on
    return {.form = {.spellings = {of_efficiency}},
            .test_suspects = test_fuel_suspects,
            .as_rows = fuel_figures_as_rows};
}

}  // namespace gridsettle::pg
