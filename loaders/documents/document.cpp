#include "documents/document.h"

#include <algorithm>

namespace gridsettle::loaders {

void Section::add(std::vector<Entry> entries, RowRole role) {
    rows.push_back({std::move(entries), role});
}

void Section::add_heading(const std::string& text) {
    add({{text}}, RowRole::heading);
}

void Section::add_sum(const std::string& label, const Entry& amount, RowRole role) {
    add(std::vector<Entry>(headings.size()), role);
    rows.back().entries.front() = {label};
    rows.back().entries.back() = amount;
}

Section section_of(const std::string& title, const Table& table) {
    Section section{Part::summary, title};
    for (const Heading& heading : table.headings) {
        section.headings.push_back({heading.name, heading.is_number ? EntryKind::number : EntryKind::text});
    }
    for (const Values& cells : table.rows) {
        std::vector<Entry>& entries = section.rows.emplace_back().entries;
        for (const Value& cell : cells) {
            entries.push_back({cell.value_or(""), section.headings[entries.size()].kind});
        }
    }
    return section;
}

void Document::add(Section section) {
    for (std::ptrdiff_t column = std::ssize(section.headings) - 1; column > 0; --column) {
        const auto is_blank = [&](const SectionRow& row) {
            return row.role == RowRole::heading || row.entries.at(column).text.empty();
        };
        if (!std::ranges::all_of(section.rows, is_blank)) {
            continue;
        }
        section.headings.erase(section.headings.begin() + column);
        for (SectionRow& row : section.rows) {
            if (row.role != RowRole::heading) {
                row.entries.erase(row.entries.begin() + column);
            }
        }
    }
    if (!section.rows.empty()) {
        sections.push_back(std::move(section));
    }
}

}  // namespace gridsettle::loaders
