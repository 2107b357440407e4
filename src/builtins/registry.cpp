#include "builtins/registry.hpp"

namespace hornet::detail {

void define_all_builtins(Machine& machine) {
  define_arithmetic_builtins(machine);
  define_assignment_builtins(machine);
  define_attribute_builtins(machine);
  define_bag_builtins(machine);
  define_character_io_builtins(machine);
  define_character_type_builtins(machine);
  define_clause_builtins(machine);
  define_clock_builtins(machine);
  define_comparison_builtins(machine);
  define_concatenation_builtins(machine);
  define_control_builtins(machine);
  define_declaration_builtins(machine);
  define_diagnostics_builtins(machine);
  define_fd_builtins(machine);
  define_file_builtins(machine);
  define_flag_builtins(machine);
  define_format_builtins(machine);
  define_grammar_rule_builtins(machine);
  define_hashing_builtins(machine);
  define_lambda_builtins(machine);
  define_library_builtins(machine);
  define_lint_builtins(machine);
  define_list_builtins(machine);
  define_loading_builtins(machine);
  define_operator_builtins(machine);
  define_predicate_builtins(machine);
  define_process_builtins(machine);
  define_query_builtins(machine);
  define_read_builtins(machine);
  define_sorting_builtins(machine);
  define_source_builtins(machine);
  define_statistics_builtins(machine);
  define_stream_builtins(machine);
  define_stream_property_builtins(machine);
  define_substitution_builtins(machine);
  define_substring_builtins(machine);
  define_tabling_builtins(machine);
  define_term_builtins(machine);
  define_terminal_builtins(machine);
  define_text_conversion_builtins(machine);
  define_type_test_builtins(machine);
  define_variable_builtins(machine);
  define_write_builtins(machine);
}

}  // namespace hornet::detail
