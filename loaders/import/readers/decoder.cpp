#include "import/readers/decoder.h"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <utility>

#include "import/readers/row.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t longest_character = 4;
constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

std::string encoding_by_start(std::string_view start) {
    if (start.starts_with(utf8_mark)) {
        return "UTF-8";
    }
    if (start.starts_with("\xFF\xFE\0\0"sv) || start.starts_with("\0\0\xFE\xFF"sv)) {
        return start[0] == 0 ? "UTF-32BE" : "UTF-32LE";
    }
    if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) {
        return start[0] == '\xFF' ? "UTF-16LE" : "UTF-16BE";
    }
    if (start.find('\0') == std::string_view::npos) {
        return "";
    }
    // Without a mark, UTF-16 shows in the zero byte that digits and separators have on one side.
    std::size_t even_zeros = 0;
    std::size_t odd_zeros = 0;
    for (std::size_t at = 0; at < start.size(); ++at) {
        (at % 2 == 0 ? even_zeros : odd_zeros) += start[at] == 0 ? 1 : 0;
    }
    if (std::max(even_zeros, odd_zeros) > start.size() / 20 + 8 * std::min(even_zeros, odd_zeros)) {
        return odd_zeros > even_zeros ? "UTF-16LE" : "UTF-16BE";
    }
    return "";
}

// Windows-1256 forms a UTF-8 character only by chance, and hardly ever a Persian one. Text with many of them
// is UTF-8 even if it is damaged.
bool looks_like_utf8(std::string_view bytes) {
    // A piece may end inside a character.
    const std::size_t valid = valid_utf8_length(bytes);
    if (bytes.size() - valid < longest_character && !is_ascii(bytes.substr(0, valid))) {
        return true;
    }
    const std::u32string letters = code_points(bytes);
    const auto broken = std::count(letters.begin(), letters.end(), U'\uFFFD');
    const auto whole =
        std::count_if(letters.begin(), letters.end(), [](char32_t c) { return c > 0x7F; }) - broken;
    const auto persian =
        std::count_if(letters.begin(), letters.end(), [](char32_t c) { return c >= 0x620 && c <= 0x6FF; });
    return persian * 3 > broken || whole > broken * 2;
}

}  // namespace

Decoder::Decoder(std::unique_ptr<ByteStream> bytes, std::string encoding)
    : bytes_(std::move(bytes)), encoding_(std::move(encoding)) {}

std::string_view Decoder::read() {
    decoded_.clear();
    while (decoded_.empty()) {
        if (is_stuck_ || !fetch()) {
            if (undecoded_.empty()) {
                break;
            }
            throw Unreadable(
                fmt::format("byte 0x{:02X} is not {} text; if the whole file has another "
                            "encoding, name it with --encoding",
                            static_cast<unsigned char>(undecoded_[0]), encoding()));
        }
        choose_encoding();
        if (encoding() == "UTF-8") {
            take_utf8();
        } else {
            convert();
        }
        if (std::exchange(is_at_start_, false) && decoded_.starts_with(utf8_mark)) {
            decoded_.erase(0, utf8_mark.size());
        }
    }
    return decoded_;
}

bool Decoder::fetch() {
    const std::string_view piece = bytes_->read();
    undecoded_ += piece;
    // The encoding is never judged by a few bytes at the end of a piece.
    if (encoding_.empty() && !is_ascii(piece)) {
        undecoded_ += bytes_->read();
    }
    return !piece.empty();
}

void Decoder::choose_encoding() {
    if (is_at_start_) {
        // A file that declares its encoding is believed, so that --encoding can serve a mixed folder.
        const std::string declared = encoding_by_start(undecoded_);
        encoding_ = declared.empty() ? encoding_ : declared;
    }
    if (encoding_.empty() && !is_ascii(undecoded_)) {
        encoding_ = looks_like_utf8(undecoded_) ? "UTF-8" : "Windows-1256";
    }
}

void Decoder::take_utf8() {
    const std::size_t valid = is_ascii(undecoded_) ? undecoded_.size() : valid_utf8_length(undecoded_);
    decoded_.assign(undecoded_, 0, valid);
    undecoded_.erase(0, valid);
    is_stuck_ = undecoded_.size() >= longest_character;
}

void Decoder::convert() {
    if (!converter_) {
        iconv_t opened = iconv_open("UTF-8", encoding_.c_str());
        if (opened == reinterpret_cast<iconv_t>(-1)) {
            throw WrongUsage(
                fmt::format("--encoding {} is not known; iconv -l lists those that are", encoding_));
        }
        converter_.reset(opened, iconv_close);
    }
    decoded_.resize(undecoded_.size() * longest_character);
    char* from = undecoded_.data();
    char* to = decoded_.data();
    std::size_t unread = undecoded_.size();
    std::size_t room = decoded_.size();
    const bool stopped = iconv(converter_.get(), &from, &unread, &to, &room) == static_cast<std::size_t>(-1);
    is_stuck_ = stopped && errno == EILSEQ;
    decoded_.resize(decoded_.size() - room);
    undecoded_.erase(0, undecoded_.size() - unread);
}

std::string decoded_text(const std::string& bytes, const std::string& encoding) {
    Decoder decoder(std::make_unique<MemoryBytes>(bytes), encoding);
    std::string text;
    for (std::string_view piece = decoder.read(); !piece.empty(); piece = decoder.read()) {
        text += piece;
    }
    return text;
}

}  // namespace gridsettle::loaders
