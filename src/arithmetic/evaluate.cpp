#include "arithmetic/evaluate.hpp"

#include <cfenv>

#include "arithmetic/functions.hpp"
#include "term/utf8.hpp"
#include "term/walk.hpp"

namespace hornet::detail {
namespace {

// Whether the text is one character, which then is its code.
std::optional<Term> only_character(std::string_view text) {
  if (count_characters(text) != 1) return std::nullopt;
  return Term::small(take_character(text));
}

// The value of "a", [a] or [0'a].
Term character_code(const Heap& heap, Term text) {
  if (text.is_string()) {
    if (const std::optional<Term> code = only_character(text.bytes())) return *code;
  }
  if (text.is_string() || text.tail() != atom::nil) {
    throw type_error("[]", text).because("it must hold one character");
  }
  const Term item = text.head();
  if (item.is_small() && item.small_value() >= 0) return item;
  if (item.is_atom()) {
    if (const std::optional<Term> code = only_character(heap.text(item.atom()))) return *code;
  }
  throw expected("character", item);
}

int rounding_direction(const Heap& heap, Term name) {
  if (!name.is_atom()) throw expected("atom", name);
  if (heap.text(name.atom()) == "to_nearest") return FE_TONEAREST;
  if (heap.text(name.atom()) == "to_positive") return FE_UPWARD;
  if (heap.text(name.atom()) == "to_negative") return FE_DOWNWARD;
  if (heap.text(name.atom()) == "to_zero") return FE_TOWARDZERO;
  throw domain_error("round", name);
}

// Evaluates operands left to right, on stacks of its own. Once an expression has proved large, it
// marks the nodes, which finds cycles and evaluates a shared subterm once.
class Evaluator {
 public:
  explicit Evaluator(Heap& heap) : heap_(heap), marks_(heap.marks) {}
  Evaluator(const Evaluator&) = delete;
  Evaluator& operator=(const Evaluator&) = delete;
  ~Evaluator() {
    if (!roundings_.empty()) std::fesetround(roundings_.front());
  }

  Term run(Term expression) {
    enter(expression);
    while (!calls_.empty()) {
      Call& call = calls_.top();
      if (call.entered < call.operands) {
        enter(call.node.arg(call.entered++));
      } else {
        finish(calls_.pop());
      }
    }
    return values_.pop();
  }

 private:
  struct Call {
    Term node;
    const Function* function;  // null for roundtoward/2
    std::uint8_t operands;
    std::uint8_t entered;
    std::uint64_t random_state;  // on entry; a node that changes it has no fixed value
  };
  static constexpr std::size_t unmarked_calls = 1000;
  static constexpr std::uint32_t in_progress = 1;
  static constexpr std::uint32_t first_known = 2;  // marks from here on index known_

  void enter(Term node) {
    if (node.is_number()) return values_.push(node);
    if (node.is_variable()) throw instantiation_error();
    if (node.is_string() || node.is_list_cell()) return values_.push(character_code(heap_, node));
    const Function* function = find_function(heap_, node.functor());
    if (function == nullptr && (node.arity() != 2 || heap_.text(node.name()) != "roundtoward")) {
      throw type_error("evaluable", heap_.indicator(node.functor()));
    }
    if (node.is_atom()) return values_.push(function->constant(heap_));
    if (++call_count_ > unmarked_calls) {
      const std::uint32_t mark = marks_.get(node);
      if (mark == in_progress) throw type_error("expression", node).because("cyclic term");
      if (mark != 0) return values_.push(known_[mark - first_known]);
      marks_.set(node, in_progress);
    }
    if (function == nullptr) {
      const int direction = rounding_direction(heap_, node.arg(1));
      roundings_.push_back(std::fegetround());
      std::fesetround(direction);
    }
    const auto operands = static_cast<std::uint8_t>(function != nullptr ? node.arity() : 1);
    calls_.push({node, function, operands, 0, random_state()});
  }

  void finish(const Call& call) {
    values_.push(apply(call));
    if (call_count_ <= unmarked_calls) return;
    const bool fixed = call.random_state == random_state();
    marks_.set(call.node, fixed ? first_known + known_.size() : 0);
    if (fixed) known_.push_back(values_.top());
  }

  Term apply(const Call& call) {
    const Term last = values_.pop();
    if (call.function == nullptr) {
      std::fesetround(roundings_.back());
      roundings_.pop_back();
      return last;
    }
    if (call.operands == 1) return call.function->unary(heap_, last);
    const Term previous = values_.pop();
    if (call.operands == 2) return call.function->binary(heap_, previous, last);
    return call.function->ternary(heap_, values_.pop(), previous, last);
  }

  [[nodiscard]] std::uint64_t random_state() const {
    return heap_.arithmetic.random_state.value_or(0);
  }

  Heap& heap_;
  NodeMarks::Scope marks_;
  WorkStack<Call> calls_;
  WorkStack<Term> values_;
  std::vector<Term> known_;
  std::vector<int> roundings_;  // what each open roundtoward/2 will restore
  std::size_t call_count_ = 0;
};

// Apart, so that a number does not pay for setting up the stacks.
[[gnu::noinline]] Term evaluate_fully(Heap& heap, Term expression) {
  return Evaluator(heap).run(expression);
}

}  // namespace

Term evaluate(Heap& heap, Term expression) {
  expression = expression.deref();
  return expression.is_number() ? expression : evaluate_fully(heap, expression);
}

}  // namespace hornet::detail
