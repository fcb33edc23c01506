// A statement as a workbook, with a sheet for each of its parts.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "documents/statements/cell_styles.h"
#include "documents/statements/wording.h"
#include "documents/workbook_file.h"
#include "import/template_marks.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

using Flow = CellStyle::Flow;

// Where it has to find another font, LibreOffice 7 garbles a text that ends in a lone Persian digit. A
// right-to-left mark after it, which is not seen, prevents that.
std::string cell_text(const std::string& text) {
    const std::u32string letters = code_points(text);
    const bool ends_in_lone_digit = letters.size() > 2 && letters.back() >= U'۰' && letters.back() <= U'۹' &&
                                    letters[letters.size() - 2] == U' ';
    return without_controls(text) + (ends_in_lone_digit ? "\u200F" : "");
}

Flow flow_of(EntryKind column) {
    if (column == EntryKind::formula) {
        return Flow::formula;
    }
    return column == EntryKind::text ? Flow::text : Flow::figure;
}

// In the order of RowRole.
constexpr std::array looks_of_rows{Look::plain, Look::faint, Look::heading, Look::sum, Look::total};

std::vector<double> column_widths(Part part, std::size_t columns) {
    if (part == Part::workings) {
        return {48, 70, 24, 24};
    }
    std::vector<double> widths(std::max<std::size_t>(columns, 4), part == Part::hours ? 17 : 22);
    widths.front() = part == Part::hours ? 12 : 50;
    return widths;
}

class SheetWriter {
public:
    SheetWriter(lxw_worksheet* sheet, CellStyles& styles, std::vector<double> widths)
        : sheet_(sheet), styles_(styles), widths_(std::move(widths)) {
        constexpr std::uint8_t a4 = 9;
        worksheet_set_paper(sheet, a4);
        worksheet_fit_to_pages(sheet, 1, 0);
        worksheet_gridlines(sheet, LXW_HIDE_ALL_GRIDLINES);
        worksheet_set_footer(sheet, "&C&P / &N");
        for (std::size_t column = 0; column < widths_.size(); ++column) {
            worksheet_set_column(sheet, column, column, widths_[column], nullptr);
        }
    }

    void write(const Document& document, Part part) {
        write_across(document.party_name, Look::title);
        write_across(document.title + " | " + document.status,
                     document.is_draft ? Look::warning : Look::status);
        if (part == Part::summary) {
            write_across(document.warning, Look::warning);
            write_facts(document.facts);
            for (const Payment& payment : document.payments) {
                ++row_;
                write_cell(0, {payment.title}, Look::heading, EntryKind::text);
                write_cell(1, payment.amount, Look::heading, EntryKind::number);
                ++row_;
                write_across(payment.in_words, Look::note);
                write_facts(payment.parties);
                write_across(payment.main_cause, Look::note);
            }
        }
        for (const Section& section : document.sections) {
            if (section.part == part) {
                write_section(section);
            }
        }
        if (part == Part::summary) {
            ++row_;
            write_facts(document.quantities);
        }
        if (has_long_numbers_) {
            write_across(Wording(document.language)(phrase::long_numbers), Look::warning);
        }
    }

private:
    void write_facts(const std::vector<Fact>& facts) {
        for (const Fact& fact : facts) {
            write_cell(0, {fact.label}, Look::faint, EntryKind::text);
            if (fact.value.kind == EntryKind::number) {
                write_cell(1, fact.value, Look::plain, EntryKind::number);
                ++row_;
            } else {
                write_across(fact.value.text, Look::plain, 1);
            }
        }
    }

    void write_section(const Section& section) {
        ++row_;
        write_across(section.title, Look::section);
        if (section.part != Part::summary) {
            write_across(section.note, Look::note);
            worksheet_repeat_rows(sheet_, row_, row_);
        }
        write_row(section.headings, section.headings, Look::column);
        for (const SectionRow& row : section.rows) {
            if (row.role == RowRole::heading) {
                write_across(row.entries.front().text, Look::heading, 0, section.headings.size());
            } else {
                write_row(row.entries, section.headings, looks_of_rows.at(static_cast<int>(row.role)));
            }
        }
        if (section.part == Part::summary) {
            write_across(section.note, Look::note);
        }
    }

    void write_row(const std::vector<Entry>& entries, const std::vector<Entry>& headings, Look look) {
        for (std::size_t column = 0; column < entries.size(); ++column) {
            write_cell(column, look == Look::column ? Entry{entries[column].text} : entries[column], look,
                       headings[column].kind);
        }
        ++row_;
    }

    void write_cell(lxw_col_t column, const Entry& entry, Look look, EntryKind of_column) {
        CellStyle style{look, flow_of(of_column)};
        std::string text = cell_text(entry.text);
        if (entry.kind == EntryKind::number && !text.empty() && fits_spreadsheet(text)) {
            style.decimals = static_cast<int>(text.size() - std::min(text.find('.'), text.size() - 1) - 1);
            worksheet_write_number(sheet_, row_, column, std::stod(text), styles_(style));
            return;
        }
        if (entry.kind == EntryKind::number || entry.kind == EntryKind::formula) {
            text = with_grouped_numbers(text);
        }
        if (entry.kind == EntryKind::formula) {
            fit_row(text, widths_[column]);
        }
        style.is_too_long = entry.kind == EntryKind::number && !text.empty();
        has_long_numbers_ |= style.is_too_long;
        worksheet_write_string(sheet_, row_, column, text.c_str(), styles_(style));
    }

    void write_across(const std::string& text, Look look, lxw_col_t first = 0, std::size_t end = 0) {
        if (text.empty()) {
            return;
        }
        end = end == 0 ? widths_.size() : end;
        worksheet_merge_range(sheet_, row_, first, row_, end - 1, cell_text(text).c_str(), styles_({look}));
        fit_row(text, std::accumulate(&widths_[first], widths_.data() + end, 0.0),
                look == Look::title ? 1.6 : 1);
        ++row_;
    }

    // Not every spreadsheet fits a row to its text, and none does for merged cells.
    void fit_row(const std::string& text, double width, double size = 1) {
        const auto lines = 1 + static_cast<int>(static_cast<double>(display_width(text)) * size / width);
        worksheet_set_row(sheet_, row_, lines * size * 16, nullptr);
    }

    lxw_worksheet* sheet_;
    CellStyles& styles_;
    std::vector<double> widths_;
    lxw_row_t row_ = 0;
    bool has_long_numbers_ = false;
};

// Sheets are numbered and not named after their party, whose code a sheet's name may not be able to hold.
void add_document_sheets(lxw_workbook* workbook, CellStyles& styles, const Document& document,
                         const std::string& number) {
    for (const auto& [part, name] : {std::pair{Part::summary, phrase::summary_sheet},
                                     {Part::workings, phrase::workings_sheet},
                                     {Part::hours, phrase::hours_sheet}}) {
        std::size_t columns = 0;
        for (const Section& section : document.sections) {
            columns = std::max(columns, section.part == part ? section.headings.size() : 0);
        }
        if (columns == 0) {
            continue;
        }
        lxw_worksheet* sheet =
            workbook_add_worksheet(workbook, (Wording(document.language)(name) + number).c_str());
        if (document.language == Language::persian) {
            worksheet_right_to_left(sheet);
        }
        if (part != Part::summary) {
            worksheet_set_landscape(sheet);
        }
        SheetWriter(sheet, styles, column_widths(part, columns)).write(document, part);
    }
}

}  // namespace

std::string as_workbook(const std::vector<Document>& documents, const Table& data) {
    return workbook_bytes([&](lxw_workbook* workbook) {
        CellStyles styles(workbook, documents.front().language == Language::persian);
        for (std::size_t index = 0; index < documents.size(); ++index) {
            add_document_sheets(workbook, styles, documents[index],
                                documents.size() > 1 ? fmt::format(" {}", index + 1) : "");
        }
        if (!data.rows.empty()) {
            add_table_sheet(workbook, data, data_sheet_name, "General");
        }
    });
}

}  // namespace gridsettle::loaders
