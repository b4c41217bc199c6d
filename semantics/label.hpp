#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "semantics/forms.hpp"
#include "semantics/rule.hpp"
#include "semantics/tree.hpp"

namespace orc::semantics {

/// τ
struct Internal {};
/// !v
struct Publication {
  Value value;
};
/// M_k(v, ...)
struct SiteCall {
  CallId id = 0;
  Calling call;
  std::string printed;
  bool outside = false;  ///< The world has to answer it.
};
/// k?v, or k?stop when the site says that it will never publish.
struct SiteResponse {
  CallId id = 0;
  std::optional<Value> value;
};
struct RuntimeError {
  std::string message;
};
struct Delay {
  std::int64_t milliseconds = 0;
};

using Label = std::variant<Internal, Publication, SiteCall, SiteResponse, RuntimeError, Delay>;

/// What happened in one transition.
struct Step {
  Label label;
  Rule rule = Rule::Publish;      ///< The one that gave the step its label.
  Provenance place;               ///< Where that rule applied.
  std::vector<CallId> abandoned;  ///< Calls to the outside that the step killed.
};

/// Which nodes a step touched. Only traces ask for this.
struct Footprint {
  std::vector<NodeRef> started;
  std::vector<NodeRef> changed;
};

}  // namespace orc::semantics
