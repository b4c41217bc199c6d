#include "tools/stepper/line_reader.hpp"

#include <histedit.h>

#include <cerrno>
#include <clocale>
#include <csignal>
#include <iostream>

#include "tools/command.hpp"

namespace orc::stepper {
namespace {

class PlainReader final : public LineReader {
 public:
  std::optional<std::string> read(const std::string& prompt) override {
    constexpr std::size_t longest_line = 8192;
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    const bool is_typed = tools::is_terminal(stdin);
    std::cout << (is_typed ? prompt : "") << std::flush;
    std::string line;
    for (char c = 0; std::cin.get(c) && c != '\n';) {
      if (line.size() == longest_line || c == '\0')
        throw tools::UsageError("standard input does not hold commands, one a line, in UTF-8");
      line += c;
    }
    if (!std::cin && line.empty()) return std::nullopt;
    if (line.starts_with(byte_order_mark)) line.erase(0, byte_order_mark.size());
    if (line.ends_with('\r')) line.pop_back();
    if (!is_typed) std::cout << prompt << line << '\n';
    return line;
  }
};

class EditingReader final : public LineReader {
 public:
  EditingReader() {
    constexpr int lines_remembered = 1000;
    if (!editor_ || !history_) throw std::bad_alloc();
    HistEvent event{};
    history(history_.get(), &event, H_SETSIZE, lines_remembered);
    history(history_.get(), &event, H_SETUNIQUE, 1);
    EditLine* editor = editor_.get();
    el_set(editor, EL_CLIENTDATA, &prompt_);
    el_set(editor, EL_PROMPT, &prompt_of);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_SIGNAL, 1);
    el_set(editor, EL_HIST, &history, history_.get());
    el_set(editor, EL_BIND, "^R", "em-inc-search-prev", nullptr);
    el_set(editor, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
    el_set(editor, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
    el_source(editor, nullptr);
  }

  std::optional<std::string> read(const std::string& prompt) override {
    prompt_ = prompt;
    std::cout.flush();
    int length = 0;
    // Ctrl-C only interrupts the read, and so drops the line.
    struct sigaction interrupt{};
    struct sigaction original{};
    interrupt.sa_handler = [](int /*signal*/) {};
    sigaction(SIGINT, &interrupt, &original);
    const char* typed = el_gets(editor_.get(), &length);
    const bool was_interrupted = length < 0 && errno == EINTR;
    sigaction(SIGINT, &original, nullptr);
    if (typed == nullptr) {
      std::cout << '\n';
      return was_interrupted ? std::optional<std::string>("") : std::nullopt;
    }
    std::string line = typed;
    if (line.ends_with('\n')) line.pop_back();
    HistEvent event{};
    if (!line.empty()) history(history_.get(), &event, H_ENTER, line.c_str());
    return line;
  }

 private:
  static char* prompt_of(EditLine* editor) {
    void* prompt = nullptr;
    el_get(editor, EL_CLIENTDATA, &prompt);
    return static_cast<std::string*>(prompt)->data();
  }

  std::string prompt_;
  std::unique_ptr<History, decltype(&history_end)> history_{history_init(), &history_end};
  std::unique_ptr<EditLine, decltype(&el_end)> editor_{el_init("orc-trace", stdin, stdout, stderr), &el_end};
};

}  // namespace

std::unique_ptr<LineReader> line_reader() {
  if (!tools::is_terminal(stdin) || !tools::is_terminal(stdout)) return std::make_unique<PlainReader>();
  std::setlocale(LC_CTYPE, "");  // For libedit to read more than ASCII.
  return std::make_unique<EditingReader>();
}

}  // namespace orc::stepper
