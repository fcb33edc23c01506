// A statement or a dispute as it is laid out, whatever the format of its file.
#pragma once

#include "base/output/table.h"
#include "words/words.h"

namespace gridsettle::loaders {

// A number is a plain decimal, which each format writes in its own way. A code and a formula run from left to
// right in either language.
enum class EntryKind { text, code, number, formula };

struct Entry {
    std::string text;
    EntryKind kind = EntryKind::text;
};

inline std::string magnitude_of(const std::string& amount) {
    return amount.substr(amount.starts_with('-') ? 1 : 0);
}

inline Entry as_number(std::string decimal) {
    return {std::move(decimal), EntryKind::number};
}

// A heading has one entry, which spans the row.
enum class RowRole { plain, faint, heading, sum, total };

struct SectionRow {
    std::vector<Entry> entries;
    RowRole role = RowRole::plain;
};

struct Bar {
    std::string label;
    std::string value;
};

struct Chart {
    std::string title;
    bool is_upright = false;
    std::vector<Bar> bars = {};
};

// A page begins the workings on a new sheet of paper, and a workbook has a sheet for each part.
enum class Part { summary, workings, hours };

struct Section {
    Part part = Part::summary;
    std::string title;
    // Each has the kind of its column.
    std::vector<Entry> headings = {};
    std::vector<SectionRow> rows = {};
    std::string note = {};

    void add(std::vector<Entry> entries, RowRole role = RowRole::plain);
    void add_heading(const std::string& text);
    // The amount stands in the last column.
    void add_sum(const std::string& label, const Entry& amount, RowRole role = RowRole::total);
};

Section section_of(const std::string& title, const Table& table);

struct Fact {
    std::string label;
    Entry value;
};

// Who pays whom. With an amount of 0, or one that is unknown, nobody is named.
struct Payment {
    std::string title;
    Entry amount;
    std::string in_words = {};
    std::vector<Fact> parties = {};
    std::string main_cause = {};
};

struct Document {
    Language language = Language::english;
    std::string title = {};
    std::string party_name;
    // "Run 2", or the mark of a draft.
    std::string status;
    bool is_draft = false;
    std::string warning = {};
    std::vector<Fact> facts = {};
    std::vector<Payment> payments = {};
    std::vector<Section> sections = {};
    std::vector<Fact> quantities = {};
    std::vector<Chart> charts = {};

    // A section without rows is left out, and so is a column in which no row has anything.
    void add(Section section);
};

// Each returns the bytes of one self-contained file.
std::string as_page(const std::vector<Document>& documents);
// `data` becomes the last sheet, unless it is empty.
std::string as_workbook(const std::vector<Document>& documents, const Table& data = {});

}  // namespace gridsettle::loaders
