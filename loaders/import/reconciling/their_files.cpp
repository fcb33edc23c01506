#include "import/reconciling/their_files.h"

#include <fmt/ranges.h>

#include "import/layout/records.h"
#include "values/json.h"

namespace gridsettle::loaders {

Vocabulary read_vocabulary(Database& database) {
    Vocabulary words{read_catalog(database)};
    for (const ResultRow& row : database.query("SELECT * FROM gridsettle.reconcile_names()")) {
        if (row["kind"] == "line") {
            words.item_names.insert(row.text("spelling"));
            continue;
        }
        std::vector<Column>& columns = row["kind"] == "hour"   ? words.of_hours
                                       : row["kind"] == "band" ? words.of_bands
                                                               : words.of_months;
        columns.push_back({row.text("name"), Kind::number, false, false, row.text("unit"),
                           row.text("label_en"), row.text("label_fa")});
    }
    for (const ResultRow& row : database.query("SELECT wording FROM gridsettle.wordings")) {
        words.item_names.insert(folded(row.text("wording")));
    }
    for (const ResultRow& row : database.query("SELECT * FROM gridsettle.party_kinds")) {
        words.party_kinds[row.text("label_en")] = row.text("party_kind");
        words.party_kinds[row.text("label_fa")] = row.text("party_kind");
    }
    return words;
}

std::pair<std::string, std::optional<Unit>> label_and_unit(const std::string& label) {
    const std::size_t bracket = label.find_last_of("([");
    const std::optional<Unit> unit =
        bracket == std::string::npos ? std::nullopt : read_unit(words_and_units(label.substr(bracket)));
    return {normal_name(label.substr(0, unit ? bracket : label.size())), unit};
}

std::string json_array_of(const std::vector<Fields>& rows) {
    std::string objects;
    for (const Fields& row : rows) {
        std::vector<std::string> members;
        for (const auto& [name, value] : row) {
            if (value) {
                members.push_back(json_string(name) + ':' + json_string(*value));
            }
        }
        objects += fmt::format("{}{{{}}}", objects.empty() ? "" : ",", fmt::join(members, ","));
    }
    return '[' + objects + ']';
}

void StatementReading::read_rows(const Layout& layout,
                                 const std::function<void(std::int64_t, Fields&)>& visit) {
    used_flags.insert(layout.used_flags.begin(), layout.used_flags.end());
    const std::vector<std::size_t> columns = layout.columns();
    Records records(layout, faults);
    while (const Record* record = records.next()) {
        Fields row;
        for (std::size_t place = 0; place < columns.size(); ++place) {
            if (record->values[place] != "") {
                row[layout.dataset->columns[columns[place]].name] = record->values[place];
            }
        }
        if (Value& reference = row["reference"]) {
            reference = jalali_text(read_day(*reference, {}));
        }
        try {
            if (const Value& month = row["month"]; month && !covers(read_month(*month, {}))) {
                throw BadValue(bad_value_text("month", month, months_text()));
            }
            visit(record->line, row);
        } catch (const BadValue& bad) {
            faults.add({layout.sheet.label, record->line, bad.what()});
        }
    }
    for (const std::string& note : records.notes()) {
        fmt::print(stderr, "note: {}: {}\n", layout.sheet.label, note);
    }
}

}  // namespace gridsettle::loaders
