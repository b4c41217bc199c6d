#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "semantics/configuration.hpp"
#include "semantics/trace/names.hpp"

namespace orc::semantics {

/// A running term in the user's syntax.
struct ShownTerm {
  std::string text;
  std::vector<std::pair<std::size_t, std::size_t>> marks;  ///< Ranges of bytes, in order.
};

struct TermView {
  const Configuration& configuration;
  const ObjectNames& objects;
  bool show_prelude = false;    ///< Otherwise, what runs there is shown as the user's call: `‹upto(3)›`.
  bool show_deflation = false;  ///< `1 + it <it< f()`, instead of `1 + f()`.
  std::vector<NodeRef> marked;
  NodeId omitted = no_node;
};

/// The whole term; or, if that is large, the part around `focus`.
ShownTerm show_term(const TermView& view, NodeId focus);

/// Some nodes as if they stood side by side.
ShownTerm show_nodes(const TermView& view, const std::vector<NodeId>& nodes);

}  // namespace orc::semantics
