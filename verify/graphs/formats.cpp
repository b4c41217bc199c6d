#include "verify/graphs/formats.hpp"

#include <fmt/core.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>

#include "library/sites/url.hpp"

namespace orc::verify {
namespace {

using ActionKind = Action::Kind;

// Graphviz reads escapes such as \N and entities such as &lt; inside a quoted label.
std::string dot_quoted(const std::string& text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    if (static_cast<unsigned char>(c) < ' ') {
      quoted += fmt::format("\\\\u{:04x}", static_cast<int>(c));
    } else {
      quoted += c == '&' ? "&amp;" : std::string(1, c);
    }
  }
  return quoted + "\"";
}

std::string_view dot_style(ActionKind kind) {
  if (kind == ActionKind::Tau || kind == ActionKind::Diverge) return ", color=gray50, fontcolor=gray50";
  if (kind == ActionKind::Error || kind == ActionKind::Block) return ", color=firebrick, fontcolor=firebrick";
  return kind == ActionKind::Unknown ? ", style=dashed" : "";
}

// The format has no escapes, and its readers give meaning to several characters.
std::string aut_text(std::string_view text) {
  return library::percent_encoded(text, [](char c) {
    constexpr std::string_view reserved = "\"%|()\\!?";
    return c >= ' ' && c <= '~' && reserved.find(c) == std::string_view::npos;
  });
}

std::string aut_label(const Action& action) {
  if (action.kind == ActionKind::Tau || action.kind == ActionKind::Diverge) return "tau";
  if (action.kind == ActionKind::Print) return "print(" + aut_text(action.text) + ")";
  if (action.kind == ActionKind::Publish) return "publish(" + aut_text(print_action(action).substr(1)) + ")";
  if (action.kind == ActionKind::Delay) return fmt::format("delay({})", action.milliseconds);
  return print_action(action);
}

}  // namespace

void write_dot(std::ostream& out, const Lts& lts) {
  using Graph =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, boost::no_property, EdgeId>;
  Graph graph(lts.state_count());
  for (const StateId state : lts.states()) {
    for (const EdgeId edge : lts.edges_from(state)) boost::add_edge(state, lts[edge].target, edge, graph);
  }
  const auto write_state = [&](std::ostream& stream, std::size_t state) {
    if (state == lts.initial) stream << " [style=filled, fillcolor=lightblue]";
    if (lts.edges_from(state).empty()) stream << " [shape=doublecircle, label=\"\", width=0.15]";
  };
  const auto write_edge = [&](std::ostream& stream, Graph::edge_descriptor edge) {
    const Action& action = lts.action_of(graph[edge]);
    stream << "[label=" << dot_quoted(" " + print_action(action) + " ") << dot_style(action.kind) << "]";
  };
  const auto write_defaults = [](std::ostream& stream) {
    stream << "node [shape=circle, width=0.3, margin=0, fontsize=10];\n";
  };
  boost::write_graphviz(out, graph, write_state, write_edge, write_defaults);
}

void write_aut(std::ostream& out, const Lts& lts) {
  out << fmt::format("des ({}, {}, {})\n", lts.initial, lts.edge_count(), lts.state_count());
  for (const StateId state : lts.states()) {
    for (const EdgeId edge : lts.edges_from(state))
      out << fmt::format("({}, \"{}\", {})\n", state, aut_label(lts.action_of(edge)), lts[edge].target);
  }
}

}  // namespace orc::verify
