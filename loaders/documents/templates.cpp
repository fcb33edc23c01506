// A template's sheets as the bytes of their files.
#include "documents/templates.h"

#include <fmt/format.h>

#include <algorithm>

#include "documents/workbook_file.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

struct TemplateFormats {
    lxw_format* required_header;
    lxw_format* optional_header;
    lxw_format* text;
};

TemplateFormats add_formats(lxw_workbook* workbook) {
    const TemplateFormats formats{workbook_add_format(workbook), workbook_add_format(workbook),
                                  workbook_add_format(workbook)};
    format_set_bold(formats.required_header);
    format_set_bg_color(formats.required_header, 0xBDD7EE);
    format_set_italic(formats.optional_header);
    format_set_bg_color(formats.optional_header, 0xEDEDED);
    format_set_num_format(formats.text, "@");
    return formats;
}

void offer_choices(lxw_worksheet* sheet, lxw_col_t place, std::vector<std::string> words) {
    // libxlsxwriter checks the letters of a list, but its buffer is in bytes, and a longer list overruns it.
    constexpr std::size_t most_bytes = 250;
    if (words.empty() || joined(words, ",").size() > most_bytes) {
        return;
    }
    lxw_data_validation validation{};
    // The list's elements are const from version 1.1.6 on.
    std::vector<std::remove_pointer_t<decltype(validation.value_list)>> list;
    list.reserve(words.size() + 1);
    for (std::string& word : words) {
        list.push_back(word.data());
    }
    list.push_back(nullptr);
    validation.validate = LXW_VALIDATION_TYPE_LIST;
    validation.value_list = list.data();
    worksheet_data_validation_range(sheet, 1, place, LXW_ROW_MAX - 1, place, &validation);
}

double width_of(const TemplateColumn& column) {
    std::size_t width = std::max<std::size_t>(display_width(column.header), 12);
    for (const std::string& cell : column.cells) {
        width = std::max(width, display_width(cell));
    }
    return static_cast<double>(width + 3);
}

void add_template_column(lxw_worksheet* sheet, lxw_col_t place, const TemplateColumn& column,
                         const TemplateFormats& formats) {
    // As anything but text, 0101 would lose its zero and 1402/07/01 might become a Gregorian date.
    worksheet_set_column(sheet, place, place, width_of(column), column.is_number ? nullptr : formats.text);
    worksheet_write_string(sheet, 0, place, column.header.c_str(),
                           column.is_required ? formats.required_header : formats.optional_header);
    lxw_comment_options box{};
    box.width = 300;
    box.height = 130;
    worksheet_write_comment_opt(sheet, 0, place, column.help.c_str(), &box);
    offer_choices(sheet, place, column.choices);
    for (lxw_row_t row = 1; const std::string& cell : column.cells) {
        if (column.is_number && !cell.empty()) {
            worksheet_write_number(sheet, row, place, std::stod(cell), nullptr);
        } else {
            worksheet_write_string(sheet, row, place, cell.c_str(), nullptr);
        }
        ++row;
    }
}

// A load skips the row while its first cell is the example's. The row is grey until that cell is changed.
void shade_example(lxw_workbook* workbook, lxw_worksheet* sheet, const TemplateSheet& content) {
    const std::string& first_cell = content.columns.front().cells.front();
    std::string is_example = fmt::format("=$A$2=\"{}\"", first_cell);
    lxw_conditional_format shading{};
    shading.type = LXW_CONDITIONAL_TYPE_FORMULA;
    shading.value_string = is_example.data();
    shading.format = workbook_add_format(workbook);
    format_set_italic(shading.format);
    format_set_font_color(shading.format, 0x808080);
    worksheet_conditional_format_range(sheet, 1, 0, 1, static_cast<lxw_col_t>(content.columns.size() - 1),
                                       &shading);
}

}  // namespace

std::string csv_template(const TemplateSheet& sheet, Language language) {
    Table table;
    table.rows.resize(sheet.columns.front().cells.size());
    for (const TemplateColumn& column : sheet.columns) {
        table.headings.push_back({column.header});
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            table.rows[row].emplace_back(row < column.cells.size() ? column.cells[row] : "");
        }
    }
    // Excel takes a file for UTF-8 only if it has a byte order mark.
    return (language == Language::persian ? "\xEF\xBB\xBF" : "") + as_csv(table);
}

std::string workbook_template(const std::vector<TemplateSheet>& sheets, Language language) {
    return workbook_bytes([&](lxw_workbook* workbook) {
        const TemplateFormats formats = add_formats(workbook);
        for (const TemplateSheet& content : sheets) {
            lxw_worksheet* sheet = workbook_add_worksheet(workbook, content.sheet_name.c_str());
            if (language == Language::persian) {
                worksheet_right_to_left(sheet);
            }
            worksheet_freeze_panes(sheet, 1, 0);
            for (lxw_col_t place = 0; const TemplateColumn& column : content.columns) {
                add_template_column(sheet, place++, column, formats);
            }
            if (content.has_example) {
                shade_example(workbook, sheet, content);
            }
        }
    });
}

}  // namespace gridsettle::loaders
