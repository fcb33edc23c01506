// A plan for a terminal.
#include "documents/plan/report.h"
#include "documents/plan/wording.h"

namespace gridsettle::loaders {

std::string plan_as_text(const PlanReport& report, const Voice& say) {
    namespace words = plan_words;
    std::string rejected;
    for (const ResultRow& row : report.rejected) {
        rejected += (rejected.empty() ? say(words::rejected) + ": " : say({", ", "، "})) + row.text("offer");
    }

    std::string text = wrapped(report.title + ": " + report.days) + '\n';
    text += report.purchases.empty() ? "" : as_text(table_of_offers(report.purchases, say)) + '\n';
    text += rejected.empty() ? "" : wrapped(rejected) + '\n';
    text += as_text(report.cases) + '\n';
    text += wrapped(report.outcome) + wrapped(report.proof) + wrapped(say(words::meaning_of_cost));
    for (const std::string& warning : report.warnings) {
        text += '\n' + wrapped(warning, say(words::warning), "  ");
    }
    text += '\n' + say(words::assumed) + ":\n";
    for (const std::string& assumption : report.assumptions) {
        text += wrapped(assumption, "- ", "  ");
    }
    return text;
}

}  // namespace gridsettle::loaders
