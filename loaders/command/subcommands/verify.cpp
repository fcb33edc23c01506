#include <algorithm>
#include <cctype>

#include "base/output/progress.h"
#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

constexpr const char* verifies = "verifies";

std::string digest_argument(std::string text) {
    constexpr std::size_t digest_length = 64;
    const auto is_hexadecimal = [](unsigned char letter) { return std::isxdigit(letter) != 0; };
    if (text.size() != digest_length || !std::ranges::all_of(text, is_hexadecimal)) {
        throw WrongUsage(bad_value_text("--digest", text, "64 hexadecimal digits"));
    }
    std::ranges::transform(text, text.begin(), [](unsigned char letter) { return std::tolower(letter); });
    return text;
}

// Takes a row of verify_digests, and the number of the run's lines that differ.
std::string verdict(const ResultRow& digests, std::int64_t differing, std::int64_t compared) {
    if (differing > 0) {
        return fmt::format("it differs in {} of {}", differing, counted(compared, "line"));
    }
    if (!digests["digest"]) {
        return "it has no digest";
    }
    return digests.is_true("agrees") ? verifies : "what the ledger holds does not match its digest";
}

// A run that cannot be computed any more does not keep the others from being verified.
std::string verdict_on_run(Database& database, const ResultRow& digests) {
    try {
        const ResultRows counts = database.query(
            "SELECT count(*) FILTER (WHERE NOT agrees) AS differing, count(*) AS compared "
            "FROM gridsettle.verify($1)",
            {digests["run"]});
        return verdict(digests, counts.front().integer("differing"), counts.front().integer("compared"));
    } catch (const DatabaseError& error) {
        if (error.sqlstate == "42501") {  // insufficient_privilege
            throw;
        }
        return fmt::format("it cannot be computed: {}", error.what());
    }
}

class Verify : public Subcommand {
public:
    Usage usage() override {
        return {"verify",
                "Compute a run again from the inputs that it was issued from, and check its digest; the "
                "status is 1 if anything differs",
                {"gridsettle verify 1", "gridsettle verify --all"},
                {{.name = "RUN", .target = &run_, .help = "A run's number, or last", .is_optional = true},
                 {"--all", &is_all_, "Verify every run, and print the last digest"},
                 {"--digest", &digest_, "With --all: a digest that you noted earlier, which a run must have",
                  "HEX"},
                 format_option()}};
    }

    ExitStatus run() override {
        if (is_all_ != run_.empty()) {
            throw WrongUsage("expected either RUN or --all; see gridsettle verify --help");
        }
        if (!is_all_ && !digest_.empty()) {
            throw WrongUsage("--digest vouches for all earlier runs, so it needs --all");
        }
        const Value noted_digest = digest_.empty() ? Value() : digest_argument(digest_);
        if (is_all_) {
            verify_all(noted_digest);
        } else {
            verify_run(run_argument("RUN", run_).value());
        }
        return ExitStatus::done;
    }

private:
    void verify_run(const std::string& run) const {
        const ResultRows lines = database().query(R"(
            SELECT bill, party_kind, party, reference, item, issued_amount, computed_amount,
                   CASE WHEN agrees THEN 'agrees' ELSE 'differs' END AS status
            FROM gridsettle.verify($1) LEFT JOIN gridsettle.items USING (bill, party_kind, item)
            ORDER BY party_kind COLLATE "C", party COLLATE "C", reference, position)",
                                                  {run});
        const ResultRows differing = lines.where("status", "differs");
        print(table_of(is_for_terminal() ? differing : lines));

        const ResultRows digests = database().query("SELECT * FROM gridsettle.verify_digests($1)", {run});
        const std::string status = verdict(digests.front(), std::ssize(differing), std::ssize(lines));
        if (status != verifies) {
            throw Refusal(fmt::format("run {} does not verify: {}", run, status));
        }
        fmt::print(remarks(), "Run {} verifies: its inputs give the same {} again.\n", run,
                   counted(std::ssize(lines), "line"));
    }

    void verify_all(const Value& noted_digest) const {
        const ResultRows runs = database().query(R"(
            SELECT run, gridsettle.month_text(runs.month) AS month, digests.digest, agrees
            FROM gridsettle.verify_digests() AS digests LEFT JOIN gridsettle.runs USING (run) ORDER BY run)");
        const std::int64_t failures = print_verdicts(runs);
        if (failures > 0) {
            throw Refusal(
                fmt::format("verification failed for {} of {}", failures, counted(std::ssize(runs), "run")));
        }

        if (noted_digest) {
            const ResultRows noted = runs.where("digest", noted_digest);
            if (noted.empty()) {
                throw Refusal(
                    "no run has that digest: runs were rewritten or removed since it was noted, or it is "
                    "from another database");
            }
            fmt::print(remarks(), "Your digest is that of run {}: no run up to that one has changed.\n",
                       noted.front().text("run"));
        }
        if (runs.empty()) {
            fmt::print(remarks(), "Nothing has been issued, so there is no run to verify.\n");
            return;
        }
        fmt::print(remarks(), "Every run verifies. The last is run {}, and its digest is\n{}\n",
                   runs.back().text("run"), runs.back().text("digest"));
    }

    // Returns how many runs do not verify. A terminal is shown only those.
    std::int64_t print_verdicts(const ResultRows& runs) const {
        Table table{{{"run", true}, {"month"}, {"digest"}, {"status"}}, {}};
        std::int64_t failures = 0;
        {
            ProgressBar progress("Verifying");
            for (std::size_t index = 0; index < runs.size(); ++index) {
                progress.show(static_cast<double>(index) / static_cast<double>(runs.size()));
                const ResultRow& run = runs[index];
                const std::string status = verdict_on_run(database(), run);
                failures += status == verifies ? 0 : 1;
                if (status != verifies || !is_for_terminal()) {
                    table.rows.push_back({run["run"], run["month"], run["digest"], status});
                }
            }
        }
        print(table);
        return failures;
    }

    // Sentences stay out of CSV and JSON.
    std::FILE* remarks() const { return is_for_terminal() ? stdout : stderr; }

    std::string digest_;
    bool is_all_ = false;
};

const Listed<Verify> verify_entry;

}  // namespace
}  // namespace gridsettle::loaders
