#include "import/loading/profile.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <fnmatch.h>

#include <algorithm>
#include <filesystem>

#include "import/layout/faults.h"
#include "import/readers/decoder.h"
#include "values/spelling.h"

namespace gridsettle::loaders {
namespace {

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t\r") + 1);
}

// A comment begins with # or ; after a space, outside quotes. In "Unit #2" it may be a part of the value.
std::string_view without_comment(std::string_view line) {
    for (std::size_t at = 1; at < line.size(); ++at) {
        const std::string_view rest = line.substr(at + 1);
        const bool follows_space = line[at - 1] == ' ' || line[at - 1] == '\t';
        if ((line[at] == '"' || line[at] == '\'') && (follows_space || line[at - 1] == '=')) {
            at = line.find(line[at], at + 1);
            if (at == std::string_view::npos) {
                throw WrongUsage("a quote is opened and never closed");
            }
        } else if ((line[at] == '#' || line[at] == ';') && follows_space && !trimmed(rest).starts_with('=')) {
            if (rest.find_first_not_of(" \t#;") == 0) {
                throw WrongUsage(fmt::format(
                    "{} may be a comment or a part of the value; put a space after its first sign, or the value in quotes",
                    in_quotes(std::string(line.substr(at)))));
            }
            return trimmed(line.substr(0, at));
        }
    }
    return line;
}

// Quotes may stand around a whole value, as on a command line, or around either side of its =.
std::string unquoted(std::string_view text) {
    std::string value;
    while (!(text = trimmed(text)).empty()) {
        const bool is_quoted = text.starts_with('"') || text.starts_with('\'');
        const std::size_t end = text.starts_with('=') ? 1 : text.find(is_quoted ? text.front() : '=', 1);
        value += is_quoted ? text.substr(1, end - 1) : trimmed(text.substr(0, end));
        text.remove_prefix(end == std::string_view::npos ? text.size() : end + (is_quoted ? 1 : 0));
    }
    return value;
}

bool fits_pattern(const std::string& name, const std::string& pattern) {
    return fnmatch(normal_code(pattern).c_str(), normal_code(name).c_str(), FNM_CASEFOLD | FNM_PATHNAME) == 0;
}

std::vector<Argument> arguments_of(ProfileSection& section) {
    std::vector<Argument> arguments = section.options.arguments();
    arguments.insert(arguments.begin(), {{"--as", &section.dataset, ""},
                                         {"--sheet", &section.sheet_pattern, ""},
                                         {"--skip", &section.skips, ""}});
    return arguments;
}

void set_value(const Argument& argument, const std::string& name, const std::string& value) {
    if (bool* const* flag = std::get_if<bool*>(&argument.target)) {
        if (!value.empty() && !is_spelled(value, "true|yes")) {
            throw WrongUsage(name + " takes no value; leave the line out to do without it");
        }
        **flag = true;
        return;
    }
    const std::vector<std::string>& choices = argument.choices;
    if (value.empty() || (!choices.empty() && std::ranges::count(choices, value) == 0)) {
        throw WrongUsage(bad_value_text(
            name, value, choices.empty() ? "a value" : fmt::format("one of {}", joined(choices, ", "))));
    }
    if (auto* const* list = std::get_if<std::vector<std::string>*>(&argument.target)) {
        (*list)->push_back(value);
        if (argument.value_name.find('=') != std::string::npos) {
            assignments(name, **list);
        }
    } else if (!std::exchange(*std::get<std::string*>(argument.target), value).empty()) {
        throw WrongUsage(name + " is given twice; to read a file in two ways, give it two sections");
    }
}

// "map = Net=kwh", or the same as a flag: "--map Net=kwh".
void read_option(std::string_view line, ProfileSection& section) {
    line.remove_prefix(line.starts_with("--") ? 2 : 0);
    const std::string name(line.substr(0, line.find_first_of("= \t")));
    std::string_view value = trimmed(line.substr(name.size()));
    value = trimmed(value.substr(value.starts_with('=') ? 1 : 0));
    std::vector<std::string> names;
    for (const Argument& argument : arguments_of(section)) {
        names.push_back(argument.name.substr(2));
        if (names.back() == name) {
            set_value(argument, name, unquoted(value));
            return;
        }
    }
    throw WrongUsage(bad_value_text("the option", name, fmt::format("one of {}", joined(names, ", "))));
}

void override_with(const Argument& own, const Argument& flag) {
    if (auto* const* text = std::get_if<std::string*>(&own.target)) {
        std::string& result = *std::get<std::string*>(flag.target);
        result = (*text)->empty() ? result : **text;
    } else if (auto* const* list = std::get_if<std::vector<std::string>*>(&own.target)) {
        std::vector<std::string>& result = *std::get<std::vector<std::string>*>(flag.target);
        for (const std::string& entry : **list) {
            std::erase_if(result, [&](const std::string& other) {
                return folded(other.substr(0, other.find('='))) == folded(entry.substr(0, entry.find('=')));
            });
        }
        result.insert(result.begin(), (*list)->begin(), (*list)->end());
    } else if (*std::get<bool*>(own.target)) {
        *std::get<bool*>(flag.target) = true;
    }
}

}  // namespace

bool ProfileSection::matches_file(const std::string& path) const {
    const std::string whole = std::filesystem::absolute(path).lexically_normal();
    const std::vector<std::string_view> parts = split(whole, '/');
    const std::size_t depth = std::min(split(file_pattern, '/').size(), parts.size());
    return fits_pattern(fmt::format("{}", fmt::join(std::span(parts).last(depth), "/")), file_pattern);
}

bool ProfileSection::matches_sheet(const std::string& name) const {
    return sheet_pattern.empty() || name.empty() || fits_pattern(name, sheet_pattern);
}

ReadingOptions ProfileSection::options_over(ReadingOptions flags) const {
    ReadingOptions own = options;
    const std::vector<Argument> own_arguments = own.arguments();
    const std::vector<Argument> flag_arguments = flags.arguments();
    for (std::size_t at = 0; at < own_arguments.size(); ++at) {
        override_with(own_arguments[at], flag_arguments[at]);
    }
    return flags;
}

Profile parse_profile(std::string_view text, const std::string& name) {
    Profile profile;
    int number = 0;
    for (const std::string_view written : split(text, '\n')) {
        std::string_view line = trimmed(written);
        const std::string label = fmt::format("{}, line {}", name, ++number);
        try {
            if (line.empty() || line.starts_with('#') || line.starts_with(';')) {
                continue;
            }
            // A file's name may hold any sign, so a comment can only follow the brackets.
            const std::size_t pattern_end =
                line.starts_with('[') ? std::min(line.rfind(']'), line.size()) : 0;
            line = line.substr(0, pattern_end + without_comment(line.substr(pattern_end)).size());
            if (line.starts_with('[') && line.ends_with(']')) {
                profile.push_back({label, unquoted(line.substr(1, line.size() - 2))});
            } else if (profile.empty()) {
                throw WrongUsage("expected a pattern in brackets first, such as [meters-*.csv]");
            } else {
                read_option(line, profile.back());
            }
        } catch (const WrongUsage& wrong) {
            throw WrongUsage(fmt::format("{}: {}", label, wrong.what()));
        }
    }
    return profile;
}

std::string read_option_file(std::string_view option, const std::string& path) {
    try {
        return decoded_text(open_bytes(path), "");
    } catch (const WrongEncoding&) {
        throw WrongUsage(fmt::format("{} {}: it is not UTF-8 text; save it as that", option, path));
    } catch (const Unreadable& fault) {
        throw WrongUsage(fmt::format("{} {}: {}", option, path, fault.what()));
    }
}

Profile read_profile(const std::string& path) {
    return parse_profile(read_option_file("--profile", path), path);
}

}  // namespace gridsettle::loaders
