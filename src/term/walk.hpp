// walk.hpp: the two ways through terms: one term's subterms, and two terms side by side.
//
// Neither recurses. Both begin to mark nodes only once a term has proved large, so small terms pay
// nothing, and shared or cyclic ones cost their size in memory. A callback must not start a walk.
#pragma once

#include <array>
#include <vector>

#include "term/heap.hpp"

namespace hornet::detail {

inline constexpr std::size_t unmarked_nodes = 48;

// A stack that needs no allocation while it is shallow.
template <class T>
class WorkStack {
 public:
  WorkStack() = default;
  WorkStack(const WorkStack&) = delete;
  WorkStack& operator=(const WorkStack&) = delete;

  [[nodiscard]] bool empty() const { return top_ == items_.data(); }
  [[nodiscard]] std::span<T> items() const { return {items_.data(), top_}; }
  T& top() { return top_[-1]; }
  T pop() { return *--top_; }
  void push(T item) {
    if (top_ == items_.data() + items_.size()) grow();
    *top_++ = item;
  }

 private:
  [[gnu::noinline]] void grow() {
    std::vector<T> larger(2 * items_.size());
    top_ = std::copy(items_.begin(), items_.end(), larger.data());
    deep_.swap(larger);
    items_ = deep_;
  }

  std::array<T, 32> shallow_;
  std::vector<T> deep_;
  std::span<T> items_{shallow_};
  T* top_ = shallow_.data();
};

// Shows `visit` the dereferenced subterms, depth first and left to right, until it returns false.
// A shared subterm is shown at least once. Returns whether the walk ran to its end.
template <class Visit>
bool walk_subterms(Heap& heap, Term term, Visit visit) {
  struct Rest {
    const Term* next;
    const Term* end;
  };
  NodeMarks::Scope seen(heap.marks);
  WorkStack<Rest> pending;
  std::size_t nodes = 0;
  for (Rest rest{&term, &term + 1}; rest.next != rest.end || !pending.empty();) {
    if (rest.next == rest.end) rest = pending.pop();
    const Term node = rest.next++->deref();
    if (node.is_compound() && ++nodes > unmarked_nodes) {
      if (seen.get(node) != 0) continue;
      seen.set(node, 1);
    }
    if (!visit(node)) return false;
    if (!node.is_compound()) continue;
    if (rest.next != rest.end) pending.push(rest);
    rest = {node.args().data(), node.args().data() + node.args().size()};
  }
  return true;
}

// The node that stands for all those linked to this one. Halves the path on the way.
inline Term representative(NodeMarks::Scope& links, Term node) {
  while (links.get(node) != 0) {
    const Term parent = links.linked(node);
    if (links.get(parent) == 0) return parent;
    links.link(node, links.linked(parent));
    node = links.linked(node);
  }
  return node;
}

inline bool same_functor(Term left, Term right) {
  if (left.is_list_cell()) return right.is_list_cell();
  return left.is_structure() && right.is_structure() &&
         *left.address(Tag::structure) == *right.address(Tag::structure);
}

// Descends both terms for as long as their functors agree, and shows `differ` every other pair of
// unequal cells, left to right, until it returns false. Returns whether the walk ran to its end.
// A pair once entered counts as equal from then on (union-find), which makes the walk near-linear.
template <class Differ>
bool walk_pairs(Heap& heap, Term first, Term second, Differ differ) {
  struct Rest {
    const Term* left;
    const Term* right;
    std::size_t count;
  };
  NodeMarks::Scope links(heap.marks);
  WorkStack<Rest> pending;
  std::size_t pairs = 0;
  for (Rest rest{&first, &second, 1}; rest.count != 0 || !pending.empty();) {
    if (rest.count == 0) rest = pending.pop();
    --rest.count;
    const Term left = rest.left++->deref();
    const Term right = rest.right++->deref();
    if (left == right) continue;
    if (!same_functor(left, right)) {
      if (!differ(left, right)) return false;
      continue;
    }
    if (++pairs > unmarked_nodes) {
      const Term left_class = representative(links, left);
      const Term right_class = representative(links, right);
      if (left_class == right_class) continue;
      links.link(left_class, right_class);
    }
    if (rest.count != 0) pending.push(rest);
    rest = {left.args().data(), right.args().data(), left.args().size()};
  }
  return true;
}

// Overwrites cells for the length of a walk, and then puts back what they held.
class TemporaryBindings {
 public:
  TemporaryBindings() = default;
  TemporaryBindings(const TemporaryBindings&) = delete;
  TemporaryBindings& operator=(const TemporaryBindings&) = delete;
  ~TemporaryBindings() { undo(); }

  void bind(Term variable, Term value) {
    bound_.push(variable);
    *variable.cell() = value;
  }
  void undo() {
    while (!bound_.empty()) {
      const Term variable = bound_.pop();
      *variable.cell() = variable;
    }
  }
  [[nodiscard]] std::span<Term> variables() const { return bound_.items(); }

 private:
  WorkStack<Term> bound_;
};

}  // namespace hornet::detail
