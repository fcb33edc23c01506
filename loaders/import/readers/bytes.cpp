#include "import/readers/bytes.h"

#include <fmt/format.h>
#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <cstring>
#include <filesystem>

#include "import/readers/limits.h"
#include "import/readers/row.h"

namespace gridsettle::loaders {
namespace {

[[noreturn]] void refuse_file(std::string_view how) {
    throw Unreadable(fmt::format("it cannot be {}: {}", how, std::strerror(errno)),
                     "فایل باز نشد؛ نام و مسیر آن، و اجازهٔ خواندنش را بررسی کنید");
}

// zlib passes a file that is not packed through as it is.
class FileBytes : public ByteStream {
public:
    explicit FileBytes(const std::string& path) : file_(gzopen(path.c_str(), "rb"), gzclose) {
        if (!file_) {
            refuse_file("opened");
        }
        size_ = std::filesystem::file_size(path);
    }

    std::string_view read() override {
        const int length = gzread(file_.get(), piece_.data(), piece_bytes);
        int status = Z_OK;
        gzerror(file_.get(), &status);
        if (status == Z_ERRNO) {
            refuse_file("read");
        }
        if (status != Z_OK) {
            throw Unreadable("the gzip file is damaged or cut short");
        }
        unpacked_ += length;
        if (gzdirect(file_.get()) == 0) {
            check_unpacked_size(unpacked_, gzoffset(file_.get()));
        }
        return {piece_.data(), static_cast<std::size_t>(length)};
    }

    double fraction_read() const override {
        return static_cast<double>(gzoffset(file_.get())) / static_cast<double>(size_ + 1);
    }

private:
    std::unique_ptr<gzFile_s, int (*)(gzFile)> file_;
    std::string piece_ = std::string(piece_bytes, '\0');
    std::uint64_t size_ = 0;
    std::uint64_t unpacked_ = 0;
};

[[noreturn]] void refuse_spool() {
    throw Refusal(
        fmt::format("a temporary file failed: {}; TMPDIR says where it goes", std::strerror(errno)));
}

}  // namespace

std::unique_ptr<ByteStream> open_bytes(const std::string& path) {
    return std::make_unique<FileBytes>(path);
}

Spool::Spool() : file_(nullptr, std::fclose) {
    std::string name = std::filesystem::temp_directory_path() / "gridsettle.XXXXXX";
    const int descriptor = mkstemp(name.data());
    if (descriptor < 0) {
        refuse_spool();
    }
    unlink(name.c_str());
    file_.reset(fdopen(descriptor, "w+b"));
}

void Spool::append_pipe(const std::string& path) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened(
        path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), std::fclose);
    std::FILE* pipe = path == "-" ? stdin : opened.get();
    if (pipe == nullptr) {
        refuse_file("opened");
    }
    std::string piece(piece_bytes, '\0');
    while (const std::size_t length = std::fread(piece.data(), 1, piece.size(), pipe)) {
        append({piece.data(), length});
        limit::unpacked_bytes.check(size_);
    }
    if (std::ferror(pipe) != 0) {
        refuse_file("read");
    }
}

void Spool::append(std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) {
        refuse_spool();
    }
    size_ += bytes.size();
}

std::string Spool::read(std::uint64_t offset, std::size_t length) {
    flush();
    std::string bytes(length, '\0');
    if (pread(fileno(file_.get()), bytes.data(), length, static_cast<off_t>(offset)) != std::ssize(bytes)) {
        refuse_spool();
    }
    return bytes;
}

std::string Spool::path() {
    flush();
    return fmt::format("/dev/fd/{}", fileno(file_.get()));
}

void Spool::flush() {
    if (std::fflush(file_.get()) != 0) {
        refuse_spool();
    }
}

}  // namespace gridsettle::loaders
