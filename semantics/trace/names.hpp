#pragma once

#include <map>
#include <string>
#include <unordered_map>

#include "semantics/configuration.hpp"
#include "semantics/trace/phrase.hpp"

namespace orc::semantics {

/// What a trace calls each mutable object: after the first variable of the user's that held it.
class ObjectNames {
 public:
  void forget(const Value& object) { names_.erase(object.handle()); }
  void offer(const Value& object, const std::string& name);
  [[nodiscard]] std::string name_of(const Value& object) const;

 private:
  std::unordered_map<library::Handle, std::string> names_;
  std::map<std::string, std::size_t> uses_;
};

/// `x`, `x₂`, `x₃` and so on, for the n-th thing that has the name.
std::string numbered(const std::string& name, std::size_t n);

/// A value in Orc's syntax, with functions, sites and objects by name.
Phrase value_phrase(const Value& value, const Configuration& configuration, const ObjectNames& objects);

/// A call, with the notation of tuples, lists and records for the sites that build them.
Phrase call_phrase(const Value& target, const Phrase& shown_target, const std::vector<Phrase>& arguments,
                   const grammar::SyntaxOptions& syntax);

std::string function_name(const core::Definition& definition);

}  // namespace orc::semantics
