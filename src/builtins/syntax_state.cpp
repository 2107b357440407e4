// syntax_state.cpp: reading under an engine's flags, and the rules for declaring operators.
#include "builtins/syntax_state.hpp"

#include "machine/machine.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

// ISO 6.3.4.3, with the second corrigendum.
void check_declaration(const Heap& heap, Atom name, Operator wanted, const OperatorRoles& present) {
  if (name == atom::comma) throw permission_error("modify", "operator", name);
  const Fixity fixity = wanted.fixity();
  const bool misuses_bar =
      name == atom::bar &&
      (fixity != Fixity::infix || (wanted && wanted.priority <= argument_priority + 1));
  const bool is_ambiguous =
      (fixity == Fixity::infix && present.postfix) || (fixity == Fixity::postfix && present.infix);
  if (misuses_bar || name == atom::nil || name == atom::curly ||
      (heap.iso && wanted && is_ambiguous)) {
    throw permission_error("create", "operator", name);
  }
}

}  // namespace

SyntaxState::SyntaxState(Machine& machine)
    : heap(machine.heap), operators(heap.atoms), reader(heap, operators) {}

ReadOptions SyntaxState::read_options(Atom module) const {
  return {.module = module,
          .double_quotes = double_quotes,
          .back_quotes = back_quotes,
          .conversion = char_conversion && !conversions.empty() ? &conversions : nullptr,
          .standard = heap.iso};
}

Term SyntaxState::parse(std::string_view text, Atom module) {
  ReadOptions options = read_options(module);
  options.full_stop_optional = true;
  const ReadResult result = reader.read(text, 0, options);
  if (result.status == ReadStatus::mistake) throw mistake_error(heap, result.mistake, text);
  if (result.end < text.size()) {
    const ReadResult rest = Reader(heap, operators).read(text, result.end, options);
    if (rest.status != ReadStatus::end_of_text) {
      throw mistake_error(heap, {heap.atom("end_of_clause_expected"), rest.start, rest.end}, text);
    }
  }
  return result.term;
}

void SyntaxState::declare_operators(Atom module, Term priority, Term type, Term names) {
  const Qualified all = strip_module(module, names);
  if (priority.is_variable() || type.is_variable()) throw instantiation_error();
  const bool is_one = all.term.is_atom() && all.term != atom::nil;
  std::vector<Qualified> targets;
  for (const Term name : is_one ? std::vector{all.term} : list_items(all.term)) {
    targets.push_back(strip_module(all.module, name));
    to_atom(targets.back().term);
  }
  if (!priority.is_integer()) throw type_error("integer", priority);
  const std::optional<OperatorType> known_type = operator_type(heap.text(to_atom(type)));
  if (!is_priority(priority)) throw domain_error("operator_priority", priority);
  if (!known_type) throw domain_error("operator_specifier", type);

  const Operator wanted{static_cast<int>(priority.small_value()), *known_type};
  for (const auto& [owner, name] : targets) {
    check_declaration(heap, name.atom(), wanted, operators.find(owner, name.atom()));
  }
  for (const auto& [owner, name] : targets) operators.define(owner, name.atom(), wanted);
}

}  // namespace hornet::detail
