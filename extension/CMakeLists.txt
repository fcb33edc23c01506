# One library per layer. Only the last one gets the server's headers, so no rule can depend on PostgreSQL.
function(add_layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${name}/*.cpp")
    add_library(gridsettle_${name} STATIC ${sources})
    target_include_directories(gridsettle_${name} PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
    target_link_libraries(gridsettle_${name} PUBLIC fmt::fmt ${ARGN})
endfunction()

add_layer(calendar)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS "pg/*.cpp")
add_library(gridsettle_module MODULE ${sources})
set_target_properties(gridsettle_module PROPERTIES OUTPUT_NAME gridsettle PREFIX "")
target_include_directories(gridsettle_module SYSTEM PRIVATE "${PG_INCLUDEDIR_SERVER}")
target_compile_options(gridsettle_module PRIVATE -fno-strict-aliasing -fwrapv)
target_link_libraries(gridsettle_module PRIVATE gridsettle_calendar)
install(TARGETS gridsettle_module DESTINATION "${PG_PKGLIBDIR}" COMPONENT extension)
