#include "tools/standard_output.hpp"

#include <cerrno>
#include <csignal>
#include <iostream>
#include <system_error>
#include <tuple>

namespace orc::tools {

StandardOutput::StandardOutput() : destination_(std::cout.rdbuf(this)) {
  // Some parents, such as service managers, leave this signal ignored.
  std::ignore = std::signal(SIGPIPE, SIG_DFL);
  // Past `ulimit -f`, a write then fails as on a full disk. Unlike SIG_IGN, a handler is not inherited.
  std::ignore = std::signal(SIGXFSZ, [](int /*signal*/) {});
}

StandardOutput::~StandardOutput() {
  std::cout.rdbuf(destination_);
}

bool StandardOutput::finish(std::string_view command) {
  if (std::cout.flush()) return true;
  std::cerr << command << ": cannot write to standard output: " << std::generic_category().message(error_)
            << '\n';
  return false;
}

std::streamsize StandardOutput::xsputn(const char* text, std::streamsize size) {
  const std::streamsize written = destination_->sputn(text, size);
  if (written != size) error_ = errno;
  return written;
}

StandardOutput::int_type StandardOutput::overflow(int_type character) {
  if (character == traits_type::eof()) return traits_type::not_eof(character);
  const char byte = traits_type::to_char_type(character);
  return xsputn(&byte, 1) == 1 ? character : traits_type::eof();
}

int StandardOutput::sync() {
  const int result = destination_->pubsync();
  if (result != 0) error_ = errno;
  return result;
}

}  // namespace orc::tools
