find_package(CLI11 REQUIRED)
pkg_check_modules(pqxx REQUIRED IMPORTED_TARGET libpqxx libpq)
pkg_check_modules(formats REQUIRED IMPORTED_TARGET zlib libzip libolecf expat xlsxwriter)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS "*.cpp")
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(gridsettle_loaders STATIC ${sources})
target_include_directories(gridsettle_loaders PUBLIC .)
target_link_libraries(gridsettle_loaders PUBLIC gridsettle_values gridsettle_exact
                      PRIVATE CLI11::CLI11 PkgConfig::pqxx PkgConfig::formats)

# Where libpqxx shares its prefix with GNU libiconv, as in conda, that header hides the C library's.
find_library(ICONV_LIBRARY iconv HINTS ${pqxx_LIBRARY_DIRS})
if(ICONV_LIBRARY)
    target_link_libraries(gridsettle_loaders PRIVATE "${ICONV_LIBRARY}")
endif()

# Each of these holds a library of heavy headers. At -O0 they would compile faster still, but the linker would take
# their slow copies of std::string's functions for the whole program.
set_source_files_properties(command/command_line.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O1)
set_source_files_properties(base/database/database.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(gridsettle main.cpp)
target_link_libraries(gridsettle PRIVATE gridsettle_loaders)
set_target_properties(gridsettle PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS gridsettle DESTINATION bin COMPONENT command)
