# Joins the SQL files into the scripts that CREATE EXTENSION and ALTER EXTENSION UPDATE run.
# Usage: cmake -DVERSION=1.2.3 -DFOLDER=scripts -P assemble.cmake
#
#   areas.txt           the folders that are called AREA below, in their order
#   frame/*.sql         what each script begins and ends with
#   frame/install/      what install() does after the files of all areas
#   AREA/types.sql      the extension's types, which are made once
#   AREA/*.sql          the rest of its code, by name, which each upgrade makes again
#   upgrades/OLD.sql    what else it takes to leave version OLD, such as a new type
#   upgrades/always/    what every upgrade does before and after it makes the code again
#   ../rates/*.csv      the public rates, which are carried as text for public_rates() to read
#   AREA/install/*.sql  views, triggers and grants, which install() makes again each time it runs
#   migrations/*.sql    tables, which install() makes once
#
# The last two kinds must not belong to the extension, so they are carried as text for install() to run.
cmake_minimum_required(VERSION 3.22)
set(root "${CMAKE_CURRENT_LIST_DIR}")
file(STRINGS "${root}/areas.txt" areas REGEX "^[a-z]")

function(join_files result)
    set(joined "")
    foreach(name IN LISTS ARGN)
        file(READ "${root}/${name}" text)
        string(APPEND joined "\n-- ${name}\n${text}")
    endforeach()
    set(${result} "${joined}" PARENT_SCOPE)
endfunction()

# A migration's step is the number that its name begins with, so no other file can move it.
function(migration_step result name)
    if(NOT name MATCHES "^migrations/([0-9][0-9][0-9])_")
        message(FATAL_ERROR "sql/${name} must begin with three digits and an underscore")
    endif()
    file(GLOB namesakes RELATIVE "${root}" "${root}/migrations/${CMAKE_MATCH_1}_*.sql")
    if(NOT namesakes STREQUAL name)
        message(FATAL_ERROR "These migrations have the same number: ${namesakes}")
    endif()
    set(${result} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

# A function that returns the files of these folders, a row for each.
function(carry_scripts result function_name)
    string(CONCAT carrier "\nCREATE OR REPLACE FUNCTION gridsettle_internal.${function_name}()\n"
           "RETURNS TABLE (step integer, name text, script text) LANGUAGE sql IMMUTABLE AS $scripts$\n"
           "SELECT 0, '', '' WHERE false\n")
    set(step 0)
    foreach(folder IN LISTS ARGN)
        file(GLOB names RELATIVE "${root}" "${root}/${folder}/*.sql" "${root}/${folder}/*.csv")
        foreach(name IN LISTS names)
            if(folder STREQUAL "migrations")
                migration_step(step "${name}")
            else()
                math(EXPR step "${step} + 1")
            endif()
            file(READ "${root}/${name}" text)
            string(APPEND carrier "UNION ALL SELECT ${step}, '${name}', $script$${text}$script$\n")
        endforeach()
    endforeach()
    set(${result} "${carrier}$scripts$;\n" PARENT_SCOPE)
endfunction()

# The internal routines that the library's own queries name, separated by semicolons.
function(names_in_library result)
    file(GLOB_RECURSE sources "${root}/../extension/pg/*.cpp" "${root}/../extension/pg/*.h")
    foreach(source IN LISTS sources)
        file(READ "${source}" text)
        string(REGEX MATCHALL "gridsettle_internal\\.[a-z_0-9]+" found "${text}")
        list(APPEND names ${found})
    endforeach()
    list(REMOVE_DUPLICATES names)
    set(${result} "${names}" PARENT_SCOPE)
endfunction()

foreach(area IN LISTS areas)
    file(GLOB names RELATIVE "${root}" "${root}/${area}/*.sql")
    list(APPEND code_files ${names})
endforeach()
set(type_files ${code_files})
list(FILTER type_files INCLUDE REGEX "/types\\.sql$")
list(REMOVE_ITEM code_files ${type_files})
list(TRANSFORM areas APPEND "/install" OUTPUT_VARIABLE install_folders)
list(APPEND install_folders frame/install)

join_files(opening frame/opening.sql)
join_files(closing frame/privileges.sql frame/closing.sql)
names_in_library(library_names)
string(REPLACE "@NAMES_IN_LIBRARY@" "${library_names}" closing "${closing}")
join_files(stand_ins frame/released_dumps.sql)
join_files(types ${type_files})
join_files(code ${code_files})
carry_scripts(rates public_rate_files ../rates)
string(APPEND code "${rates}")
carry_scripts(migrations migration_scripts migrations)
carry_scripts(installs install_scripts ${install_folders})
set(guard "\\echo Use \"gridsettle init\" or \"CREATE EXTENSION gridsettle\" to load this file. \\quit\n")

file(REMOVE_RECURSE "${FOLDER}")
file(WRITE "${FOLDER}/gridsettle--${VERSION}.sql"
     "${guard}${opening}${types}${code}${migrations}${installs}${closing}${stand_ins}")

# Each earlier version goes straight to this one: by its own file and the later ones, and then by today's code.
string(REGEX REPLACE "\nCREATE (FUNCTION|PROCEDURE|AGGREGATE) " "\nCREATE OR REPLACE \\1 " code "${code}")
join_files(before upgrades/always/before_code.sql)
join_files(after upgrades/always/after_code.sql)
file(GLOB upgrade_files RELATIVE "${root}" "${root}/upgrades/*.sql")
list(SORT upgrade_files COMPARE NATURAL)
while(upgrade_files)
    join_files(steps ${upgrade_files})
    list(POP_FRONT upgrade_files oldest)
    get_filename_component(old_version "${oldest}" NAME_WLE)
    file(WRITE "${FOLDER}/gridsettle--${old_version}--${VERSION}.sql"
         "${guard}${opening}${steps}${before}${code}${migrations}${installs}${closing}${after}")
endwhile()
