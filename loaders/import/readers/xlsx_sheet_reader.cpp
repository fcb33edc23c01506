#include "import/readers/xlsx_sheet_reader.h"

#include "import/readers/workbook.h"

namespace gridsettle::loaders {

XlsxSheetReader::XlsxSheetReader(std::unique_ptr<ByteStream> sheet_xml, MergedCells merged,
                                 SharedStrings& strings, const CellFormats& formats, bool awaits_calculation)
    : merged_(std::move(merged)),
      strings_(strings),
      formats_(formats),
      awaits_calculation_(awaits_calculation),
      parser_(std::move(sheet_xml), {[this](std::string_view element, const XmlAttributes& attributes) {
                                         start(element, attributes);
                                     },
                                     [this](std::string_view element) { end(element); },
                                     [this](std::string_view text) { add_text(text); }}) {}

bool XlsxSheetReader::next(Row& row) {
    if (!parser_.resume()) {
        return false;
    }
    row.line = row_.line;
    row.is_hidden = row_.is_hidden;
    row.cells.swap(row_.cells);
    merged_.fill(row);
    return true;
}

void XlsxSheetReader::start(std::string_view element, const XmlAttributes& attributes) {
    is_in_value_ = element == "v";
    if (!is_in_rows_) {
        is_in_rows_ = element == "sheetData";
    } else if (element == "c") {
        const std::string_view address = attributes["r"];
        const std::string_view style = attributes["s"];
        cell_ = {};
        cell_.column = address.empty() ? next_column_ : cell_address(address).column;
        cell_.type = attributes["t"];
        cell_.style = style.empty() ? 0 : xml_count(style);
        next_column_ = cell_.column + 1;
    } else if (element == "v") {
        cell_.has_value = true;
    } else if (element == "f") {
        cell_.has_formula = true;
    } else if (element == "row") {
        const std::string_view number = attributes["r"];
        row_.line = number.empty() ? row_.line + 1 : static_cast<std::int64_t>(xml_count(number));
        row_.is_hidden = xml_truth(attributes["hidden"]);
        row_.cells.clear();
        row_bytes_ = 0;
        next_column_ = 0;
    } else {
        inline_text_.start(element);
    }
}

void XlsxSheetReader::end(std::string_view element) {
    is_in_value_ = false;
    inline_text_.end(element);
    is_in_rows_ = is_in_rows_ && element != "sheetData";
    if (!is_in_rows_) {
        return;
    }
    if (element == "row") {
        parser_.pause();
    } else if (element == "c") {
        place_cell(row_, cell_.column, finished_cell(), row_bytes_);
    }
}

void XlsxSheetReader::add_text(std::string_view text) {
    if (is_in_value_) {
        cell_.value += text;
        limit::cell_bytes.check(cell_.value.size(), row_.line);
    } else {
        inline_text_.add(text);
    }
}

std::vector<std::string> XlsxSheetReader::notes() const {
    if (!has_unchecked_results_) {
        return {};
    }
    return {
        "its formulas are read by the results that a program saved, though the workbook asks for them to be calculated again"};
}

// A script cannot calculate, so it saves no result, or 0 in its place.
bool XlsxSheetReader::lacks_result() const {
    if (awaits_calculation_) {
        return cell_.value.find_first_not_of("0.") == std::string::npos;
    }
    const bool gave_empty_text = cell_.type == "str" && cell_.has_value;
    return cell_.value.empty() && !gave_empty_text;
}

Cell XlsxSheetReader::finished_cell() {
    std::string inline_text = inline_text_.take();
    if (cell_.type == "inlineStr" && !inline_text.empty()) {
        return formats_.text_cell(std::move(inline_text), cell_.style);
    }
    if (cell_.type == "e") {
        return {cell_.value.empty() ? "#N/A" : cell_.value, CellType::error};
    }
    if (cell_.has_formula && lacks_result()) {
        return uncalculated_formula();
    }
    has_unchecked_results_ = has_unchecked_results_ || (cell_.has_formula && awaits_calculation_);
    if (cell_.value.empty()) {
        return {};
    }
    if (cell_.type == "s") {
        return formats_.text_cell(strings_.at(xml_count(cell_.value)), cell_.style);
    }
    if (cell_.type == "b") {
        return {cell_.value == "0" || cell_.value == "false" ? "false" : "true"};
    }
    if (cell_.type == "d") {
        return formats_.iso_date_cell(cell_.value, cell_.style);
    }
    if (cell_.type == "str" || cell_.type == "inlineStr") {
        return formats_.text_cell(without_escapes(cell_.value), cell_.style);
    }
    return formats_.number_cell(cell_.value, cell_.style);
}

}  // namespace gridsettle::loaders
