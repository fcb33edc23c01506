#include "solver/glpk_proposal.h"

#include <algorithm>
#include <cmath>

#include "solver/glpk.h"

namespace gridsettle {
namespace {

// The exact search finishes the job, so a hard case need not keep GLPK busy for long.
constexpr int most_glpk_nodes = 200;
// GLPK cannot be stopped while it solves a node, and that takes longer the larger the program is.
constexpr std::size_t most_glpk_segments = 2000;

// Segments whose prices rise. Cheapest-first fills them in order by itself; only between two stretches does
// a binary gate have to force the order.
struct RisingStretch {
    CornerRange corners;
    std::optional<std::size_t> gate;
};

// A variable per segment holds the share of it that is filled.
std::vector<RisingStretch> add_curve(const CostCurve& curve, double amount, LinearProgram& program) {
    const std::size_t first_variable = program.variables.size();
    std::vector<RisingStretch> stretches(1);
    for (std::size_t segment = 0; segment < curve.size(); ++segment) {
        const double width = curve[segment].width.approximate() / amount;
        program.variables.push_back({width * curve[segment].price.approximate()});
        program.constraints.front().coefficients.push_back({first_variable + segment, width});
        if (segment > 0 && curve[segment].price < curve[segment - 1].price) {
            stretches.push_back({{segment, segment}, std::nullopt});
        }
        ++stretches.back().corners.high;
    }
    for (std::size_t later = 1; later < stretches.size(); ++later) {
        const std::size_t gate = program.variables.size();
        program.variables.push_back({0, true});
        stretches[later].gate = gate;
        const CornerRange before = stretches[later - 1].corners;
        for (std::size_t segment = before.low; segment < stretches[later].corners.high; ++segment) {
            // An open gate needs the segments before it full; a closed one, those after it empty.
            const double side = segment < before.high ? 1 : -1;
            program.constraints.push_back({{{first_variable + segment, side}, {gate, -side}}});
        }
    }
    return stretches;
}

}  // namespace

std::optional<Region> propose_with_glpk(std::span<const CostCurve> curves, const Ratio& amount, Poll poll) {
    std::size_t segments = 0;
    for (const CostCurve& curve : curves) {
        segments += curve.size();
    }
    if (amount.is_zero() || segments > most_glpk_segments) {
        return std::nullopt;
    }
    LinearProgram program;
    program.constraints.push_back({{}, 1, true});  // the parts add up to the amount
    std::vector<std::vector<RisingStretch>> stretches;
    for (const CostCurve& curve : curves) {
        stretches.push_back(add_curve(curve, amount.approximate(), program));
    }
    const std::optional<std::vector<double>> values = solve_with_glpk(program, most_glpk_nodes, poll).values;
    if (!values) {
        return std::nullopt;
    }
    Region region;
    for (const std::vector<RisingStretch>& of_curve : stretches) {
        const auto last_open = std::find_if(
            of_curve.rbegin(), of_curve.rend(),
            [&](const RisingStretch& stretch) { return !stretch.gate || (*values)[*stretch.gate] > 0.5; });
        region.push_back(last_open->corners);
    }
    return region;
}

}  // namespace gridsettle
