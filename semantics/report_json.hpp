#pragma once

// What the JSON formats of traces and of searches share.

#include <nlohmann/json.hpp>
#include <span>
#include <string>

#include "grammar/diagnostic.hpp"

namespace orc::semantics {

/// Adds the field `blocked`, unless there are no calls.
inline void add_blocked_calls(nlohmann::ordered_json& object, std::span<const grammar::Diagnostic> calls) {
  for (const grammar::Diagnostic& call : calls) {
    object["blocked"].push_back(
        {{"place", grammar::place_of(call.span)}, {"message", call.message}, {"states", call.notes}});
  }
}

/// On one line, unless an indent is given. Bytes that are not UTF-8, as in a file's name, become U+FFFD.
template <class Json>
std::string text_of_json(const Json& json, int indent = -1) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace orc::semantics
