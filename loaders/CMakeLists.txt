find_package(CLI11 REQUIRED)
pkg_check_modules(pqxx REQUIRED IMPORTED_TARGET libpqxx libpq)
pkg_check_modules(formats REQUIRED IMPORTED_TARGET zlib libzip libolecf expat)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET xlsxwriter)

# What works on every cell: the way from a file to a table, the sample, and the cells of a page.
file(GLOB_RECURSE optimised CONFIGURE_DEPENDS "base/*.cpp" "import/readers/*.cpp" "import/cleaning/*.cpp"
     "import/layout/*.cpp" "import/loading/*.cpp" "sample/*.cpp" "documents/html.cpp")
add_library(gridsettle_loaders OBJECT ${optimised})
# A load goes at the server's pace, so more would only make a first build longer.
target_compile_options(gridsettle_loaders PRIVATE $<$<CONFIG:Release>:-O1>)
target_include_directories(gridsettle_loaders PUBLIC .)
target_link_libraries(gridsettle_loaders PUBLIC gridsettle_values gridsettle_exact PRIVATE PkgConfig::pqxx PkgConfig::formats)

# Where libpqxx shares its prefix with GNU libiconv, as in conda, that header hides the C library's.
find_library(ICONV_LIBRARY iconv HINTS ${pqxx_LIBRARY_DIRS})
if(ICONV_LIBRARY)
    target_link_libraries(gridsettle_loaders PRIVATE "${ICONV_LIBRARY}")
endif()

# The rest mostly waits for the server and for other libraries. Optimising it would make a first build much longer.
file(GLOB_RECURSE rest CONFIGURE_DEPENDS "*.cpp")
list(REMOVE_ITEM rest ${optimised})
add_library(gridsettle_command OBJECT ${rest})
target_compile_options(gridsettle_command PRIVATE $<$<CONFIG:Release>:-O0>)
target_link_libraries(gridsettle_command PRIVATE gridsettle_loaders CLI11::CLI11 PkgConfig::xlsxwriter)

# Each of these holds a library of heavy headers, which an edit of another file should not have to compile.
set_source_files_properties(base/database/database.cpp command/command_line.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The linker keeps the first copy of a function such as std::string's, so the faster code comes first.
add_executable(gridsettle)
target_link_libraries(gridsettle PRIVATE gridsettle_loaders gridsettle_command)
set_target_properties(gridsettle PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS gridsettle DESTINATION bin COMPONENT command)
