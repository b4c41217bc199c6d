#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "semantics/trace/names.hpp"

namespace orc::viewer {

/// How one node of the term looks, without what is inside it.
struct Look {
  std::string_view kind;   ///< One of the `Kind` of page/trace.js.
  std::string text;        ///< Empty for a call that has been made: it keeps the text that it had.
  std::string note;        ///< What it waits for, or will do.
  std::uint64_t call = 0;  ///< The k of ?k.
};

/// Describes nodes one by one. A pruned variable keeps one name, which no other has, while it is unbound.
class Looks {
 public:
  Looks(const semantics::Configuration& configuration, const semantics::ObjectNames& objects)
      : configuration_(configuration), objects_(objects) {}

  Look of(semantics::NodeId id);

  /// Frees the name of a variable whose pruning is over. Gives the nodes whose looks mention it.
  std::vector<semantics::NodeRef> release(semantics::FutureId variable);

 private:
  struct Variable {
    std::string name;
    std::size_t number = 0;
    std::vector<semantics::NodeRef> mentioned_by;
  };
  struct Numbers {
    std::size_t highest = 0;
    std::set<std::size_t> free;
  };

  Variable& variable(semantics::FutureId id);
  semantics::Phrase operand(const semantics::Value& unresolved, semantics::NodeId user);
  std::string text_of(semantics::NodeId id);
  std::string note_of(semantics::NodeId id);
  std::string awaited_variables(const semantics::Node& leaf, semantics::NodeId id);

  const semantics::Configuration& configuration_;
  const semantics::ObjectNames& objects_;
  std::unordered_map<semantics::FutureId, Variable> variables_;
  std::map<std::string, Numbers> numbers_;
};

}  // namespace orc::viewer
