#include "pg/arguments.h"

#include "pg/numeric.h"

extern "C" {
#include <utils/guc.h>
#include <utils/syscache.h>
}

namespace gridsettle::pg {

Datum text_datum(std::string_view text) {
    return server([&] {
        return PointerGetDatum(cstring_to_text_with_len(text.data(), static_cast<int>(text.size())));
    });
}

Datum null_result(FunctionCallInfo call) {
    call->isnull = true;
    return 0;
}

std::string the_argument(std::string_view name) {
    const std::string setting = fmt::format("gridsettle_argument.{}", name);
    const char* flag = server([&] { return GetConfigOption(setting.c_str(), /*missing_ok=*/true, false); });
    return flag != nullptr && *flag != '\0' ? flag : fmt::format(R"(the argument "{}")", name);
}

std::string the_argument(FunctionCallInfo call, int position) {
    const char* name = server([&] {
        Oid* types = nullptr;
        char** names = nullptr;
        char* modes = nullptr;
        HeapTuple function = SearchSysCacheCopy1(PROCOID, ObjectIdGetDatum(call->flinfo->fn_oid));
        if (function != nullptr) {
            get_func_arg_info(function, &types, &names, &modes);
        }
        return names == nullptr ? nullptr : names[position];
    });
    return name == nullptr ? "an argument" : the_argument(name);
}

void refuse_value(std::string_view subject, std::string_view expected, std::string_view given) {
    throw SqlError(ERRCODE_INVALID_PARAMETER_VALUE,
                   fmt::format("{} must be {}, not {}", subject, expected, given));
}

void refuse_argument(std::string_view name, std::string_view expected, std::string_view given) {
    refuse_value(the_argument(name), expected, given);
}

void refuse_outside_calendar(std::string_view name) {
    throw SqlError(ERRCODE_DATETIME_FIELD_OVERFLOW,
                   fmt::format("{} must fall in the Jalali years {} to {} (1827 to 2121); "
                               "write a Jalali date as from_jalali('1402/07/01')",
                               the_argument(name), first_jalali_year, last_jalali_year));
}

int integer_argument(FunctionCallInfo call, int position, int lowest, int highest) {
    const int value = DatumGetInt32(call->args[position].value);
    if (value < lowest || value > highest) {
        refuse_value(the_argument(call, position), fmt::format("from {} to {}", lowest, highest),
                     std::to_string(value));
    }
    return value;
}

std::string_view text_argument(FunctionCallInfo call, int position) {
    if (call->args[position].isnull) {
        throw SqlError(ERRCODE_NULL_VALUE_NOT_ALLOWED,
                       fmt::format("expected a text as argument {}, not NULL", position + 1));
    }
    return bytes_of(call->args[position].value);
}

std::optional<std::string> optional_text_argument(FunctionCallInfo call, int position) {
    return call->args[position].isnull ? std::nullopt
                                       : std::optional<std::string>(text_argument(call, position));
}

Language language_argument(FunctionCallInfo call, int position) {
    const std::string code = optional_text_argument(call, position).value_or("NULL");
    if (code != "en" && code != "fa") {
        refuse_argument("lang", "en or fa", code);
    }
    return code == "fa" ? Language::persian : Language::english;
}

Day day_argument(FunctionCallInfo call, int position, std::string_view name) {
    const Day day = DatumGetDateADT(call->args[position].value);
    if (!is_in_calendar(day)) {
        refuse_outside_calendar(name);
    }
    return day;
}

Month month_argument(FunctionCallInfo call, int position, std::string_view name) {
    if (call->args[position].isnull) {
        refuse_argument(name, "a Jalali month such as 140207", "NULL");
    }
    const int code = DatumGetInt32(call->args[position].value);
    const std::optional<Month> month = Month::from_code(code);
    if (!month) {
        throw SqlError(ERRCODE_DATETIME_FIELD_OVERFLOW,
                       fmt::format("{} must be a Jalali month such as 140207, of the years {} to {}, not {}",
                                   the_argument(name), first_jalali_year, last_jalali_year, code));
    }
    return *month;
}

SQL_FUNCTION(the_argument) {
    return text_datum(the_argument(text_argument(fcinfo, 0)));
}

}  // namespace gridsettle::pg
