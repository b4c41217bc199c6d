#pragma once

// What the tables of several collection classes share.

#include <span>

#include "library/host/collections/containers.hpp"
#include "library/host/members.hpp"

namespace orc::library {

/// The members of `java.util.Collection`, but for `remove`, which a list overloads.
Members collection_members();
bool remove_item(Args a);
/// Whether anything changed.
bool add_items(const Value& collection, std::span<const Value> items, Store& store);

/// From the arguments `()`, `(capacity)` or `(capacity, loadFactor)`.
HashLayout layout_argument(Args a, bool in_order_of_insertion);

// The arguments of a sorted set's or map's `head`, `tail` and `sub`, as a view of its table.
Value head_range(const Value& table, Args a);
Value tail_range(const Value& table, Args a);
Value sub_range(const Value& table, Args a);

/// The first or the last binding; an error if there is none.
Binding end_of_table(const Value& table, bool first, const Store& store);
/// Removes and gives the first or the last binding.
std::optional<Binding> poll_table(const Value& table, bool first, Store& store);
Value key_or_null(const std::optional<Binding>& binding);
/// `null` for the natural order.
Value comparator_of(ItemOrder order);

}  // namespace orc::library
