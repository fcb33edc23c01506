#include "import/readers/merged_cells.h"

#include <algorithm>

#include "import/readers/limits.h"
#include "import/readers/xml.h"

namespace gridsettle::loaders {

CellAddress cell_address(std::string_view name) {
    const std::size_t letters = name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (letters == 0 || letters > 3) {
        throw Unreadable("the workbook is damaged: a cell has no proper address");
    }
    std::size_t column = 0;
    for (const char letter : name.substr(0, letters)) {
        column = column * 26 + (letter - 'A' + 1);
    }
    return {column - 1, static_cast<std::int64_t>(xml_count(name.substr(letters)))};
}

bool mentions_merged_cells(ByteStream& sheet_xml) {
    constexpr std::string_view word = "mergeCell";
    std::string window;
    for (std::string_view piece = sheet_xml.read(); !piece.empty(); piece = sheet_xml.read()) {
        window += piece;
        // A zero byte means UTF-16, in which the word looks different.
        if (window.find(word) != std::string::npos || window.find('\0') != std::string::npos) {
            return true;
        }
        window.erase(0, window.size() - std::min(window.size(), word.size()));
    }
    return false;
}

void MergedCells::read(std::unique_ptr<ByteStream> sheet_xml) {
    const auto start = [&](std::string_view element, const XmlAttributes& attributes) {
        const std::string_view range = element == "mergeCell" ? attributes["ref"] : "";
        if (const std::size_t colon = range.find(':'); colon != std::string_view::npos) {
            add(cell_address(range.substr(0, colon)), cell_address(range.substr(colon + 1)));
        }
    };
    parse_xml(std::move(sheet_xml), {start});
}

void MergedCells::add(CellAddress first, CellAddress last) {
    ahead_.emplace(first.line, Range{first, last});
    limit::workbook_items.check(ahead_.size());
}

void MergedCells::fill(Row& row) {
    std::erase_if(open_, [&](const OpenRange& open) { return open.range.last.line < row.line; });
    for (; !ahead_.empty() && ahead_.begin()->first <= row.line; ahead_.erase(ahead_.begin())) {
        const Range& range = ahead_.begin()->second;
        if (range.first.line == row.line && range.first.column < row.cells.size()) {
            open_.push_back({range, row.cells[range.first.column]});
            limit::columns.check(open_.size(), row.line);
        }
    }
    std::size_t bytes = 0;
    for (const auto& [range, value] : open_) {
        const std::size_t end = std::min<std::size_t>(range.last.column + 1, limit::columns.most);
        row.cells.resize(std::max(row.cells.size(), end));
        for (std::size_t column = range.first.column; column < end; ++column) {
            if (column > range.first.column || row.line > range.first.line) {
                row.cells[column] = value;
                row.cells[column].merged =
                    column > range.first.column ? Merged::from_left : Merged::from_above;
                bytes += value.text.size() + 1;
                limit::row_bytes.check(bytes, row.line);
            }
        }
    }
}

}  // namespace gridsettle::loaders
