#include "interp/liveness.hpp"

namespace orc::interp {

void Liveness::note_reading(Register source, Address at) {
  const Address first = source < after_last_access_.size() ? after_last_access_[source] : 0;
  if (first <= at) stretches_.push_back({source, first, at});
  note_writing(source, at);
}

void Liveness::note_writing(Register target, Address at) {
  if (target >= after_last_access_.size()) after_last_access_.resize(target + 1);
  after_last_access_[target] = at + 1;
}

// Node n has the children 2n and 2n + 1, and the second half of the nodes are the addresses.
void Liveness::build_index() const {
  const std::size_t leaves = stretches_.back().reading + 1;
  index_.resize(2 * leaves);
  for (std::uint32_t i = 0; i < stretches_.size(); ++i) {
    std::size_t begin = leaves + stretches_[i].first;
    std::size_t end = leaves + stretches_[i].reading + 1;
    for (; begin < end; begin /= 2, end /= 2) {
      if (begin % 2 == 1) index_[begin++].push_back(i);
      if (end % 2 == 1) index_[--end].push_back(i);
    }
  }
}

std::vector<Register> Liveness::live(Address from, Address limit) const {
  std::vector<Register> registers;
  if (stretches_.empty() || from > stretches_.back().reading) return registers;
  if (index_.empty()) build_index();
  for (std::size_t node = (index_.size() / 2) + from; node > 0; node /= 2) {
    for (const std::uint32_t i : index_[node]) {
      if (stretches_[i].reading >= limit) break;
      registers.push_back(stretches_[i].source);
    }
  }
  return registers;
}

}  // namespace orc::interp
