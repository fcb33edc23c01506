// PostgreSQL's numeric, read and written in its stored form. That form is fixed, since pg_upgrade keeps data
// files, and going through it directly is several times faster than going through text.
#pragma once

#include <cstring>
#include <string>

#include "exact/micros.h"
#include "pg/guard.h"

namespace gridsettle::pg {

// The bytes of a text or numeric value. They stay valid while the value does.
std::string_view unpacked_bytes_of(Datum value);
[[gnu::always_inline]] inline std::string_view bytes_of(Datum value) {
    const auto* stored = reinterpret_cast<const char*>(DatumGetPointer(value));
    if (VARATT_IS_1B(stored) && !VARATT_IS_1B_E(stored)) [[likely]] {
        return {VARDATA_1B(stored), VARSIZE_1B(stored) - VARHDRSZ_SHORT};
    }
    return unpacked_bytes_of(value);
}

// A sign, and groups of four decimal digits, of which the first counts 10000^weight.
class StoredNumeric {
public:
    static constexpr unsigned is_short = 0x8000;
    static constexpr unsigned is_special = 0xC000;
    static constexpr unsigned long_negative = 0x4000;
    static constexpr unsigned short_negative = 0x2000;
    static constexpr unsigned short_negative_weight = 0x40;
    static constexpr unsigned short_weight = 0x3F;
    static constexpr int short_scale_shift = 7;
    static constexpr int group_digits = 4;
    static constexpr int group_base = 10000;

    explicit StoredNumeric(Datum value) : groups_(bytes_of(value)) {
        const unsigned header = static_cast<std::uint16_t>(group(0));
        is_finite_ = (header & is_special) != is_special;
        if ((header & is_short) != 0) {
            is_negative_ = (header & short_negative) != 0;
            scale_ = static_cast<int>(header >> short_scale_shift & short_weight);
            weight_ =
                static_cast<int>(header & short_weight) - static_cast<int>(header & short_negative_weight);
            groups_.remove_prefix(2);
        } else {
            is_negative_ = (header & long_negative) != 0;
            scale_ = static_cast<int>(header & ~is_special);
            weight_ = group(1);
            groups_.remove_prefix(4);
        }
    }

    // False for NaN and the infinities.
    bool is_finite() const { return is_finite_; }
    bool is_negative() const { return is_negative_; }
    bool has_at_most_whole_digits(int most) const {
        return whole_digits() <= most ||
               (whole_digits() - most < group_digits && group(0) < powers_of_ten[most % group_digits]);
    }
    // Both are rounded up to whole groups.
    int whole_digits() const { return (weight_ + 1) * group_digits; }
    int decimals() const { return (group_count() - weight_ - 1) * group_digits; }
    // The decimals that it is written with, trailing zeros included.
    int scale() const { return scale_; }

    // Throws std::domain_error unless it is finite.
    Ratio ratio() const;

    // Throws std::overflow_error unless it fits an input column.
    Micros micros() const;

private:
    int group_count() const { return static_cast<int>(groups_.size() / 2); }
    std::int16_t group(int position) const {
        std::int16_t value = 0;
        std::memcpy(&value, groups_.data() + sizeof value * position, sizeof value);
        return value;
    }

    std::string_view groups_;
    int weight_ = 0;
    int scale_ = 0;
    bool is_negative_ = false;
    bool is_finite_ = true;
};

// StoredNumeric::micros(), with a short way for the form that nearly every stored input has.
[[gnu::always_inline]] inline Micros micros_of(Datum value) {
    constexpr int most_groups = 4;  // their digits fit 64 bits
    const auto* stored = reinterpret_cast<const char*>(DatumGetPointer(value));
    const auto word = [&](int position) {
        std::uint16_t bits = 0;
        std::memcpy(&bits, stored + VARHDRSZ_SHORT + sizeof bits * position, sizeof bits);
        return bits;
    };
    if (VARATT_IS_1B(stored) && !VARATT_IS_1B_E(stored)) [[likely]] {
        const unsigned header = word(0);
        const int groups = static_cast<int>(VARSIZE_1B(stored)) / 2 - 1;
        const int weight = static_cast<int>(header & StoredNumeric::short_weight) -
                           static_cast<int>(header & StoredNumeric::short_negative_weight);
        const int shift = Micros::decimals + (weight + 1 - groups) * StoredNumeric::group_digits;
        if ((header & StoredNumeric::is_special) == StoredNumeric::is_short && groups <= most_groups &&
            weight < most_groups && shift >= 0) [[likely]] {
            std::int64_t digits = 0;
            for (int group = 1; group <= groups; ++group) {
                digits = digits * StoredNumeric::group_base + word(group);
            }
            const bool is_negative = (header & StoredNumeric::short_negative) != 0;
            return Micros((is_negative ? -digits : digits) * powers_of_ten[shift]);
        }
    }
    return StoredNumeric(value).micros();
}

// Writes the value, rounded to `decimals`, as a numeric with its length header.
void store_numeric(const Ratio& value, int decimals, std::string& stored);
// The same in the server's memory, to return from a function.
Datum numeric_datum(const Ratio& value, int decimals);

}  // namespace gridsettle::pg
