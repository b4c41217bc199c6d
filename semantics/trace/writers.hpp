#pragma once

// The formats of a trace. docs/tracing.md defines them.

#include <cstdint>
#include <memory>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>

#include "semantics/trace/tracer.hpp"

namespace orc::semantics {

enum class TraceEnd : std::uint8_t { Halted, Blocked, StepLimit, OutsideCall };

/// As JSON and the viewer call it.
std::string_view name_of(TraceEnd end);

/// How a run is repeated.
struct Replay {
  std::string program;  ///< The name of its source.
  std::optional<std::uint64_t> seed;
  std::string command;
};

class TraceWriter {
 public:
  TraceWriter() = default;
  TraceWriter(const TraceWriter&) = delete;
  TraceWriter& operator=(const TraceWriter&) = delete;
  virtual ~TraceWriter() = default;

  virtual void begin(const Tracer& tracer) = 0;
  /// Gets only the steps that are not folded.
  virtual void step(const TracedStep& step, const Tracer& tracer) = 0;
  virtual void end(TraceEnd end, const Tracer& tracer) = 0;

  // For a format that follows every change of the configuration.
  virtual void before_step(Move /*move*/, const Tracer& /*tracer*/) {}
  virtual void folded_step(const TracedStep& /*step*/, const Tracer& /*tracer*/) {}
};

/// `The program halted after 4 steps.`
std::string closing_sentence(TraceEnd end, const Tracer& tracer);

std::unique_ptr<TraceWriter> text_writer(std::ostream& out, Replay replay, bool colour);
std::unique_ptr<TraceWriter> json_writer(std::ostream& out, Replay replay);
/// A fragment is the body of a document.
std::unique_ptr<TraceWriter> latex_writer(std::ostream& out, Replay replay, bool fragment);

}  // namespace orc::semantics
