#include "documents/statements/statement_folder.h"

#include <fmt/format.h>

#include "base/output/files.h"
#include "values/spelling.h"
#include "values/unicode.h"

namespace gridsettle::loaders {

StatementFolder::StatementFolder(std::filesystem::path folder, const MonthRange& months,
                                 const std::string& format)
    : folder_(std::move(folder)),
      period_(months.text()),
      suffix_('.' + (format == "table" ? "txt" : format)) {
    std::ranges::replace(period_, '/', '-');
    if (const std::size_t dots = period_.find(".."); dots != std::string::npos) {
        period_.replace(dots, 2, "-to-");
    }
    make_folder(folder_);
}

// Such as 1402-07-plant-0101-run-2. No code can lead a name out of the folder, or make two names alike.
std::string StatementFolder::name_for(const Account& account) {
    constexpr std::size_t most_letters = 40;
    std::u32string code = code_points(account.party).substr(0, most_letters);
    std::ranges::replace_if(
        code,
        [](char32_t letter) {
            return !is_letter(letter) && (letter < U'0' || letter > U'9') && letter != U'-';
        },
        U'_');

    const std::string state = account.run ? "run-" + *account.run : "draft";
    for (int copy = 1;; ++copy) {
        std::string name = fmt::format("{}-{}-{}{}-{}", period_, account.party_kind, utf8(code),
                                       copy > 1 ? fmt::format("~{}", copy) : "", state);
        if (taken_names_.insert(joined(words_of(name), " ")).second) {
            return name;
        }
    }
}

void StatementFolder::add(const Account& account, std::string_view bytes) {
    const std::string name = name_for(account) + suffix_;
    write_file(folder_ / name, bytes);
    written_.rows.push_back({account.party_kind, account.party, account.total.present, name});
    ++statements_;
    drafts_ += account.run ? 0 : 1;
}

void StatementFolder::add_summary(const Value& grand_total, const Value& bytes) {
    const std::string name = bytes ? period_ + "-summary" + suffix_ : "";
    if (bytes) {
        write_file(folder_ / name, *bytes);
    }
    written_.rows.push_back({"total", "", grand_total, name});
}

void StatementFolder::report() const {
    print_bytes(as_text(written_));
    fmt::print(stderr, "Wrote {} to {}{}.\n", counted(statements_, "statement"), folder_.string(),
               drafts_ > 0 ? ", among them " + counted(drafts_, "draft") : "");
}

}  // namespace gridsettle::loaders
