#pragma once

#include "semantics/configuration.hpp"

namespace orc::semantics {

/// Drops the futures and objects that the term can no longer reach. No run can tell the difference.
void collect_garbage(Configuration& configuration);

/// The objects that a collection would keep.
std::vector<Value> reachable_objects(const Configuration& configuration);

inline std::size_t growth_since_collection(const Configuration& configuration) {
  return configuration.futures.growth() + configuration.store.size() - configuration.objects_at_collection;
}

/// True once enough has been allocated to pay for another collection.
inline bool is_collection_due(const Configuration& configuration) {
  constexpr std::size_t least_growth = 4096;
  return growth_since_collection(configuration) > least_growth + configuration.work_of_collection;
}

}  // namespace orc::semantics
