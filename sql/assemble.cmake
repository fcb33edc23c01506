# Joins the SQL files into the script that CREATE EXTENSION runs.
#
#   AREA/*.sql          code that belongs to the extension; types.sql first, the rest by name
#   AREA/install/*.sql  views, triggers and grants, which install() makes again each time it runs
#   migrations/*.sql    tables, which install() makes once
#
# The last two kinds must not belong to the extension, so they are carried as text for install() to run.
set(areas extension functions inputs loading views ledger access jobs reporting)
set(root "${CMAKE_CURRENT_LIST_DIR}")

file(WRITE "${OUTPUT}" "\\echo Use \"CREATE EXTENSION gridsettle\" to load this file. \\quit\n")

foreach(area IN LISTS areas)
    file(GLOB types RELATIVE "${root}" "${root}/${area}/types.sql")
    file(GLOB names RELATIVE "${root}" "${root}/${area}/*.sql")
    list(PREPEND names ${types})
    list(REMOVE_DUPLICATES names)
    foreach(name IN LISTS names)
        file(READ "${root}/${name}" text)
        file(APPEND "${OUTPUT}" "\n-- ${name}\n${text}")
    endforeach()
endforeach()

function(carry_scripts function_name)
    file(APPEND "${OUTPUT}" "\nCREATE FUNCTION gridsettle_internal.${function_name}()\n"
         "RETURNS TABLE (step integer, name text, script text) LANGUAGE sql IMMUTABLE AS $scripts$\n"
         "SELECT 0, '', '' WHERE false\n")
    set(step 0)
    foreach(folder IN LISTS ARGN)
        file(GLOB names RELATIVE "${root}" "${root}/${folder}/*.sql")
        foreach(name IN LISTS names)
            math(EXPR step "${step} + 1")
            file(READ "${root}/${name}" text)
            file(APPEND "${OUTPUT}" "UNION ALL SELECT ${step}, '${name}', $script$${text}$script$\n")
        endforeach()
    endforeach()
    file(APPEND "${OUTPUT}" "$scripts$;\n")
endfunction()

list(TRANSFORM areas APPEND "/install" OUTPUT_VARIABLE install_folders)
carry_scripts(migration_scripts migrations)
carry_scripts(install_scripts ${install_folders})
