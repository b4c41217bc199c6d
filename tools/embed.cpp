#include <algorithm>
#include <new>

#include "grammar/deep_stack.hpp"
#include "grammar/dialect.hpp"
#include "interp/run.hpp"
#include "library/data.hpp"
#include "library/error.hpp"
#include "library/world/conversion.hpp"
#include "library/world/world.hpp"
#include "orc/program.hpp"
#include "semantics/run.hpp"
#include "tools/compile.hpp"
#include "tools/user_sites.hpp"

namespace orc::embed {
namespace {

Value copy_of(const library::Value& value, const library::Store& store, const std::string& text) {
  try {
    return world::exported(value, store);
  } catch (const library::SiteError&) {
    return Opaque{text};
  }
}

library::Audience audience_for(const RunOptions& options) {
  return {.publication =
              [&](const library::Value& value, const library::Store& store) {
                if (!options.on_publication) return;
                const std::string text = library::write(value, store);
                options.on_publication(copy_of(value, store, text), text);
              },
          .printed =
              [&](std::string_view text) {
                if (options.on_print) options.on_print(text);
              },
          .error =
              [&](const grammar::Diagnostic& error) {
                if (options.on_error) options.on_error(grammar::render(error));
              },
          .before_waiting = [] {}};
}

library::Ending run_on_engine(const core::Program& program, const RunOptions& options,
                              library::Outside& outside) {
  const library::Time time = options.virtual_time ? library::Time::Virtual : library::Time::Real;
  const std::uint64_t megabytes =
      std::min(options.max_memory.value_or(library::unlimited_megabytes), library::unlimited_megabytes);
  const library::Audience audience = audience_for(options);
  if (options.engine == Engine::Fast)
    return interp::run(program, {time, options.seed, megabytes}, outside, audience).ending;
  semantics::Configuration configuration = semantics::initial_configuration(program);
  const auto scheduler = semantics::scheduler_for(options.seed, time);
  return semantics::run(configuration, *scheduler, time, megabytes, outside, audience).ending;
}

}  // namespace

struct Program::State {
  void compile(std::string text, const CompileOptions& given) {
    options.dialect = grammar::find_dialect(given.dialect);
    if (options.dialect == nullptr) throw Error("there is no dialect called " + given.dialect);
    if (given.typecheck && !options.dialect->syntax.has_types)
      throw Error("Orc " + given.dialect + " has no types to check");
    options.include_path = given.include_path;
    handlers = tools::declare_sites(given.sites, options.catalog);
    const grammar::Source& source = sources.add(
        {.name = given.name, .text = std::move(text), .directory = ".", .dialect = options.dialect});
    grammar::Diagnostics diagnostics;
    compilation = tools::compile(source, options, given.typecheck, sources, diagnostics);
    std::string report;
    for (const grammar::Diagnostic& diagnostic : diagnostics.all())
      report += warnings.emplace_back(grammar::render(diagnostic));
    if (!compilation) throw Error(report);
  }

  core::Options options;
  grammar::Sources sources;
  tools::Handlers handlers;
  std::optional<tools::Compilation> compilation;
  std::vector<std::string> warnings;
};

Program::Program(std::string text, const CompileOptions& options) : state_(std::make_unique<State>()) {
  grammar::on_deep_stack([&] { state_->compile(std::move(text), options); });
}

Program::Program(Program&& other) noexcept = default;

Program& Program::operator=(Program&& other) noexcept {
  state_.swap(other.state_);
  return *this;
}

// A deeply nested program is also destroyed by recursion.
Program::~Program() {
  if (state_) grammar::on_deep_stack([&] { state_.reset(); });
}

const std::optional<std::string>& Program::type() const {
  return state_->compilation->type;
}

const std::vector<std::string>& Program::warnings() const {
  return state_->warnings;
}

Ending Program::run(const RunOptions& options) {
  library::Ending ending = library::Ending::Halted;
  grammar::on_deep_stack([&] {
    const auto outside = world::make_world({state_->handlers, options.sandbox, options.stop});
    ending = run_on_engine(*state_->compilation->program, options, *outside);
  });
  switch (ending) {
    case library::Ending::Halted: return Ending::Halted;
    case library::Ending::Blocked: return Ending::Blocked;
    case library::Ending::Stopped: return Ending::Stopped;
    case library::Ending::OutOfMemory: break;
  }
  throw std::bad_alloc();
}

}  // namespace orc::embed
