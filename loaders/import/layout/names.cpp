#include "import/layout/names.h"

#include <algorithm>
#include <map>
#include <set>

#include "import/cleaning/hours.h"
#include "values/dates.h"
#include "values/unicode.h"

#include "words/totals.h"

namespace gridsettle::loaders {
namespace {

constexpr std::size_t most_header_words = 24;

// Each column has its spellings, which bars separate.
const std::map<std::string_view, std::string_view> other_words_for_columns{
    {"date", "day|روز|تاریخ شمسی|timestamp|date time|date and time|date/time|تاریخ و ساعت|تاریخ و زمان"},
    {"hour", "hr|time|زمان"},
    {"plant", "power plant"},
    {"name", "plant name|buyer name|customer name|نام نیروگاه|نام خریدار|نام مشترک"},
    {"party", "plant|customer|buyer|company|code|کد|نیروگاه|کد نیروگاه|مشترک|کد مشترک|خریدار|طرف"},
    {"item", "line|قلم|ردیف صورتحساب|عنوان|شرح قلم"},
    {"reference", "from_date|مرجع|شروع دوره"},
    {"fuel", "نوع سوخت"},
    {"regime", "نوع انشعاب"},
    {"gas_m3", "natural gas|گاز|گاز طبیعی|مصرف گاز|گاز مصرفی"},
    {"gasoil_l", "diesel|گازوئیل|نفت گاز|مصرف گازوئیل|گازوئیل مصرفی|مصرف نفت گاز"},
    {"mazut_l", "fuel oil|مازوت|نفت کوره|مصرف مازوت|مازوت مصرفی|مصرف نفت کوره"},
    {"energy_mwh", "net energy|انرژی|انرژی خالص|انرژی تولیدی|تولید خالص"},
    {"mid_kwh", "میان باری"},
    {"peak_kwh", "اوج بار|اوج باری"},
    {"friday_peak_kwh", "اوج بار جمعه"},
    {"low_kwh", "کم باری"},
    {"demand_kw", "دیماند|دیماند مصرفی"},
    {"reactive_kvarh", "راکتیو|انرژی راکتیو"},
    // These are columns of another statement.
    {"quantity", "item|description|fuel|شرح|عنوان|سوخت|نوع سوخت"},
    {"figure", "volume|حجم|مصرف|مقدار مصرف"},
    {"cost", "amount|support_cost|cost of support|Cost_Support_Fin|مبلغ|هزینه پشتیبانی"},
    {"support_mwh", "support energy|E_Support|پشتیبانی"},
    {"committed_mwh", "commitment|تعهد|تعهدات"},
    {"price", "support price|قیمت|نرخ پشتیبانی"},
    {"eta_ave_pct",
     "published average efficiency|متوسط راندمان اعلام‌شده|راندمان متوسط شبکه"},
    {"read_kwh", "kwh|energy|consumption|انرژی|مصرف|انرژی مصرفی|قرائت‌شده"},
    {"bought_kwh", "خریداری‌شده|خرید"},
};

// The name without the unit at its end: "energy" for energy_mwh, and nothing at all for mwh.
std::optional<std::string> stem_of(const Column& column) {
    const std::size_t last_part = column.name.rfind('_') + 1;
    if (column.unit.empty() || !read_unit(words_of(column.name.substr(last_part)))) {
        return std::nullopt;
    }
    return folded(column.name.substr(0, last_part));
}

std::vector<std::string> aliases_of(const Column& column) {
    std::vector<std::string> aliases{folded(column.name), folded(column.label_en), folded(column.label_fa)};
    if (column.kind == Kind::code) {
        const std::string code_word = "کد";
        aliases.push_back(aliases[0] + "code");
        aliases.push_back(aliases[0] + "id");
        aliases.push_back(aliases[2].starts_with(code_word) ? aliases[2].substr(code_word.size())
                                                            : code_word + aliases[2]);
    }
    if (const auto others = other_words_for_columns.find(column.name);
        others != other_words_for_columns.end()) {
        std::ranges::copy(folded_spellings(others->second), std::back_inserter(aliases));
    }
    std::erase(aliases, "");
    if (const std::optional<std::string> stem = stem_of(column)) {
        aliases.push_back(*stem);
    }
    return aliases;
}

Tokens without_leading_numbers(std::string_view name) {
    Tokens words = words_of(name);
    words.erase(words.begin(), std::ranges::find_if_not(words, is_digits));
    return words;
}

}  // namespace

bool is_quantity(const Column& column) {
    return column.kind == Kind::number || column.kind == Kind::boolean;
}

ColumnNames::ColumnNames(const Dataset& dataset) : dataset_(&dataset) {
    std::ranges::transform(dataset.columns, std::back_inserter(aliases_), aliases_of);
    // In a list of plants, "Code" can only be the plant's.
    if (!aliases_.empty() && dataset.name == dataset.columns.front().name + "s") {
        aliases_.front().insert(aliases_.front().end(), {"code", "کد"});
    }
}

std::optional<std::size_t> ColumnNames::by_alias(const std::string& text) const {
    std::vector<std::size_t> matches;
    for (std::size_t column = 0; column < aliases_.size(); ++column) {
        if (aliases_[column].front() == text) {
            return column;
        }
        if (std::count(aliases_[column].begin(), aliases_[column].end(), text) > 0) {
            matches.push_back(column);
        }
    }
    return matches.size() == 1 ? std::optional(matches.front()) : std::nullopt;
}

std::optional<NamedColumn> ColumnNames::find(std::span<const std::string> words) const {
    if (words.empty() || words.size() > most_header_words) {
        return std::nullopt;
    }
    for (std::size_t split = words.size() + 1; split-- > 0;) {
        const std::string name = joined(words.first(split));
        const std::optional<std::size_t> column = by_alias(name);
        if (!column) {
            continue;
        }
        const std::span<const std::string> rest = words.subspan(split);
        // A header may give the name in both languages.
        if (rest.empty() || by_alias(joined(rest)) == column) {
            return NamedColumn{
                *column, {}, name == aliases_[*column].front() && stem_of(dataset_->columns[*column])};
        }
        if (const std::optional<Unit> unit = read_unit(rest);
            unit && dataset_->columns[*column].kind == Kind::number) {
            return NamedColumn{*column, unit};
        }
    }
    // Persian puts it first: درصد تلفات.
    if (words.size() > 1 && (words[0] == "درصد" || words[0] == "%")) {
        if (const std::optional<std::size_t> column = by_alias(joined(words.subspan(1)))) {
            return NamedColumn{*column, read_unit(words.first(1))};
        }
    }
    return std::nullopt;
}

std::vector<NamedColumn> ColumnNames::find_quantities(std::span<const std::string> words) const {
    std::vector<NamedColumn> found;
    while (!words.empty()) {
        std::size_t count = std::min(words.size(), most_header_words);
        std::optional<NamedColumn> named = find(words.first(count));
        while (!named && count > 1) {
            named = find(words.first(--count));
        }
        if (named && is_quantity(dataset_->columns[named->column])) {
            found.push_back(*named);
        }
        words = words.subspan(count);
    }
    return found;
}

const Column* ColumnNames::nearest(std::string_view header) const {
    const std::string text = folded(header.substr(0, 200));
    const Column* best = nullptr;
    double least_difference = 0.5;
    for (std::size_t column = 0; column < aliases_.size(); ++column) {
        for (const std::string& alias : aliases_[column]) {
            const std::size_t length = std::max(code_points(alias).size(), code_points(text).size());
            double difference =
                static_cast<double>(edit_distance(text, alias)) / static_cast<double>(length + 1);
            if (alias.size() > 3 && text.find(alias) != std::string::npos) {
                difference /= 2;
            }
            if (difference < least_difference) {
                least_difference = difference;
                best = &dataset_->columns[column];
            }
        }
    }
    return best;
}

NamedDataset dataset_named(std::string_view name, const std::vector<Dataset>& datasets) {
    const Tokens words = without_leading_numbers(name);
    for (std::size_t count = words.size(); count > 0; --count) {
        const std::string start = joined(std::span(words).first(count));
        for (const Dataset& dataset : datasets) {
            if (start == folded(dataset.name) || start == folded(dataset.label_en) ||
                start == folded(dataset.label_fa)) {
                return {&dataset, {words.begin() + static_cast<std::ptrdiff_t>(count), words.end()}};
            }
        }
    }
    return {};
}

const Dataset* dataset_nearly_named(std::string_view name, const std::vector<Dataset>& datasets) {
    Tokens words = without_leading_numbers(name);
    words.erase(std::ranges::find_if(words, is_digits), words.end());
    for (const Dataset& dataset : datasets) {
        if (edit_distance(joined(words), folded(dataset.name)) <= (dataset.name.size() > 8 ? 2 : 1)) {
            return &dataset;
        }
    }
    return nullptr;
}

bool is_written_day(const std::string& text) {
    // Few texts have so many digits, and a refusal is slow.
    const std::string plain = folded(text);
    if (std::ranges::count_if(plain, is_digit) < 4 || written_hour(text)) {
        return false;
    }
    for (const DateOrder order : {DateOrder::day_month_year, DateOrder::year_month_day}) {
        try {
            read_day(text, {order, 1400});
            return true;
        } catch (const NoSuchDay&) {
            return true;
        } catch (const BadValue&) {
            continue;
        }
    }
    return false;
}

bool is_row_label_header(std::string_view text) {
    return text == "#" ||
           is_spelled(
               text, "row|row no|row number|no|index|ردیف|شماره ردیف|weekday|day of week|روز هفته|ایام هفته");
}

bool is_total_word(std::string_view text) {
    static const std::set<std::string> words = [] {
        std::set<std::string> all = folded_spellings(
            "subtotal|daily total|monthly total|جمع جزء|جمع روز|جمع روزانه|جمع ماه|جمع ماهانه");
        for (const std::string_view whole_total : words_for_total) {
            all.insert(folded(whole_total));
        }
        return all;
    }();
    return text.size() < 40 && words.contains(folded(text));
}

bool is_sum_word(std::string_view text) {
    return is_total_word(text) && !is_spelled(text, "balance|مانده");
}

bool is_summary_word(std::string_view text) {
    static const std::set<std::string> words = folded_spellings(
        "average|avg|mean|max|maximum|min|minimum|count|میانگین|متوسط|حداکثر|حداقل|بیشینه|کمینه|تعداد");
    return is_total_word(text) || (text.size() < 40 && words.contains(folded(text)));
}

}  // namespace gridsettle::loaders
