# One library per layer. Only the last one gets the server's headers, so no rule can depend on PostgreSQL.
function(add_layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${name}/*.cpp")
    add_library(gridsettle_${name} STATIC ${sources})
    target_include_directories(gridsettle_${name} PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
    target_link_libraries(gridsettle_${name} PUBLIC fmt::fmt ${ARGN})
endfunction()

find_package(Threads REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(nettle REQUIRED IMPORTED_TARGET nettle)
find_path(GMP_INCLUDE_DIR gmpxx.h REQUIRED)
find_library(GMP_ARCHIVE libgmp.a REQUIRED)
find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)

add_layer(calendar)
add_layer(values gridsettle_calendar PkgConfig::utf8proc nlohmann_json::nlohmann_json)
# GMP has one allocator for all who share it, and an extension such as pgmp replaces it. So we link a copy that nobody
# else sees. GLPK keeps the shared one, which only its exact simplex calls, and we do not use that.
add_layer(exact "${GMP_ARCHIVE}")
target_include_directories(gridsettle_exact SYSTEM PRIVATE "${GMP_INCLUDE_DIR}")
target_link_options(gridsettle_exact INTERFACE LINKER:--exclude-libs,libgmp.a)
add_layer(solver gridsettle_exact "${GLPK_LIBRARY}")
target_include_directories(gridsettle_solver SYSTEM PRIVATE "${GLPK_INCLUDE_DIR}")
add_layer(rules gridsettle_solver gridsettle_values)
# Persian sentences call datasets and columns by the labels that SQL gives them: each row's name, and its first Persian text.
set(descriptions "${PROJECT_SOURCE_DIR}/sql/store/inputs/descriptions.sql")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${descriptions}")
file(READ "${descriptions}" rows)
string(REPLACE "[" "(" rows "${rows}")  # A bracket would join the elements of a list.
string(REPLACE "]" ")" rows "${rows}")
set(labelled_row "\n\\([^,]+, '([a-z0-9_]+)',[ -~]*'([^ -~][^']*)'")
string(REGEX MATCHALL "${labelled_row}" rows "${rows}")
string(REGEX REPLACE "${labelled_row};?" "{\"\\1\", \"\\2\"},\n" labels "${rows}")
file(CONFIGURE OUTPUT generated/input_labels.inc CONTENT "${labels}")
target_include_directories(gridsettle_rules PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")
add_layer(analysis gridsettle_rules)

# What answers a person's question spends its time in the rules, so it is optimised less, for a shorter first build.
file(GLOB_RECURSE questions CONFIGURE_DEPENDS "pg/explain/*.cpp" "pg/reconciling/*.cpp" "pg/what_if/*.cpp")
add_library(gridsettle_questions OBJECT ${questions})
foreach(target gridsettle_analysis gridsettle_questions)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endforeach()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS "pg/*.cpp")
list(REMOVE_ITEM sources ${questions})
add_library(gridsettle_module MODULE ${sources})
set_target_properties(gridsettle_module PROPERTIES OUTPUT_NAME gridsettle PREFIX "")
# A server built on an old glibc, as conda-forge's is, asks for a header that glibc has since merged into locale.h.
file(CONFIGURE OUTPUT fallback/xlocale.h CONTENT "#include <locale.h>\n")
target_include_directories(gridsettle_questions SYSTEM PUBLIC "${PG_INCLUDEDIR_SERVER}")
target_compile_options(gridsettle_questions PUBLIC -fno-strict-aliasing -fwrapv "-idirafter${CMAKE_CURRENT_BINARY_DIR}/fallback")
target_link_libraries(gridsettle_questions PUBLIC gridsettle_analysis)
target_link_libraries(gridsettle_module PRIVATE gridsettle_questions Threads::Threads PkgConfig::nettle)
# See pg/module.cpp.
target_link_options(gridsettle_module PRIVATE LINKER:--wrap=stderr)
install(TARGETS gridsettle_module DESTINATION "${PG_PKGLIBDIR}" COMPONENT extension)
