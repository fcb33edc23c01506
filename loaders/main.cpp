#include "command/command_line.h"

int main(int argc, char** argv) {
    return static_cast<int>(gridsettle::loaders::run_command_line(argc, argv));
}
