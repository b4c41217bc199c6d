#pragma once

#include <functional>

namespace orc::grammar {

/// Runs `work` on a stack that is large enough for any pass over a tree that the parser accepts.
/// An exception from `work` is rethrown here.
void on_deep_stack(const std::function<void()>& work);

}  // namespace orc::grammar
