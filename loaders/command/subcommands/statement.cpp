#include <set>

#include "command/subcommand.h"
#include "documents/statements/composing.h"
#include "documents/statements/line_tables.h"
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
            {{"MONTH", &month_, months_help},
             {"--party", &parties_, "Only this plant, buyer, company or customer; give it again for several",
              "CODE"},
             {"--owner", &owner_, "The plants and customers of this owner, in its months", "CODE"},
             kind_option(),
             {"--run", &run_, "As issued up to that run; else as the inputs now stand, which may be a draft",
              "RUN|last"},
             format_option("html and xlsx are documents with the workings", {"html", "xlsx"}),
             language_option("The language of a document, and of a table's items"),
             {"--folder", &folder_, "Write a file for each party there, and not to standard output", "DIR"},
             {"--issuer", &issuer_, "Whom a document names as the other side of the payment", "NAME"}}};
    }

    ExitStatus run() override {
        StatementChoice choice{.months = months_argument("MONTH", month_),
                               .owner = owner(),
                               .party_kind = given(kind_),
                               .issuer = issuer_,
                               .say = Wording(say_)};
        for (const std::string& party : parties_) {
            if (const Value code = given(normal_code(party))) {
                choice.parties.push_back(code);
            }
        }
        if (folder_.empty()) {
            refuse_workbook_on_terminal("add > FILE.xlsx, or --folder DIR");
        }
        database().begin_reading();
        if (choice.months.is_one_month()) {
            choice.run = run_argument("--run", run_, choice.months.first);
            state_month(choice);
        } else {
            choice.run = run_argument("--run", run_);
            state_period(choice);
        }
        return ExitStatus::done;
    }

private:
    void state_period(const StatementChoice& choice) const {
        const PeriodAccounts period = read_chosen(choice);
        const auto content = [&](const PeriodAccounts& stated) {
            if (!wants_documents()) {
                return is_for_terminal() ? entries_for_people(stated, choice.say)
                                         : formatted(entries_for_programs(stated), format_);
            }
            std::vector<Document> documents;
            if (stated.accounts.size() > 1) {
                documents.push_back(compose_summary(stated, choice));
            }
            for (const PeriodAccount& account : stated.accounts) {
                documents.push_back(compose_period(account, choice));
            }
            return as_file(documents);
        };
        if (folder_.empty()) {
            print_bytes(content(period));
            return;
        }
        StatementFolder folder(folder_, choice.months, format_);
        for (const PeriodAccount& account : period.accounts) {
            folder.add(account.head, content(PeriodAccounts(account.entries)));
        }
        if (period.accounts.size() > 1) {
            add_summary(folder, period, choice);
        }
        folder.report();
    }

    void state_month(const StatementChoice& choice) const {
        const Month month = choice.months.first;
        std::vector<Account> accounts = read_accounts(database(), choice);
        std::optional<PeriodAccounts> group;
        if (choice.is_of_group()) {
            group = read_chosen(choice);
            keep_members(accounts, *group);
        }
        if (accounts.empty()) {
            refuse_empty(choice, choice.only_party());
        }
        const std::int64_t blockers = mark_blockers(database(), choice, accounts);
        std::optional<EvidenceFile> evidence;
        if (wants_documents()) {
            evidence.emplace(database(), choice, accounts);
            evidence->add_causes();
            if (format_ == "xlsx") {
                evidence->add_stated_figures();
            }
        }

        const auto content = [&](const std::vector<Account>& stated, bool has_grand_total) {
            if (is_for_terminal()) {
                return text_for_people(stated, choice.say) +
                       (has_grand_total ? grand_total_line(*group, choice.say) : "");
            }
            if (!evidence) {
                return formatted(lines_for_programs(stated, month), format_);
            }
            std::vector<Document> documents;
            if (has_grand_total) {
                documents.push_back(compose_summary(*group, choice));
            }
            for (const Account& account : stated) {
                documents.push_back(compose(account, *evidence, choice));
            }
            return format_ == "html" ? as_page(documents)
                                     : as_workbook(documents, data_sheet(stated, *evidence, month));
        };
        if (folder_.empty()) {
            print_bytes(content(accounts, group.has_value()));
        } else {
            StatementFolder folder(folder_, choice.months, format_);
            for (const Account& account : accounts) {
                folder.add(account, content({account}, false));
            }
            if (group) {
                add_summary(folder, *group, choice);
            }
            folder.report();
        }
        if (wants_documents()) {
            name_earlier_statements(accounts);
        }
        warn_of_customer_bills(choice, accounts);
        if (blockers > 0 && (!group || std::ranges::any_of(accounts, &Account::has_blockers))) {
            fmt::print(stderr, "These lines may be incomplete: {} lists {}.\n", list_of_findings(month),
                       counted(blockers, "blocker"));
        }
    }

    // If two runs each issued a bill, sending only the last statement would leave the first bill unpaid.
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
    void warn_of_customer_bills(const StatementChoice& choice, const std::vector<Account>& accounts) const {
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
            database().query(R"(
            SELECT * FROM $own.bill_warnings($1, ARRAY(SELECT bill FROM gridsettle.bills WHERE 'customer' = ANY (party_kinds)), $3, $2)
            WHERE party IS NULL OR party = ANY ($4::text[]) OR touches && $4::text[])",
                             {choice.months.first, choice.run, choice.only_party(), array_value(customers)});
        print_warnings(warnings, choice.months.first);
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
    PeriodAccounts read_chosen(const StatementChoice& choice) const {
        constexpr auto owns_sql =
            "SELECT FROM $own.plants WHERE owner = $1 UNION SELECT FROM $own.ownership WHERE owner = $1";
        if (choice.owner && database().query(owns_sql, {choice.owner}).empty()) {
            throw Refusal("no plant or customer has the owner " + in_quotes(*choice.owner));
        }
        PeriodAccounts period = read_period_accounts(database(), choice);
        for (const Value& party : choice.parties) {
            if (period.entries.where("party", party).empty()) {
                refuse_empty(choice, party);
            }
        }
        if (period.accounts.empty()) {
            refuse_empty(choice, std::nullopt);
        }
        return period;
    }

    [[noreturn]] void refuse_empty(const StatementChoice& choice, const Value& party) const {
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
                     const StatementChoice& choice) const {
        folder.add_summary(period.grand_total,
                           wants_documents() ? Value(as_file({compose_summary(period, choice)})) : Value());
    }

    std::vector<std::string> parties_;
    std::string folder_;
    std::string issuer_;
};

const Listed<Statement> statement_entry;

}  // namespace
}  // namespace gridsettle::loaders
