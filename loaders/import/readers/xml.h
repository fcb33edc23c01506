// XML as a stream of events, parsed by expat.
#pragma once

#include <exception>
#include <functional>
#include <memory>

#include "import/readers/bytes.h"

struct XML_ParserStruct;

namespace gridsettle::loaders {

// Names come without their namespace prefix.
class XmlAttributes {
public:
    explicit XmlAttributes(const char** pairs) : pairs_(pairs) {}

    // Empty when absent.
    std::string_view operator[](std::string_view name) const;

private:
    const char** pairs_;
};

struct XmlHandlers {
    std::function<void(std::string_view element, const XmlAttributes&)> start;
    std::function<void(std::string_view element)> end = [](std::string_view) {};
    std::function<void(std::string_view text)> text = [](std::string_view) {};
};

class XmlParser {
public:
    XmlParser(std::unique_ptr<ByteStream> bytes, XmlHandlers handlers);
    XmlParser(const XmlParser&) = delete;
    XmlParser& operator=(const XmlParser&) = delete;

    // Parses until a handler calls pause(). False at the end. Throws Unreadable, or what a handler threw.
    bool resume();
    void pause();

    double fraction_read() const { return bytes_->fraction_read(); }

private:
    template <typename Action>
    static void handle(void* parser, const Action& action);
    bool is_paused(int status);

    std::unique_ptr<ByteStream> bytes_;
    XmlHandlers handlers_;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> expat_;
    std::exception_ptr failure_;
    int depth_ = 0;
    bool is_suspended_ = false;
    bool has_all_input_ = false;
};

void parse_xml(std::unique_ptr<ByteStream> bytes, XmlHandlers handlers);

inline bool xml_truth(std::string_view text) {
    return text == "1" || text == "true";
}

// Throws Unreadable unless the text is a whole number.
std::size_t xml_count(std::string_view text);

}  // namespace gridsettle::loaders
