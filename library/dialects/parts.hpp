#pragma once

// The parts of an older library, by the file that defines them.

#include "library/dialects/sites.hpp"

namespace orc::library {

// plain_sites.cpp
void add_plain_sites(OldLibrary& library);

// stateful_sites.cpp
struct StatefulClasses {
  Class buffer;
  Class cell;
  Class ref;
  Class semaphore;
};

const StatefulClasses& classes_of_2008();
const StatefulClasses& classes_of_094();
const StatefulClasses& classes_of_098();
void add_stateful_sites(OldLibrary& library, const StatefulClasses& classes);

// old_arrays.cpp
const Class& plain_array_class();
/// Also has `fill(v)` and the reference `a(i)`.
const Class& callable_array_class();
void add_arrays(OldLibrary& library, const Class& arrays);

}  // namespace orc::library
