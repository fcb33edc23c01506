#include "sample/folder.h"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <utility>

#include "base/output/files.h"

namespace gridsettle::sample {

DatasetFile::DatasetFile(std::filesystem::path path, std::string_view header)
    : path_(std::move(path)),
      stream_(path_, std::ios::binary),
      pending_(std::string(header) + '\n'),
      columns_(std::ranges::count(header, ',') + 1) {
    write_pending();
}

void DatasetFile::append(std::int64_t number) {
    pending_ += std::to_string(number);
}

// The shortest text of the nearest double is the decimal itself, up to 15 digits.
void DatasetFile::append(Thousandths number) {
    pending_ += fmt::to_string(static_cast<double>(number.count) / 1000);
}

void DatasetFile::end_row() {
    constexpr std::size_t batch_bytes = 65'536;
    pending_.back() = '\n';
    ++rows_;
    if (pending_.size() >= batch_bytes) {
        write_pending();
    }
}

void DatasetFile::write_pending() {
    if (!(stream_ << pending_ << std::flush)) {
        throw std::system_error(errno, std::generic_category(), "cannot write " + path_.string());
    }
    pending_.clear();
}

std::int64_t DatasetFile::close() {
    write_pending();
    stream_.close();
    return rows_;
}

Folder::Folder(std::filesystem::path path) : path_(std::move(path)) {
    loaders::make_folder(path_);
}

DatasetFile& Folder::file(const std::string& dataset, std::string_view header) {
    return files_.try_emplace(dataset, path_ / (dataset + ".csv"), header).first->second;
}

std::map<std::string, std::int64_t> Folder::close() {
    std::map<std::string, std::int64_t> rows;
    for (auto& [dataset, file] : files_) {
        rows[dataset] = file.close();
    }
    return rows;
}

}  // namespace gridsettle::sample
