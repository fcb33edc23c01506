#include "sample/sample.h"

#include <charconv>
#include <limits>

#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

template <typename Number>
Number whole_number_option(const std::string& option, const std::string& written, Number least, Number most) {
    Number number = 0;
    const char* end = written.data() + written.size();
    const auto [rest, error] = std::from_chars(written.data(), end, number);
    if (error != std::errc() || rest != end || number < least || number > most) {
        throw WrongUsage(
            bad_value_text(option, written, fmt::format("a whole number from {} to {}", least, most)));
    }
    return number;
}

bool holds_csv_files(const std::filesystem::path& folder) {
    std::error_code no_such_folder;
    for (const auto& entry : std::filesystem::directory_iterator(folder, no_such_folder)) {
        if (entry.path().extension() == ".csv") {
            return true;
        }
    }
    return false;
}

class Sample : public Subcommand {
public:
    Sample() { month_ = "1402/07"; }

    Usage usage() override {
        return {
            "sample",
            "Write an invented month as CSV files, ready to load; needs no database",
            {"gridsettle sample month/ && gridsettle load month/",
             "gridsettle sample year/ --size national --month 1403/01 --months 12"},
            {{"DIR", &folder_, "The folder to write; it is created if need be"},
             {"--size", &size_, "9 plants and 7 customers, or 250 and 500", "SIZE", {"small", "national"}},
             {"--month", &month_, "The first month", "MONTH"},
             {"--months", &months_, "The number of months", "N"},
             {"--seed", &seed_, "The same seed gives the same files on every machine", "N"},
             {"--plants", &plants_, "Another number of plants", "N"},
             {"--customers", &customers_, "Another number of customers", "N"},
             {"--overwrite", &overwrite_, "Write even if the folder already holds CSV files"}}};
    }

    ExitStatus run() override {
        const sample::Plan plan = read_plan();
        if (!overwrite_ && holds_csv_files(folder_)) {
            throw Refusal(fmt::format("{} already holds CSV files; name an empty folder, or add --overwrite",
                                      for_terminal(folder_)));
        }
        Table written{{{"dataset"}, {"rows", true}}, {}};
        for (const auto& [dataset, rows] : sample::write_sample(folder_, plan)) {
            written.rows.push_back({dataset, std::to_string(rows)});
        }
        print(written);
        fmt::print(stderr,
                   "Wrote {}{} to {}: {} plants, {} buyers and {} customers.\n"
                   "The parties, quantities and prices are invented.\n",
                   plan.first_month.text(), plan.months > 1 ? " to " + plan.last_month().text() : "",
                   for_terminal(folder_), plan.size.plants, plan.size.buyers, plan.size.customers);
        return ExitStatus::done;
    }

private:
    sample::Plan read_plan() const {
        constexpr int most_parties = 100'000;
        const Month month = month_argument(month_, "--month");
        if (month < sample::earliest_month || month > sample::latest_month) {
            throw WrongUsage(bad_value_text("--month", month_,
                                            "a Jalali month from " + sample::earliest_month.text() + " to " +
                                                sample::latest_month.text()));
        }
        const int months_left = month.months_until(sample::latest_month) + 1;

        sample::Plan plan;
        plan.size = size_ == "national" ? sample::national_size : sample::small_size;
        plan.first_month = month;
        plan.months = whole_number_option("--months", months_, 1, months_left);
        plan.seed =
            whole_number_option<std::uint64_t>("--seed", seed_, 0, std::numeric_limits<std::uint64_t>::max());
        if (!plants_.empty()) {
            plan.size.plants =
                whole_number_option("--plants", plants_, sample::small_size.plants, most_parties);
        }
        if (!customers_.empty()) {
            plan.size.customers =
                whole_number_option("--customers", customers_, sample::small_size.customers, most_parties);
        }
        return plan;
    }

    std::string folder_;
    std::string size_ = "small";
    std::string months_ = "1";
    std::string seed_ = "1";
    std::string plants_;
    std::string customers_;
    bool overwrite_ = false;
};

const Listed<Sample> sample_entry;

}  // namespace
}  // namespace gridsettle::loaders
