// Seeded chance in integers, the same on every platform, which the standard distributions are not.
#pragma once

#include <cstdint>
#include <initializer_list>

namespace gridsettle::sample {

enum class Topic {
    plant,
    outage,
    plant_hour,
    market_hour,
    fuel,
    buyer,
    border,
    company,
    customer,
    reading,
    rates
};

// C++ leaves the order of a call's arguments and of most operands open: never throw twice in one of those.
class Dice {
public:
    // Each subject, such as a plant in an hour, has a sequence of its own.
    Dice(std::uint64_t seed, Topic topic, std::initializer_list<int> subject) : state_(seed) {
        state_ = next() + static_cast<std::uint64_t>(topic);
        for (const int part : subject) {
            state_ = next() + static_cast<std::uint64_t>(part);
        }
    }

    // Both ends included.
    std::int64_t between(std::int64_t low, std::int64_t high) {
        return low + static_cast<std::int64_t>(next() % static_cast<std::uint64_t>(high - low + 1));
    }

    bool chance(int percent) { return between(1, 100) <= percent; }

    // Between two percentages of a whole.
    std::int64_t part_of(std::int64_t whole, std::int64_t low_pct, std::int64_t high_pct) {
        return whole * between(low_pct * 100, high_pct * 100) / 10'000;
    }

private:
    // SplitMix64
    std::uint64_t next() {
        std::uint64_t bits = state_ += 0x9E3779B97F4A7C15U;
        bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
        bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
        return bits ^ (bits >> 31U);
    }

    std::uint64_t state_;
};

}  // namespace gridsettle::sample
