#pragma once

// A site written in C++. A plug-in needs only this header, and links nothing of Orc's.

#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "orc/value.hpp"

namespace orc::embed {

/// The way to answer one call, at once or later, from any thread. Only the first answer counts, and none
/// counts after the call was killed or the run has ended. When the last copy goes unused, the call halts.
class Responder {
 public:
  /// The engine's side.
  class Receiver {
   public:
    Receiver() = default;
    Receiver(const Receiver&) = delete;
    Receiver& operator=(const Receiver&) = delete;
    virtual ~Receiver() = default;

    virtual void publish(Value value) = 0;
    virtual void halt() = 0;
    virtual void fail(std::string message) = 0;
  };

  explicit Responder(std::shared_ptr<Receiver> receiver) : receiver_(std::move(receiver)) {}

  void publish(Value value) const { receiver_->publish(std::move(value)); }
  void halt() const { receiver_->halt(); }
  /// Reports a run-time error at the call, which then halts.
  void fail(std::string message) const { receiver_->fail(std::move(message)); }

 private:
  std::shared_ptr<Receiver> receiver_;
};

/// Runs on the engine's thread, so it must not block. An exception is a run-time error of the call.
using Handler = std::function<void(const std::vector<Value>& arguments, const Responder& responder)>;

struct Site {
  std::string name;  ///< What `import site` calls it: `example.Later`.
  std::string type;  ///< A function type in Orc's syntax: `lambda(Integer, String) :: String`.
  Handler handler;
};

/// Changes whenever a plug-in must be compiled again.
inline constexpr int plugin_abi_version = 1;

}  // namespace orc::embed

/// Heads the function that gives a plug-in's sites: `ORC_PLUGIN(sites) { sites.push_back(...); }`.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define ORC_PLUGIN(sites)                                                  \
  extern "C" [[gnu::visibility("default")]] int orc_plugin_abi_version() { \
    return orc::embed::plugin_abi_version;                                 \
  }                                                                        \
  extern "C" [[gnu::visibility("default")]] void orc_plugin_sites(std::vector<orc::embed::Site>& sites)
// NOLINTEND(bugprone-macro-parentheses)
