// The main quantities of a bill, from the rows that were frozen with it.
#include <algorithm>
#include <set>

#include "documents/statements/composing.h"

namespace gridsettle::loaders {
namespace {

std::string figure_title(const ResultRow& figure, const Wording& say) {
    return figure.text("label") + " (" + say.word(figure.text("unit")) + ')';
}

void add_main_figures(Document& document, const BillInHand& of_bill) {
    for (const ResultRow& figure : of_bill.evidence.figures) {
        if (figure["unit"] && !figure["band"] && figure["figure"] != "0") {
            document.quantities.push_back(
                {figure_title(figure, of_bill.say), as_number(figure.text("figure"))});
        }
    }
}

// Only the rows that the customer's regime and purchases fill.
void add_bands(Document& document, const BillInHand& of_bill) {
    const Wording& say = of_bill.say;
    Section section{Part::summary, say(phrase::bands) + " — " + of_bill.title(), {{say(phrase::quantity)}}};
    std::vector<std::string> bands;
    for (const std::string band : {"low", "mid", "peak", "friday_peak"}) {
        if (of_bill.evidence.figure("read_kwh", band)) {
            bands.push_back(band);
            section.headings.push_back(as_number(say.word(band)));
        }
    }
    std::set<std::string> listed;
    for (const ResultRow& figure : of_bill.evidence.figures) {
        if (figure["band"] && figure["figure"] != "0" && listed.insert(figure.text("name")).second) {
            SectionRow row{{{figure_title(figure, say)}}};
            for (const std::string& band : bands) {
                row.entries.push_back(
                    as_number(of_bill.evidence.figure(figure.text("name"), band).value_or("")));
            }
            section.rows.push_back(row);
        }
    }
    document.add(section);
}

void add_efficiency_chart(Document& document, const BillInHand& of_bill) {
    const Value own = of_bill.evidence.figure("efficiency");
    const Value average = of_bill.evidence.figure("eta_ave");
    if (own && average) {
        document.charts.push_back(
            {of_bill.say(phrase::efficiency_chart),
             false,
             {{of_bill.say(phrase::this_plant), *own}, {of_bill.say(phrase::network_average), *average}}});
    }
}

void add_support_chart(Document& document, const BillInHand& of_bill) {
    const ResultRows& hours = of_bill.evidence.support_hours;
    if (hours.groups({"day"}).size() < 2 || of_bill.evidence.support_total() != of_bill.bill.total) {
        return;
    }
    Chart chart{of_bill.say(phrase::support_chart), true};
    const Period days = of_bill.month.days();
    for (Day day = days.first; day < days.end; ++day) {
        const ResultRows of_day = hours.where("day", jalali_text(day));
        chart.bars.push_back({of_bill.say.digits(std::to_string(day - days.first + 1)),
                              of_day.empty() ? "0" : of_day.front().text("day_cost")});
    }
    document.charts.push_back(chart);
}

}  // namespace

void add_quantities(Document& document, const BillInHand& of_bill) {
    add_main_figures(document, of_bill);
    add_bands(document, of_bill);
    add_efficiency_chart(document, of_bill);
    add_support_chart(document, of_bill);
}

}  // namespace gridsettle::loaders
