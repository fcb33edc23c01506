#include "import/reconciling/vocabulary.h"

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
    for (const ResultRow& row : database.query("SELECT * FROM gridsettle.party_kinds")) {
        words.party_kinds[row.text("label_en")] = row.text("party_kind");
        words.party_kinds[row.text("label_fa")] = row.text("party_kind");
    }
    return words;
}

std::string without_brackets(const std::string& label) {
    return normal_name(label.substr(0, label.find_first_of("([")));
}

}  // namespace gridsettle::loaders
