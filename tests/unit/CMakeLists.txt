find_package(GTest REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS "*.cpp")
add_executable(unit_tests ${sources})
# Optimising test bodies costs far more time than it saves.
target_compile_options(unit_tests PRIVATE -O0)
target_include_directories(unit_tests PRIVATE .)
target_link_libraries(unit_tests PRIVATE gridsettle_analysis gridsettle_loaders GTest::gmock GTest::gtest_main)
add_test(NAME unit COMMAND unit_tests)
target_compile_definitions(unit_tests PRIVATE FUZZ_CORPUS="${PROJECT_SOURCE_DIR}/tests/fuzz/corpus")
