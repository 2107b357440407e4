// node_marks.hpp: a number beside each compound term, for the length of one walk.
//
// The numbers lie in a range that shadows the heap, so a look-up needs no hashing and has the
// locality of the term itself. Invariant: outside a Scope every number is 0. Scopes do not nest.
#pragma once

#include <cstdint>
#include <vector>

#include "term/memory.hpp"
#include "term/term.hpp"

namespace hornet::detail {

class NodeMarks {
 public:
  NodeMarks(const Term* base, std::size_t cells)
      : base_(base), marks_(cells * sizeof(std::uint32_t)) {}

  class Scope {
   public:
    explicit Scope(NodeMarks& marks) : marks_(marks) {}
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope() {
      for (const std::uint32_t place : marks_.touched_) marks_.at(place) = 0;
      marks_.touched_.clear();
    }

    [[nodiscard]] std::uint32_t get(Term node) const { return marks_.at(marks_.place(node)); }
    void set(Term node, std::uint32_t mark) {
      const std::uint32_t place = marks_.place(node);
      if (marks_.at(place) == 0) marks_.touched_.push_back(place);
      marks_.at(place) = mark;
    }
    // A mark may name another node with the same tag.
    void link(Term node, Term other) { set(node, marks_.place(other)); }
    [[nodiscard]] Term linked(Term node) const {
      return Term::pointer(node.tag(), marks_.base_ + get(node));
    }

   private:
    NodeMarks& marks_;
  };

 private:
  [[nodiscard]] std::uint32_t place(Term node) const { return node.address() - base_; }
  std::uint32_t& at(std::uint32_t place) { return marks_.begin<std::uint32_t>()[place]; }

  const Term* base_;
  Region marks_;
  std::vector<std::uint32_t> touched_;
};

}  // namespace hornet::detail
