// concatenation.cpp: joining texts, and splitting them again.

#include <optional>
#include <vector>

#include "builtins/character_set.hpp"
#include "builtins/text.hpp"
#include "machine/args.hpp"
#include "term/inspect.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

void append_within_budget(const Heap& heap, std::string& text, std::string_view more) {
  heap.budget.require(text.size() + more.size());
  text += more;
}

// Gives each way of cutting the whole in two. The state is the offset of the cut.
bool cut_anywhere(Args args, TextKind kind, std::string_view whole) {
  const std::size_t cut = args.is_retry() ? args.state().small_value() : 0;
  if (std::string_view rest = whole.substr(cut); !rest.empty()) {
    take_character(rest);
    args.retry_with(Term::small(static_cast<std::int64_t>(whole.size() - rest.size())));
  }
  return args.unify(0, make_text(args.heap(), kind, whole.substr(0, cut))) &&
         args.unify(1, make_text(args.heap(), kind, whole.substr(cut)));
}

template <class Convert>
bool concatenate(Args args, TextKind kind, Convert convert) {
  Heap& heap = args.heap();
  if (!args[0].is_variable() && !args[1].is_variable()) {
    std::string joined(convert(args[0]).view());
    append_within_budget(heap, joined, convert(args[1]));
    if (!args[2].is_variable()) return convert(args[2]).view() == joined;
    return args.unify(2, make_text(heap, kind, joined));
  }
  const Text whole = convert(args[2]);
  const std::string_view text = whole;
  if (!args[0].is_variable()) {
    const Text front = convert(args[0]);
    return text.starts_with(front.view()) &&
           args.unify(1, make_text(heap, kind, text.substr(front.view().size())));
  }
  if (!args[1].is_variable()) {
    const Text back = convert(args[1]);
    return text.ends_with(back.view()) &&
           args.unify(0, make_text(heap, kind, text.substr(0, text.size() - back.view().size())));
  }
  return cut_anywhere(args, kind, text);
}

// atom_concat(?Front, ?Back, ?Whole): Whole is Front followed by Back. Given only Whole, gives
// each way to split it.
bool atom_concat(Args args) {
  return concatenate(args, TextKind::atom, [&](Term term) {
    return atom_text(args.heap(), term, Accept::atomic, "atomic");
  });
}

// string_concat(?Front, ?Back, ?Whole): as atom_concat/3, but the results are strings.
bool string_concat(Args args) {
  return concatenate(args, TextKind::string, [&](Term term) {
    return to_text(args.heap(), term, Accept::atomic, "atomic");
  });
}

// text_concat(?Front, ?Back, ?Whole): as atom_concat/3 for any text. The results are strings or
// lists if an argument is.
bool text_concat(Args args) {
  TextKind kind = TextKind::atom;
  for (const Term term : {args[0], args[1], args[2]}) {
    if (term.is_string()) kind = TextKind::string;
    if (term.is_list_cell() && kind == TextKind::atom) {
      kind = term.head().is_atom() ? TextKind::chars : TextKind::codes;
    }
  }
  return concatenate(args, kind,
                     [&](Term term) { return to_text(args.heap(), term, Accept::list); });
}

// Nothing if the list or one of its items is unbound.
std::optional<std::string> join(Heap& heap, Term list, std::string_view separator) {
  const Term end = skip_list(list).tail;
  if (end.is_variable()) return std::nullopt;
  if (end != atom::nil) throw type_error("list", list);
  std::string text;
  for (; list.is_list_cell(); list = list.tail()) {
    if (list.head().is_variable()) return std::nullopt;
    append_within_budget(heap, text, to_text(heap, list.head(), Accept::atomic));
    if (list.tail().is_list_cell()) text += separator;
  }
  return text;
}

bool unify_joined(Args args, TextKind kind, std::string_view separator, std::size_t result) {
  const std::optional<std::string> text = join(args.heap(), args[0], separator);
  if (!text) throw instantiation_error();
  return args.unify(result, make_text(args.heap(), kind, *text));
}

// atomic_list_concat(+List, -Atom): Atom is the atoms, strings and numbers of List, joined.
bool atomic_list_concat(Args args) { return unify_joined(args, TextKind::atom, "", 1); }

// atomic_list_concat(?List, +Separator, ?Atom): Atom is the items of List with Separator between
// them. If List is not known, splits Atom.
bool atomic_list_concat_with(Args args) {
  Heap& heap = args.heap();
  const Text separator = to_text(heap, args[1], Accept::atomic);
  if (const std::optional<std::string> text = join(heap, args[0], separator)) {
    return args.unify(2, heap.atom(*text));
  }
  const Text whole = to_text(heap, args[2], Accept::atomic, "atomic");
  if (separator.length() == 0) throw domain_error("non_empty_atom", args[1]);
  std::vector<Term> parts;
  for (std::string_view rest = whole;;) {
    const std::size_t end = rest.find(separator.view());
    heap.require(2 * parts.size());
    parts.push_back(make_text(heap, TextKind::atom, rest.substr(0, end)));
    if (end == std::string_view::npos) return args.unify(0, heap.list(parts));
    rest.remove_prefix(end + separator.view().size());
  }
}

// atomics_to_string(+List, -String): as atomic_list_concat/2, but makes a string.
bool atomics_to_string(Args args) { return unify_joined(args, TextKind::string, "", 1); }

// atomics_to_string(+List, +Separator, -String): String is the items with Separator between them.
bool atomics_to_string_with(Args args) {
  return unify_joined(args, TextKind::string, to_text(args.heap(), args[1], Accept::atomic), 2);
}

// split_string(+Text, +Separators, +Pad, -Strings): splits Text at each of the characters of
// Separators, and strips those of Pad from each part. A run of characters in both is one separator.
bool split_string(Args args) {
  Heap& heap = args.heap();
  const auto text = [&](std::size_t position) {
    if (args[position].is_number()) throw type_error("text", args[position]);
    return to_text(heap, args[position], Accept::list);
  };
  const std::array<Text, 3> texts{text(0), text(1), text(2)};
  const CharacterSet separators(texts[1]);
  const CharacterSet pad(texts[2]);
  std::vector<Term> parts;
  for (std::string_view rest = pad.strip(texts[0]);;) {
    const std::size_t end = separators.find(rest);
    parts.push_back(heap.string(pad.strip(rest.substr(0, end))));
    if (end == rest.size()) return args.unify(3, heap.list(parts));
    rest.remove_prefix(end);
    rest = pad.match(rest) > 0 ? pad.strip_front(rest) : rest.substr(separators.match(rest));
  }
}

}  // namespace

void define_concatenation_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"atom_concat", 3, atom_concat, Determinism::nondet},
                               {"string_concat", 3, string_concat, Determinism::nondet},
                               {"text_concat", 3, text_concat, Determinism::nondet},
                               {"atomic_list_concat", 2, atomic_list_concat},
                               {"atomic_list_concat", 3, atomic_list_concat_with},
                               {"atomics_to_string", 2, atomics_to_string},
                               {"atomics_to_string", 3, atomics_to_string_with},
                               {"split_string", 4, split_string},
                           });
}

}  // namespace hornet::detail
