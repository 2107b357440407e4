// unify.hpp: first-order unification, with the occurs check, over your own type of expression.
//
// It needs C++20 and nothing else of Hornet. Describe your type in a Theory, and then:
//
//   hornet::Substitution<MyTheory> bindings;
//   if (auto outcome = hornet::unify(theory, left, right, bindings)) {
//     use(hornet::resolve(theory, bindings, left));
//   } else if (const auto* clash = outcome.clash()) { ... }
//
// Nothing here recurses on the depth of an expression. examples/unify/ has two whole programs.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <functional>
#include <optional>
#include <ranges>
#include <stdexcept>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <variant>
#include <vector>

namespace hornet {

template <class T>
concept Hashable = std::copyable<T> && std::equality_comparable<T> && requires(const T& value) {
  { std::hash<T>{}(value) } -> std::convertible_to<std::size_t>;
};

// Six questions about expressions. An Expression is copied freely, so let it be a cheap handle. A
// constant is a symbol with no arguments.
template <class T>
concept Theory = std::copyable<typename T::Expression> && Hashable<typename T::Variable> &&
    std::equality_comparable<typename T::Symbol> &&
    requires(const T& theory, const typename T::Expression& expression,
             const typename T::Variable& variable, const typename T::Symbol& symbol,
             std::vector<typename T::Expression> arguments) {
  { theory.is_variable(expression) } -> std::convertible_to<bool>;
  { theory.variable(expression) } -> std::convertible_to<typename T::Variable>;
  { theory.expression(variable) } -> std::convertible_to<typename T::Expression>;
  { theory.symbol(expression) } -> std::convertible_to<typename T::Symbol>;
  { theory.arguments(expression) } -> std::ranges::forward_range;
  { theory.build(symbol, std::move(arguments)) } -> std::convertible_to<typename T::Expression>;
};

// A theory that can also name the node of an expression, by its address for instance. A shared node
// is then visited once, so that time is near-linear in the size in memory, not the size as a tree.
template <class T>
concept SharingTheory = Theory<T> &&
    requires(const T& theory, const typename T::Expression& expression) {
  requires Hashable<std::remove_cvref_t<decltype(theory.node(expression))>>;
};

// Bindings of variables, in the order in which they were made.
template <Theory T>
class Substitution {
 public:
  struct Binding {
    typename T::Variable variable;
    typename T::Expression value;
  };
  enum class Mark : std::size_t {};

  // Null if the variable is unbound. Valid until the next change.
  [[nodiscard]] const typename T::Expression* find(const typename T::Variable& variable) const {
    const auto place = places_.find(variable);
    return place == places_.end() ? nullptr : &bindings_[place->second].value;
  }

  // Makes no occurs check. Throws std::invalid_argument if the variable is bound already.
  void bind(typename T::Variable variable, typename T::Expression value) {
    if (find(variable)) throw std::invalid_argument("the variable is bound already");
    bindings_.push_back({std::move(variable), std::move(value)});
    places_.emplace(bindings_.back().variable, bindings_.size() - 1);
  }

  [[nodiscard]] Mark mark() const { return Mark{size()}; }
  // Takes back the bindings made since the mark.
  void undo(Mark mark) {
    for (; size() > static_cast<std::size_t>(mark); bindings_.pop_back()) {
      places_.erase(bindings_.back().variable);
    }
  }

  [[nodiscard]] std::size_t size() const { return bindings_.size(); }
  [[nodiscard]] bool empty() const { return bindings_.empty(); }
  [[nodiscard]] auto begin() const { return bindings_.begin(); }
  [[nodiscard]] auto end() const { return bindings_.end(); }

 private:
  std::vector<Binding> bindings_;
  std::unordered_map<typename T::Variable, std::size_t> places_;
};

// Two parts with different symbols, or different numbers of arguments.
template <Theory T>
struct Clash {
  typename T::Expression left;
  typename T::Expression right;
};

// A variable that would have to equal an expression that contains it.
template <Theory T>
struct Occurs {
  typename T::Variable variable;
  typename T::Expression expression;
};

// True for success. A reason is the first from left to right, with the bindings until then applied.
template <Theory T>
struct [[nodiscard]] Unification {
  std::variant<std::monostate, Clash<T>, Occurs<T>> reason;

  explicit operator bool() const { return reason.index() == 0; }
  [[nodiscard]] const Clash<T>* clash() const { return std::get_if<Clash<T>>(&reason); }
  [[nodiscard]] const Occurs<T>* occurs() const { return std::get_if<Occurs<T>>(&reason); }
};

namespace unify_detail {

[[noreturn]] inline void circular() { throw std::invalid_argument("the substitution is circular"); }

// A value for each node seen. It remembers nothing if the theory cannot name nodes.
template <class T, class Value>
struct NodeMap {
  Value* find(const T& /*theory*/, const typename T::Expression& /*key*/) { return nullptr; }
  void set(const T& /*theory*/, const typename T::Expression& /*key*/, const Value& /*value*/) {}
};

template <SharingTheory T, class Value>
struct NodeMap<T, Value> {
  using Expression = typename T::Expression;
  using Node = decltype(std::declval<const T&>().node(std::declval<const Expression&>()));

  Value* find(const T& theory, const Expression& key) {
    const auto found = values.find(theory.node(key));
    return found == values.end() ? nullptr : &found->second;
  }
  void set(const T& theory, const Expression& key, const Value& value) {
    values.insert_or_assign(theory.node(key), value);
  }

  std::unordered_map<std::remove_cvref_t<Node>, Value> values;
};

// Pairs of expressions that are still to be looked at, leftmost first.
template <Theory T>
class Agenda {
 public:
  using Expression = typename T::Expression;

  explicit Agenda(const T& theory) : theory_(theory) {}

  [[nodiscard]] bool empty() const { return pairs_.empty(); }
  void push(const Expression& left, const Expression& right) { pairs_.emplace_back(left, right); }
  std::pair<Expression, Expression> pop() {
    auto pair = std::move(pairs_.back());
    pairs_.pop_back();
    return pair;
  }

  // Of two that are no variables. Returns false for a clash.
  bool decompose(const Expression& left, const Expression& right) {
    if (!(theory_.symbol(left) == theory_.symbol(right))) return false;
    auto&& lefts = theory_.arguments(left);
    auto&& rights = theory_.arguments(right);
    const auto count = std::ranges::distance(lefts);
    if (count != std::ranges::distance(rights)) return false;
    auto other = std::ranges::begin(rights);
    for (const auto& one : lefts) push(one, *other++);
    std::reverse(pairs_.end() - count, pairs_.end());
    return true;
  }

  // The same, but a pair of nodes once entered counts as equal from then on (union-find).
  bool decompose_once(const Expression& left, const Expression& right) {
    if constexpr (SharingTheory<T>) {
      const Expression left_class = representative(left);
      const Expression right_class = representative(right);
      if (theory_.node(left_class) == theory_.node(right_class)) return true;
      links_.set(theory_, left_class, right_class);
    }
    return decompose(left, right);
  }

 private:
  Expression representative(Expression node) {
    while (Expression* parent = links_.find(theory_, node)) {
      if (const Expression* further = links_.find(theory_, *parent)) *parent = *further;
      node = *parent;
    }
    return node;
  }

  const T& theory_;
  std::vector<std::pair<Expression, Expression>> pairs_;
  NodeMap<T, Expression> links_;
};

template <Theory T>
bool is_this_variable(const T& theory, const typename T::Expression& expression,
                      const typename T::Variable& variable) {
  return theory.is_variable(expression) && theory.variable(expression) == variable;
}

enum class Replace { once, repeatedly, never };  // never: only look for a circle

// Applies a substitution from the leaves up. Results share their parts with each other, and with
// the input where nothing changes.
template <Theory T>
class Applier {
 public:
  using Expression = typename T::Expression;

  Applier(const T& theory, const Substitution<T>& bindings, Replace replace)
      : theory_(theory), bindings_(bindings), replace_(replace) {}

  Expression operator()(const Expression& root) {
    if (!walk(root)) circular();
    return results_.back().value_or(root);
  }

  // Returns false if it runs into a circle. The applier is then spent.
  bool walk(const Expression& root) {
    results_.clear();
    for (tasks_.push_back({root, std::nullopt}); !tasks_.empty();) {
      const Task task = std::move(tasks_.back());
      tasks_.pop_back();
      if (task.first_result) {
        leave(task.expression, *task.first_result);
      } else if (!theory_.is_variable(task.expression)) {
        enter_node(task.expression);
      } else if (!enter_variable(task.expression)) {
        return false;
      }
    }
    return true;
  }

 private:
  using Change = std::optional<Expression>;  // empty for an expression that stays as it is
  struct Task {
    Expression expression;
    std::optional<std::size_t> first_result;  // of its parts, once those have been scheduled
  };

  bool enter_variable(const Expression& expression) {
    const Expression* value = bindings_.find(theory_.variable(expression));
    if (value == nullptr || is_this_variable(theory_, *value, theory_.variable(expression))) {
      results_.emplace_back();
    } else if (replace_ == Replace::once) {
      results_.emplace_back(*value);
    } else if (const auto [known, is_new] = values_.try_emplace(theory_.variable(expression));
               is_new) {
      tasks_.push_back({expression, results_.size()});
      tasks_.push_back({*value, std::nullopt});
    } else {
      results_.push_back(known->second);
      return known->second.has_value();
    }
    return true;
  }

  void enter_node(const Expression& expression) {
    if (const Change* known = changes_.find(theory_, expression)) return results_.push_back(*known);
    tasks_.push_back({expression, results_.size()});
    for (const auto& part : theory_.arguments(expression)) tasks_.push_back({part, std::nullopt});
  }

  // The results of the parts lie on the stack, with the first part's on top.
  void leave(const Expression& expression, std::size_t first_result) {
    Change change;
    if (theory_.is_variable(expression)) {
      change = results_.back().value_or(*bindings_.find(theory_.variable(expression)));
      values_.insert_or_assign(theory_.variable(expression), change);
    } else {
      if (replace_ != Replace::never) change = rebuilt(expression);
      changes_.set(theory_, expression, change);
    }
    results_.resize(first_result);
    results_.push_back(std::move(change));
  }

  [[nodiscard]] Change rebuilt(const Expression& expression) const {
    std::vector<Expression> parts;
    bool changed = false;
    auto result = results_.rbegin();
    for (const auto& part : theory_.arguments(expression)) {
      changed = changed || result->has_value();
      parts.push_back(result++->value_or(part));
    }
    if (!changed) return std::nullopt;
    return theory_.build(theory_.symbol(expression), std::move(parts));
  }

  const T& theory_;
  const Substitution<T>& bindings_;
  Replace replace_;
  std::vector<Task> tasks_;
  std::vector<Change> results_;
  std::unordered_map<typename T::Variable, Change>
      values_;  // empty while the value is being walked
  NodeMap<T, Change> changes_;
};

// Unifies as if expressions could be circular, and looks for circles once, at the end. Where nodes
// have no names that might not end, and each binding is checked as it is made.
template <Theory T>
class Solver {
 public:
  using Expression = typename T::Expression;
  using Binding = typename Substitution<T>::Binding;

  Solver(const T& theory, Substitution<T>& bindings)
      : theory_(theory), bindings_(bindings), start_(bindings.mark()) {}
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  ~Solver() { bindings_.undo(start_); }

  Unification<T> unify(const Expression& left, const Expression& right) {
    if constexpr (!SharingTheory<T>) {
      Applier<T> check(theory_, bindings_, Replace::never);
      if (!check.walk(left) || !check.walk(right)) circular();
    }
    const std::optional<Clash<T>> clash = bind_all(left, right);
    if (is_circular(0)) return {first_circle()};
    if (clash) return {Clash<T>{resolved(clash->left), resolved(clash->right)}};
    start_ = bindings_.mark();
    return {};
  }

 private:
  std::optional<Clash<T>> bind_all(const Expression& first, const Expression& second) {
    Agenda<T> agenda(theory_);
    for (agenda.push(first, second); !agenda.empty();) {
      auto [left, right] = agenda.pop();
      left = follow(left);
      right = follow(right);
      if (!theory_.is_variable(left) && !theory_.is_variable(right)) {
        if (agenda.decompose_once(left, right)) continue;
        return Clash<T>{left, right};
      }
      if (!theory_.is_variable(left)) std::swap(left, right);
      if (is_this_variable(theory_, right, theory_.variable(left))) continue;
      bindings_.bind(theory_.variable(left), right);
      made_.push_back({theory_.variable(left), right});
      if (!SharingTheory<T> && is_circular(made_.size() - 1)) break;
    }
    return std::nullopt;
  }

  // To the end of a chain of variables. A long chain is walked once only.
  Expression follow(Expression expression) {
    passed_.clear();
    while (theory_.is_variable(expression)) {
      const auto shortcut = shortcuts_.find(theory_.variable(expression));
      const Expression* next = shortcut != shortcuts_.end()
                                   ? &shortcut->second
                                   : bindings_.find(theory_.variable(expression));
      if (next == nullptr || is_this_variable(theory_, *next, theory_.variable(expression))) break;
      if (passed_.size() > bindings_.size()) circular();
      passed_.push_back(theory_.variable(expression));
      expression = *next;
    }
    if (passed_.size() > 2) {
      for (const auto& variable : passed_) shortcuts_.insert_or_assign(variable, expression);
    }
    return expression;
  }

  // Whether a circle can be reached from the bindings made, from this one on.
  [[nodiscard]] bool is_circular(std::size_t first) const {
    Applier<T> check(theory_, bindings_, Replace::never);
    for (std::size_t at = first; at < made_.size(); ++at) {
      if (!check.walk(theory_.expression(made_[at].variable))) return true;
    }
    return false;
  }

  // By bisection: the first `sound` bindings close no circle, and the first `unsound` ones do.
  Occurs<T> first_circle() {
    std::size_t sound = 0;
    for (std::size_t unsound = made_.size(); unsound - sound > 1;) {
      const std::size_t middle = (sound + unsound) / 2;
      keep_only(middle);
      (is_circular(0) ? unsound : sound) = middle;
    }
    keep_only(sound);
    return {made_[sound].variable, resolved(made_[sound].value)};
  }

  void keep_only(std::size_t count) {
    bindings_.undo(start_);
    for (std::size_t at = 0; at < count; ++at) bindings_.bind(made_[at].variable, made_[at].value);
  }

  [[nodiscard]] Expression resolved(const Expression& expression) const {
    return Applier<T>(theory_, bindings_, Replace::repeatedly)(expression);
  }

  const T& theory_;
  Substitution<T>& bindings_;
  typename Substitution<T>::Mark start_;  // what is bound after this is undone at the end
  std::vector<Binding> made_;
  std::vector<typename T::Variable> passed_;
  std::unordered_map<typename T::Variable, Expression> shortcuts_;
};

// Binds each variable of `from` to what becomes of its value, unless that is the variable itself.
template <Theory T, class Change>
Substitution<T> map_values(const T& theory, const Substitution<T>& from, Change change) {
  Substitution<T> result;
  for (const auto& [variable, value] : from) {
    const typename T::Expression& changed = change(value);
    if (!is_this_variable(theory, changed, variable)) result.bind(variable, changed);
  }
  return result;
}

}  // namespace unify_detail

// Extends the triangular substitution by the least that makes the two equal. After a failure or an
// exception it is as it was. Throws std::invalid_argument if it runs into a circle made by bind().
template <Theory T>
Unification<T> unify(const T& theory, const typename T::Expression& left,
                     const typename T::Expression& right, Substitution<T>& bindings) {
  return unify_detail::Solver<T>(theory, bindings).unify(left, right);
}

// Replaces all the bound variables at once, and does not look into their values.
template <Theory T>
[[nodiscard]] typename T::Expression substitute(const T& theory, const Substitution<T>& bindings,
                                                const typename T::Expression& expression) {
  return unify_detail::Applier<T>(theory, bindings, unify_detail::Replace::once)(expression);
}

// Replaces bound variables until none is left. Throws std::invalid_argument if that has no end.
template <Theory T>
[[nodiscard]] typename T::Expression resolve(const T& theory, const Substitution<T>& bindings,
                                             const typename T::Expression& expression) {
  return unify_detail::Applier<T>(theory, bindings, unify_detail::Replace::repeatedly)(expression);
}

// The idempotent form of a triangular substitution. Throws likewise.
template <Theory T>
[[nodiscard]] Substitution<T> resolve(const T& theory, const Substitution<T>& bindings) {
  using namespace unify_detail;
  return map_values(theory, bindings, Applier<T>(theory, bindings, Replace::repeatedly));
}

// For substitute(): the first substitution followed by the second.
template <Theory T>
[[nodiscard]] Substitution<T> compose(const T& theory, const Substitution<T>& first,
                                      const Substitution<T>& second) {
  using namespace unify_detail;
  Substitution<T> result = map_values(theory, first, Applier<T>(theory, second, Replace::once));
  for (const auto& [variable, value] : second) {
    if (first.find(variable) == nullptr && !is_this_variable(theory, value, variable)) {
      result.bind(variable, value);
    }
  }
  return result;
}

// For substitute(): what turns the pattern into the expression, whose own variables are left alone.
template <Theory T>
[[nodiscard]] std::optional<Substitution<T>> match(const T& theory,
                                                   const typename T::Expression& pattern,
                                                   const typename T::Expression& expression) {
  using namespace unify_detail;
  Substitution<T> bindings;
  NodeMap<T, typename T::Expression> images;
  Agenda<T> unmatched(theory);
  Agenda<T> must_be_equal(theory);  // the images of one variable, or of one node
  for (unmatched.push(pattern, expression); !unmatched.empty();) {
    const auto [part, image] = unmatched.pop();
    const bool is_variable = theory.is_variable(part);
    if (const auto* earlier =
            is_variable ? bindings.find(theory.variable(part)) : images.find(theory, part)) {
      must_be_equal.push(*earlier, image);
    } else if (is_variable) {
      bindings.bind(theory.variable(part), image);
    } else {
      if (theory.is_variable(image) || !unmatched.decompose(part, image)) return std::nullopt;
      images.set(theory, part, image);
    }
  }
  while (!must_be_equal.empty()) {
    const auto [left, right] = must_be_equal.pop();
    const bool equal =
        theory.is_variable(left)
            ? is_this_variable(theory, right, theory.variable(left))
            : !theory.is_variable(right) && must_be_equal.decompose_once(left, right);
    if (!equal) return std::nullopt;
  }
  return map_values(theory, bindings, std::identity());
}

// What the two both become under their most general unifier.
template <Theory T>
[[nodiscard]] std::optional<typename T::Expression> common_instance(
    const T& theory, const typename T::Expression& left, const typename T::Expression& right) {
  Substitution<T> bindings;
  if (!hornet::unify(theory, left, right, bindings)) return std::nullopt;
  return hornet::resolve(theory, bindings, left);
}

}  // namespace hornet
