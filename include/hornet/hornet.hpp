// hornet.hpp: Prolog inside a C++ program.
//
//   hornet::Engine engine;
//   engine.load_text("grandparent(A, C) :- parent(A, B), parent(B, C).");
//   engine.add_fact("parent", {"tom", "bob"});
//   engine.add_fact("parent", {"bob", "ann"});
//   for (const auto& answer : engine.query("grandparent(Elder, Child)", {{"Elder", "tom"}})) {
//     std::cout << answer["Child"].as<std::string>() << '\n';
//   }
//
// One thread at a time may use an engine and its queries; only cancel() is safe from another.
// Engines share nothing.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace hornet {

namespace detail {
struct HostNode;
class HostEngine;
class HostQuery;
}  // namespace detail

// An immutable value that belongs to no engine: it can be kept for any time, and given to any
// engine on any thread. Copying one is cheap. Text is UTF-8.
class Term {
 public:
  enum class Kind : std::uint8_t { variable, integer, real, atom, string, compound };

  // C++ text becomes an atom, a bool `true` or `false`, and a vector a list.
  Term(std::string_view atom);
  Term(const std::string& atom) : Term(std::string_view(atom)) {}
  Term(const char* atom) : Term(std::string_view(atom)) {}
  Term(double real);
  template <std::integral T>
  Term(T value) : Term(from_integral(value)) {}
  template <class T>
  Term(const std::vector<T>& items) : Term(list(std::vector<Term>(items.begin(), items.end()))) {}

  // Each call makes a new variable. Copies of the result are the same variable.
  static Term variable();
  static Term integer(std::string_view decimal);  // of any size
  static Term string(std::string_view text);
  // With no arguments, an atom.
  static Term compound(std::string_view name, std::vector<Term> arguments);
  static Term list(const std::vector<Term>& items);

  [[nodiscard]] Kind kind() const;
  [[nodiscard]] bool is_list() const;
  // Of an atom or a compound. A list cell is '.'(Head, Tail).
  [[nodiscard]] const std::string& name() const;
  // Empty for all but a compound.
  [[nodiscard]] std::span<const Term> arguments() const;
  // An argument, counting from 0. Throws std::out_of_range if there is none.
  [[nodiscard]] Term operator[](std::size_t position) const;

  // T is bool, an integer or floating-point type, std::string (for an atom or a string), Term, or
  // a std::vector of any of these. Throws Error if the term is something else, or does not fit.
  template <class T>
  [[nodiscard]] T as() const;
  // As writeq/1 writes it with the standard operators.
  [[nodiscard]] std::string to_string() const;

  // As ==/2.
  bool operator==(const Term& other) const;

 private:
  friend struct detail::HostNode;
  explicit Term(std::shared_ptr<detail::HostNode> node) : node_(std::move(node)) {}

  template <std::integral T>
  static Term from_integral(T value);
  static Term from_signed(std::int64_t value);
  [[nodiscard]] bool to_boolean() const;
  [[nodiscard]] std::int64_t to_signed(std::int64_t least, std::int64_t most) const;
  [[nodiscard]] std::uint64_t to_unsigned(std::uint64_t most) const;
  [[nodiscard]] double to_real() const;
  [[nodiscard]] const std::string& to_text() const;
  [[nodiscard]] std::vector<Term> to_items() const;

  std::shared_ptr<detail::HostNode> node_;
};

// A Prolog exception. what() is the message that the command line would show. Thrown from a
// predicate written in C++, it becomes a Prolog exception again.
class Error : public std::runtime_error {
 public:
  Error(Term term, const std::string& message)
      : std::runtime_error(message), term_(std::move(term)) {}
  explicit Error(const Term& term) : Error(term, term.to_string()) {}

  [[nodiscard]] const Term& term() const { return term_; }

 private:
  Term term_;
};

// The program called halt/0,1. That ends its query, and neither the engine nor the process.
class Halted : public Error {
 public:
  explicit Halted(int status)
      : Error(Term::compound("halt", {status}), "halt(" + std::to_string(status) + ")"),
        status_(status) {}

  [[nodiscard]] int status() const { return status_; }

 private:
  int status_;
};

class Cancelled : public Error {
 public:
  Cancelled() : Error("$aborted", "The query was cancelled") {}
};

// Values by variable name.
using Bindings = std::vector<std::pair<std::string, Term>>;

struct Answer {
  // Throws std::out_of_range if the query has no such variable.
  [[nodiscard]] Term operator[](std::string_view variable) const;

  Bindings bindings;                 // in order of first appearance
  std::vector<Term> residual_goals;  // constraints that still hold, such as dif(X, a)
};

// The answers to a goal, each found when it is asked for. Destroying the query gives up the rest.
//
// Queries of one engine nest like loops: from its first answer to its last, a query must not be
// advanced while one that began later is unfinished. Trying throws std::logic_error.
class Query {
 public:
  class Iterator {
   public:
    using value_type = Answer;
    using difference_type = std::ptrdiff_t;

    explicit Iterator(Query& query) : query_(&query), answer_(query.next()) {}
    const Answer& operator*() const { return *answer_; }
    const Answer* operator->() const { return &*answer_; }
    Iterator& operator++() {
      answer_ = query_->next();
      return *this;
    }
    void operator++(int) { ++*this; }
    bool operator==(std::default_sentinel_t /*end*/) const { return !answer_; }

   private:
    Query* query_;
    std::optional<Answer> answer_;
  };

  Query(Query&& other) noexcept;
  Query& operator=(Query&& other) noexcept;
  ~Query();

  // Empty once there are no more answers. After throwing Error there are none.
  std::optional<Answer> next();
  Iterator begin() { return Iterator(*this); }
  static std::default_sentinel_t end() { return {}; }

  // Safe on any thread. The call of next() that is running, or else the next, throws Cancelled.
  void cancel();

 private:
  friend class Engine;
  explicit Query(std::unique_ptr<detail::HostQuery> state);

  std::unique_ptr<detail::HostQuery> state_;
};

// The values false, true and error of the flag occurs_check.
enum class OccursCheck : std::uint8_t { off, on, error };

struct Options {
  OccursCheck occurs_check = OccursCheck::off;
  bool iso = false;  // as --iso
  // In bytes. The stacks may take this much, and clauses, atoms and tables as much again.
  std::size_t memory_limit = std::size_t{256} << 20;
  // The calls that one query or one load may make in all.
  std::optional<std::int64_t> inference_limit{};
  // Whether programs may touch files and the environment. load_file works either way.
  bool system_access = false;

  // Those left empty are the process's standard streams. `input` returns the next piece of text,
  // and an empty one at the end.
  std::function<std::string()> input{};
  std::function<void(std::string_view)> output{};
  std::function<void(std::string_view)> errors{};  // user_error, where warnings go too
};

// A predicate written in C++. It is given the arguments of a call, and returns a row of arguments
// for each solution, which the call is unified with in turn.
using Rows = std::vector<std::vector<Term>>;
using Relation = std::function<Rows(std::span<const Term>)>;

class Engine {
 public:
  explicit Engine(const Options& options = {});

  Engine(Engine&&) = default;
  Engine& operator=(Engine&&) = default;
  ~Engine() = default;

  // Each loads all that it can, and then throws Error if anything was wrong. Loading a name again
  // replaces its clauses. Text with no name adds to what is there.
  void load_file(const std::string& path);
  void load_text(std::string_view text, std::string_view name = {});

  // As assertz/1.
  void add_clause(const Term& clause);
  void add_fact(std::string_view name, std::vector<Term> arguments) {
    add_clause(Term::compound(name, std::move(arguments)));
  }

  // `inputs` gives values to variables of the goal. The full stop may be left out.
  [[nodiscard]] Query query(std::string_view goal, const Bindings& inputs = {});
  // The first answer, if there is one.
  std::optional<Answer> once(std::string_view goal, const Bindings& inputs = {}) {
    return query(goal, inputs).next();
  }

  // Runs a goal that is a term, once, and returns whether it succeeded.
  bool call(const Term& goal);

  // Makes a predicate of a function, whose parameters have types that Term::as knows. One that
  // returns bool is a test, and one that returns void succeeds. Any other result is unified with
  // one more argument; an empty std::optional fails.
  template <class Function>
  void define(std::string_view name, Function function) {
    define_typed(name, std::function(std::move(function)));
  }
  void define_relation(std::string_view name, std::size_t arity, Relation relation);

  // Safe on any thread. Whatever is running now throws Cancelled.
  void cancel();

 private:
  friend class detail::HostEngine;

  template <class Result, class... Parameters>
  void define_typed(std::string_view name, std::function<Result(Parameters...)> function);

  std::shared_ptr<detail::HostEngine> state_;
};

// --- The templates' bodies ---

template <std::integral T>
Term Term::from_integral(T value) {
  static_assert(!std::same_as<T, char>, "Pass text for an atom, or an int for a character code");
  if constexpr (std::same_as<T, bool>) {
    return value ? "true" : "false";
  } else {
    return std::in_range<std::int64_t>(value) ? from_signed(static_cast<std::int64_t>(value))
                                              : integer(std::to_string(value));
  }
}

template <class T>
T Term::as() const {
  using Limits = std::numeric_limits<T>;
  if constexpr (std::same_as<T, Term>) {
    return *this;
  } else if constexpr (std::same_as<T, bool>) {
    return to_boolean();
  } else if constexpr (std::signed_integral<T>) {
    return static_cast<T>(to_signed(Limits::min(), Limits::max()));
  } else if constexpr (std::unsigned_integral<T>) {
    return static_cast<T>(to_unsigned(Limits::max()));
  } else if constexpr (std::floating_point<T>) {
    return static_cast<T>(to_real());
  } else if constexpr (std::same_as<T, std::string> || std::same_as<T, std::string_view>) {
    return to_text();  // a view lasts as long as the term
  } else {
    T values;
    for (const Term& item : to_items()) values.push_back(item.as<typename T::value_type>());
    return values;
  }
}

template <class Result, class... Parameters>
void Engine::define_typed(std::string_view name, std::function<Result(Parameters...)> function) {
  constexpr bool has_output = !std::is_void_v<Result> && !std::same_as<Result, bool>;
  auto apply = [function]<std::size_t... At>([[maybe_unused]] std::span<const Term> arguments,
                                             std::index_sequence<At...> /*positions*/) {
    return function(arguments[At].template as<std::remove_cvref_t<Parameters>>()...);
  };
  auto relation = [apply](std::span<const Term> arguments) {
    constexpr std::index_sequence_for<Parameters...> positions;
    Rows rows;
    rows.emplace_back(arguments.begin(), arguments.end());
    if constexpr (std::is_void_v<Result>) {
      apply(arguments, positions);
    } else if constexpr (std::same_as<Result, bool>) {
      if (!apply(arguments, positions)) rows.clear();
    } else if constexpr (std::convertible_to<Result, Term>) {
      rows[0].back() = apply(arguments, positions);
    } else if (const auto result = apply(arguments, positions)) {
      rows[0].back() = *result;
    } else {
      rows.clear();
    }
    return rows;
  };
  define_relation(name, sizeof...(Parameters) + (has_output ? 1 : 0), std::move(relation));
}

}  // namespace hornet
