#include "builtins/fd/matching.hpp"

#include <utility>

namespace hornet::detail::fd {

void Reachability::reset(std::size_t nodes) {
  nodes_ = nodes;
  width_ = nodes / 64 + 1;
  rows_.assign(nodes * width_, 0);
  for (std::size_t node = 0; node < nodes; ++node) add_edge(node, node);
}

// Warshall's algorithm, 64 nodes at a time.
void Reachability::close() {
  for (std::size_t via = 0; via < nodes_; ++via) {
    for (std::size_t from = 0; from < nodes_; ++from) {
      if (!reaches(from, via)) continue;
      for (std::size_t word = 0; word < width_; ++word) {
        rows_[from * width_ + word] |= rows_[via * width_ + word];
      }
    }
  }
}

void Matching::clear() {
  variables_.clear();
  values_.clear();
  choices_.clear();
}

// Finds the shortest chain of moves that makes room for the variable. No value loses a taker.
bool Matching::assign(std::size_t variable, std::size_t Value::*capacity) {
  ++searches_;
  frontier_.assign(1, variable);
  for (std::size_t next = 0; next < frontier_.size(); ++next) {
    const std::size_t mover = frontier_[next];
    for (std::size_t choice : choices(mover)) {
      if (values_[choice].takers >= values_[choice].*capacity) continue;
      ++values_[choice].takers;
      values_[choice].wanted_by = mover;
      while (choice != none)
        choice = std::exchange(variables_[values_[choice].wanted_by].value, choice);
      return true;
    }
    for (const std::size_t choice : choices(mover)) {
      if (std::exchange(values_[choice].seen_for, searches_) == searches_) continue;
      values_[choice].wanted_by = mover;
      for (std::size_t other = 0; other < variables_.size(); ++other) {
        if (variables_[other].value == choice) frontier_.push_back(other);
      }
    }
  }
  return false;
}

bool Matching::solve() {
  std::size_t missing = 0;
  for (const Value& value : values_) missing += value.least;
  for (std::size_t variable = 0; variable < variables_.size() && missing > 0; ++variable) {
    if (assign(variable, &Value::least)) --missing;
  }
  if (missing > 0) return false;
  for (std::size_t variable = 0; variable < variables_.size(); ++variable) {
    if (variables_[variable].value == none && !assign(variable, &Value::most)) return false;
  }
  link_moves();
  return true;
}

void Matching::link_moves() {
  std::size_t nodes = 1;
  for (Value& value : values_) value.node = value.takers > 0 || value.most == 0 ? nodes++ : 0;
  moves_.reset(nodes);
  for (const Value& value : values_) {
    if (value.takers < value.most) moves_.add_edge(value.node, 0);
    if (value.takers > value.least) moves_.add_edge(0, value.node);
  }
  for (std::size_t variable = 0; variable < variables_.size(); ++variable) {
    const std::size_t from = values_[variables_[variable].value].node;
    for (const std::size_t choice : choices(variable)) moves_.add_edge(from, values_[choice].node);
  }
  moves_.close();
}

// It can if the move is part of a cycle of moves.
bool Matching::can_take(std::size_t variable, std::size_t value) const {
  return moves_.reaches(values_[value].node, values_[variables_[variable].value].node);
}

}  // namespace hornet::detail::fd
