#include "documents/plain_text_journal.h"

#include <fmt/format.h>

#include <set>

#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

// The format has no escapes, so a character that it gives a meaning to is written as in a URL: %3B.
std::string percent_encoded(const std::string& text, std::u32string_view reserved) {
    std::string encoded;
    for (const char32_t letter : code_points(text)) {
        const std::string bytes = utf8(std::u32string(1, letter));
        if (!is_control(letter) && reserved.find(letter) == std::u32string_view::npos) {
            encoded += bytes;
            continue;
        }
        for (const char byte : bytes) {
            encoded += fmt::format("%{:02X}", static_cast<unsigned char>(byte));
        }
    }
    return encoded;
}

// Such as party:plant:0101 or named:vat. A stored code never has the two spaces that would end the name.
std::string full_account_name(const ResultRow& posting) {
    const std::string account = posting["account_kind"].value_or("named") + ':' + posting.text("account");
    return posting["party"] ? account + ':' + percent_encoded(posting.text("party"), U"%:;") : account;
}

std::string transaction_head(const ResultRow& posting) {
    const std::string reason = posting["reason"] ? ": " + percent_encoded(posting.text("reason"), U";") : "";
    return fmt::format("\n{0} ({1}) Run {1} of {2}{3}\n    ; month: {4}\n    ; posted_in: {5}\n",
                       posting.text("issued_on"), posting.text("run"), posting.text("month_text"), reason,
                       posting.text("month"), posting.text("posted_in"));
}

std::string posting_line(const ResultRow& posting, const std::string& account) {
    const std::string amount = posting["debit"] == "0" ? '-' + posting.text("credit") : posting.text("debit");
    const std::string item = posting["item"] ? ", item: " + posting.text("item") : "";
    return fmt::format("    {:<36}  {:>20} IRR  ; bill: {}{}\n", account, amount, posting.text("bill"), item);
}

}  // namespace

std::string plain_text_journal(const ResultRows& postings) {
    std::set<std::string> accounts;
    std::string transactions;
    for (const ResultRows& of_run : postings.groups({"run"})) {
        transactions += transaction_head(of_run.front());
        for (const ResultRow& posting : of_run) {
            const std::string account = full_account_name(posting);
            transactions += posting_line(posting, account);
            accounts.insert(account);
        }
    }

    std::string declarations = "commodity IRR\n";
    for (const std::string& account : accounts) {
        declarations += "account " + account + '\n';
    }
    return declarations + transactions;
}

}  // namespace gridsettle::loaders
