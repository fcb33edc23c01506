// A plan for a terminal.
#include "base/output/shown_text.h"
#include "base/output/wrapping.h"
#include "documents/plan/report.h"
#include "documents/plan/wording.h"

namespace gridsettle::loaders {

std::string plan_as_text(const PlanReport& report, const Voice& say) {
    namespace words = plan_words;
    Table offers{{{say(words::offer)},
                  {say(words::venue)},
                  {say(words::band)},
                  {say(words::price), true},
                  {say(words::kw), true},
                  {say(words::kwh), true},
                  {say(words::cost), true}},
                 {}};
    for (const ResultRow& row : report.purchases) {
        offers.rows.push_back({row["offer"], row["venue_label"], row["band_label"], row["price"], row["kw"],
                               row["whole_kwh"], row["cost"]});
    }

    std::string rejected;
    for (const ResultRow& row : report.rejected) {
        rejected += (rejected.empty() ? say(words::rejected) + ": " : say({", ", "، "})) + row.text("offer");
    }

    const auto paragraph = [](const std::string& sentences, const std::string& lead = "",
                              const std::string& indent = "") {
        return wrapped(without_controls(sentences), lead, indent, terminal_width());
    };
    std::string text = paragraph(report.title + ": " + report.days) + '\n';
    text += offers.rows.empty() ? "" : as_text(offers) + '\n';
    text += rejected.empty() ? "" : paragraph(rejected) + '\n';
    text += as_text(report.cases) + '\n';
    text += paragraph(report.outcome) + paragraph(report.proof) + paragraph(say(words::meaning_of_cost));
    for (const std::string& warning : report.warnings) {
        text += '\n' + paragraph(warning, say(words::warning), "  ");
    }
    text += '\n' + say(words::assumed) + ":\n";
    for (const std::string& assumption : report.assumptions) {
        text += paragraph(assumption, "- ", "  ");
    }
    return text;
}

}  // namespace gridsettle::loaders
