% A plain sentence, and the likely fix, for each error term.

:- module('$diagnostics_errors', [error_diagnostic/4, error_predicate/2]).

:- use_module(library(diagnostics/built_in_heads)).
:- use_module(library(diagnostics/spelling)).
:- use_module(library(diagnostics/wording)).

%   error_diagnostic(+Formal, ?Context, +Place, -Diagnostic) is det.

error_diagnostic(Formal, Context, Place, diagnostic(Title, Sentence, Place, Notes)) :-
    (   error_predicate(Context, Indicator)
    ->  sentence("~s "-[code(Indicator)], Who)
    ;   Who = ""
    ),
    (   nonvar(Formal),
        catch(cause(Formal, Who, Template), error(_, _), fail),
        catch(sentence(Template, Cause), error(_, _), fail)
    ->  title(Formal, Title),
        findall(help(Help), ( fix(Formal, Place, Fix), sentence(Fix, Help) ), Notes)
    ;   sentence("unhandled error ~s"-[code(Formal)], Cause),
        Title = default,
        Notes = []
    ),
    (   reason(Context, Reason),
        Reason \== "No such file or directory",
        \+ subsumes_term(type_error([], _), Formal)
    ->  format(string(Sentence), "~s (~s)", [Cause, Reason])
    ;   Sentence = Cause
    ).

%   error_predicate(?Context, -Indicator) is semidet: the public predicate that raised the error.

error_predicate(Context, Name/Arity) :-
    subsumes_term(context(_, _), Context),
    arg(1, Context, Where),
    strip_module(Where, _, Indicator),
    ground(Indicator),
    Indicator = Name/Arity,
    atom(Name),
    integer(Arity),
    \+ sub_atom(Name, 0, _, _, $).

reason(Context, Reason) :-
    subsumes_term(context(_, _), Context),
    arg(2, Context, Message),
    nonvar(Message),
    Message \== '',
    (   ( atom(Message) ; string(Message) )
    ->  atom_string(Message, Reason)
    ;   term_text(Message, [], Reason)
    ).

title(Formal, Title) :-
    functor(Formal, Name, _),
    (   sub_atom(Name, _, _, 0, '_error'),
        Name \== io_error
    ->  words(Name, Title)
    ;   Title = default
    ).

% cause(+Formal, +Who, -Template). Who is "" or a predicate's name and a space.

cause(instantiation_error, Who, "~sneeded a value, but found an unbound variable"-[Who]).
cause(uninstantiation_error(Culprit), Who,
      "~sexpected an unbound variable, but found ~s"-[Who, code(Culprit)]).
cause(type_error(Type, Culprit), _, Template) :-
    Type == evaluable,
    nonvar(Culprit),
    (   Culprit = Name/0
    ->  Template = "~s is not a number"-[code(Name)]
    ;   Culprit = _/_
    ->  Template = "~s is not an arithmetic function"-[code(Culprit)]
    ;   Template = "~s is not a number"-[code(Culprit)]
    ).
cause(type_error(Type, Culprit), _, "~s is not a number"-[code(Culprit)]) :-
    Type == [].
cause(type_error(Type, Culprit), Who, "~sexpected ~s, but found ~s"-[Who, Wanted, code(Culprit)]) :-
    wanted(Type, Wanted).
cause(domain_error(Domain, Culprit), Who,
      "~sexpected ~s, but found ~s"-[Who, Wanted, code(Culprit)]) :-
    wanted(Domain, Wanted).
cause(existence_error(Kind, Culprit), _, Template) :-
    atom(Kind),
    missing(Kind, Culprit, Template).
cause(existence_error(Kind, Culprit, Whole), _,
      "there is no ~s ~s in ~s"-[words(Kind), code(Culprit), code(Whole)]).
cause(permission_error(Action, Kind, Culprit), _, Template) :-
    ground(Action-Kind),
    refused(Action, Kind, Culprit, Template).
cause(representation_error(Limit), Who, Template) :-
    (   atom(Limit),
        unrepresentable(Limit, Text)
    ->  Template = "~sfound ~s"-[Who, Text]
    ;   Template = "~spassed the limit ~s"-[Who, code(Limit)]
    ).
cause(evaluation_error(Cause), _, Template) :-
    (   atom(Cause),
        arithmetic_fault(Cause, Text)
    ->  Template = Text
    ;   Template = "arithmetic failed: ~s"-[words(Cause)]
    ).
cause(resource_error(Resource), _, Template) :-
    (   atom(Resource),
        exhausted(Resource, Text)
    ->  Template = Text
    ;   Template = "ran out of ~s"-[words(Resource)]
    ).
cause(system_error, _, "the operating system refused a request").
cause(system_error(Cause), _, "the operating system reported ~s"-[words(Cause)]).
cause(io_error(Action, Stream), _, "could not ~s ~s"-[Verb, code(Stream)]) :-
    (   memberchk(Action-Verb, [write-"write to", read-"read from"])
    ->  true
    ;   words(Action, Verb)
    ).
cause(timeout_error(Action, Stream), _, "time ran out for ~s on ~s"-[words(Action), code(Stream)]).
cause(occurs_check(Variable, Term), _,
      "occurs check: ~s cannot be bound to ~s, which contains it"-
      [code(Variable, Names), code(Term, Names)]) :-
    Names = ['_A' = Variable].
cause(format(Problem), _, "the format does not fit: ~s"-[words(Problem)]).
cause(format(Format, Arguments), _, "~s"-[Text]) :-
    format(string(Text), Format, Arguments).
cause(format_argument_type(Directive, Culprit), _,
      "the format's `~~~w` cannot print ~s"-[Directive, code(Culprit)]).
cause(assertion_failed(Goal), _, "the assertion ~s failed"-[code(Bare)]) :-
    strip_module(Goal, _, Bare).
cause(assertion_error(Reason, Goal), _, Sentence) :-
    strip_module(Goal, _, Bare),
    (   Reason == fail
    ->  Sentence = "the assertion ~s failed"-[code(Bare)]
    ;   Sentence = "the assertion ~s raised ~s"-[code(Bare), code(Reason)]
    ).
cause(opt_error(unknown_option(_:Flag)), _, "there is no option `~w`; -h lists them"-[Flag]).
cause(opt_error(missing_value(Flag, Type)), _,
      "the option `~w` needs a value of type ~s"-[Flag, code(Type)]).
cause(opt_error(value_type(Flag, Type, Text)), _,
      "the option `~w` needs a value of type ~s, but got `~w`"-[Flag, code(Type), Text]).
cause(determinism_error(Indicator, Declared, Found, _), _,
      "~s is declared ~w, but was ~w"-[code(Indicator), Declared, Found]).
cause(shell(Command, Status), _, "the command ~s ended with ~s"-[code(Command), code(Status)]).

wanted(Type, Text) :-
    (   nonvar(Type),
        description(Type, Template)
    ->  sentence(Template, Text)
    ;   words(Type, Words),
        (   sub_string(Words, 0, 1, _, First),
            sub_string("aeiou", _, _, _, First)
        ->  string_concat("an ", Words, Text)
        ;   string_concat("a ", Words, Text)
        )
    ).

description(atomic, "an atom, a number or a string").
description(callable, "a goal (an atom or a compound term)").
description(compound, "a compound term").
description(character, "one character").
description(in_character, "one character or `end_of_file`").
description(in_byte, "a byte or -1").
description(bool, "`true` or `false`").
description(boolean, "`true` or `false`").
description(text, "text").
description(codes, "a list of character codes").
description(chars, "a list of characters").
description(pair, "a pair `Key-Value`").
description(predicate_indicator, "`Name/Arity`").
description(nonneg, "an integer of 0 or more").
description(not_less_than_zero, "an integer of 0 or more").
description(positive_integer, "an integer of 1 or more").
description(not_less_than_one, "an integer of 1 or more").
description(non_empty_list, "a list that is not empty").
description(acyclic_term, "a term without cycles").
description(free_of_attvar, "a term without constraints").
description(order, "`<`, `=` or `>`").
description(io_mode, "`read`, `write`, `append` or `update`").
description(source_sink, "a file name").
description(stream_or_alias, "a stream or an alias").
description(operator_priority, "a priority from 0 to 1200").
description(operator_specifier, "one of xfx, xfy, yfx, fy, fx, xf and yf").
description(prolog_flag, "the name of a flag").
description(flag_value, "a value that the flag allows").
description(tree_file, "a file name that ends in .dot, .svg, .png or .pdf").
description(compatible_test_options, "at most one option that says what to expect").
description(no_variable_bound_twice, "one binding for each variable").
description(clpfd_expression, "an integer expression").
description(between(Low, High), "a number from ~w to ~w"-[Low, High]).
description(list(Type), "a list of which each item is ~s"-[Item]) :-
    wanted(Type, Item).
description(oneof(Values), "~s"-[Choices]) :-
    findall(code(Value), member(Value, Values), Items),
    listed(Items, or, Choices).

missing(procedure, Indicator, "unknown procedure ~s"-[code(Indicator)]).
missing(source_sink, Spec, "Hornet does not have ~s"-[code(Spec)]) :-
    subsumes_term(library(_), Spec),
    !.
missing(source_sink, File, "the file ~s does not exist"-[Name]) :-
    file_text(File, Name).
missing(file, File, Template) :-
    missing(source_sink, File, Template).
missing(stream, Stream, "the stream ~s does not exist, or is closed"-[code(Stream)]).
missing(program, Name, "the program ~s is not installed"-[code(Name)]).
missing(variable, Name, "the global variable ~s has no value"-[code(Name)]).
missing(matching_rule, Goal, "no `=>` rule matches ~s"-[code(Bare)]) :-
    strip_module(Goal, _, Bare).
missing(Kind, Culprit, "the ~s ~s does not exist"-[words(Kind), code(Culprit)]).

file_text(File, Text) :-
    (   ( atom(File) ; string(File) )
    ->  atom_string(File, Path),
        sentence("`~s`"-[words(Path)], Text)
    ;   sentence("~s"-[code(File)], Text)
    ).

refused(modify, static_procedure, Indicator, Template) :-
    (   is_built_in(Indicator)
    ->  Template = "~s is built in, and cannot be changed"-[code(Indicator)]
    ;   Template = "~s is static, so its clauses cannot be added or removed"-[code(Indicator)]
    ).
refused(access, private_procedure, Indicator,
        "the clauses of ~s cannot be inspected"-[code(Indicator)]).
refused(access, system, Resource, "~s is out of reach"-[Name]) :-
    file_text(Resource, Name).
refused(open, source_sink, File, "the file ~s cannot be opened"-[Name]) :-
    file_text(File, Name).
refused(input, binary_file, File, "the file ~s is not text"-[Name]) :-
    file_text(File, Name).
refused(input, stream, Stream, "~s is not open for reading"-[code(Stream)]).
refused(output, stream, Stream, "~s is not open for writing"-[code(Stream)]).
refused(input, past_end_of_stream, Stream, "~s was read past its end"-[code(Stream)]).
refused(_, binary_stream, Stream, "~s carries bytes, not text"-[code(Stream)]).
refused(_, text_stream, Stream, "~s carries text, not bytes"-[code(Stream)]).
refused(Action, Kind, Culprit,
        "no permission to ~s the ~s ~s"-[words(Action), words(Kind), code(Culprit)]).

is_built_in(Indicator) :-
    strip_module(Indicator, Module, Name/Arity),
    functor(Head, Name, Arity),
    predicate_property(Module:Head, built_in).

unrepresentable(character_code, "a number that is no character's code").
unrepresentable(in_character_code, "a number that is no character's code").
unrepresentable(character, "something that is not a character").
unrepresentable(acyclic_term, "a cyclic term").
unrepresentable(max_arity, "more arguments than a term can have").

arithmetic_fault(zero_divisor, "division by zero").
arithmetic_fault(undefined, "the result of this arithmetic is undefined").
arithmetic_fault(float_overflow, "the result is too large for a float").
arithmetic_fault(int_overflow, "the result is too large for an integer").
arithmetic_fault(underflow, "the result is too small for a float").

exhausted(stack_overflow, "stack overflow").
exhausted(explanation_steps, "the proof takes more steps than the option steps(N) allows").
exhausted(memory, "there is not enough memory").
exhausted(program_space, "atoms, clauses, tables and collected answers have filled the memory limit").

% fix(+Formal, +Place, -Template) is nondet.

fix(existence_error(procedure, Indicator), _, Template) :-
    ground(Indicator),
    strip_module(user:Indicator, Module, Name/Arity),
    atom(Name),
    integer(Arity),
    unknown_procedure_fix(Module, Name/Arity, Template).
fix(type_error(evaluable, Culprit), _, Template) :-
    ground(Culprit),
    evaluable_fix(Culprit, Template).
fix(type_error(Type, Culprit), _, Template) :-
    Type == list,
    string(Culprit),
    Template = "text in double quotes is a string: string_chars/2 or string_codes/2 gives its list".
fix(type_error(Type, Culprit), _, Template) :-
    Type == [],
    (   string(Culprit)
    ->  Template = "number_string/2 converts text to a number"
    ;   evaluable_fix('.'/2, Template)
    ).
fix(permission_error(modify, static_procedure, Indicator), Place, Template) :-
    ground(Indicator),
    strip_module(Indicator, _, Bare),
    (   ( Bare == (:)/2 ; catch(is_built_in(Indicator), error(_, _), fail) )
    ->  built_in_head_help(Bare, Place, Template)
    ;   Template = "declare it before its clauses: `:- dynamic ~q.`"-[Bare]
    ).
fix(existence_error(source_sink, library(Name)), _, "did you mean ~s?"-[code(library(Closest))]) :-
    atom(Name),
    setof(Library, Export^Arity^'$library_export'(Export, Arity, Library), Libraries),
    closest_names(Name, Libraries, [Closest|_]).
fix(existence_error(source_sink, Name), _, "did you mean ~s?"-[code(library(Name))]) :-
    atom(Name),
    '$load_position'(_, _),
    once('$library_export'(_, _, Name)).
fix(existence_error(source_sink, File), _, "there is no folder ~s"-[Name]) :-
    atom(File),
    catch(( file_directory_name(File, Folder), \+ exists_directory(Folder) ), error(_, _), fail),
    \+ '$load_position'(_, _),                  % a load looks in other folders too
    file_text(Folder, Name).
fix(existence_error(program, Name), _, "install Graphviz, or write a .dot file") :-
    Name == dot.
fix(existence_error(variable, _), _, "set it first, with nb_setval/2 or b_setval/2").
fix(resource_error(Resource), _, "if the program does need more, raise the limit with --stack-limit") :-
    memberchk(Resource, [stack_overflow, program_space]).

unknown_procedure_fix(_, Indicator, Text) :-
    misplaced(Indicator, Text),
    !.
unknown_procedure_fix(Module, main/1, Text) :-
    \+ program_predicate(Module, main/_),
    !,
    Text = "the program defines neither `main/0` nor `main/1`, which library(main) would call".
unknown_procedure_fix(Module, Indicator, Text) :-
    known_predicates(Known),
    spelling_help(Known, Module, Indicator, Text),
    !.
unknown_procedure_fix(_, Name/Arity, Template) :-
    current_module(Other),
    '$program_module'(Other),
    program_predicate(Other, Name/Arity),
    !,
    Template = "the module ~s defines it: export and import it, or call it as `~q:~q`"-
               [code(Other), Other, Name].
unknown_procedure_fix(_, Name/_, "Hornet does not have ~w"-[Feature]) :-
    lacking(Feature, Names),
    memberchk(Name, Names).

lacking(threads, [thread_create, thread_join, thread_send_message, thread_get_message,
                  message_queue_create]).
lacking(engines, [engine_create]).
lacking(dicts, [get_dict, put_dict, dict_pairs, dict_create, dict_keys, is_dict]).
lacking(tries, [trie_new]).
lacking('regular expressions', [re_match, re_matchsub, re_replace, re_split, re_compile]).

misplaced((:-)/2, "a rule cannot be run as a goal; put it in a file, or add it with assertz/1").
misplaced((:-)/1, "leave out `:-` here").
misplaced((-->)/2, "a grammar rule cannot be run as a goal; put it in a file").
misplaced(Name/0, "to leave, type `halt.`") :-
    memberchk(Name, [exit, quit]).
misplaced({}/1, "braces belong in grammar rules; Hornet has no CLP(Q) or CLP(R)").
misplaced(Name/2, "this is arithmetic, not a goal; get its value with `is`") :-
    memberchk(Name, [+, -, *, /, //, mod, **]).

evaluable_fix(Name/Arity, Template) :-
    (   Name/Arity == '.'/2
    ->  Template = "a list is not a number; see sum_list/2 and length/2"
    ;   Arity =:= 0,
        atom_number(Name, _)
    ->  Template = "this is an atom; atom_number/2 converts it"
    ;   Wider is Arity + 1,
        Arity > 0,
        (   program_predicate(user, Name/Wider)
        ;   Name/Arity == length/1
        ;   '$library_export'(Name, Wider, _)
        )
    ->  Template = "~s is a predicate: call it first, and use its last argument here"-
                   [code(Name/Wider)]
    ).
