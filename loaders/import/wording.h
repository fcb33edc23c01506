// The faults of a load that a newcomer is likely to meet. The others are in English alone.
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
inline constexpr Phrase no_sheet{
    "no sheet holds a dataset; name the sheets after them, or say --as DATASET",
    "هیچ برگه‌ای هم‌نام یک جدول ورودی نیست؛ نام برگه‌ها را اصلاح کنید، یا جدول را با --as مشخص کنید"};
inline constexpr Phrase no_named_sheet{
    "it has no sheet with data that is named {}",
    "برگه‌ای به نام {} که داده داشته باشد پیدا نشد"};
inline constexpr Phrase misnamed{
    "it has the header of {0}, but not its name; rename it, or give it a section of a profile with as = {0} or with skip",
    "ستون‌های جدول {0} را دارد، اما هم‌نام آن نیست؛ نام آن را به {0} تغییر دهید"};
inline constexpr Phrase figures_alone{
    "the line has figures and nothing to say whose they are; fill that in, or if it is a totals row, write Total in it",
    "این سطر عدد دارد، اما کد و تاریخ ندارد؛ آن‌ها را بنویسید، یا اگر سطر جمع است در آن «جمع» بنویسید"};
inline constexpr Phrase remark_among_data{
    "{} stands among the data, and may change its meaning; remove it",
    "عبارت {} میان داده‌ها آمده است و ممکن است معنای آن‌ها را تغییر دهد؛ آن را حذف کنید"};
inline constexpr Phrase short_line{
    "the line has {} of the header's {} cells; if the missing ones are its last and blank, say --short-lines",
    "این سطر {} خانه و سطر عنوان {} خانه دارد؛ اگر خانه‌های خالیِ آخر سطر حذف شده است، --short-lines را بیفزایید"};
inline constexpr Phrase headless_column{
    "column {0} has {1} but no header; give it one, or say --ignore \"column {0}\"",
    "مقدار {1} در ستونی آمده است که عنوان ندارد؛ به آن عنوان بدهید، یا --ignore \"column {0}\" را بیفزایید"};
inline constexpr Phrase surplus_cell{
    "column {0} has {1} but no header; does a value hold the separator without being in quotes?",
    "مقدار {1} پس از آخرین ستون آمده است؛ مقداری که جداکننده دارد، مانند 1,234، باید درون نقل‌قول باشد"};
inline constexpr Phrase shifted_cells{
    "the line has {} cells, the header {} and the first line under it {}; does a value hold the separator without being in quotes?",
    "شمار خانه‌های این سطر با سطر عنوان یکسان نیست؛ مقداری که جداکننده دارد، مانند 1,234، باید درون نقل‌قول باشد"};
inline constexpr Phrase given_twice{
    "{} and {} both give {}; leave one out, as with --ignore \"column {}\"",
    "{} و {} هر دو ستون «{}» را می‌دهند؛ یکی را حذف کنید، یا --ignore \"column {}\" را بیفزایید"};
inline constexpr Phrase no_quantity{
    "figures run across the page, and nothing says what they hold; say --quantity, or put in the file's name, one of {}",
    "عددها به ترتیب ساعت یا روز در ستون‌ها آمده است، اما کمیت آن‌ها روشن نیست؛ یکی از این‌ها را با --quantity بدهید: {}"};
inline constexpr Phrase no_month{
    "days seem to run across the page; give their month, as in --set month=1402/07",
    "روزهای ماه در ستون‌ها آمده است؛ ماه آن‌ها را بدهید، مانند --set month=1402/07"};
inline constexpr Phrase unit_in_title{
    "{0} names a unit; if the figures of {1} are in it, {2}, and if they are in {3}, say {4}",
    "در {0} واحدی آمده است؛ اگر عددهای ستون «{1}» به آن واحد است، {2}، و اگر به {3} است، {4} را بیفزایید"};
inline constexpr Phrase convert_first{"convert them first", "نخست آن‌ها را تبدیل کنید"};
inline constexpr Phrase add_flag{"say {}", "{} را بیفزایید"};
inline constexpr Phrase inconvertible{
    "{0} is in {1}, which cannot be converted for {2}; expected {3}; {4}",
    "واحد ستون {0}، یعنی {1}، به واحد «{2}» تبدیل نمی‌شود؛ عددها را تبدیل کنید و واحد تازه را در عنوان ستون بنویسید"};
inline constexpr Phrase multiplier_in_title{
    "a title or a remark gives a meter's multiplier{0}; to apply it say {1}, or if the figures include it already, {2}",
    "در بالا یا پایین جدول ضریب کنتور آمده است؛ برای اعمال آن {1} را بیفزایید، و اگر در عددها اعمال شده است {2} را"};
inline constexpr Phrase multiplier_column{
    "{0} seems to hold a meter's multiplier; to apply it say {1}, or if the figures include it already, --ignore {0}",
    "گویا ستون {0} ضریب کنتور است؛ برای اعمال آن {1} را بیفزایید، و اگر در عددها اعمال شده است --ignore {0} را"};

// In English, these are "COLUMN is VALUE, expected ...", and the value's reader or the database ends the sentence.
inline constexpr auto bad_value_fa = "مقدار {} در ستون «{}» پذیرفته نیست: {}";
inline constexpr auto required_fa = "باید مقدار داشته باشد";
inline constexpr auto unlisted_fa = "هنوز تعریف نشده است؛ نخست فهرست آن را بارگذاری کنید، و ببینید صفرهای آغاز کد نیفتاده باشد";
inline constexpr auto negative_fa = "نمی‌تواند منفی باشد";
inline constexpr auto out_of_range_fa = "خارج از محدودهٔ مجاز است؛ عدد و واحد آن را بررسی کنید";
inline constexpr auto conflicting_fa = "با سطر {} از {}، که همین کلید را دارد، مغایر است";
inline constexpr auto overlapping_fa = "دورهٔ این قرائت با قرائت دیگری از همین مشترک هم‌پوشانی دارد";
inline constexpr auto ends_early_fa = "پایان دوره باید پس از آغاز آن باشد";
inline constexpr auto no_parameter_fa = "پارامتری با این نام وجود ندارد؛ نام‌ها در جدول parameter_definitions آمده است";
// clang-format on

}  // namespace gridsettle::loaders::fault_words
