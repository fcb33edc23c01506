#include "import/readers/xml.h"

#include <expat.h>
#include <fmt/format.h>
#include <malloc.h>

#include <charconv>
#include <cstdlib>

#include "import/readers/limits.h"
#include "import/readers/row.h"

namespace gridsettle::loaders {
namespace {

std::string_view local_name(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

// Expat keeps every name that it has seen, so endless new names would otherwise fill the memory.
std::size_t expat_bytes = 0;

void* resize_for_expat(void* block, std::size_t size) {
    const std::size_t others = expat_bytes - malloc_usable_size(block);
    void* resized = others + size > 16 * mebibyte ? nullptr : std::realloc(block, size);
    expat_bytes = resized == nullptr ? expat_bytes : others + malloc_usable_size(resized);
    return resized;
}

void free_for_expat(void* block) {
    expat_bytes -= malloc_usable_size(block);
    std::free(block);
}

constexpr XML_Memory_Handling_Suite expat_memory{
    [](std::size_t size) { return resize_for_expat(nullptr, size); }, resize_for_expat, free_for_expat};

}  // namespace

std::string_view XmlAttributes::operator[](std::string_view name) const {
    for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
        // xmlns:r declares a prefix, and is not the attribute r.
        if (local_name(pair[0]) == name && !std::string_view(pair[0]).starts_with("xmlns:")) {
            return pair[1];
        }
    }
    return {};
}

// An exception must not pass through expat, which is C.
template <typename Action>
void XmlParser::handle(void* parser, const Action& action) {
    XmlParser& self = *static_cast<XmlParser*>(parser);
    if (self.failure_) {
        return;
    }
    try {
        action(self);
    } catch (...) {
        self.failure_ = std::current_exception();
        XML_StopParser(self.expat_.get(), XML_FALSE);
    }
}

XmlParser::XmlParser(std::unique_ptr<ByteStream> bytes, XmlHandlers handlers)
    : bytes_(std::move(bytes)),
      handlers_(std::move(handlers)),
      expat_(XML_ParserCreate_MM(nullptr, &expat_memory, nullptr), XML_ParserFree) {
    if (!expat_) {
        throw std::bad_alloc();
    }
    XML_SetUserData(expat_.get(), this);
    XML_SetStartElementHandler(expat_.get(), [](void* parser, const char* name, const char** attributes) {
        handle(parser, [&](XmlParser& self) {
            limit::xml_depth.check(++self.depth_);
            self.handlers_.start(local_name(name), XmlAttributes(attributes));
        });
    });
    XML_SetEndElementHandler(expat_.get(), [](void* parser, const char* name) {
        handle(parser, [&](XmlParser& self) {
            --self.depth_;
            self.handlers_.end(local_name(name));
        });
    });
    XML_SetCharacterDataHandler(expat_.get(), [](void* parser, const char* text, int length) {
        handle(parser, [&](XmlParser& self) {
            self.handlers_.text({text, static_cast<std::size_t>(length)});
        });
    });
    XML_SetStartDoctypeDeclHandler(
        expat_.get(), [](void* parser, const char*, const char*, const char*, int) {
            handle(parser,
                   [](XmlParser&) { throw Unreadable("the workbook is damaged: its XML has a DOCTYPE"); });
        });
}

bool XmlParser::resume() {
    if (is_suspended_ && is_paused(XML_ResumeParser(expat_.get()))) {
        return true;
    }
    while (!has_all_input_) {
        const std::string_view piece = bytes_->read();
        has_all_input_ = piece.empty();
        if (is_paused(
                XML_Parse(expat_.get(), piece.data(), static_cast<int>(piece.size()), has_all_input_))) {
            return true;
        }
    }
    return false;
}

void XmlParser::pause() {
    XML_StopParser(expat_.get(), XML_TRUE);
}

bool XmlParser::is_paused(int status) {
    if (failure_) {
        std::rethrow_exception(failure_);
    }
    if (status == XML_STATUS_ERROR) {
        const XML_Error error = XML_GetErrorCode(expat_.get());
        throw Unreadable(fmt::format("the workbook is damaged: {}", error == XML_ERROR_NO_MEMORY
                                                                        ? "its XML has overlong tags"
                                                                        : XML_ErrorString(error)));
    }
    is_suspended_ = status == XML_STATUS_SUSPENDED;
    return is_suspended_;
}

void parse_xml(std::unique_ptr<ByteStream> bytes, XmlHandlers handlers) {
    XmlParser(std::move(bytes), std::move(handlers)).resume();
}

std::size_t xml_count(std::string_view text) {
    std::uint32_t count = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), count);
    if (error != std::errc() || end != text.end()) {
        throw Unreadable("the workbook is damaged: a count or an index is not a whole number");
    }
    return count;
}

}  // namespace gridsettle::loaders
