file(GLOB_RECURSE sources CONFIGURE_DEPENDS "*.cpp")
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(gridsettle_loaders INTERFACE)

add_executable(gridsettle main.cpp)
install(TARGETS gridsettle DESTINATION bin COMPONENT command)
