#include <catch2/catch.hpp>
#include <limits>

#include "term/compare.hpp"
#include "term/copy.hpp"
#include "term/inspect.hpp"
#include "unify/unifier.hpp"

using namespace hornet::detail;

namespace {

constexpr std::size_t small_heap = std::size_t{16} << 20;

// A full binary tree of this depth, in as many nodes.
Term shared_tree(Heap& heap, Term leaf, int depth) {
  for (; depth > 0; --depth) leaf = heap.compound("g", {leaf, leaf});
  return leaf;
}

Term cycle(Heap& heap) {
  const Term term = heap.compound(Functor(heap.atom("f"), 1));
  return term.args()[0] = term;
}

}  // namespace

TEST_CASE("numbers keep their value, in a cell or in a box") {
  Heap heap(small_heap);
  for (const double value :
       {0.0, -1.5, 1e-19, 1e19, 1e-30, 1e100, std::numeric_limits<double>::max()}) {
    CHECK(heap.real(value).float_value() == value);
  }
  CHECK(heap.real(2.5).is_small_real());
  CHECK(heap.integer(Term::min_small).small_value() == Term::min_small);
  CHECK(heap.integer(Term::max_small + 1).is_big());
  CHECK(compare(heap, heap.integer(Term::max_small + 1), Term::small(Term::max_small)) > 0);
}

TEST_CASE("a stored term keeps its sharing and its cycles, and gets fresh variables") {
  Heap heap(small_heap);
  const Term tree = shared_tree(heap, heap.variable(), 100);
  const StoredTerm stored(heap, tree);
  CHECK(stored.cells().size() < 400);
  CHECK(variant(heap, tree, stored.get()));
  CHECK_FALSE(identical(heap, tree, stored.get()));
  CHECK(is_cyclic(heap, StoredTerm(heap, cycle(heap)).get()));
  CHECK_FALSE(is_cyclic(heap, tree));
}

TEST_CASE("a sweep frees only the atoms that nothing holds") {
  Heap heap(small_heap);
  const StoredTerm stored(heap, heap.atom("held"));
  heap.atoms.pin(heap.atom("pinned"));
  heap.atom("dropped");
  const std::size_t before = heap.atoms.count();
  StoredTerm::mark_atoms(heap);
  heap.atoms.sweep();
  CHECK(heap.atoms.count() == before - 1);
  CHECK(heap.text(stored.get().atom()) == "held");
}

TEST_CASE("the heap refuses what does not fit") {
  Heap heap(small_heap);
  CHECK_THROWS_AS(heap.allocate(small_heap), PrologError);
  CHECK(heap.variable().is_variable());
}

TEST_CASE("the unifier ends on shared and cyclic terms, and the check finds only new cycles") {
  Heap heap(small_heap);
  Trail trail(heap);
  Unifier unifier(heap, trail);
  const Term leaf = heap.variable();
  CHECK(unifier.unify(shared_tree(heap, leaf, 100), shared_tree(heap, atom::nil, 100)));
  CHECK(leaf.deref() == atom::nil);
  CHECK(unifier.unify(cycle(heap), cycle(heap)));
  CHECK(unifier.unify_with_occurs_check(heap.variable(), cycle(heap)));
  const Term inner = heap.variable();
  CHECK_FALSE(unifier.unify_with_occurs_check(inner, shared_tree(heap, inner, 100)));
}

TEST_CASE("a term is known to be ground only until the binding that made it so is undone") {
  Heap heap(small_heap);
  Trail trail(heap);
  Unifier unifier(heap, trail);
  unifier.set_mode(OccursMode::fail);
  const Term leaf = heap.variable();
  const Term tree = shared_tree(heap, leaf, 100);
  trail.boundary = heap.top;
  REQUIRE(unifier.unify(leaf, atom::nil));
  REQUIRE(unifier.unify(heap.variable(), tree));
  CHECK(unifier.occurs.ground.knows(tree));

  trail.undo(trail.base());
  unifier.occurs.ground.keep_below(heap.top, trail.top);
  CHECK_FALSE(unifier.occurs.ground.knows(tree));
  CHECK_FALSE(unifier.unify(leaf, tree));
}
