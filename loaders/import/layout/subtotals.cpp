#include "import/layout/subtotals.h"

#include <algorithm>
#include <cmath>

#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

constexpr std::size_t most_rows_in_a_sum = 1000;
constexpr std::size_t most_periods = 10'000;
// A report rounds each figure and its total apart.
constexpr double rounding_share = 0.0005;

double rough_number(const std::string& text) {
    try {
        return text.empty() ? 0 : std::stod(read_number(text, {}).decimal_text());
    } catch (const BadValue&) {
        return 0;
    }
}

}  // namespace

TotalLabel total_label(std::string_view code) {
    const Tokens words = words_of(code);
    if (words.size() < 2) {
        return TotalLabel::none;
    }
    const std::string& first = words.front();
    const std::string& last = words.back();
    if (!is_sum_word(first) && !(is_ascii(last) && is_sum_word(last)) && !is_sum_word(first + words[1])) {
        return TotalLabel::none;
    }
    // جمع آوری is "gathering", and کل also begins the names of places.
    const bool is_certain =
        is_spelled(last, "subtotal") ||
        is_spelled(first + words[1], "grand total|sub total|total of|total for|sum of") ||
        (is_spelled(first, "subtotal|جمع|مجموع|سرجمع") && !is_spelled(words[1], "آوری")) ||
        (first == "کل" &&
         is_spelled(words[1], "کشور|شبکه|استان|منطقه|مناطق|شرکت|نیروگاه|نیروگاهها|واحدها|مرزها|مشترکین"));
    return is_certain ? TotalLabel::certain : TotalLabel::possible;
}

SumsAbove::SumsAbove(const Layout& layout) : layout_(layout) {
    for (const Field& field : layout.fields) {
        const Column& column = layout.column_of(field);
        if (column.is_key) {
            (column.kind == Kind::code ? code_places_ : period_places_).push_back(field.place);
        } else if (column.kind == Kind::number && column.unit.find('/') == std::string::npos) {
            figure_places_.push_back(field.place);
        }
        for (const DatePart& part : field.date_parts) {
            period_places_.push_back(part.place.value_or(field.place));
        }
    }
}

std::size_t SumsAbove::rows_that_add_up_to(const Row& row) {
    const std::vector<double> figures = figures_of(row);
    const auto total = std::ranges::find_if(figures, [](double figure) { return figure != 0; });
    if (total == figures.end()) {
        return 0;
    }
    read_up_to(row.line);
    double sum = 0;
    std::size_t rows = 0;
    std::size_t most_rows = 0;
    for (const std::vector<double>& above : rows_by_period_[period_of(row)]) {
        sum += above[total - figures.begin()];
        ++rows;
        most_rows = std::abs(sum - *total) <= std::abs(*total) * rounding_share ? rows : most_rows;
    }
    return most_rows;
}

std::string SumsAbove::period_of(const Row& row) const {
    std::string period;
    for (const std::size_t place : period_places_) {
        period += row.text_at(place) + '\n';
    }
    return period;
}

std::vector<double> SumsAbove::figures_of(const Row& row) const {
    std::vector<double> figures;
    figures.reserve(figure_places_.size());
    for (const std::size_t place : figure_places_) {
        figures.push_back(rough_number(row.text_at(place)));
    }
    return figures;
}

void SumsAbove::read_up_to(std::int64_t line) {
    if (!reader_) {
        reader_ = layout_.header.reading.open();
    }
    const auto is_total = [&](std::size_t place) {
        const std::string code = ahead_.text_at(place);
        return is_sum_word(code) || total_label(code) != TotalLabel::none;
    };
    while (ahead_.line < line) {
        if (ahead_.line > layout_.header.last_line && std::ranges::none_of(code_places_, is_total)) {
            if (rows_by_period_.size() > most_periods) {
                rows_by_period_.clear();
            }
            std::deque<std::vector<double>>& rows = rows_by_period_[period_of(ahead_)];
            rows.push_front(figures_of(ahead_));
            rows.resize(std::min(rows.size(), most_rows_in_a_sum));
        }
        if (!reader_->next(ahead_)) {
            return;
        }
    }
}

}  // namespace gridsettle::loaders
