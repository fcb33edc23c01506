file(GLOB_RECURSE sql_sources CONFIGURE_DEPENDS "*.sql" "../rates/*.csv" "../extension/pg/*.cpp" "../extension/pg/*.h")
set(scripts "${CMAKE_CURRENT_BINARY_DIR}/scripts")
set(script "${scripts}/gridsettle--${PROJECT_VERSION}.sql")
add_custom_command(
    OUTPUT "${script}"
    COMMAND "${CMAKE_COMMAND}" "-DVERSION=${PROJECT_VERSION}" "-DFOLDER=${scripts}"
            -P "${CMAKE_CURRENT_SOURCE_DIR}/assemble.cmake"
    DEPENDS ${sql_sources} assemble.cmake areas.txt
    COMMENT "Assembling the extension's scripts"
    VERBATIM)
add_custom_target(gridsettle_sql ALL DEPENDS "${script}")

configure_file(gridsettle.control.in gridsettle.control @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/gridsettle.control" DESTINATION "${PG_SHAREDIR}/extension" COMPONENT extension)
install(DIRECTORY "${scripts}/" DESTINATION "${PG_SHAREDIR}/extension" COMPONENT extension)
