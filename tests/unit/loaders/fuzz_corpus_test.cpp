#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>

#include "../../fuzz/readers_fuzzer.cpp"

namespace gridsettle::loaders {
namespace {

// The corpus holds the fuzzer's seeds, and every input with which it has found a fault.
TEST(FuzzCorpus, IsReadOrRefused) {
    int inputs = 0;
    for (const auto& entry : std::filesystem::directory_iterator(FUZZ_CORPUS)) {
        std::ifstream file(entry.path(), std::ios::binary);
        const std::string input{std::istreambuf_iterator<char>(file), {}};
        EXPECT_NO_THROW(read_every_way(input)) << entry.path();
        ++inputs;
    }
    EXPECT_GT(inputs, 0);
}

}  // namespace
}  // namespace gridsettle::loaders
