#include "interp/compiler/bundles.hpp"

namespace orc::interp {

void Bundles::add(Register holder, std::uint32_t level, std::size_t below) {
  const bool continues_run = below > 0 && held_[below - 1].level == level;
  held_.push_back({holder, level, continues_run ? held_[below - 1].run + 1 : 1, below});
  if (held_.back().run < bundle_size) return;
  const auto [members, rest] = last_run();
  const Register bundle = out_.take();
  for (std::uint32_t i = 0; i < bundle_size; ++i) slots_[members[i]] = {bundle, i};
  out_.emit({.op = Op::Pack, .to = bundle}, members);
  add(bundle, level + 1, rest);
}

std::pair<std::vector<Register>, std::size_t> Bundles::last_run() const {
  std::vector<Register> members;
  std::size_t rest = count();
  for (; members.size() < held_.back().run; rest = held_[rest - 1].below)
    members.push_back(held_[rest - 1].holder);
  return {std::move(members), rest};
}

void Bundles::release_from(std::size_t count) {
  for (; held_.size() > count; held_.pop_back()) {
    if (held_.back().run < bundle_size) continue;
    for (const Register member : last_run().first) slots_.erase(member);
  }
}

void Bundles::load(Register variable, Register to) {
  if (!is_packed(variable)) {
    out_.emit({.op = Op::Move, .to = to, .a = variable}, {variable});
    return;
  }
  auto [bundle, index] = slots_.at(variable);
  if (is_packed(bundle)) load(std::exchange(bundle, to), to);
  out_.emit({.op = Op::Capture, .to = to, .a = bundle, .b = index}, {bundle});
}

}  // namespace orc::interp
