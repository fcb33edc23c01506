cmake_minimum_required(VERSION 3.22)
project(gridsettle VERSION 0.3.0 LANGUAGES CXX
        DESCRIPTION "Settlement of Iran's wholesale electricity market, inside PostgreSQL")

option(GRIDSETTLE_TESTS "Build the unit tests" ON)
option(GRIDSETTLE_WERROR "Treat compiler warnings as errors" ON)
# Each batch compiles the same headers and templates again, so a first build is quickest with one for each library.
option(CMAKE_UNITY_BUILD "Compile sources in batches" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0 CACHE STRING "Sources in a batch, or 0 for a whole library")

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

add_compile_options(-Wall -Wextra $<$<BOOL:${GRIDSETTLE_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # GCC takes the unused alternatives of a moved std::variant for uninitialised, depending on what it inlines.
    add_compile_options(-Wno-maybe-uninitialized)
    # Collecting the compiler's garbage only above 512 MB saves a tenth of a large batch's time.
    add_compile_options(--param=ggc-min-heapsize=524288)
endif()
add_compile_definitions(GRIDSETTLE_VERSION="${PROJECT_VERSION}")

find_program(PG_CONFIG pg_config REQUIRED)
foreach(setting includedir-server pkglibdir sharedir version)
    string(TOUPPER "PG_${setting}" variable)
    string(REPLACE "-" "_" variable "${variable}")
    execute_process(COMMAND "${PG_CONFIG}" --${setting} OUTPUT_VARIABLE ${variable}
                    OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
endforeach()
string(REGEX MATCH "[0-9]+" PG_MAJOR "${PG_VERSION}")
if(PG_MAJOR LESS 15)
    message(FATAL_ERROR "gridsettle needs PostgreSQL 15 or later, and ${PG_CONFIG} is that of ${PG_VERSION}")
endif()

find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)

add_subdirectory(extension)
add_subdirectory(sql)
add_subdirectory(loaders)
if(GRIDSETTLE_TESTS)
    enable_testing()
    add_subdirectory(tests/unit)
endif()

install(FILES README.md CHANGELOG.md DESTINATION share/doc/gridsettle COMPONENT manual)
install(DIRECTORY docs examples rates DESTINATION share/doc/gridsettle COMPONENT manual)

# make deb. Each PostgreSQL version has a package of the extension, and they share one of the command and the manual.
set(CPACK_GENERATOR DEB)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_COMPONENTS_ALL extension command manual)
set(CPACK_COMPONENT_COMMAND_GROUP client)
set(CPACK_COMPONENT_MANUAL_GROUP client)
set(CPACK_PACKAGE_CONTACT "The gridsettle project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION database)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

set(CPACK_DEBIAN_EXTENSION_PACKAGE_NAME "postgresql-${PG_MAJOR}-gridsettle")
set(CPACK_DEBIAN_EXTENSION_DESCRIPTION "The extension. Linking GLPK puts it under GPL-3.")
# A minor version may add a function that its headers call, so the module may not load on an earlier one.
string(REGEX MATCH "[0-9]+(\\.[0-9]+)?" pg_built_on "${PG_VERSION}")
if(pg_built_on STREQUAL PG_MAJOR)
    string(APPEND pg_built_on "~")  # a beta, which Debian sorts before the release
endif()
set(CPACK_DEBIAN_EXTENSION_PACKAGE_DEPENDS "postgresql-${PG_MAJOR} (>= ${pg_built_on}), gridsettle (>= ${PROJECT_VERSION})")
set(CPACK_DEBIAN_EXTENSION_PACKAGE_SUGGESTS "postgresql-${PG_MAJOR}-cron")

set(CPACK_DEBIAN_CLIENT_PACKAGE_NAME gridsettle)
set(CPACK_DEBIAN_CLIENT_DESCRIPTION "The command and the manual.")
# The extension's packages of 0.1.0 hold these files too.
set(former_holders 15 16 17 18)
list(TRANSFORM former_holders REPLACE ".+" "postgresql-\\0-gridsettle (<< 0.2.0)")
list(JOIN former_holders ", " CPACK_DEBIAN_CLIENT_PACKAGE_REPLACES)
set(CPACK_DEBIAN_CLIENT_PACKAGE_BREAKS "${CPACK_DEBIAN_CLIENT_PACKAGE_REPLACES}")
include(CPack)
