// The sites that print, read and report.

#include "library/values/text.hpp"

#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/sites/define.hpp"
#include "library/sites/tables.hpp"

namespace orc::library {
namespace {

Site printer(std::string_view name, std::string_view ending) {
  return typed_site(name, Effect::Prints, {"lambda(Top) :: Signal"}, [ending](Call& call) {
    call.engine.print(displayed(call.arguments[0], call.engine.store()).append(ending));
    return publish_signal();
  });
}

Response read_literal(Call& call) {
  string_argument(call, 0);
  return Publish{read_value(call.arguments[0], call.engine.store())};
}

Response write_literal(Call& call) {
  return Publish{make_string(written(call.arguments[0], call.engine.store()))};
}

Response report_error(Call& call) {
  return Fail{grammar::to_utf8(string_argument(call, 0))};
}

Response version(Call& /*call*/) {
  return Publish{make_string("Orc reference implementation " ORC_LIBRARY_VERSION)};
}

}  // namespace

const Exports& text_sites() {
  static const Exports sites{
      {"orc.lib.str.Print", printer("Print", "")},
      {"orc.lib.str.Println", printer("Println", "\n")},
      {"orc.lib.str.Read", pure_site("Read", {"lambda(String) :: Top"}, read_literal)},
      {"orc.lib.str.Write", showing_arguments(pure_site("Write", {"lambda(Top) :: String"}, write_literal))},
      {"orc.lib.util.Error", pure_site("Error", {"lambda(String) :: Bot"}, report_error)},
      {"orc.lib.util.OrcVersion", pure_site("OrcVersion", {"lambda() :: String"}, version)},
  };
  return sites;
}

}  // namespace orc::library
