#include "import/cleaning/choices.h"

#include <fmt/format.h>

#include <map>

#include "values/spelling.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

bool may_be_all_hours(const Column& column) {
    return column.name == "band" && !column.is_required;
}

const std::map<std::string_view, std::string_view> other_words_for_choices{
    {"gas", "natural gas|گاز طبیعی"},
    {"gasoil", "diesel|نفت گاز|گازوییل|گازویل|دیزل"},
    {"mazut", "mazout|fuel oil|heavy fuel oil|نفت کوره"},
    {"low", "off-peak|کم بار|کم مصرف"},
    {"mid", "medium|mid-peak|shoulder|میان بار|عادی"},
    {"peak", "on-peak|اوج|اوج مصرف|اوج باری|پرباری|پربار|پیک"},
    {"bilateral", "دوطرفه|قرارداد دوجانبه"},
    {"exchange", "energy exchange|بورس انرژی|بورسی"},
    {"green", "green board|تابلو سبز|تابلوی سبز|برق سبز|بورس سبز"},
    {"small_scale", "کوچک مقیاس|تولید پراکنده|مولد مقیاس کوچک"},
    {"industrial", "صنایع|صنایع بزرگ"},
    {"supply", "تامین برق|تامین انرژی|انشعاب تامین|انشعاب تامین برق"},
    {"connection", "اتصال به شبکه|انشعاب اتصال|انشعاب اتصال به شبکه"},
    {"customer", "مشترک"},
    {"border", "برون مرزی"},
    {"mixed", "مختلط|تلفیقی|انشعاب ترکیبی"},
};

}  // namespace

bool read_truth(std::string_view text) {
    const std::string plain = normal_code(text);
    if (plain == "1" || plain == "1.0" || plain == "0" || plain == "0.0") {
        return plain[0] == '1';
    }
    if (is_spelled(plain, "true|t|yes|y|on|بله|بلی|آری|آره|درست|صحیح|دارد|هست")) {
        return true;
    }
    if (is_spelled(plain, "false|f|no|n|off|خیر|نه|نادرست|غلط|ندارد|نیست")) {
        return false;
    }
    throw BadValue("true or false, yes or no, 1 or 0", "باید «بله» یا «خیر» باشد");
}

std::string read_choice(std::string_view text, const Column& column) {
    for (std::size_t index = 0; index < column.choices.size(); ++index) {
        const std::string& choice = column.choices[index];
        const auto others = other_words_for_choices.find(choice);
        if (is_spelled(text, choice) ||
            (index < column.choices_fa.size() && is_spelled(text, column.choices_fa[index])) ||
            (others != other_words_for_choices.end() && is_spelled(text, others->second))) {
            return choice;
        }
    }
    const bool is_in_persian = !is_ascii(text) && !column.choices_fa.empty();
    throw BadValue(
        fmt::format("one of {}{}", joined(is_in_persian ? column.choices_fa : column.choices, ", "),
                    may_be_all_hours(column) ? ", or a blank for all hours" : ""),
        fmt::format("باید یکی از این‌ها باشد: {}",
                    joined(column.choices_fa.empty() ? column.choices : column.choices_fa, "، ")));
}

bool means_no_choice(std::string_view text, const Column& column) {
    return may_be_all_hours(column) &&
           is_spelled(
               text,
               "all hours|all|all day|base load|همهٔ ساعت‌ها|همه ساعت‌ها|همه ساعات|تمام ساعات|همه|بار پایه");
}

std::string contract_type_of(const std::string& code) {
    return is_spelled(code, "guaranteed|تضمینی|خرید تضمینی|قرارداد تضمینی") ? "guaranteed" : code;
}

}  // namespace gridsettle::loaders
