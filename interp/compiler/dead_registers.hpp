#pragma once

#include "interp/code.hpp"

namespace orc::interp {

/// Fills in `Instruction::dead`. A caller that lets go of its data allows the callee to free each part as it
/// passes, while that is still in the cache.
void note_dead_registers(Function& function);

}  // namespace orc::interp
