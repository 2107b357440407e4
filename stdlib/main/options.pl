% options.pl: parses command-line options for library(main).

:- module('$main_options', [untyped_options/3, typed_options/5, declared/4, has_default_help/1]).

untyped_options([], [], []).
untyped_options([Argument|Arguments], Positional, Options) :-
    (   Argument == '--'
    ->  Positional = Arguments,
        Options = []
    ;   atom_concat('--', Long, Argument)
    ->  untyped_option(Long, Option),
        Options = [Option|More],
        untyped_options(Arguments, Positional, More)
    ;   Positional = [Argument|More],
        untyped_options(Arguments, More, Options)
    ).

untyped_option(Long, Option) :-
    (   split_at_equals(Long, Flag, Text)
    ->  (   atom_number(Text, Number)
        ->  Value = Number
        ;   Value = Text
        )
    ;   atom_concat('no-', Flag, Long)
    ->  Value = false
    ;   Flag = Long,
        Value = true
    ),
    underscored(Flag, Name),
    Option =.. [Name,Value].

split_at_equals(Long, Flag, Text) :-
    sub_atom(Long, Before, 1, After, =),
    !,
    sub_atom(Long, 0, Before, _, Flag),
    sub_atom(Long, _, After, 0, Text).

underscored(Flag, Name) :-
    atomic_list_concat(Words, -, Flag),
    atomic_list_concat(Words, '_', Name).

% The module's own options, after -h, -? and --help unless it has a help option itself.
declared(Module, Flag, help, boolean) :-
    has_default_help(Module),
    member(Flag, [h, ?, help]),
    \+ Module:opt_type(Flag, _, _).
declared(Module, Flag, Name, Type) :-
    Module:opt_type(Flag, Name, Type).

has_default_help(Module) :-
    \+ Module:opt_type(_, help, boolean).

% Mixed tells whether options may follow a positional argument.
typed_options([], _, _, [], []).
typed_options([Argument|Arguments], Module, Mixed, Positional, Options) :-
    (   Argument == '--'
    ->  Positional = Arguments,
        Options = []
    ;   phrase(flags(Argument, Module, Options, More), Arguments, Rest)
    ->  typed_options(Rest, Module, Mixed, Positional, More)
    ;   Mixed == true
    ->  Positional = [Argument|More],
        typed_options(Arguments, Module, Mixed, More, Options)
    ;   Positional = [Argument|Arguments],
        Options = []
    ).

% These rules run over the arguments that follow, from which an option may take its value.
flags(Argument, Module, [Option|Tail], Tail) -->
    { atom_concat('--', Long, Argument) },
    !,
    long_flag(Long, Module, Name, Value),
    { Option =.. [Name,Value] }.
flags(Argument, Module, Options, Tail) -->
    { atom_chars(Argument, [-,Letter|Letters]) },
    short_flags([Letter|Letters], Module, Options, Tail).

long_flag(Long, Module, Name, Value) -->
    { split_at_equals(Long, Written, Text) },
    !,
    { underscored(Written, Flag),
      look_up(Module, Flag, Name, Type),
      converted(Long, Type, Text, Value)
    }.
long_flag(Long, Module, Name, Value) -->
    { underscored(Long, Flag) },
    (   { \+ declared(Module, Flag, _, _),
          member(Prefix, [no_, no]),
          atom_concat(Prefix, Positive, Flag),
          declared(Module, Positive, Name, Type),
          switch_value(Type, On)
        }
    ->  { opposite(On, Value) }
    ;   { look_up(Module, Flag, Name, Type) },
        flag_value(Flag, Type, Value)
    ).

short_flags([], _, Tail, Tail) --> [].
short_flags([Flag|Letters], Module, [Option|Options], Tail) -->
    { look_up(Module, Flag, Name, Type),
      Option =.. [Name,Value]
    },
    (   { Letters == [] ; switch_value(Type, _) }
    ->  flag_value(Flag, Type, Value),
        short_flags(Letters, Module, Options, Tail)
    ;   { atom_chars(Text, Letters),
          converted(Flag, Type, Text, Value),
          Options = Tail
        }
    ).

flag_value(Flag, Type, Value) -->
    (   { switch_value(Type, Value) }
    ->  []
    ;   [Text]
    ->  { converted(Flag, Type, Text, Value) }
    ;   { mistake(missing_value(Flag, Type)) }
    ).

look_up(Module, Flag, Name, Type) :-
    (   declared(Module, Flag, Name, Type)
    ->  true
    ;   mistake(unknown_option(Module:Flag))
    ).

mistake(Cause) :-
    throw(error(opt_error(Cause), _)).

switch_value(boolean, true).
switch_value(boolean(Value), Value).

opposite(true, false).
opposite(false, true).

converted(Flag, Type, Text, Value) :-
    (   convert(Type, Text, Converted)
    ->  Value = Converted
    ;   mistake(value_type(Flag, Type, Text))
    ).

convert('|'(Either, Or), Text, Value) :-
    (   convert(Either, Text, Value)
    ;   convert(Or, Text, Value)
    ).
convert(boolean, Text, Value) :-
    downcase_atom(Text, Word),
    memberchk(Word-Value, [true-true, on-true, '1'-true, false-false, off-false, '0'-false]).
convert(boolean(_), Text, Value) :-
    convert(boolean, Text, Value).
convert(number, Text, Value) :-
    atom_number(Text, Value).
convert(integer, Text, Value) :-
    atom_number(Text, Value),
    integer(Value).
convert(nonneg, Text, Value) :-
    convert(between(0, inf), Text, Value).
convert(natural, Text, Value) :-
    convert(between(1, inf), Text, Value).
convert(float, Text, Value) :-
    atom_number(Text, Number),
    Value is float(Number).
convert(between(Low, High), Text, Value) :-
    (   ( float(Low) ; float(High) )
    ->  convert(float, Text, Value)
    ;   convert(integer, Text, Value)
    ),
    is_of_type(between(Low, High), Value).
convert(atom, Text, Text).
convert(oneof(Choices), Text, Text) :-
    memberchk(Text, Choices).
convert(string, Text, Value) :-
    atom_string(Text, Value).
convert(file, Text, Text).
convert(file(Access), Text, Text) :-
    (   Text == (-)
    ;   access_file(Text, Access)
    ).
convert(term, Text, Value) :-
    term_string(Value, Text).
convert(term(Options0), Text, Value) :-
    copy_term(Options0, Options),
    term_string(Term, Text, Options),
    (   option(variable_names(Bindings), Options)
    ->  Value = Term-Bindings
    ;   Value = Term
    ).
