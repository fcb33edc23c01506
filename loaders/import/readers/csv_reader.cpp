#include "import/readers/csv_reader.h"

#include <fmt/format.h>

#include "import/readers/limits.h"

namespace gridsettle::loaders {

CsvReader::CsvReader(Decoder decoder, Separator separator)
    : decoder_(std::move(decoder)), separator_(separator) {
    for (const char letter : {separator.text[0], '\r', '\n', '"'}) {
        ends_plain_text_[static_cast<unsigned char>(letter)] = true;
    }
}

std::string CsvReader::format() const {
    return fmt::format("{} text, separated by {}", decoder_.encoding(), separator_.name);
}

bool CsvReader::next(Row& row) {
    if (!has_text()) {
        return false;
    }
    row.line = line_;
    limit::lines.check(line_);
    std::size_t count = 0;
    std::size_t bytes = 0;
    do {
        // The cells are used again, which saves allocating them for every row.
        if (count == row.cells.size()) {
            row.cells.emplace_back();
        }
        std::string& text = row.cells[count].text;
        if (text.capacity() > kibibyte) {
            std::string().swap(text);
        }
        read_cell(text);
        bytes += text.size() + 1;
        limit::row_bytes.check(bytes, row.line);
        // A spreadsheet can write thousands of empty cells after the last real one.
        if (count < limit::columns.most) {
            ++count;
        } else if (!text.empty()) {
            limit::columns.check(++count, row.line);
        }
    } while (skip(separator_.text));
    row.cells.resize(count);
    if (has_text() && !skip_line_end()) {
        throw Unreadable(
            "text follows a closing quote; a quote inside a quoted cell is written twice",
            "پس از نقل‌قول پایانی متن آمده است؛ نقل‌قولِ درون یک خانه را دو بار بنویسید",
            line_);
    }
    return true;
}

bool CsvReader::read_more() {
    try {
        text_ = decoder_.read();
    } catch (Unreadable& fault) {
        fault.line = line_;
        throw;
    }
    if (text_.find('\0') != std::string_view::npos) {
        throw Unreadable(
            "it holds zero bytes, so it is no text file, or is damaged; if it is UTF-16 without a byte order mark, say --encoding utf-16le");
    }
    return !text_.empty();
}

bool CsvReader::skip(std::string_view expected) {
    const bool is_next =
        has_text() && text_[0] == expected[0] && (expected.size() == 1 || text_.starts_with(expected));
    text_.remove_prefix(is_next ? expected.size() : 0);
    return is_next;
}

bool CsvReader::skip_line_end() {
    const bool had_return = skip("\r");
    const bool ended = skip("\n") || had_return;
    line_ += ended ? 1 : 0;
    return ended;
}

void CsvReader::read_cell(std::string& text) {
    text.clear();
    read_plain(text);
    while (skip("\"")) {
        if (text.find_first_not_of(' ') == std::string::npos) {
            text.clear();
            read_quoted(text);
            return;
        }
        text += '"';
        read_plain(text);
    }
}

void CsvReader::read_plain(std::string& text) {
    while (has_text()) {
        std::size_t length = 0;
        while (length < text_.size() && !ends_plain_text_[static_cast<unsigned char>(text_[length])]) {
            ++length;
        }
        // Many Persian letters begin with the same byte as the Persian comma.
        const std::string_view rest = text_.substr(length);
        const bool is_other_letter = separator_.text.size() > 1 && rest.starts_with(separator_.text[0]) &&
                                     !rest.starts_with(separator_.text);
        length += is_other_letter ? 1 : 0;
        text.append(text_.data(), length);
        text_.remove_prefix(length);
        limit::cell_bytes.check(text.size(), line_);
        if (!text_.empty() && !is_other_letter) {
            return;
        }
    }
}

void CsvReader::read_quoted(std::string& text) {
    const std::int64_t opened_at = line_;
    while (true) {
        limit::cell_bytes.check(text.size(), opened_at);
        if (!has_text()) {
            throw Unreadable("a quote is opened and never closed",
                             "علامت نقل‌قول باز شده و بسته نشده است",
                             opened_at);
        }
        if (skip_line_end()) {
            text += '\n';
        } else if (!skip("\"")) {
            text += text_[0];
            text_.remove_prefix(1);
        } else if (skip("\"")) {
            text += '"';
        } else {
            break;
        }
    }
    while (skip(" ")) {
    }
    if (line_ > opened_at && notes_.empty()) {
        note_swallowed_lines(text, opened_at);
    }
}

// A quote that was left open is closed by the next one, such as an inch mark, and the rows between become one
// cell.
void CsvReader::note_swallowed_lines(const std::string& text, std::int64_t opened_at) {
    if (text.find(separator_.text, text.find('\n')) != std::string::npos) {
        notes_.push_back(fmt::format(
            "lines {} to {} are read as one row, since a quote opens on the first and closes on the last; if they are rows of their own, mend the quote",
            opened_at, line_));
    }
}

}  // namespace gridsettle::loaders
