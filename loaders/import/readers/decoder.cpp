#include "import/readers/decoder.h"

#include <fmt/format.h>
#include <iconv.h>

#include "import/readers/limits.h"
#include "import/wording.h"
#include "values/unicode.h"

namespace gridsettle::loaders {

Decoder::Decoder(std::unique_ptr<ByteStream> bytes, const std::string& encoding)
    : bytes_(std::move(bytes)), undecoded_(bytes_->read()), encoding_(encoding.empty() ? "UTF-8" : encoding) {
    using namespace std::string_view_literals;
    for (const auto& [mark, name] : {std::pair{"\xEF\xBB\xBF"sv, "UTF-8"},
                                     {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                     {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                     {"\xFF\xFE"sv, "UTF-16LE"},
                                     {"\xFE\xFF"sv, "UTF-16BE"}}) {
        if (undecoded_.starts_with(mark)) {
            undecoded_.erase(0, mark.size());
            encoding_ = name;
            break;
        }
    }
    if (encoding_ != "UTF-8") {
        iconv_t opened = iconv_open("UTF-8", encoding_.c_str());
        if (opened == reinterpret_cast<iconv_t>(-1)) {
            throw Unreadable(
                fmt::format("the encoding {} is not known; iconv -l lists those that are", encoding_));
        }
        converter_.reset(opened, iconv_close);
    }
}

std::string_view Decoder::read() {
    constexpr std::size_t longest_character = 4;
    for (convert(); decoded_.empty(); convert()) {
        const std::string_view piece = undecoded_.size() < longest_character ? bytes_->read() : "";
        if (piece.empty() && !undecoded_.empty()) {
            const Phrase& fault = fault_words::wrong_encoding;
            throw WrongEncoding(fmt::format(fmt::runtime(fault.english),
                                            static_cast<unsigned char>(undecoded_[0]), encoding_),
                                fault.persian);
        }
        if (piece.empty()) {
            break;
        }
        undecoded_ += piece;
    }
    return decoded_;
}

void Decoder::convert() {
    if (!converter_) {
        decoded_.assign(undecoded_, 0,
                        is_ascii(undecoded_) ? undecoded_.size() : valid_utf8_length(undecoded_));
        undecoded_.erase(0, decoded_.size());
        return;
    }
    decoded_.resize(undecoded_.size() * 4);
    char* from = undecoded_.data();
    char* to = decoded_.data();
    std::size_t unread = undecoded_.size();
    std::size_t room = decoded_.size();
    iconv(converter_.get(), &from, &unread, &to, &room);
    decoded_.resize(decoded_.size() - room);
    undecoded_.erase(0, undecoded_.size() - unread);
}

std::string decoded_text(std::unique_ptr<ByteStream> bytes, const std::string& encoding) {
    Decoder decoder(std::move(bytes), encoding);
    std::string text;
    for (std::string_view piece = decoder.read(); !piece.empty(); piece = decoder.read()) {
        text += piece;
        limit::whole_text.check(text.size());
    }
    return text;
}

}  // namespace gridsettle::loaders
