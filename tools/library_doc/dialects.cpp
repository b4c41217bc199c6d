// How the libraries of the older dialects differ from today's.

#include <map>

#include "grammar/dialect.hpp"
#include "library/dialects/names.hpp"
#include "tools/library_doc/sections.hpp"

namespace orc::library_doc {
namespace {

std::string dialects_with(library::Editions editions) {
  Texts names;
  for (const grammar::Dialect& dialect : grammar::dialects())
    if ((library::edition_of(dialect) & editions) != 0) names.emplace(names.begin(), dialect.name);
  return joined(names, ", ");
}

}  // namespace

std::string dialects_section() {
  std::vector<Texts> changed;
  std::map<library::Editions, Texts, std::greater<>> lasting;
  for (const library::OldName& old : library::old_names()) {
    if (old.today == old.name && old.difference.empty()) {
      lasting[old.editions].push_back(code(old.name));
    } else {
      changed.push_back({code(old.name), dialects_with(old.editions),
                         old.today.empty() ? "" : code(old.today), std::string(old.difference)});
    }
  }
  std::vector<Texts> kept;
  kept.reserve(lasting.size());
  for (const auto& [editions, names] : lasting) kept.push_back({dialects_with(editions), joined(names, " ")});
  Texts members;
  for (const library::OldMember& member : library::old_members())
    members.push_back(code(member.name) + " for " + code(member.today));

  return "\n## The older dialects\n\nA program in an [older dialect](dialects.md) sees only the names in "
         "these two "
         "tables. Including a file of its own\nstandard library, such as `inc/orc/list.inc`, adds nothing to "
         "them. "
         "These names differ from today's:\n" +
         table({"name", "in", "today", "difference"}, changed) + "\nThese do not:\n" +
         table({"in", "names"}, kept) + "\nThe methods that never wait are " + joined(members, ", ") +
         ".\nBefore 0.9.8, a `Cell` and a `Ref` have only `read` and `write`, and a `Semaphore` only "
         "`acquire` and "
         "`release`.\n\n`site X = ADDRESS` takes the address of a site in the old release, such as "
         "`orc.lib.state.Buffer`, or today's.\n`Ltimer`, `Clock` and `apply` are functions here, so they "
         "have no "
         "address. `.time` must follow the very name `Rtimer`\nor `Ltimer`. `Ltimer(0)` waits until nothing "
         "else "
         "can run, as any other delay does.\n";
}

}  // namespace orc::library_doc
