#pragma once

// Everything that a program can import, and the bundled Orc files.

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/source.hpp"
#include "library/class.hpp"
#include "library/site.hpp"

namespace orc::library {

struct OldLibrary;

/// What `import class` binds.
struct HostClass {
  Value proxy;                  ///< Called to construct; has the static members.
  const Class* proxy_class;     ///< The type of `proxy`.
  const Class* instance_class;  ///< The type that the declaration names.
};

class Catalog {
 public:
  /// The same, but with the sites and classes of an older dialect's library before today's.
  [[nodiscard]] Catalog in_dialect(const grammar::Dialect& dialect) const;

  /// `import site`: a Site, or for `Some` and `None` the record of a constructor.
  [[nodiscard]] std::optional<Value> find_site(std::string_view location) const;
  /// `import class`.
  [[nodiscard]] std::optional<HostClass> find_class(std::string_view location) const;
  /// `import type`: the name that the type has in Site::types.
  [[nodiscard]] std::optional<std::string> find_type(std::string_view location) const;
  /// The class that Site::types calls `name`. `String`, `Integer`, `Number` and `Boolean` have one too,
  /// for their members.
  [[nodiscard]] const Class* class_named(std::string_view name) const;

  /// Every location that `find_site` or `find_class` knows, for suggestions.
  [[nodiscard]] std::vector<std::string> site_locations() const;
  [[nodiscard]] std::vector<std::string> class_locations() const;

  /// Adds a user's own site.
  void add_site(std::string location, std::shared_ptr<const Site> site);

 private:
  std::map<std::string, std::shared_ptr<const Site>, std::less<>> added_;
  const OldLibrary* old_ = nullptr;
};

/// The sites that the translation into the calculus calls, whatever names are in scope.
namespace builtin {
Value let();
Value tuple();
Value list();
/// Takes the keys, as strings, and the values in turn: key, value, key, value.
Value record();
Value make_site();
Value some();
Value none();
/// Never called: the translation recognises it.
Value vclock();
/// Gives the items of an array or an Iterable as a list, and any other value as it is.
Value as_list();
}  // namespace builtin

struct BundledFile {
  std::string_view name;  ///< `prelude.inc`, which includes the others: `prelude/list.inc` and so on.
  std::string_view text;
};
std::span<const BundledFile> bundled_files();

}  // namespace orc::library
