// The empty sheet into which a factory copies its bills.
#include "documents/statements/wording.h"
#include "documents/templates.h"
#include "documents/workbook_file.h"
#include "import/reconciling/bill_sheet_rows.h"

namespace gridsettle::loaders {
namespace {

constexpr lxw_col_t offered_bills = 12;

// clang-format off
constexpr Phrase how_to_fill_in{"A column for each bill. Blue rows are needed", "هر قبض در یک ستون. ردیف‌های آبی لازم است"};
constexpr Phrase bill_number{"Bill {}", "قبض {}"};
constexpr Phrase help_on_amount{"Write a credit with a minus sign.", "بستانکاری را با علامت منفی بنویسید."};
// clang-format on

// A line is a field of Rials whose label has no unit.
std::vector<SheetField> rows_of_sheet() {
    std::vector<SheetField> rows(fields_above_lines.begin(), fields_above_lines.end());
    for (const std::span<const Phrase> part :
         {std::span<const Phrase>(main_lines), std::span<const Phrase>(transit_lines)}) {
        rows.push_back({"", "", part.front()});
        for (const Phrase& line : part.subspan(1)) {
            const bool may_be_credit = line.persian.find("بستانکاری") != std::string_view::npos;
            rows.push_back(
                {"", "amount", line, "", Kind::number, false, may_be_credit ? help_on_amount : Phrase()});
        }
    }
    rows.insert(rows.end(), fields_below_lines.begin(), fields_below_lines.end());
    return rows;
}

std::string label_of_row(const SheetField& row, const Voice& say) {
    const std::string unit(row.unit);
    return say(row.label) + (unit.empty() ? "" : " (" + Wording(say.language()).word(unit) + ')');
}

lxw_format* ruled_format(lxw_workbook* workbook, lxw_color_t colour, const char* number_format = "General") {
    lxw_format* format = workbook_add_format(workbook);
    format_set_font_name(format, "Tahoma");
    format_set_border(format, LXW_BORDER_THIN);
    format_set_border_color(format, 0xBFBFBF);
    format_set_bg_color(format, colour);
    format_set_num_format(format, number_format);
    return format;
}

void fill_bill_sheet(lxw_workbook* workbook, const Voice& say) {
    lxw_format* heading = ruled_format(workbook, 0xD9D9D9);
    format_set_bold(heading);
    lxw_format* required = ruled_format(workbook, 0xBDD7EE);
    lxw_format* plain = ruled_format(workbook, LXW_COLOR_WHITE);
    lxw_format* amount = ruled_format(workbook, LXW_COLOR_WHITE, "#,##0");
    // As anything but text, 0101 would lose its zero and 1404/07/01 might become a Gregorian date.
    lxw_format* text = ruled_format(workbook, LXW_COLOR_WHITE, "@");
    format_set_align(text, LXW_ALIGN_RIGHT);

    lxw_worksheet* sheet = workbook_add_worksheet(workbook, say({"Bills", "قبض‌ها"}).c_str());
    if (say.is_persian()) {
        worksheet_right_to_left(sheet);
    }
    worksheet_set_landscape(sheet);
    worksheet_fit_to_pages(sheet, 1, 0);
    worksheet_freeze_panes(sheet, 1, 1);
    worksheet_set_column(sheet, 0, 0, 50, nullptr);
    worksheet_set_column(sheet, 1, LXW_COL_MAX - 1, 18, nullptr);
    worksheet_write_string(sheet, 0, 0, say(how_to_fill_in).c_str(), heading);
    for (lxw_col_t bill = 1; bill <= offered_bills; ++bill) {
        worksheet_write_string(sheet, 0, bill, say(bill_number, bill).c_str(), heading);
    }
    lxw_row_t place = 0;
    for (const SheetField& row : rows_of_sheet()) {
        const bool is_heading = row.column.empty();
        lxw_format* of_label = row.is_required ? required : plain;
        worksheet_write_string(sheet, ++place, 0, label_of_row(row, say).c_str(),
                               is_heading ? heading : of_label);
        const std::string help =
            row.kind == Kind::boolean ? say({"yes or no. ", "بله یا خیر. "}) + say(row.help) : say(row.help);
        if (!help.empty()) {
            worksheet_write_comment(sheet, place, 0, help.c_str());
        }
        lxw_format* of_number = row.column == "amount" ? amount : plain;
        lxw_format* of_value = row.kind == Kind::number || row.kind == Kind::integer ? of_number : text;
        for (lxw_col_t bill = 1; bill <= offered_bills; ++bill) {
            worksheet_write_blank(sheet, place, bill, is_heading ? heading : of_value);
        }
    }
}

}  // namespace

std::string bill_sheet_template(std::string_view format, Language language) {
    const Voice say(language);
    if (format == "xlsx") {
        return workbook_bytes([&](lxw_workbook* workbook) { fill_bill_sheet(workbook, say); });
    }
    TemplateColumn labels{say({"Description", "شرح"}), ""};
    for (const SheetField& row : rows_of_sheet()) {
        labels.cells.push_back(label_of_row(row, say));
    }
    return csv_template({"", "", false, {labels, {say(bill_number, say.number(1)), ""}}}, language);
}

}  // namespace gridsettle::loaders
