#include "documents/plan/curve.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>

#include "documents/plan/wording.h"

namespace gridsettle::loaders {
namespace {

// A place on the page decides no amount, so doubles will do.
struct CurvePoint {
    explicit CurvePoint(const ResultRow& row)
        : kw(std::stod(row.text("kw"))), million_rials(std::stod(row.text("expected_cost")) / 1e6) {}

    double kw;
    double million_rials;
};

// Maps values to places between two edges of the picture. Its ends and its ticks are round numbers.
class RoundScale {
public:
    RoundScale(double lowest, double highest, double first_edge, double last_edge)
        : step_(round_step(highest - lowest)),
          first_(std::floor(lowest / step_) * step_),
          steps_(std::max(1, static_cast<int>(std::ceil((highest - first_) / step_)))),
          first_edge_(first_edge),
          length_(last_edge - first_edge) {}

    double place_of(double value) const {
        return first_edge_ + length_ * (value - first_) / (steps_ * step_);
    }

    std::vector<double> ticks() const {
        std::vector<double> values;
        for (int tick = 0; tick <= steps_; ++tick) {
            values.push_back(first_ + tick * step_);
        }
        return values;
    }

    std::string label_of(double tick, const Voice& say) const {
        const int decimals = std::max(0, static_cast<int>(-std::floor(std::log10(step_))));
        return say.number(fmt::format("{:.{}f}", tick, decimals));
    }

    double widest_label() const {
        constexpr double of_digit = 7;
        std::size_t longest = 0;
        for (const double tick : ticks()) {
            longest = std::max(longest, label_of(tick, Voice(Language::english)).size());
        }
        return of_digit * static_cast<double>(longest);
    }

private:
    static double round_step(double range) {
        constexpr int most_steps = 5;
        const double least = range > 0 ? range / most_steps : 1;
        const double power = std::pow(10, std::floor(std::log10(least)));
        for (const int multiple : {1, 2, 5}) {
            if (multiple * power >= least) {
                return multiple * power;
            }
        }
        return 10 * power;
    }

    double step_;
    double first_;
    int steps_;
    double first_edge_;
    double length_;
};

}  // namespace

std::string as_svg(const ResultRow& offer, const ResultRows& rows, const Voice& say) {
    constexpr double width = 340;
    constexpr double top = 10;
    constexpr double bottom = 110;
    const std::vector<CurvePoint> points(rows.begin(), rows.end());
    const auto [cheapest, dearest] = std::ranges::minmax(points, {}, &CurvePoint::million_rials);
    const RoundScale upward(cheapest.million_rials, dearest.million_rials, bottom, top);
    // The margins make room for the longest labels.
    const double left = upward.widest_label() + 10;
    const double widest_kw = RoundScale(0, points.back().kw, 0, width).widest_label();
    const double right = width - widest_kw / 2 - 2;
    const RoundScale across(0, points.back().kw, left, right);

    std::string svg =
        R"(<svg viewBox="0 0 340 144" role="img" aria-label=")" + say(plan_words::curves) + "\">\n";
    for (const double tick : upward.ticks()) {
        svg += fmt::format(
            R"(<path class="grid" d="M{0} {1:.1f}H{2}"/><text class="cost" x="{3}" y="{1:.1f}">{4}</text>)",
            left, upward.place_of(tick), right, left - 6, upward.label_of(tick, say));
    }
    const std::vector<double> kw_ticks = across.ticks();
    const auto every = static_cast<std::size_t>(
        std::max(1.0, std::ceil((widest_kw + 4) / (across.place_of(kw_ticks[1]) - left))));
    for (std::size_t index = 0; index < kw_ticks.size(); index += every) {
        const double tick = kw_ticks[index];
        svg += fmt::format(R"(<text x="{:.1f}" y="{}">{}</text>)", across.place_of(tick), bottom + 15,
                           across.label_of(tick, say));
    }
    svg += fmt::format("<text x=\"{}\" y=\"{}\">{}</text>\n", (left + right) / 2, bottom + 30,
                       say(plan_words::kw));

    const auto line = [&](std::string_view style, std::span<const CurvePoint> stretch) {
        std::string places;
        for (const CurvePoint& point : stretch) {
            places += fmt::format("{:.1f},{:.1f} ", across.place_of(point.kw),
                                  upward.place_of(point.million_rials));
        }
        return fmt::format("<polyline class=\"{}\" points=\"{}\"/>\n", style, places);
    };
    // Nothing can be bought between 0 and an offer's minimum.
    const bool has_minimum = std::stod(offer.text("min_kw")) > std::stod(offer.text("lot_kw"));
    const CurvePoint plan(offer);
    svg += has_minimum ? line("below-minimum", std::span(points).first(2)) +
                             line("curve", std::span(points).subspan(1))
                       : line("curve", points);
    return svg + fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="4"/></svg>)", across.place_of(plan.kw),
                             upward.place_of(plan.million_rials));
}

}  // namespace gridsettle::loaders
