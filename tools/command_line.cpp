#include "tools/command_line.hpp"

#include <CLI/CLI.hpp>

#include "tools/whole_number.hpp"

namespace orc::tools {

CommandLine::CommandLine(const std::string& name, const std::string& purpose, const std::string& examples)
    : app_(std::make_unique<CLI::App>(purpose, name)) {
  app_->set_version_flag("--version", name + " " ORC_VERSION);
  app_->footer("Examples:\n" + examples);
}

CommandLine::~CommandLine() = default;

void CommandLine::flag(const std::string& names, bool& value, const std::string& help) {
  app_->add_flag(names, value, help);
}

void CommandLine::choice(const std::string& names, std::string& value,
                         const std::vector<std::string>& choices, const std::string& help) {
  value = choices.front();
  app_->add_option(names, value, help)->check(CLI::IsMember(choices))->type_name("")->capture_default_str();
}

void CommandLine::choice(const std::string& names, std::optional<std::string>& value,
                         const std::vector<std::string>& choices, const std::string& help) {
  text(names, "", value, help);
  app_->get_option(names)->check(CLI::IsMember(choices));
}

// CLI11's own conversion would read 010 as eight and -1 as the greatest number.
void CommandLine::number(const std::string& names, std::optional<std::uint64_t>& value,
                         const std::string& help) {
  const auto read = [&value, names](const std::string& digits) {
    value = parse_whole_number(digits);
    if (!value) throw UsageError(names + " needs a whole number from 0 up, not '" + digits + "'");
  };
  app_->add_option_function<std::string>(names, read, help)->type_name("N");
}

void CommandLine::text(const std::string& names, const std::string& placeholder,
                       std::optional<std::string>& value, const std::string& help) {
  app_->add_option_function<std::string>(
          names, [&value](const std::string& text) { value = text; }, help)
      ->type_name(placeholder);
}

void CommandLine::texts(const std::string& names, const std::string& placeholder,
                        std::vector<std::string>& values, const std::string& help) {
  CLI::Option* option = app_->add_option(names, values, help)->type_name(placeholder);
  if (names.starts_with('-')) option->allow_extra_args(false);
}

bool CommandLine::parse(std::span<char*> arguments) {
  try {
    app_->parse(static_cast<int>(arguments.size()), arguments.data());
    return true;
  } catch (const CLI::Success& request) {
    app_->exit(request);
    return false;
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
}

}  // namespace orc::tools
