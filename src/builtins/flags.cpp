// flags.cpp: the Prolog flags that C++ reads. Each lives in the field that it steers.
//
// stdlib/system/flags.pl keeps all the others.
#include "builtins/flags.hpp"

#include <functional>

#include "builtins/options.hpp"
#include "builtins/sources.hpp"
#include "builtins/syntax_state.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

constexpr std::array<std::string_view, 3> occurs_words{"false", "true", "error"};
constexpr std::array<std::string_view, 3> unknown_words{"error", "fail", "warning"};
constexpr std::array<std::string_view, 2> infinity_words{"error", "infinity"};
constexpr std::array<std::string_view, 2> nan_words{"error", "nan"};
constexpr std::array<std::string_view, 2> true_words{"false", "true"};
constexpr std::array<std::string_view, 2> on_words{"off", "on"};

struct Flag {
  Term value;
  std::function<bool(Term)> set = nullptr;  // returns whether the value suits; null if read-only
};

// It also accepts the synonyms, if there are any.
template <class Enumeration>
Flag choice(Heap& heap, Enumeration& field, Words words, Words synonyms = {}) {
  return {choice_term(heap, field, words), [&heap, &field, words, synonyms](Term word) {
            auto chosen = try_choice<Enumeration>(heap, word, words);
            if (!chosen) chosen = try_choice<Enumeration>(heap, word, synonyms);
            field = chosen.value_or(field);
            return chosen.has_value();
          }};
}

template <class Set>
Flag natural(std::size_t value, Set set) {
  return {Term::small(static_cast<std::int64_t>(value)), [set](Term count) {
            const bool suits = count.is_small() && count.small_value() >= 0;
            if (suits) set(count.small_value());
            return suits;
          }};
}

Flag occurs_check(Machine& machine) {
  return {choice_term(machine.heap, machine.unifier.mode(), occurs_words), [&](Term word) {
            const auto mode = try_choice<OccursMode>(machine.heap, word, occurs_words);
            if (mode) machine.unifier.set_mode(*mode);
            return mode.has_value();
          }};
}

// The first flag whose name passes the test.
template <class Test>
std::optional<Flag> find_flag_if(Machine& machine, Test is) {
  Heap& heap = machine.heap;
  auto& syntax = service<SyntaxState>(machine);
  auto& floats = heap.arithmetic;
  Collector& collector = machine.collector;
  if (is("iso")) return choice(heap, heap.iso, true_words, on_words);
  if (is("double_quotes")) return choice(heap, syntax.double_quotes, text_kind_words);
  if (is("back_quotes")) return choice(heap, syntax.back_quotes, text_kind_words);
  if (is("char_conversion")) {
    return heap.iso ? choice(heap, syntax.char_conversion, on_words, true_words)
                    : choice(heap, syntax.char_conversion, true_words, on_words);
  }
  if (is("float_overflow")) return choice(heap, floats.allow_overflow, infinity_words);
  if (is("float_zero_div")) return choice(heap, floats.allow_zero_division, infinity_words);
  if (is("float_undefined")) return choice(heap, floats.allow_undefined, nan_words);
  if (is("lint")) return choice(heap, service<Sources>(machine).lints, true_words, on_words);
  if (is("unknown")) return choice(heap, machine.database.unknown, unknown_words);
  if (is("occurs_check")) return occurs_check(machine);
  if (is("stack_limit")) {
    return natural(heap.limit, [&](std::size_t bytes) { machine.set_stack_limit(bytes); });
  }
  if (is("gc")) return choice(heap, collector.enabled, true_words, on_words);
  if (is("gc_stress")) {
    return natural(collector.stress, [&](std::size_t calls) { collector.stress = calls; });
  }
  if (is("hornet_version")) return Flag{heap.atom(hornet_version())};
  return is("max_arity") ? std::optional(Flag{Term::small(max_arity)}) : std::nullopt;
}

std::optional<Flag> find_flag(Machine& machine, Atom flag) {
  return find_flag_if(machine, std::bind_front(std::equal_to(), machine.heap.text(flag)));
}

Atom flag_name(Args args) { return to_atom(strip_module(atom::user, args[0]).term); }

// set_prolog_flag(+Flag, +Value): changes a flag. Outside strict mode, an unknown one is created.
bool set_prolog_flag(Args args) {
  const Term value = args.bound(1);
  const Atom name = flag_name(args);
  const std::optional<Flag> flag = find_flag(args.machine(), name);
  if (!flag) return args.continue_with(args.heap().compound("$set_flag", {name, value}));
  if (!flag->set) throw permission_error("modify", "flag", name);
  if (flag->set(value)) return true;
  throw domain_error("flag_value", args.heap().compound(atom::plus, {name, value}));
}

// current_prolog_flag(?Flag, ?Value): Flag has that value.
bool current_prolog_flag(Args args) {
  const Term name = args[0].is_variable() ? args[0] : flag_name(args);
  const auto flag = name.is_atom() ? find_flag(args.machine(), name.atom()) : std::nullopt;
  if (flag) return args.unify(1, flag->value);
  return args.continue_with(args.heap().compound("$current_flag", {name, args[1]}));
}

// '$engine_flags'(-Names)
bool engine_flags(Args args) {
  Term names = atom::nil;
  find_flag_if(args.machine(), [&](std::string_view name) {
    names = args.heap().cons(args.heap().atom(name), names);
    return false;
  });
  return args.unify(0, names);
}

}  // namespace

std::string_view hornet_version() { return HORNET_VERSION; }

TextKind quoted_as(Heap& heap, Term value) {
  return to_choice<TextKind>(heap, value, "double_quotes", text_kind_words);
}

void define_flag_builtins(Machine& machine) {
  define_builtins(machine, {{"set_prolog_flag", 2, set_prolog_flag, Determinism::nondet},
                            {"current_prolog_flag", 2, current_prolog_flag, Determinism::nondet},
                            {"$engine_flags", 1, engine_flags}});
}

}  // namespace hornet::detail
