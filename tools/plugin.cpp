#include <dlfcn.h>
#include <fmt/core.h>

#include "orc/program.hpp"

namespace orc::embed {

std::vector<Site> load_plugin(const std::filesystem::path& file) {
  const auto refusal = [&](const std::string& why) {
    return Error(fmt::format("cannot load the plug-in {}: {}", file.string(), why));
  };
  // A bare name would be searched for among the system's libraries. It is never unloaded, because its
  // threads may outlive a run.
  void* const plugin = dlopen((std::filesystem::path(".") / file).c_str(), RTLD_NOW | RTLD_LOCAL);
  if (plugin == nullptr) throw refusal(dlerror());
  const auto version = reinterpret_cast<int (*)()>(dlsym(plugin, "orc_plugin_abi_version"));
  if (version != nullptr && version() != plugin_abi_version) {
    throw refusal(
        fmt::format("it was built for version {} of the plug-in interface, not {}; compile it again",
                    version(), plugin_abi_version));
  }
  const auto add_sites = reinterpret_cast<void (*)(std::vector<Site>&)>(dlsym(plugin, "orc_plugin_sites"));
  if (version == nullptr || add_sites == nullptr)
    throw refusal("it has no entry point; define one with ORC_PLUGIN");

  std::vector<Site> sites;
  try {
    add_sites(sites);
  } catch (const std::exception& error) {
    throw refusal(error.what());
  } catch (...) {
    throw refusal("it threw an exception");
  }
  return sites;
}

}  // namespace orc::embed
