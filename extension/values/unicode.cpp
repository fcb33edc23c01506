#include "values/unicode.h"

#include <utf8proc.h>

#include <array>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <memory>

namespace gridsettle {
namespace {

const utf8proc_property_t& properties_of(char32_t letter) {
    return *utf8proc_get_property(static_cast<utf8proc_int32_t>(letter));
}

// The length of the first character, or 0 if it is not well-formed.
std::size_t decode_first(std::string_view text, char32_t& letter) {
    utf8proc_int32_t decoded = 0;
    const utf8proc_ssize_t length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                                     static_cast<utf8proc_ssize_t>(text.size()), &decoded);
    letter = length > 0 ? static_cast<char32_t>(decoded) : 0xFFFD;
    return length > 0 ? static_cast<std::size_t>(length) : 0;
}

std::u32string normalised(std::string_view text, int more_options) {
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_STABLE | more_options | UTF8PROC_COMPOSE);
    utf8proc_uint8_t* bytes = nullptr;
    const utf8proc_ssize_t length = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                                 std::ssize(text), &bytes, options);
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
    return code_points(length < 0 ? text : std::string_view(reinterpret_cast<const char*>(bytes), length));
}

}  // namespace

bool is_ascii(std::string_view text) {
    // Every byte of a file passes here, so eight are taken at a time.
    std::uint64_t all_bits = 0;
    for (; text.size() >= sizeof(all_bits); text.remove_prefix(sizeof(all_bits))) {
        std::uint64_t bytes = 0;
        std::memcpy(&bytes, text.data(), sizeof(bytes));
        all_bits |= bytes;
    }
    for (const char byte : text) {
        all_bits |= static_cast<unsigned char>(byte);
    }
    return (all_bits & 0x8080808080808080) == 0;
}

std::size_t valid_utf8_length(std::string_view bytes) {
    std::size_t valid = 0;
    char32_t letter = 0;
    while (valid < bytes.size()) {
        const bool is_single = static_cast<unsigned char>(bytes[valid]) < 0x80;
        const std::size_t length = is_single ? 1 : decode_first(bytes.substr(valid), letter);
        if (length == 0) {
            break;
        }
        valid += length;
    }
    return valid;
}

std::u32string code_points(std::string_view text) {
    std::u32string letters;
    while (!text.empty()) {
        char32_t letter = 0;
        text.remove_prefix(std::max<std::size_t>(decode_first(text, letter), 1));
        letters += letter;
    }
    return letters;
}

std::string utf8(std::u32string_view letters) {
    std::string text;
    std::array<utf8proc_uint8_t, 4> bytes{};
    for (const char32_t letter : letters) {
        const utf8proc_ssize_t length =
            utf8proc_encode_char(static_cast<utf8proc_int32_t>(letter), bytes.data());
        text.append(bytes.begin(), bytes.begin() + length);
    }
    return text;
}

std::u32string compatibility_form(std::string_view text) {
    return normalised(text, UTF8PROC_COMPAT);
}

std::u32string composed_form(std::string_view text) {
    return normalised(text, 0);
}

bool is_letter(char32_t letter) {
    const int category = properties_of(letter).category;
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

bool is_control(char32_t letter) {
    const int category = properties_of(letter).category;
    return category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_ZL ||
           category == UTF8PROC_CATEGORY_ZP;
}

bool is_direction_mark(char32_t letter) {
    return letter == 0x061C || letter == 0x200E || letter == 0x200F ||
           (letter >= 0x202A && letter <= 0x202E) || (letter >= 0x2066 && letter <= 0x2069);
}

bool is_right_to_left(char32_t letter) {
    const int kind = properties_of(letter).bidi_class;
    return kind == UTF8PROC_BIDI_CLASS_R || kind == UTF8PROC_BIDI_CLASS_AL || kind == UTF8PROC_BIDI_CLASS_AN;
}

bool is_space(char32_t letter) {
    return (letter >= '\t' && letter <= '\r') || letter == 0x2028 || letter == 0x2029 ||
           properties_of(letter).category == UTF8PROC_CATEGORY_ZS;
}

bool is_combining(char32_t letter) {
    return properties_of(letter).category == UTF8PROC_CATEGORY_MN;
}

std::size_t display_width(std::string_view text) {
    std::size_t width = 0;
    for (const char32_t letter : code_points(text)) {
        width += properties_of(letter).charwidth;
    }
    return width;
}

}  // namespace gridsettle
