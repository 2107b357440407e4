// writer.hpp: a term as text. With `quoted`, the text reads back as the same term.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "syntax/operators.hpp"
#include "term/heap.hpp"

namespace hornet::detail {

struct VariableLabel {
  Term variable;
  std::string_view name;
};

struct WriteOptions {
  bool quoted = false;
  bool number_vars = false;       // '$VAR'(1) is B
  bool ignore_ops = false;        // 1+2 is +(1,2)
  bool dot_lists = false;         // [a] is '.'(a,[])
  bool brace_terms = false;       // {a} stays so under ignore_ops
  bool space_arguments = false;   // spacing(next_argument)
  bool letter_variables = false;  // variables are A, B and so on, and `_` if they occur once
  bool verbatim = false;          // '$verbatim'(Text) is that atom or string, without quotes
  int priority = max_priority;
  std::size_t max_depth = 0;  // 0 for no limit
  Atom module = atom::user;   // whose operators apply
  std::span<const VariableLabel> variable_names = {};
};

inline constexpr WriteOptions write_style{.number_vars = true};
inline constexpr WriteOptions writeq_style{.quoted = true, .number_vars = true};
inline constexpr WriteOptions canonical_style{
    .quoted = true, .ignore_ops = true, .letter_variables = true};

// A cyclic term is written as @(Skeleton, Substitutions), unless max_depth cuts it.
std::string term_text(Heap& heap, const Operators& operators, Term term,
                      const WriteOptions& options);

}  // namespace hornet::detail
