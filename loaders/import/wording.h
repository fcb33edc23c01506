// The commonest faults of a load. The others are in English alone.
#pragma once

#include "base/output/voice.h"

namespace gridsettle::loaders::fault_words {

// The formatter miscounts the width of Persian text.
// clang-format off
inline constexpr Phrase on_line{"{}, line {}", "{}، سطر {}"};
inline constexpr Phrase no_dataset{
    "{} is not the name of a dataset{}; say which it holds with --as DATASET",
    "{0} نام هیچ‌یک از جدول‌های ورودی نیست؛ نام فایل را اصلاح کنید، یا جدول آن را با --as مشخص کنید"};
inline constexpr Phrase wrong_encoding{
    "byte 0x{:02X} is not {} text; name the file's encoding, such as --encoding windows-1256 for what Excel saves on a Persian Windows",
    "کدگذاری فایل خوانده نشد؛ اگر آن را با اکسل در ویندوز فارسی ذخیره کرده‌اید، --encoding windows-1256 را بیفزایید"};
inline constexpr Phrase no_header{
    "no header was found, and the first line begins with {}; expected columns of {} ({}), or --map \"their header=column\"; if the file has no header, list its columns with --header",
    "سطر عنوان پیدا نشد و سطر اول با {} آغاز می‌شود؛ ستون‌های «{}» این‌هاست: {}. عنوان‌های دیگر را با --map و ستون‌های فایل بی‌عنوان را با --header معرفی کنید"};
inline constexpr Phrase unknown_column{
    "{0} has no column {1}{2}; rename it, or say --map {3} or --ignore {1}",
    "جدول «{0}» ستون {1} ندارد{2}؛ عنوان را اصلاح کنید، یا --map {3} یا --ignore {1} را بیفزایید"};
inline constexpr Phrase nearest_column{" (the nearest is {}{})", " (شاید منظور «{0}» است)"};
inline constexpr Phrase missing_key{
    "the column {0} is missing, which {1} needs; add it, or say --map \"their header={2}\" or --set {2}=VALUE",
    "ستون «{0}» برای جدول «{1}» لازم است؛ آن را به فایل بیفزایید، یا مقدارش را با --set {2}=VALUE بدهید"};
inline constexpr Phrase nothing_to_keep{
    "the file has no column {}, and this row has no stored value to keep; expected {}",
    "فایل ستون «{0}» را ندارد، و برای این ردیف مقداری از قبل ثبت نشده است"};

// In English, these are "COLUMN is VALUE, expected ...", and the value's reader or the database ends the sentence.
inline constexpr auto bad_value_fa = "مقدار {} در ستون «{}» پذیرفته نیست: {}";
inline constexpr auto required_fa = "باید مقدار داشته باشد";
inline constexpr auto unlisted_fa = "هنوز تعریف نشده است؛ نخست فهرست آن را بارگذاری کنید، و ببینید صفرهای آغاز کد نیفتاده باشد";
inline constexpr auto negative_fa = "نمی‌تواند منفی باشد";
inline constexpr auto conflicting_fa = "با سطر {} از {}، که همین کلید را دارد، مغایر است";
// clang-format on

}  // namespace gridsettle::loaders::fault_words
