// Limits far above real use, which keep a damaged or hostile file from taking all memory or time.
#pragma once

#include "import/readers/row.h"

namespace gridsettle::loaders {

inline constexpr std::size_t kibibyte = 1024;
inline constexpr std::size_t mebibyte = 1024 * kibibyte;

struct Limit {
    std::uint64_t most;
    const char* fault;

    void check(std::uint64_t amount, std::int64_t line = 0) const {
        if (amount > most) {
            throw Unreadable(fault, line);
        }
    }
};

namespace limit {
inline constexpr Limit cell_bytes{64 * kibibyte,
                                  "a cell is longer than the limit of 64 KiB; is a closing quote missing?"};
inline constexpr Limit row_bytes{mebibyte, "the line is longer than the limit of 1 MiB"};
inline constexpr Limit columns{1000, "the line has more than the limit of 1000 columns"};
inline constexpr Limit lines{2'000'000'000, "it has more than the limit of 2000000000 lines; split it"};
inline constexpr Limit unpacked_bytes{mebibyte * 16 * 1024,
                                      "it unpacks to more than the limit of 16 GiB; split it"};
// Real data packs up to about 50 to 1.
inline constexpr Limit packing_ratio{250, "it unpacks to more than the limit of 250 times its size"};
inline constexpr Limit workbook_items{
    200'000, "the workbook has more than the limit of 200000 sheets, parts, cell formats or merged ranges"};
// Excel itself allows about 250.
inline constexpr Limit number_formats{5'000, "the workbook has more than the limit of 5000 number formats"};
inline constexpr Limit whole_text{mebibyte, "it is longer than the limit of 1 MiB"};
inline constexpr Limit xml_depth{100, "the workbook is damaged: its XML is nested too deeply"};
}  // namespace limit

// Small files may pack as well as they like.
inline void check_unpacked_size(std::uint64_t unpacked, std::uint64_t packed) {
    limit::unpacked_bytes.check(unpacked);
    limit::packing_ratio.check(unpacked > 32 * mebibyte ? unpacked / (packed + 1) : 0);
}

}  // namespace gridsettle::loaders
