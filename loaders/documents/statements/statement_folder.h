// A folder with a file for each party.
#pragma once

#include <filesystem>
#include <set>

#include "documents/statements/accounts.h"

namespace gridsettle::loaders {

class StatementFolder {
public:
    // `format` is what --format gave.
    StatementFolder(std::filesystem::path folder, const MonthRange& months, const std::string& format);

    void add(const Account& account, std::string_view bytes);
    // Without bytes, the grand total is only listed.
    void add_summary(const Value& grand_total, const Value& bytes);
    // Prints which file is whose, for whoever sends them.
    void report() const;

private:
    std::string name_for(const Account& account);

    std::filesystem::path folder_;
    std::string period_;
    // In lower case, since some file systems ignore it.
    std::set<std::string> taken_names_;
    std::string suffix_;
    Table written_{{{"kind"}, {"party"}, {"Rial", true}, {"file"}}, {}};
    std::int64_t statements_ = 0;
    std::int64_t drafts_ = 0;
};

}  // namespace gridsettle::loaders
