#include <set>

#include "base/output/files.h"
#include "command/subcommand.h"
#include "command/warnings.h"
#include "documents/statements/composing.h"
#include "documents/statements/data_sheet.h"
#include "documents/statements/line_tables.h"
#include "documents/statements/period_statements.h"
#include "documents/statements/statement_folder.h"

namespace gridsettle::loaders {
namespace {

class Statement : public Subcommand {
public:
    bool is_for_parties() const override { return true; }

    Usage usage() override {
        return {
            "statement",
            "Print the lines of a month or the sums of several, or write statements to send; a positive amount is what the party pays",
            {"gridsettle statement 1402/07 --party 0101",
             "gridsettle statement 1402/07 --party 0101 --format html --lang fa > 0101.html",
             "gridsettle statement 1402/07 --run last --format xlsx --folder statements/",
             "gridsettle statement 1402 --owner O1"},
            {{"MONTH", &months_, months_help},
             {"--party", &parties_, "Only this plant, buyer, company or customer; give it again for several",
              "CODE"},
             {"--owner", &owner_, "The plants and customers of this owner, in its months", "CODE"},
             party_kind_option(kind_),
             {"--run", &run_, "As issued up to that run; else as the inputs now stand, which may be a draft",
              "RUN|last"},
             {"--format",
              &format_,
              "html and xlsx are documents with the workings",
              "",
              {"table", "csv", "json", "html", "xlsx"}},
             language_option("The language of a document, and of a table's items"),
             {"--folder", &folder_, "Write a file for each party there, and not to standard output", "DIR"},
             {"--issuer", &issuer_, "Whom a document names as the other side of the payment", "NAME"}}};
    }

    ExitStatus run() override {
        PeriodChoice choice{months_argument("MONTH", months_), std::nullopt, {},
                            given(normal_code(owner_)),        given(kind_), say_.language()};
        for (const std::string& party : parties_) {
            if (const Value code = given(normal_code(party))) {
                choice.parties.push_back(code);
            }
        }
        if (folder_.empty()) {
            refuse_workbook_on_terminal("add > FILE.xlsx, or --folder DIR");
        }
        require_bill_and_kind("", kind_);
        database().begin_reading();
        if (choice.months.is_one_month()) {
            choice.run = run_argument("--run", run_, choice.months.first_code());
            state_month(choice);
        } else {
            choice.run = run_argument("--run", run_);
            state_period(choice);
        }
        return ExitStatus::done;
    }

private:
    bool wants_documents() const { return format_ == "html" || format_ == "xlsx"; }

    void state_period(const PeriodChoice& choice) const {
        const PeriodAccounts period = read_chosen(choice);
        const auto content = [&](const PeriodAccounts& stated) {
            if (!wants_documents()) {
                return format_ == "table" ? entries_for_people(stated, choice)
                                          : formatted(entries_for_programs(stated), format_);
            }
            std::vector<Document> documents;
            if (stated.accounts.size() > 1) {
                documents.push_back(compose_summary(stated, choice, issuer_));
            }
            for (const PeriodAccount& account : stated.accounts) {
                documents.push_back(compose_period(account, choice, issuer_));
            }
            return as_file(documents);
        };
        if (folder_.empty()) {
            print_bytes(content(period));
            return;
        }
        StatementFolder folder(folder_, choice.months, format_);
        for (const PeriodAccount& account : period.accounts) {
            folder.add(account.head, content({{account}, account.head.total.present}));
        }
        if (period.accounts.size() > 1) {
            add_summary(folder, period, choice);
        }
        folder.report();
    }

    void state_month(const PeriodChoice& asked) const {
        const bool is_group = asked.owner || asked.parties.size() > 1;
        const AccountChoice choice{asked.months.first, asked.run,
                                   is_group || asked.parties.empty() ? Value() : asked.parties.front(),
                                   asked.party_kind, asked.language};
        std::vector<Account> accounts = read_accounts(database(), choice);
        std::optional<PeriodAccounts> group;
        if (is_group) {
            group = read_chosen(asked);
            keep_members(accounts, *group);
        }
        if (accounts.empty()) {
            refuse_empty(asked, choice.party);
        }
        const std::int64_t blockers = mark_blockers(database(), choice, accounts);
        std::optional<EvidenceFile> evidence;
        if (wants_documents()) {
            evidence.emplace(database(), choice, accounts);
            evidence->add_causes(database(), choice.language);
            if (format_ == "xlsx") {
                evidence->add_stated_figures(database());
            }
        }

        const auto content = [&](const std::vector<Account>& stated, bool has_grand_total) {
            if (format_ == "table") {
                return text_for_people(stated, choice) +
                       (has_grand_total ? grand_total_line(*group, asked) : "");
            }
            if (!evidence) {
                return formatted(lines_for_programs(stated, choice), format_);
            }
            std::vector<Document> documents;
            if (has_grand_total) {
                documents.push_back(compose_summary(*group, asked, issuer_));
            }
            for (const Account& account : stated) {
                documents.push_back(compose(account, *evidence, choice, issuer_));
            }
            return format_ == "html" ? as_page(documents)
                                     : as_workbook(documents, data_sheet(stated, *evidence, choice.month));
        };
        if (folder_.empty()) {
            print_bytes(content(accounts, is_group));
        } else {
            StatementFolder folder(folder_, asked.months, format_);
            for (const Account& account : accounts) {
                folder.add(account, content({account}, false));
            }
            if (group) {
                add_summary(folder, *group, asked);
            }
            folder.report();
        }
        if (wants_documents()) {
            name_earlier_statements(accounts);
        }
        warn_of_customer_bills(choice, accounts);
        if (blockers > 0 && (!is_group || std::ranges::any_of(accounts, &Account::has_blockers))) {
            fmt::print(stderr, "These lines may be incomplete: {} lists {}.\n",
                       list_of_findings(choice.month), counted(blockers, "blocker"));
        }
    }

    // A party cannot run gridsettle check.
    std::string list_of_findings(Month month) const {
        return database().is_party ? "gridsettle_party.findings" : "gridsettle check " + month.text();
    }

    // Whoever writes only the last statements after the job's two runs would never ask for the first bill.
    static void name_earlier_statements(const std::vector<Account>& accounts) {
        std::set<int> runs;
        for (const Account& account : accounts) {
            if (account.run && account.previous_run &&
                std::ranges::count(account.bills, Issue::earlier, &StatedBill::issue) > 0) {
                runs.insert(std::stoi(*account.previous_run));
            }
        }
        if (!runs.empty()) {
            fmt::print(
                stderr,
                "A statement asks only for what its own run issued. If you have not sent the ones before, "
                "write them too, with --run {}.\n",
                *runs.rbegin());
        }
    }

    // The warnings are those of the inputs that gave the lines.
    void warn_of_customer_bills(const AccountChoice& choice, const std::vector<Account>& accounts) const {
        Values customers;
        for (const Account& account : accounts) {
            if (account.party_kind == "customer") {
                customers.emplace_back(account.party);
            }
        }
        if (customers.empty()) {
            return;
        }
        const ResultRows warnings =
            database().query_own(R"(
            SELECT * FROM $own.bill_warnings($1, '{customer}', $3, $2)
            WHERE party IS NULL OR party = ANY ($4::text[]) OR touches && $4::text[])",
                                 {choice.month_code(), choice.run, choice.party, array_value(customers)});
        print_warnings(warnings, list_of_findings(choice.month), Voice(choice.language));
    }

    static void keep_members(std::vector<Account>& accounts, const PeriodAccounts& group) {
        std::set<std::pair<std::string, std::string>> members;
        for (const PeriodAccount& member : group.accounts) {
            members.emplace(member.head.party_kind, member.head.party);
        }
        std::erase_if(accounts, [&](const Account& account) {
            return !members.contains({account.party_kind, account.party});
        });
    }

    // A mistyped code or owner is refused, since the grand total would lack it.
    PeriodAccounts read_chosen(const PeriodChoice& choice) const {
        if (choice.owner &&
            database()
                .query_own(
                    "SELECT FROM $own.plants WHERE owner = $1 UNION SELECT FROM $own.ownership WHERE owner = $1",
                    {choice.owner})
                .empty()) {
            throw Refusal("no plant or customer has the owner " + in_quotes(*choice.owner));
        }
        PeriodAccounts period = read_period_accounts(database(), choice);
        for (const Value& party : choice.parties) {
            const auto has_code = [&](const PeriodAccount& account) { return account.head.party == party; };
            if (std::ranges::none_of(period.accounts, has_code)) {
                refuse_empty(choice, party);
            }
        }
        if (period.accounts.empty()) {
            refuse_empty(choice, std::nullopt);
        }
        return period;
    }

    [[noreturn]] void refuse_empty(const PeriodChoice& choice, const Value& party) const {
        const std::string lack =
            choice.months.text() + " has no lines" + (choice.run ? " up to run " + *choice.run : "");
        const std::string kind = choice.party_kind.value_or("party");
        if (party) {
            throw Refusal(fmt::format("{} for a {} with the code {}", lack, kind, in_quotes(*party)));
        }
        if (choice.owner) {
            throw Refusal(fmt::format("{} for the owner {}", lack, in_quotes(*choice.owner)));
        }
        if (choice.party_kind) {
            throw Refusal(lack + " for a " + kind);
        }
        throw Refusal(lack + (database().is_party ? " of yours" : "; load its files first"));
    }

    std::string as_file(const std::vector<Document>& documents) const {
        return format_ == "html" ? as_page(documents) : as_workbook(documents);
    }

    void add_summary(StatementFolder& folder, const PeriodAccounts& period,
                     const PeriodChoice& choice) const {
        folder.add_summary(
            period.grand_total,
            wants_documents() ? Value(as_file({compose_summary(period, choice, issuer_)})) : Value());
    }

    std::string months_;
    std::vector<std::string> parties_;
    std::string owner_;
    std::string kind_;
    std::string run_;
    std::string folder_;
    std::string issuer_;
};

const Listed<Statement> statement_entry;

}  // namespace
}  // namespace gridsettle::loaders
