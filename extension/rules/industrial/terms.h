// The terms for competitive industrial plants (IGMC-ELM-IN-003 rev. 2).
#pragma once

#include "rules/common/terms.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::term {

inline constexpr Term net_declared_mw{"declared_mw", "IN-003 6-2", "MW",
    {"Declared net capability", "قابلیت تولید خالص ابرازشده"}};
inline constexpr Term test_criterion_mw{"test_criterion_mw", "IN-003 6-2 (1)", "MW",
    {"Criterion of the capacity test (P_Test)", "ملاک آزمون ظرفیت"}};
inline constexpr Term min_available_mw{"min_available_mw", "IN-003 6-3 (2)", "MW",
    {"Least capacity that may be declared (AvCap_Min)", "کف مجاز ابراز آمادگی"}};
inline constexpr Term max_available_mw{"max_available_mw", "IN-003 6-3 (2)", "MW",
    {"Most capacity that may be declared (AvCap_Max)", "سقف مجاز ابراز آمادگی"}};
inline constexpr Term dev7{"dev7", "IN-003 6-4", "MW",
    {"Deviation of type 7", "انحراف نوع ۷"}};
inline constexpr Term availability_return_mwh{"availability_return_mwh", "IN-003 6-4 (3)", "MWh",
    {"Availability returned (P_AVRet)", "برگشت آمادگی"}};
inline constexpr Term reverse_mwh{"reverse_mwh", "IN-003 6-1-3", "MWh",
    {"Energy taken from the grid (E_Reverse)", "انرژی معکوس"}};
inline constexpr Term reverse_billed_locally{"reverse_billed_locally", "IN-003 6-1-3", "",
    {"The local company bills the reverse energy", "انرژی معکوس را شرکت محلی صورتحساب می‌کند"}, true};
inline constexpr Term billed_mwh{"billed_mwh", "IN-003 6-5 (4)", "MWh",
    {"Energy billed (E_TG_Bill)", "انرژی مبنای صورتحساب"}};

}  // namespace gridsettle::term
// clang-format on
