// substitutions.cpp: what library(unify) needs from the engine: a unification that can tell how it
// went. Prolog cannot mark the pairs it has visited, so there shared terms would cost their size as
// trees.
#include <algorithm>
#include <utility>

#include "builtins/registry.hpp"
#include "machine/args.hpp"
#include "term/inspect.hpp"
#include "term/walk.hpp"

namespace hornet::detail {
namespace {

// Walks two terms side by side as walk_pairs does, but knows at each point how it got there.
class PairPath {
 public:
  explicit PairPath(Heap& heap) : links_(heap.marks) {}

  // Two compounds with the same functor.
  void enter(Term left, Term right) {
    const Term left_class = representative(links_, left);
    const Term right_class = representative(links_, right);
    if (left_class == right_class) return;
    links_.link(left_class, right_class);
    steps_.push_back({left, right, 0});
  }

  std::optional<std::pair<Term, Term>> next() {
    while (!steps_.empty() && steps_.back().done == steps_.back().left.arity()) steps_.pop_back();
    if (steps_.empty()) return std::nullopt;
    Step& step = steps_.back();
    ++step.done;
    return std::pair(step.left.arg(step.done - 1), step.right.arg(step.done - 1));
  }

  [[nodiscard]] Term positions(Heap& heap) const {
    Term list = atom::nil;
    for (std::size_t at = steps_.size(); at-- > 0;) {
      list = heap.cons(Term::small(static_cast<std::int64_t>(steps_[at].done)), list);
    }
    return list;
  }

 private:
  struct Step {
    Term left;
    Term right;
    std::size_t done;  // arguments handed out so far
  };
  NodeMarks::Scope links_;
  std::vector<Step> steps_;
};

// '$first_clash'(@A, @B, @Rigid, -Bindings, -Clash): unifies from left to right, with no occurs
// check, taking the variables of Rigid for constants. Bindings are those made, in order, before
// clash(Path, Left, Right) or else `none`. Path lists argument positions.
bool first_clash(Args args) {
  Heap& heap = args.heap();
  std::vector<Term> rigid = term_variables(heap, args[2]);
  std::ranges::sort(rigid, {}, &Term::bits);
  const auto is_bindable = [&](Term term) {
    return term.is_variable() && !std::ranges::binary_search(rigid, term.bits(), {}, &Term::bits);
  };
  std::vector<Term> bindings;
  Term clash = heap.atom("none");
  {
    TemporaryBindings bound;
    PairPath path(heap);
    for (std::optional pair = std::pair(args[0], args[1]); pair; pair = path.next()) {
      auto [left, right] = *pair;
      if (left == right || equal_boxes(left, right)) continue;
      if (!is_bindable(left) && is_bindable(right)) std::swap(left, right);
      if (is_bindable(left)) {
        bindings.push_back(heap.compound(atom::equals, {left, right}));
        bound.bind(left, right);
      } else if (same_functor(left, right)) {
        path.enter(left, right);
      } else {
        clash = heap.compound("clash", {path.positions(heap), left, right});
        break;
      }
    }
  }
  return args.unify(3, heap.list(bindings)) && args.unify(4, clash);
}

}  // namespace

void define_substitution_builtins(Machine& machine) {
  define_builtins(machine, {{"$first_clash", 5, first_clash}});
}

}  // namespace hornet::detail
