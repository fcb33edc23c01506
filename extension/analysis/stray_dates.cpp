#include "analysis/stray_dates.h"

namespace gridsettle::analysis {
namespace {

enum class End { late, early };

// An end is about two months, so that it holds a whole file with a wrong year.
bool cut_off_end(const DatedRows& rows, End end, int gap_days, StrayDates& found) {
    const Period all = found.rest;
    if (all.days() <= gap_days + 1) {
        return false;
    }
    const Day cut = Month::of(end == End::late ? all.last() - 31 : all.first + 62).days().first;
    const Period before = rows.span({all.first, cut});
    const Period after = rows.span({cut, all.end});
    const auto [stray, rest] = end == End::late ? std::pair(after, before) : std::pair(before, after);
    if (after.first - before.last() <= gap_days || rows.count(stray) * 2 > rows.count(rest)) {
        return false;
    }
    found.strays.push_back(stray);
    found.rest = rest;
    return true;
}

}  // namespace

Month StrayDates::intended_month(Month stray) const {
    const Month latest = Month::of(rest.last());
    const Month same_name{stray.number <= latest.number ? latest.year : latest.year - 1, stray.number};
    return same_name >= Month::of(rest.first) ? same_name : latest;
}

StrayDates find_stray_dates(const DatedRows& rows, int gap_days) {
    const Period calendar{Month{first_jalali_year, 1}.days().first, Month{last_jalali_year, 12}.days().end};
    StrayDates found{{}, rows.span(calendar)};
    for (const End end : {End::late, End::early}) {
        while (cut_off_end(rows, end, gap_days, found)) {
        }
    }
    return found;
}

}  // namespace gridsettle::analysis
