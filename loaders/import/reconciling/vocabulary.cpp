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

}  // namespace gridsettle::loaders
