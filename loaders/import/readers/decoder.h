// Text in a known encoding, as UTF-8. No encoding is guessed.
#pragma once

#include "import/readers/bytes.h"
#include "import/readers/row.h"

namespace gridsettle::loaders {

struct WrongEncoding : Unreadable {
    using Unreadable::Unreadable;
};

class Decoder {
public:
    // A byte order mark comes first, so that one encoding can be given for a mixed folder. With neither, the
    // text is UTF-8.
    Decoder(std::unique_ptr<ByteStream> bytes, const std::string& encoding);

    // Whole characters, which last until the next call; empty at the end. Before bytes that are no text it
    // gives what is good, and throws WrongEncoding on the next call, so that the caller knows their line.
    std::string_view read();

    double fraction_read() const { return bytes_->fraction_read(); }
    const std::string& encoding() const { return encoding_; }

private:
    void convert();

    std::unique_ptr<ByteStream> bytes_;
    std::string undecoded_;
    std::string encoding_;
    // Null for UTF-8, which is only checked.
    std::shared_ptr<void> converter_;
    std::string decoded_;
};

// The same for a whole text of at most 1 MiB.
std::string decoded_text(std::unique_ptr<ByteStream> bytes, const std::string& encoding);

}  // namespace gridsettle::loaders
