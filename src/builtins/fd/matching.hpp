// matching.hpp: assignments of variables to values that each have a least and a greatest number of
// takers, and which choices belong to any such assignment (after Régin).
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace hornet::detail::fd {

// Which nodes of a directed graph lead to which.
class Reachability {
 public:
  // Leaves no edges. Each node reaches itself.
  void reset(std::size_t nodes);
  void add_edge(std::size_t from, std::size_t to) { rows_[from * width_ + to / 64] |= bit(to); }
  // Call after the last edge.
  void close();
  [[nodiscard]] bool reaches(std::size_t from, std::size_t to) const {
    return (rows_[from * width_ + to / 64] & bit(to)) != 0;
  }

 private:
  static std::uint64_t bit(std::size_t node) { return std::uint64_t{1} << node % 64; }

  std::size_t nodes_ = 0;
  std::size_t width_ = 0;
  std::vector<std::uint64_t> rows_;
};

// Variables and values are numbered from 0, in the order they are added. It keeps its memory from
// one use to the next.
class Matching {
 public:
  void clear();
  void add_value(std::size_t least, std::size_t most) { values_.push_back({least, most}); }
  void add_variable() { variables_.push_back({choices_.size(), choices_.size()}); }
  // For the newest variable.
  void add_choice(std::size_t value) {
    choices_.push_back(value);
    ++variables_.back().end;
  }
  [[nodiscard]] std::span<const std::size_t> choices(std::size_t variable) const {
    return {choices_.data() + variables_[variable].begin,
            choices_.data() + variables_[variable].end};
  }

  // Whether there is an assignment. If so, the two questions below can be asked.
  bool solve();
  [[nodiscard]] bool can_take(std::size_t variable, std::size_t value) const;
  // Whether some assignment leaves room for one more taker of the value.
  [[nodiscard]] bool can_spare(std::size_t value) const {
    return moves_.reaches(values_[value].node, 0);
  }

 private:
  static constexpr std::size_t none = SIZE_MAX;
  struct Variable {
    std::size_t begin, end;  // in choices_
    std::size_t value = none;
  };
  struct Value {
    std::size_t least, most;
    std::size_t takers = 0;
    std::size_t node = 0;          // in moves_
    std::size_t seen_for = none;   // the search that came by last,
    std::size_t wanted_by = none;  // and the variable that it came from
  };

  bool assign(std::size_t variable, std::size_t Value::*capacity);
  void link_moves();

  std::vector<Variable> variables_;
  std::vector<Value> values_;
  std::vector<std::size_t> choices_;
  std::vector<std::size_t> frontier_;
  std::size_t searches_ = 0;
  // A taker of one value could move to another. Node 0 stands for all free room: it is reached from
  // values that can gain a taker, and leads to those that can lose one.
  Reachability moves_;
};

}  // namespace hornet::detail::fd
