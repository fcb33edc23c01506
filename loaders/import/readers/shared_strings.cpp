#include "import/readers/shared_strings.h"

#include <charconv>
#include <cstring>
#include <utility>

#include "import/readers/limits.h"
#include "import/readers/row.h"
#include "import/readers/xml.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

struct SpooledPlace {
    std::uint64_t offset;
    std::uint64_t length;
};

}  // namespace

std::string without_escapes(std::string text) {
    constexpr std::size_t length = std::string_view("_x000D_").size();
    for (std::size_t at = text.find("_x"); at != std::string::npos; at = text.find("_x", at + 1)) {
        if (at + length > text.size() || text[at + length - 1] != '_') {
            continue;
        }
        std::uint16_t code = 0;
        const char* digits_end = &text[at + length - 1];
        const bool is_escape = std::from_chars(&text[at + 2], digits_end, code, 16).ptr == digits_end;
        if (is_escape && code != 0 && (code < 0xD800 || code > 0xDFFF)) {
            text.replace(at, length, utf8(std::u32string(1, code)));
        }
    }
    return text;
}

void RichText::start(std::string_view element) {
    is_in_text_ = element == "t";
    is_in_guide_ = is_in_guide_ || element == "rPh";
}

void RichText::end(std::string_view element) {
    is_in_text_ = false;
    is_in_guide_ = is_in_guide_ && element != "rPh";
}

void RichText::add(std::string_view text) {
    if (is_in_text_ && !is_in_guide_) {
        text_ += text;
        limit::cell_bytes.check(text_.size());
    }
}

std::string RichText::take() {
    return without_escapes(std::exchange(text_, {}));
}

void SharedStrings::read(std::unique_ptr<ByteStream> xml) {
    RichText text;
    parse_xml(std::move(xml), {[&](std::string_view element, const XmlAttributes&) { text.start(element); },
                               [&](std::string_view element) {
                                   text.end(element);
                                   if (element == "si") {
                                       add(text.take());
                                   }
                               },
                               [&](std::string_view part) { text.add(part); }});
}

void SharedStrings::add(std::string text) {
    ++count_;
    memory_bytes_ += text.size() + sizeof(std::string);
    if (memory_bytes_ < mebibyte) {
        in_memory_.push_back(std::move(text));
        return;
    }
    if (!overflow_) {
        overflow_ = std::make_unique<Overflow>();
    }
    const SpooledPlace place{overflow_->texts.size(), text.size()};
    overflow_->places.append({reinterpret_cast<const char*>(&place), sizeof(place)});
    overflow_->texts.append(text);
}

std::string SharedStrings::at(std::size_t index) {
    if (index >= count_) {
        throw Unreadable("the workbook is damaged: a cell refers to a text that it does not have");
    }
    if (index < in_memory_.size()) {
        return in_memory_[index];
    }
    SpooledPlace place{};
    const std::string bytes =
        overflow_->places.read((index - in_memory_.size()) * sizeof(place), sizeof(place));
    std::memcpy(&place, bytes.data(), sizeof(place));
    return overflow_->texts.read(place.offset, place.length);
}

}  // namespace gridsettle::loaders
