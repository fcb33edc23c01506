#include "pg/numeric.h"

namespace gridsettle::pg {
namespace {

void append_group(std::string& stored, unsigned value) {
    const auto group = static_cast<std::uint16_t>(value);
    stored.append(reinterpret_cast<const char*>(&group), sizeof group);
}

// The groups of the rounded magnitude, from the last one, without leading zeros.
void split_into_groups(const Ratio& magnitude, int decimals, std::vector<unsigned>& groups) {
    constexpr int base = StoredNumeric::group_base;
    const int padding = -decimals & (StoredNumeric::group_digits - 1);
    const std::optional<Int128> digits = magnitude.digits(decimals);
    if (digits && *digits < INT64_MAX / base) {
        for (auto rest = static_cast<std::uint64_t>(*digits * powers_of_ten[padding]); rest != 0;
             rest /= base) {
            groups.push_back(rest % base);
        }
        return;
    }
    std::string text = magnitude.text(decimals) + std::string(padding, '0');
    std::erase(text, '.');
    text.erase(0, text.find_first_not_of('0'));
    while (!text.empty()) {
        const std::size_t start =
            text.size() - std::min<std::size_t>(text.size(), StoredNumeric::group_digits);
        groups.push_back(std::stoul(text.substr(start)));
        text.resize(start);
    }
}

}  // namespace

std::string_view unpacked_bytes_of(Datum value) {
    auto* stored = reinterpret_cast<varlena*>(DatumGetPointer(value));
    if (VARATT_IS_COMPRESSED(stored) || VARATT_IS_EXTERNAL(stored)) {
        stored = server([&] { return pg_detoast_datum_packed(stored); });
    }
    return {VARDATA_ANY(stored), VARSIZE_ANY_EXHDR(stored)};
}

Ratio StoredNumeric::ratio() const {
    if (!is_finite_) {
        throw std::domain_error("expected a finite number");
    }
    Ratio digits;
    for (int position = 0; position < group_count(); ++position) {
        digits = digits * group_base + group(position);
    }
    return digits * Ratio::decimal(is_negative_ ? -1 : 1, decimals());
}

Micros StoredNumeric::micros() const {
    constexpr int most_whole_digits = 20;
    if (whole_digits() > most_whole_digits) {
        throw std::overflow_error("an hourly input has more than 18 whole digits");
    }
    return Micros(*ratio().digits(Micros::decimals));
}

void store_numeric(const Ratio& value, int decimals, std::string& stored) {
    static std::vector<unsigned> groups;  // keeps its storage from one value to the next
    groups.clear();
    split_into_groups(value.sign() < 0 ? -value : value, decimals, groups);

    const int fraction_groups = (decimals + StoredNumeric::group_digits - 1) / StoredNumeric::group_digits;
    const int weight = groups.empty() ? 0 : static_cast<int>(groups.size()) - fraction_groups - 1;
    const bool is_negative = value.sign() < 0 && !groups.empty();
    const auto short_limit = static_cast<int>(StoredNumeric::short_weight);

    stored.assign(VARHDRSZ, '\0');
    if (decimals <= short_limit && weight <= short_limit) {
        append_group(stored,
                     StoredNumeric::is_short | (is_negative ? StoredNumeric::short_negative : 0) |
                         decimals << StoredNumeric::short_scale_shift |
                         (weight & (StoredNumeric::short_negative_weight | StoredNumeric::short_weight)));
    } else {
        append_group(stored, (is_negative ? StoredNumeric::long_negative : 0) | decimals);
        append_group(stored, weight);
    }
    const auto last = std::ranges::find_if(groups, [](unsigned group) { return group != 0; });
    for (auto group = groups.end(); group != last;) {
        append_group(stored, *--group);
    }
    SET_VARSIZE(stored.data(), stored.size());
}

Datum numeric_datum(const Ratio& value, int decimals) {
    std::string stored;
    store_numeric(value, decimals, stored);
    return server(
        [&] { return PointerGetDatum(std::memcpy(palloc(stored.size()), stored.data(), stored.size())); });
}

}  // namespace gridsettle::pg
