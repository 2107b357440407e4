% Slips that the reader can only describe vaguely, told by what stands around them on the line.
%
% A line is seen as runs of like characters: word(Text), variable(Text), digits, symbols(Text),
% blank, or any other character by itself. Left holds those before the error, the nearest first.

:- module('$diagnostics_line_slips', [line_slip/3]).

%   line_slip(+Cause, +Line, -Slip) is semidet: Slip is a more exact cause.

line_slip(Cause, line(Before, Marked, After), Slip) :-
    string_length(Before, Length),
    Skipped is max(0, Length - 80),
    sub_string(Before, Skipped, _, 0, Near),
    runs(Near, Earlier),
    reverse(Earlier, Left),
    string_concat(Marked, After, Rest),
    runs(Rest, Right),
    (   slip(Cause, Left, Right, Slip)
    ;   Cause == operator_expected,             % the same gap, but marked at its far end
        (   Left = [blank|Operand]
        ->  slip(missing_comma, Operand, [blank|Right], Slip)
        ;   slip(missing_comma, Left, Right, Slip)
        )
    ),
    !.

runs(Text, Runs) :-
    string_length(Text, Length),
    Kept is min(Length, 80),
    sub_string(Text, 0, Kept, _, Front),
    string_chars(Front, Chars),
    phrase(runs(Runs), Chars).

runs([Run|Runs]) --> run(Run), !, runs(Runs).
runs([]) --> [].

run(digits) --> some(digit, _).
run(variable(Text)) --> next(prolog_var_start), some(csym, Text).
run(word(Text)) --> some(csym, Text).
run(symbols(Text)) --> some(prolog_symbol, Text).
run(blank) --> some(space, _).
run(Char) --> [Char].

next(Type), [Char] --> [Char], { char_type(Char, Type) }.

some(Type, Text) --> next(Type), all(Type, Chars), { atom_chars(Text, Chars) }.

all(Type, [Char|Chars]) --> next(Type), !, [Char], all(Type, Chars).
all(_, []) --> [].

% Numbers and arithmetic

slip(_, [symbols('.'), Before|_], [digits|_], no_digit_before_point) :-
    memberchk(Before, [blank, '(', '[', ',']).
slip(unknown_operator(Name), _, [symbols(Name), digits|_], no_digit_before_point) :-
    atom_concat(Operator, '.', Name),
    current_op(_, _, Operator).
slip(missing_comma, [digits|_], ['('|_], missing_times).
slip(missing_comma, [')'|Left], [Next|_], missing_times) :-
    memberchk(Next, ['(', digits, variable(_)]),
    in_arithmetic(Left).
slip(missing_comma, [digits|Left], [blank, Next|Right], missing_times) :-
    (   Next = '('
    ->  Right = [First|Others]
    ;   [First|Others] = [Next|Right]
    ),
    memberchk(First, [digits, variable(_)]),
    \+ starts_goal(Others),
    in_arithmetic(Left).
slip(capitalised_name(_), Left, [variable(Name)|_], missing_times) :-
    atom_length(Name, 1),
    in_arithmetic(Left).
slip(unknown_operator(x), Left, _, missing_times) :-
    in_arithmetic(Left).
slip(Cause, [Operand|Left], Right, percent_for_mod) :-
    memberchk(Cause, [missing_full_stop, missing_comma]),
    memberchk(Operand, [digits, variable(_)]),
    phrase(( blanks, ['%'], blanks, ( [digits] ; [variable(_)] ), blanks, [Next] ), Right, _),
    (   memberchk(Next, [symbols('.'), ',', ')'])
    ->  in_arithmetic(Left)
    ;   memberchk(Next, [symbols(=:=), symbols(=\=), symbols(==)])
    ).
slip(unknown_operator('..'), [Before|_], _, Slip) :-
    (   Before == ')'
    ->  Slip = extra_full_stop
    ;   Slip = range
    ).

% Operators

slip(Cause, Left, Right, split_operator(Name)) :-
    (   Cause = unknown_operator(_)
    ->  Right = [symbols(First), blank, symbols(Second)|_]
    ;   Cause == missing_comma,
        Left = [symbols(Second), blank, symbols(First)|_]
    ),
    atom_concat(First, Second, Name),
    current_op(_, _, Name).
slip(missing_comma, [!, symbols(=)|_], _, unknown_operator('=!')).
slip(missing_comma, [symbols(Name)|_], _, foreign_negation(Name)) :-
    memberchk(Name, ['/+', '~', '+\\']).
slip(foreign_negation(not), [blank, word(is)|_], _, unknown_operator('is not')).
slip(unknown_operator(in), _, [_, blank, '['|_], in_list).
slip(unknown_operator(?), [')'|_], Right, question_mark) :-
    phrase(( [_], blanks ), Right).
slip(operator_expected, [symbols(?)], _, question_mark).
slip(unknown_operator(?), _, Right, foreign_conditional) :-
    memberchk(symbols(:), Right).
slip(unknown_operator(Name), [blank, word(_)], [word(Name)|_], name_between_arguments(Name)).

% Text without quotes

slip(unknown_operator(@), [word(_)|_], [_, word(_)|_], unquoted(@)).
slip(missing_comma, [word(_)|_], [!, ')'|_], unquoted(!)).

% Other languages

slip(missing_comma, [word(Name)|Left], [blank|_], Slip) :-
    \+ phrase(( blanks, ( ['('] ; ['['] ) ), Left, _),
    statement(Name, Slip).
slip(missing_comma, [variable(_)|_], ['[', Index, ']'|_], subscript) :-
    memberchk(Index, [digits, variable(_)]).
slip(missing_full_stop, [')'|_], Right, braces_for_body) :-
    phrase(( blanks, ['{'] ), Right, _).
slip(_, [blank, symbols(--)], [_|_], foreign_comment(--)).

statement(return, return).
statement(Name, loop(Name)) :-
    memberchk(Name, [for, foreach, while]).
statement(Name, missing_parentheses(Name)) :-
    memberchk(Name, [write, writeln, print, format, read, assert, asserta, assertz, retract]).

blanks --> [blank], !.
blanks --> [].

% Since the last `is` or comparison there is nothing but numbers, variables and operators.
in_arithmetic([Run|Left]) :-
    (   ( Run = word(is) ; Run = symbols(Name), memberchk(Name, [<, >, =<, >=, =:=, =\=]) )
    ->  true
    ;   (   Run = symbols(Name)
        ->  memberchk(Name, [+, -, *, /, //, **, ^, '.'])
        ;   memberchk(Run, [blank, digits, variable(_), '(', ')'])
        ),
        in_arithmetic(Left)
    ).

% What follows an operand makes it the start of a goal.
starts_goal(['('|_]).
starts_goal(Right) :-
    phrase(( blanks, ( [word(Name)] ; [symbols(Name)] ) ), Right, _),
    current_op(700, xfx, Name).
