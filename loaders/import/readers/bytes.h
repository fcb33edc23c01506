// Files as streams of bytes.
#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace gridsettle::loaders {

class ByteStream {
public:
    virtual ~ByteStream() = default;

    // The next piece, which lasts until the next call; empty at the end. Throws Unreadable.
    virtual std::string_view read() = 0;
    virtual double fraction_read() const = 0;
};

inline constexpr std::size_t piece_bytes = std::size_t{64} * 1024;

class MemoryBytes : public ByteStream {
public:
    explicit MemoryBytes(std::string bytes, std::size_t piece = piece_bytes)
        : bytes_(std::move(bytes)), piece_(piece) {}

    std::string_view read() override {
        const std::string_view piece = std::string_view(bytes_).substr(done_, piece_);
        done_ += piece.size();
        return piece;
    }
    double fraction_read() const override { return 0; }

private:
    std::string bytes_;
    std::size_t piece_;
    std::size_t done_ = 0;
};

// Unpacks the file if it is gzip.
std::unique_ptr<ByteStream> open_bytes(const std::string& path);

// A temporary file without a name, which disappears however the program ends.
class Spool {
public:
    Spool();

    void append(std::string_view bytes);
    // All that a pipe gives, or standard input for "-". Throws Unreadable.
    void append_pipe(const std::string& path);
    std::string read(std::uint64_t offset, std::size_t length);
    std::uint64_t size() const { return size_; }
    // Opens it for as long as this object lives.
    std::string path();

private:
    void flush();

    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
    std::uint64_t size_ = 0;
};

}  // namespace gridsettle::loaders
