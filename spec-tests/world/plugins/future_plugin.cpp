// A plug-in from a later version of the interface.

#include "orc/site.hpp"

extern "C" int orc_plugin_abi_version() {
  return orc::embed::plugin_abi_version + 1;
}
