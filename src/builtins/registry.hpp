// registry.hpp: the topics of the predicates written in C++, one for each file in this folder.
#pragma once

namespace hornet::detail {

class Machine;

void define_all_builtins(Machine& machine);

void define_arithmetic_builtins(Machine& machine);
void define_assignment_builtins(Machine& machine);
void define_attribute_builtins(Machine& machine);
void define_bag_builtins(Machine& machine);
void define_character_io_builtins(Machine& machine);
void define_character_type_builtins(Machine& machine);
void define_clause_builtins(Machine& machine);
void define_clock_builtins(Machine& machine);
void define_comparison_builtins(Machine& machine);
void define_concatenation_builtins(Machine& machine);
void define_control_builtins(Machine& machine);
void define_declaration_builtins(Machine& machine);
void define_diagnostics_builtins(Machine& machine);
void define_fd_builtins(Machine& machine);
void define_file_builtins(Machine& machine);
void define_flag_builtins(Machine& machine);
void define_format_builtins(Machine& machine);
void define_grammar_rule_builtins(Machine& machine);
void define_hashing_builtins(Machine& machine);
void define_lambda_builtins(Machine& machine);
void define_library_builtins(Machine& machine);
void define_lint_builtins(Machine& machine);
void define_list_builtins(Machine& machine);
void define_loading_builtins(Machine& machine);
void define_operator_builtins(Machine& machine);
void define_predicate_builtins(Machine& machine);
void define_process_builtins(Machine& machine);
void define_query_builtins(Machine& machine);
void define_read_builtins(Machine& machine);
void define_sorting_builtins(Machine& machine);
void define_source_builtins(Machine& machine);
void define_statistics_builtins(Machine& machine);
void define_stream_builtins(Machine& machine);
void define_stream_property_builtins(Machine& machine);
void define_substitution_builtins(Machine& machine);
void define_substring_builtins(Machine& machine);
void define_tabling_builtins(Machine& machine);
void define_term_builtins(Machine& machine);
void define_terminal_builtins(Machine& machine);
void define_text_conversion_builtins(Machine& machine);
void define_type_test_builtins(Machine& machine);
void define_variable_builtins(Machine& machine);
void define_write_builtins(Machine& machine);

}  // namespace hornet::detail
