#include "builtins/iso_predicates.hpp"

#include <algorithm>
#include <array>

namespace hornet::detail {
namespace {

struct Arities {
  std::string_view name;
  std::size_t least;
  std::size_t most;
};

// clang-format off
constexpr auto iso_predicates = std::to_array<Arities>({
    {"<", 2, 2}, {"=", 2, 2}, {"=..", 2, 2}, {"=:=", 2, 2}, {"=<", 2, 2}, {"==", 2, 2},
    {"=\\=", 2, 2}, {">", 2, 2}, {">=", 2, 2}, {"@<", 2, 2}, {"@=<", 2, 2}, {"@>", 2, 2},
    {"@>=", 2, 2}, {"\\+", 1, 1}, {"\\=", 2, 2}, {"\\==", 2, 2}, {"abolish", 1, 1},
    {"acyclic_term", 1, 1}, {"arg", 3, 3}, {"asserta", 1, 1}, {"assertz", 1, 1},
    {"at_end_of_stream", 0, 1}, {"atom", 1, 1}, {"atom_chars", 2, 2}, {"atom_codes", 2, 2},
    {"atom_concat", 3, 3}, {"atom_length", 2, 2}, {"atomic", 1, 1}, {"bagof", 3, 3}, {"call", 1, 8},
    {"callable", 1, 1}, {"catch", 3, 3}, {"char_code", 2, 2}, {"char_conversion", 2, 2},
    {"clause", 2, 2}, {"close", 1, 2}, {"compare", 3, 3}, {"compound", 1, 1}, {"copy_term", 2, 2},
    {"current_char_conversion", 2, 2}, {"current_input", 1, 1}, {"current_op", 3, 3},
    {"current_output", 1, 1}, {"current_predicate", 1, 1}, {"current_prolog_flag", 2, 2},
    {"discontiguous", 1, 1}, {"dynamic", 1, 1}, {"fail", 0, 0}, {"false", 0, 0}, {"findall", 3, 3},
    {"float", 1, 1}, {"flush_output", 0, 1}, {"functor", 3, 3}, {"get_byte", 1, 2},
    {"get_char", 1, 2}, {"get_code", 1, 2}, {"ground", 1, 1}, {"halt", 0, 1},
    {"initialization", 1, 1}, {"integer", 1, 1}, {"is", 2, 2}, {"keysort", 2, 2}, {"length", 2, 2},
    {"multifile", 1, 1}, {"nl", 0, 1}, {"nonvar", 1, 1}, {"number", 1, 1}, {"number_chars", 2, 2},
    {"number_codes", 2, 2}, {"numbervars", 3, 3}, {"once", 1, 1}, {"op", 3, 3}, {"open", 3, 4},
    {"peek_byte", 1, 2}, {"peek_char", 1, 2}, {"peek_code", 1, 2}, {"phrase", 2, 3},
    {"predicate_property", 2, 2}, {"put_byte", 1, 2}, {"put_char", 1, 2}, {"put_code", 1, 2},
    {"read", 1, 2}, {"read_term", 2, 3}, {"repeat", 0, 0}, {"retract", 1, 1}, {"retractall", 1, 1},
    {"set_input", 1, 1}, {"set_output", 1, 1}, {"set_prolog_flag", 2, 2},
    {"set_stream_position", 2, 2}, {"setof", 3, 3}, {"sort", 2, 2}, {"stream_property", 2, 2},
    {"sub_atom", 5, 5}, {"subsumes_term", 2, 2}, {"term_variables", 2, 2}, {"throw", 1, 1},
    {"true", 0, 0}, {"unify_with_occurs_check", 2, 2}, {"var", 1, 1}, {"write", 1, 2},
    {"write_canonical", 1, 2}, {"write_term", 2, 3}, {"writeq", 1, 2}
});
// clang-format on
static_assert(std::ranges::is_sorted(iso_predicates, {}, &Arities::name));

}  // namespace

bool is_iso_predicate(std::string_view name, std::size_t arity) {
  const auto* found = std::ranges::lower_bound(iso_predicates, name, {}, &Arities::name);
  return found != iso_predicates.end() && found->name == name && arity >= found->least &&
         arity <= found->most;
}

}  // namespace hornet::detail
