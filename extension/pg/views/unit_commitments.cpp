// The rows of unit_commitments. Some hours are allocated while the next are read.
#include "rules/commitments/unit_commitments.h"

#include "pg/second_core.h"
#include "pg/views/live_rows.h"
#include "pg/views/view_day.h"

namespace gridsettle::pg {
namespace {

class HourBatch {
public:
    void read(Inputs& inputs, const MarketDay& day, int first_hour, int hours) {
        first_hour_ = first_hour;
        last_hour_ = first_hour + hours - 1;
        read_offers(inputs, day, first_hour_, last_hour_, offer_rows_);
    }

    // May run on the second core. A search is left to the backend, which alone can answer to a cancel.
    void allocate_by_merit_order(const MarketDay& day, commitments::DayOffers& offers) {
        for (const OfferRow& row : offer_rows_) {
            offers.add(row.hour, *row.unit, {row.upto_mw.ratio(), row.price.ratio()});
        }
        for (int hour = first_hour_; hour <= last_hour_; ++hour) {
            for (const Plant& plant : day.fleet().plants) {
                if (day.commitments(hour, plant).is_zero()) {
                    continue;
                }
                const PlantInHour plant_hour{day, plant, hour, Trace()};
                if (commitments::has_falling_offer(plant_hour, offers)) {
                    to_search_.push_back(plant_hour);
                } else {
                    commitments::allocate_hour(
                        plant_hour, offers, [] {}, split_, units_);
                }
            }
        }
    }

    void search_and_write(const commitments::DayOffers& offers, ResultRows& rows) {
        for (const PlantInHour& plant_hour : to_search_) {
            commitments::allocate_hour(plant_hour, offers, check_interrupts, split_, units_);
        }
        const Number unknown{nullptr, 0};
        for (const auto& [hour, plant, unit, max_mw, allocation] : units_) {
            rows.add(hour, plant->code, unit->code, measure(max_mw),
                     allocation ? measure(allocation->committed_mw) : unknown,
                     allocation ? measure(allocation->offer_cost) : unknown,
                     allocation ? std::optional(allocation->is_unproven) : std::nullopt);
        }
        to_search_.clear();
        units_.clear();
    }

private:
    int first_hour_ = 1;
    int last_hour_ = 1;
    std::vector<OfferRow> offer_rows_;
    std::vector<PlantInHour> to_search_;
    std::vector<commitments::UnitCommitment> units_;
    commitments::CommitmentSplit split_;
};

constexpr int hours_in_batch = 5;
static_assert(hours_in_longest_day % hours_in_batch == 0);

void write_unit_commitments(ViewCall& view, const MarketDay& day) {
    commitments::DayOffers offers(day.fleet());
    std::array<HourBatch, 2> in_turn;
    HourBatch* current = &in_turn.front();
    HourBatch* previous = &in_turn.back();
    const bool is_large = day.fleet().unit_count >= SecondCore::fewest_units;
    const int hours = is_large ? hours_in_batch : hours_in_longest_day;
    SecondCore second_core(is_large);
    for (int first_hour = 1; first_hour <= hours_in_longest_day; first_hour += hours) {
        current->read(view.inputs, day, first_hour, hours);
        second_core.start([&day, &offers, current] { current->allocate_by_merit_order(day, offers); });
        previous->search_and_write(offers, view.rows);
        std::swap(current, previous);
    }
    second_core.finish();
    previous->search_and_write(offers, view.rows);
}

}  // namespace

void add_unit_commitments(ViewCall& view) {
    read_view_day(view, HourlyData::declarations,
                  [&](const MarketDay& day) { write_unit_commitments(view, day); });
}

}  // namespace gridsettle::pg
