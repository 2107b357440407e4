% layout.pl: where a clause's text gets its line breaks and indentation.
%
% A layout is a list of pieces: text, line(Column) for a new line, and term(Term, Priority).
:- module('$listing_layout', [print_clause/4]).

right_margin(78).

%   print_clause(+Stream, +Clause, +Names, +WriteOptions) is det.

print_clause(Stream, Original, OriginalNames, Given) :-
    copy_term_nat(Original-OriginalNames, Clause-Names),
    (   acyclic_term(Clause)
    ->  name_variables(Clause, Names),
        phrase(clause(Clause), Pieces)
    ;   Pieces = [term(Clause, 1200)]
    ),
    write_options(Standard),
    append(Standard, Given, Options),
    print_pieces(Pieces, Stream, Options).

write_options([quoted(true), numbervars(true), spacing(next_argument), '$verbatim'(true)]).

print_pieces([], Stream, _) :-
    format(Stream, ".~n", []).
print_pieces([Piece|Pieces], Stream, Options) :-
    (   Piece = term(Term, Priority)
    ->  (   Pieces == []
        ->  write_term(Stream, Term, [priority(Priority), fullstop(true), nl(true)|Options])
        ;   write_term(Stream, Term, [priority(Priority)|Options]),
            print_pieces(Pieces, Stream, Options)
        )
    ;   Piece = line(Column)
    ->  format(Stream, "~n~*c", [Column, 0'\s]),
        print_pieces(Pieces, Stream, Options)
    ;   write(Stream, Piece),
        print_pieces(Pieces, Stream, Options)
    ).

% Binds each variable to the text that stands for it.
name_variables(Clause, Names) :-
    term_singletons(Clause, Singletons),
    maplist(name_variable, Names),
    maplist(name_singleton, Singletons),
    term_variables(Clause, Others),
    foldl(name_by_letter(Names), Others, 0, _).

name_variable(Name = Variable) :-
    ignore(Variable = '$verbatim'(Name)).

name_singleton(Variable) :-
    name_variable('_' = Variable).

name_by_letter(Taken, Variable, Number, Next) :-
    format(atom(Name), "~w", ['$VAR'(Number)]),
    Following is Number + 1,
    (   memberchk(Name = _, Taken)
    ->  name_by_letter(Taken, Variable, Following, Next)
    ;   Variable = '$verbatim'(Name),
        Next = Following
    ).

clause((Head :- true)) --> !, [term(Head, 1199)].
clause((:- Goal)) --> !, [':- '], body(Goal, 3).
clause(Rule) -->
    { Rule =.. [Neck, Head, Body], memberchk(Neck, [:-, -->, =>]) },
    !,
    [term(Head, 1199), ' ', Neck, line(4)],
    body(Body, 4).
clause(Goal) -->
    { branches(Goal) ; memberchk(Goal, [(_, _), \+ _, {_}]) },
    !,
    body(Goal, 0).
clause(Fact) --> [term(Fact, 1200)].

% The second argument of each rule is the column at which its text starts.

body((First, Rest), Column) --> !, body(First, Column), [',', line(Column)], body(Rest, Column).
body(Goal, Column) -->
    { branches(Goal) },
    !,
    ['(   '], alternatives(Goal, Column), [line(Column), ')'].
body(\+ Goal, Column) -->
    !,
    { Inner is Column + 3 },
    ['\\+ '], enclosed(Goal, Inner).
body({Goal}, Column) -->
    !,
    { Inner is Column + 2 },
    ['{ '], body(Goal, Inner), [line(Column), '}'].
body(Goal, Column) --> compound(Goal, Column).

compound(Goal, Column) -->
    { needs_lines(Goal, Column, Modes) },
    !,
    { Goal =.. [Name|Arguments],
      write_length(Name, Width, [quoted(true)]),
      Inner is Column + Width + 1
    },
    [term(Name, 1200), '('], arguments(Arguments, Modes, Inner), [')'].
compound(Term, _) --> [term(Term, 999)].

branches((_ ; _)).
branches((_ -> _)).
branches((_ *-> _)).

alternatives((Left ; Right), Column) -->
    !,
    alternative(Left, Column), [line(Column), ';   '], alternatives(Right, Column).
alternatives(Goal, Column) --> alternative(Goal, Column).

alternative(Goal, Column) -->
    { Inner is Column + 4 },
    (   { conditional(Goal, If, Arrow, Then) }
    ->  body(If, Inner), [line(Column), Arrow], body(Then, Inner)
    ;   body(Goal, Inner)
    ).

conditional((If -> Then), If, '->  ', Then).
conditional((If *-> Then), If, '*-> ', Then).

enclosed((First, Rest), Column) -->
    !,
    { Inner is Column + 2 },
    ['( '], body((First, Rest), Inner), [line(Column), ')'].
enclosed(Goal, Column) --> body(Goal, Column).

% A goal gets a line for each argument if one of them is a body, or if it is too wide.
needs_lines(Goal, Column, Modes) :-
    compound(Goal),
    right_margin(Margin),
    Column < Margin,
    Goal =.. [Name|Arguments],
    \+ memberchk(Name, ['.', '$verbatim', '$VAR']),
    \+ ( Arguments = [_|More], ( More = [] ; More = [_] ), current_op(_, _, Name) ),
    (   Goal = catch(_, _, _)
    ->  Modes = [0, ?, 0]
    ;   predicate_property(user:Goal, meta_predicate(Declaration))
    ->  Declaration =.. [_|Modes]
    ;   same_length(Arguments, Modes)
    ),
    (   nth1(Place, Modes, Mode),
        arg(Place, Goal, Argument),
        is_body(Mode, Argument)
    ->  true
    ;   \+ fits(Goal, Column)
    ).

is_body(Mode, Argument) :-
    ( Mode == 0 ; Mode == (^) ),
    ( Argument = (_, _) ; branches(Argument) ),
    !.

% The spaces after commas do not count.
fits(Term, Column) :-
    right_margin(Margin),
    Room is Margin - Column,
    write_options(Options),
    append(Options, [spacing(standard), max_length(Room)], Measured),
    write_length(Term, _, Measured).

arguments([Argument|Arguments], [Mode|Modes], Column) -->
    argument(Argument, Mode, Column),
    (   { Arguments == [] }
    ->  []
    ;   [',', line(Column)], arguments(Arguments, Modes, Column)
    ).

argument(Goal, Mode, Column) --> { is_body(Mode, Goal) }, !, enclosed(Goal, Column).
argument([Item|Items], _, Column) -->
    { \+ fits([Item|Items], Column) },
    !,
    { Inner is Column + 2 },
    ['[ '], compound(Item, Inner), items(Items, Column), [line(Column), ']'].
argument(Term, _, Column) --> compound(Term, Column).

items([], _) --> !.
items([Item|Items], Column) -->
    !,
    { Inner is Column + 2 },
    [',', line(Inner)], compound(Item, Inner), items(Items, Column).
items(Tail, Column) --> [line(Column), '| ', term(Tail, 999)].
