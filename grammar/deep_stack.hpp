#pragma once

#include <functional>

namespace orc::grammar {

/// Runs `work` on a stack that is large enough for any pass over a tree that the parser accepts, unless the
/// address space is limited. An exception from `work` is rethrown here. Throws std::bad_alloc if the system
/// gives no stack.
void on_deep_stack(const std::function<void()>& work);

/// Whether a fault at this address means that this thread's deep stack is full. A signal handler may ask, and
/// has a stack of its own if it was installed with SA_ONSTACK.
bool overflows_deep_stack(const void* address);

}  // namespace orc::grammar
