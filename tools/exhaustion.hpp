#pragma once

namespace orc::tools {

/// Memory can run out where no exception can say so: inside GMP, in a destructor, on another thread, or on
/// the stack. From now on, that ends the process with a message and the status of a limit.
void report_exhaustion();

}  // namespace orc::tools
