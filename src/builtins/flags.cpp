#include "builtins/flags.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <map>
#include <span>
#include <string>

#include "builtins/registry.hpp"
#include "builtins/syntax_state.hpp"
#include "machine/machine.hpp"
#include "term/copy.hpp"

namespace hornet::detail {
namespace {

using Words = std::span<const std::string_view>;

// Each in the order of its enumeration.
constexpr std::array<std::string_view, 4> quoted_words{"codes", "chars", "atom", "string"};
constexpr std::array<std::string_view, 3> occurs_words{"false", "true", "error"};
constexpr std::array<std::string_view, 3> unknown_words{"error", "fail", "warning"};
constexpr std::array<std::string_view, 4> boolean_words{"false", "true", "off", "on"};

std::optional<std::size_t> place_of(const Heap& heap, Term value, Words words) {
  if (!value.is_atom()) return std::nullopt;
  const auto found = std::ranges::find(words, heap.text(value.atom()));
  return found == words.end() ? std::nullopt : std::optional(found - words.begin());
}

template <class Enumeration>
Term word_for(Heap& heap, Enumeration value, Words words) {
  return heap.atom(words[static_cast<std::size_t>(value)]);
}

template <class Enumeration>
bool assign(Enumeration& field, const Heap& heap, Term value, Words words) {
  const auto place = place_of(heap, value, words);
  if (place) field = static_cast<Enumeration>(*place);
  return place.has_value();
}

bool assign(bool& field, const Heap& heap, Term value) {
  const auto place = place_of(heap, value, boolean_words);
  if (place) field = *place % 2 == 1;
  return place.has_value();
}

Term boolean(bool value) { return value ? atom::true_ : atom::false_; }
// The standard's two switches are `on` and `off`.
Term iso_switch(Heap& heap, bool value) {
  return heap.atom(boolean_words[(heap.iso ? 2 : 0) + (value ? 1 : 0)]);
}
Term natural(std::size_t value) { return Term::small(static_cast<std::int64_t>(value)); }
bool is_natural(Term value) { return value.is_small() && value.small_value() >= 0; }
SyntaxState& syntax(Machine& machine) { return service<SyntaxState>(machine); }

enum class FlagType : std::uint8_t { boolean, atom, integer, real, term };

struct StoredFlag {
  StoredTerm value;
  FlagType type;
  bool is_writable;
};

struct Flags : Service {
  std::map<std::string, StoredFlag, std::less<>> stored;
  bool debug = false;
};

// A flag whose value C++ holds.
struct WiredFlag {
  std::string_view name;
  Term (*get)(Machine&);
  bool (*set)(Machine&, Term) = nullptr;  // returns whether the value suits; null if read-only
};

using FloatRules = decltype(Heap::arithmetic);
constexpr std::string_view error_word = "error";
constexpr std::string_view infinity_word = "infinity";
constexpr std::string_view nan_word = "nan";

// Whether one kind of exceptional float is an error, or else has this value.
template <bool FloatRules::*Allowed, const std::string_view& Value>
constexpr WiredFlag float_flag(std::string_view name) {
  return {
      name,
      [](Machine& m) { return Term(m.heap.atom(m.heap.arithmetic.*Allowed ? Value : error_word)); },
      [](Machine& m, Term to) {
        return assign(m.heap.arithmetic.*Allowed, m.heap, to, std::array{error_word, Value});
      }};
}

constexpr auto wired_flags = std::to_array<WiredFlag>({
    {"back_quotes",
     [](Machine& m) { return word_for(m.heap, syntax(m).back_quotes, quoted_words); },
     [](Machine& m, Term to) { return assign(syntax(m).back_quotes, m.heap, to, quoted_words); }},
    {"char_conversion", [](Machine& m) { return iso_switch(m.heap, syntax(m).char_conversion); },
     [](Machine& m, Term to) { return assign(syntax(m).char_conversion, m.heap, to); }},
    {"debug", [](Machine& m) { return iso_switch(m.heap, service<Flags>(m).debug); },
     [](Machine& m, Term to) { return assign(service<Flags>(m).debug, m.heap, to); }},
    {"double_quotes",
     [](Machine& m) { return word_for(m.heap, syntax(m).double_quotes, quoted_words); },
     [](Machine& m, Term to) { return assign(syntax(m).double_quotes, m.heap, to, quoted_words); }},
    float_flag<&FloatRules::allow_overflow, infinity_word>("float_overflow"),
    float_flag<&FloatRules::allow_undefined, nan_word>("float_undefined"),
    float_flag<&FloatRules::allow_zero_division, infinity_word>("float_zero_div"),
    {"gc", [](Machine& m) { return boolean(m.collector.enabled); },
     [](Machine& m, Term to) { return assign(m.collector.enabled, m.heap, to); }},
    {"gc_stress", [](Machine& m) { return natural(m.collector.stress); },
     [](Machine& m, Term to) {
       if (is_natural(to)) m.collector.stress = to.small_value();
       return is_natural(to);
     }},
    {"hornet_version", [](Machine& m) { return Term(m.heap.atom(hornet_version())); }},
    {"iso", [](Machine& m) { return boolean(m.heap.iso); },
     [](Machine& m, Term to) { return assign(m.heap.iso, m.heap, to); }},
    {"max_arity", [](Machine& /*m*/) { return natural(max_arity); }},
    {"max_tagged_integer", [](Machine& /*m*/) { return Term::small(Term::max_small); }},
    {"min_tagged_integer", [](Machine& /*m*/) { return Term::small(Term::min_small); }},
    {"occurs_check", [](Machine& m) { return word_for(m.heap, m.unifier.mode(), occurs_words); },
     [](Machine& m, Term to) {
       OccursMode mode = m.unifier.mode();
       if (!assign(mode, m.heap, to, occurs_words)) return false;
       m.unifier.set_mode(mode);
       return true;
     }},
    {"pid", [](Machine& /*m*/) { return Term::small(getpid()); }},
    {"stack_limit", [](Machine& m) { return natural(m.heap.limit); },
     [](Machine& m, Term to) {
       if (is_natural(to) && !m.set_stack_limit(to.small_value())) {
         throw permission_error("modify", "flag", m.heap.atom("stack_limit"))
             .because("it must cover what is in use, and only --stack-limit can raise it");
       }
       return is_natural(to);
     }},
    {"unknown", [](Machine& m) { return word_for(m.heap, m.database.unknown, unknown_words); },
     [](Machine& m, Term to) { return assign(m.database.unknown, m.heap, to, unknown_words); }},
});

// A flag that is stored when it is first used.
struct PresetFlag {
  std::string_view name;
  std::string_view value;
  bool is_writable = false;
};

constexpr auto preset_flags = std::to_array<PresetFlag>({
    {"answer_write_options", "[quoted(true),portray(true),numbervars(true),spacing(next_argument)]",
     true},
    {"argv", "[]", true},
    {"bounded", "false"},
    {"color_term", "false", true},
    {"dialect", "swi"},
    {"encoding", "utf8", true},
    {"float_max", "1.7976931348623157e308"},
    {"float_min", "2.2250738585072014e-308"},
    {"hornet", "true"},
    {"integer_rounding_function", "toward_zero"},
    {"lint", "true", true},
    {"max_char_code", "1114111"},
    {"max_integer", "9223372036854775807"},
    {"min_integer", "-9223372036854775808"},
    {"optimise", "false", true},
    {"os_argv", "[]", true},
    {"threads", "false"},
    {"toplevel_print_anon", "true", true},
    {"unix", "true"},
    {"verbose", "normal", true},
    {"version", "90004"},  // of the SWI-Prolog whose dialect this is
    {"version_data", "swi(9,0,4,[])"},
});

FlagType type_of(Term value) {
  if (value == atom::true_ || value == atom::false_) return FlagType::boolean;
  if (value.is_atom() && value != atom::nil) return FlagType::atom;
  if (value.is_integer()) return FlagType::integer;
  return value.is_float() ? FlagType::real : FlagType::term;
}

// The value as a flag of the type keeps it, if it suits one.
std::optional<Term> as_type(const Heap& heap, FlagType type, Term value) {
  bool is_on = false;
  if (type == FlagType::boolean && assign(is_on, heap, value)) return boolean(is_on);
  const bool suits = type == FlagType::term || type == type_of(value) ||
                     (type == FlagType::atom && value.is_atom());
  return suits ? std::optional(value) : std::nullopt;
}

const WiredFlag* find_wired(std::string_view name) {
  const auto* found = std::ranges::find(wired_flags, name, &WiredFlag::name);
  return found == wired_flags.end() ? nullptr : found;
}

StoredFlag& store(Machine& machine, std::string_view name, Term value, FlagType type,
                  bool is_writable) {
  StoredFlag flag{StoredTerm(machine.heap, value), type, is_writable};
  auto& stored = service<Flags>(machine).stored;
  return stored.insert_or_assign(std::string(name), std::move(flag)).first->second;
}

StoredFlag* find_stored(Machine& machine, std::string_view name) {
  auto& stored = service<Flags>(machine).stored;
  if (const auto found = stored.find(name); found != stored.end()) return &found->second;
  const auto* preset = std::ranges::find(preset_flags, name, &PresetFlag::name);
  if (preset == preset_flags.end()) return nullptr;
  const Term value = syntax(machine).parse(preset->value, atom::system).deref();
  return &store(machine, name, value, type_of(value), preset->is_writable);
}

std::optional<Term> flag_value(Machine& machine, std::string_view name) {
  if (const WiredFlag* flag = find_wired(name)) return flag->get(machine);
  if (const StoredFlag* flag = find_stored(machine, name)) return flag->value.get();
  return std::nullopt;
}

PrologError unsuitable(Heap& heap, std::string_view name, Term value) {
  return domain_error("flag_value", heap.compound(atom::plus, {heap.atom(name), value}));
}

// set_prolog_flag(+Flag, +Value): changes a flag. Outside strict mode, an unknown one is created.
bool set_prolog_flag(Args args) {
  const Term value = args.bound(1);
  const Atom name = to_atom(strip_module(atom::user, args[0]).term);
  set_flag(args.machine(), args.heap().text(name), value);
  return true;
}

bool enumerate_flags(Args args) {
  Heap& heap = args.heap();
  std::vector<Term> solutions;
  const auto add = [&](std::string_view name, Term value) {
    solutions.push_back(heap.compound(atom::minus, {heap.atom(name), value}));
  };
  for (const WiredFlag& flag : wired_flags) add(flag.name, flag.get(args.machine()));
  for (const PresetFlag& flag : preset_flags) find_stored(args.machine(), flag.name);
  for (const auto& [name, flag] : args.service<Flags>().stored) add(name, flag.value.get());
  return args.unify_each(heap.compound(atom::minus, {args[0], args[1]}), solutions);
}

// current_prolog_flag(?Flag, ?Value): Flag has that value.
bool current_prolog_flag(Args args) {
  if (args[0].is_variable()) return enumerate_flags(args);
  const Atom name = to_atom(strip_module(atom::user, args[0]).term);
  const auto value = flag_value(args.machine(), args.heap().text(name));
  if (!value && args.heap().iso) throw domain_error("prolog_flag", name);
  return value && args.unify(1, *value);
}

// create_prolog_flag(+Flag, +Value, +Options): makes a flag. The options are access(read_only),
// type(Type) with boolean, atom, integer, float or term, and keep(true) to leave one that exists.
bool create_prolog_flag(Args args) {
  static constexpr std::array<std::string_view, 5> types{"boolean", "atom", "integer", "float",
                                                         "term"};
  static constexpr std::array<std::string_view, 2> accesses{"read_only", "read_write"};
  Heap& heap = args.heap();
  const std::string_view name = heap.text(args.atom(0));
  FlagType type = type_of(args.bound(1));
  bool is_writable = true;
  bool keeps = false;
  for (const Term option : args.list(2)) {
    if (!option.is_compound()) throw expected("compound", option);
    const std::string_view key = heap.text(option.name());
    const bool suits = (key != "type" || assign(type, heap, option.arg(0), types)) &&
                       (key != "access" || assign(is_writable, heap, option.arg(0), accesses)) &&
                       (key != "keep" || assign(keeps, heap, option.arg(0)));
    if (!suits) throw domain_error("prolog_flag_option", option);
  }
  if (keeps && flag_value(args.machine(), name)) return true;
  const StoredFlag* old = find_stored(args.machine(), name);
  if (find_wired(name) != nullptr || (old != nullptr && !old->is_writable)) {
    return set_prolog_flag(args);
  }
  const auto value = as_type(heap, type, args[1]);
  if (!value) throw unsuitable(heap, name, args[1]);
  store(args.machine(), name, *value, type, is_writable);
  return true;
}

}  // namespace

std::string_view hornet_version() { return HORNET_VERSION; }

void set_flag(Machine& machine, std::string_view name, Term value) {
  Heap& heap = machine.heap;
  const WiredFlag* wired = find_wired(name);
  StoredFlag* stored = wired == nullptr ? find_stored(machine, name) : nullptr;
  if (wired != nullptr && wired->set != nullptr) {
    if (!wired->set(machine, value)) throw unsuitable(heap, name, value);
  } else if (stored != nullptr && stored->is_writable) {
    const auto kept = as_type(heap, stored->type, value);
    if (!kept) throw unsuitable(heap, name, value);
    stored->value = StoredTerm(heap, *kept);
  } else if (wired != nullptr || stored != nullptr) {
    throw permission_error("modify", "flag", heap.atom(name));
  } else if (heap.iso) {
    throw domain_error("prolog_flag", heap.atom(name));
  } else {
    store(machine, name, value, FlagType::term, true);
  }
}

QuotedAs quoted_as(Heap& heap, Term value) {
  QuotedAs result = QuotedAs::string;
  if (!assign(result, heap, value, quoted_words)) throw unsuitable(heap, "double_quotes", value);
  return result;
}

void define_flag_builtins(Machine& machine) {
  define_builtins(machine, {{"set_prolog_flag", 2, set_prolog_flag},
                            {"current_prolog_flag", 2, current_prolog_flag, Determinism::nondet},
                            {"create_prolog_flag", 3, create_prolog_flag}});
}

}  // namespace hornet::detail
