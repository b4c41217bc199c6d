#pragma once

// Compiling and running Orc programs inside a C++ program.

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "orc/site.hpp"
#include "orc/value.hpp"

namespace orc::embed {

/// A rejected program, whose diagnostics are the text; a faulty site or plug-in; or a run that cannot start.
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The sites of a shared library that uses ORC_PLUGIN. Throws Error.
std::vector<Site> load_plugin(const std::filesystem::path& file);

struct CompileOptions {
  std::string name = "<program>";  ///< What diagnostics call it.
  std::vector<std::filesystem::path> include_path = {"."};
  std::vector<Site> sites;
  bool typecheck = false;
  std::string dialect = "2.1";  ///< As `--dialect` takes it.
};

enum class Engine : std::uint8_t {
  Fast,
  Semantics,  ///< The rules themselves, step by step.
};

/// The callbacks are optional. They run one at a time, on the engine's thread.
struct RunOptions {
  /// `text` is the value as orc-run prints it.
  std::function<void(const Value& value, std::string_view text)> on_publication;
  std::function<void(std::string_view text)> on_print;
  /// A run-time error, with its place and source line.
  std::function<void(std::string_view diagnostic)> on_error;

  bool virtual_time = false;
  std::optional<std::uint64_t> seed;  ///< Chooses steps at random.
  bool sandbox = false;               ///< Refuses the network and processes, but not `sites`.
  std::stop_token stop;
  Engine engine = Engine::Fast;
  /// In MiB, of the whole process. Beyond it the run ends, and `run` throws std::bad_alloc.
  std::optional<std::uint64_t> max_memory;
};

enum class Ending : std::uint8_t { Halted, Blocked, Stopped };

/// One program may run many times, but not on two threads at once.
class Program {
 public:
  /// Throws Error.
  explicit Program(std::string text, const CompileOptions& options = {});
  Program(Program&& other) noexcept;
  Program& operator=(Program&& other) noexcept;
  ~Program();

  /// If it was typechecked.
  [[nodiscard]] const std::optional<std::string>& type() const;
  [[nodiscard]] const std::vector<std::string>& warnings() const;

  /// Returns when the run is over. An exception from a callback ends the run, and is thrown from here.
  Ending run(const RunOptions& options = {});

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace orc::embed
