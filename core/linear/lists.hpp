#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace twostage::internal::linear {

/// In place of an index.
inline constexpr int kNone = -1;

/// One nonzero of a sparse vector.
struct Term {
  int index = 0;
  double value = 0;
};

using Terms = std::vector<Term>;

/// A range of items that lie side by side.
template <class Item>
struct Span {
  Item* first;
  Item* last;

  Item* begin() const { return first; }
  Item* end() const { return last; }
  int size() const { return static_cast<int>(last - first); }
  Item& operator[](int at) const { return first[at]; }
};

template <class Item>
Span<const Item> span_of(const std::vector<Item>& items) {
  return {items.data(), items.data() + items.size()};
}

/// Many short lists in one array. A list that outgrows its room moves to the array's end, so
/// adding anything invalidates every Span.
template <class Item>
class Lists {
 public:
  int count() const { return static_cast<int>(places_.size()); }
  /// The room that all lists have taken.
  std::size_t room() const { return used_; }

  Span<const Item> operator[](int list) const {
    const Item* first = items_.data() + places_[list].start;
    return {first, first + places_[list].size};
  }
  Span<Item> operator[](int list) {
    Item* first = items_.data() + places_[list].start;
    return {first, first + places_[list].size};
  }

  /// Leaves no list, and keeps the memory.
  void clear() {
    places_.clear();
    used_ = 0;
  }

  void reserve(std::size_t lists, std::size_t items) {
    places_.reserve(lists);
    items_.reserve(items);
  }

  /// Leaves an empty list with the given room for each number.
  void reset(const std::vector<int>& rooms) {
    clear();
    places_.reserve(rooms.size());
    for (const int room : rooms) {
      places_.push_back({used_, 0, room});
      used_ += room;
    }
    allocate(0);
  }

  void add_list(int room = 0) { places_.push_back({allocate(room), 0, room}); }

  void add_list(Span<const Item> items) {
    add_list(items.size());
    places_.back().size = items.size();
    std::copy(items.begin(), items.end(), items_.begin() + places_.back().start);
  }

  void add(int list, Item item) {
    Place& place = places_[list];
    if (place.size == place.room) grow(place);
    items_[place.start + place.size] = item;
    ++place.size;
  }

  /// Puts the list's last item in the place of this one.
  void remove(int list, Item& item) {
    Place& place = places_[list];
    --place.size;
    item = items_[place.start + place.size];
  }

 private:
  static constexpr std::size_t kStretch = 256;

  struct Place {
    int start;
    int size;
    int room;
  };

  int allocate(int room) {
    const int start = used_;
    used_ += room;
    const auto needed = static_cast<std::size_t>(used_);
    if (needed <= items_.size()) return start;
    if (needed > items_.capacity()) items_.reserve(needed + needed / 2);
    // Memory is first touched a stretch at a time, so room that is never used costs nothing.
    items_.resize(std::min(items_.capacity(), needed + kStretch));
    return start;
  }

  void grow(Place& place) {
    if (place.start + place.room == used_) {
      allocate(1);
      ++place.room;
      return;
    }
    place.room = 2 * place.room + 2;
    const int start = allocate(place.room);
    std::copy_n(items_.begin() + place.start, place.size, items_.begin() + start);
    place.start = start;
  }

  std::vector<Place> places_;
  std::vector<Item> items_;
  int used_ = 0;
};

/// A sparse matrix, as its rows or as its columns.
using Matrix = Lists<Term>;

/// Writes the matrix the other way round, as `count` lists.
inline void transpose(const Matrix& matrix, int count, Matrix& result) {
  std::vector<int> sizes(count);
  for (int list = 0; list < matrix.count(); ++list) {
    for (const Term& term : matrix[list]) ++sizes[term.index];
  }
  result.reset(sizes);
  for (int list = 0; list < matrix.count(); ++list) {
    for (const Term& term : matrix[list]) result.add(term.index, {list, term.value});
  }
}

}  // namespace twostage::internal::linear
