#include "typecheck/explanation.hpp"

#include <algorithm>
#include <tuple>

#include "typecheck/printing.hpp"

namespace orc::typecheck {

std::string explained(Type type) {
  constexpr std::size_t limit = 1000;
  return to_string(type, limit);
}

std::string explain_typing(const core::Resolution& resolution, const Observations& observations,
                           Context& context, Lattice& lattice) {
  std::vector<Remark> remarks = explain_declarations(resolution, observations, context, lattice.types());
  for (const auto& [syntax, call] : observations.calls) {
    if (auto remark = explain_call(call, lattice)) remarks.push_back(*std::move(remark));
  }
  std::erase_if(remarks, [](const Remark& remark) { return remark.place.bundled(); });
  std::ranges::sort(remarks, {}, [&](const Remark& remark) {
    const grammar::Span place = remark.place;
    return std::tuple(place.source == resolution.program->span.source, std::string_view(place.source->name),
                      place.begin, place.end, std::string_view(remark.headline));
  });
  std::string text;
  for (const Remark& remark : remarks) {
    text += grammar::place_of(remark.place) + ": " + remark.headline + '\n';
    for (const std::string& detail : remark.details) text += "  " + detail + '\n';
  }
  return text;
}

}  // namespace orc::typecheck
