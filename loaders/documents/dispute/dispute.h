// The document with which a party disputes a statement.
#pragma once

#include "documents/dispute/reconciliation.h"
#include "documents/document.h"
#include "import/reconciling/their_files.h"

namespace gridsettle::loaders {

// Gathers the documents of one month after another.
class Disputes {
public:
    // `issuer` is the addressee; without one, it is named by its role. A `number` takes the place of those
    // that the files give.
    Disputes(std::string issuer, std::string number, StatementNumbers numbers)
        : issuer_(std::move(issuer)), number_(std::move(number)), numbers_(std::move(numbers)) {}

    // `rows` are those of reconcile(), in the same transaction. It says which parties get no document, and
    // why.
    void add(Database& database, const ResultRows& rows, const ReconcilingChoice& choice);

    // A document for each party for which anything differs, or for each party if all agree. A workbook also
    // has our own lines and figures, for the issuer's reconcile. Throws Refusal if there is no document.
    std::string file(std::string_view format, const Voice& say) const;

private:
    std::string issuer_;
    std::string number_;
    StatementNumbers numbers_;
    std::vector<Document> disputed_;
    std::vector<Document> agreed_;
    bool all_agree_ = true;
    Table data_;
};

}  // namespace gridsettle::loaders
