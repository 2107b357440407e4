% Reads the problems of `hornet unify`, and remembers where each part of them came from.
%
% A problem is problem(Kind, Groups). Kind is `unify` or `match`, and a group lists the sides to be
% made equal. A side is side(Term, Position, Source), with read_term/2's subterm position, and a
% source is source(Name, FirstLine, Text). Each variable carries its name as an attribute.
:- module('$unify_input',
          [ argument_problem/3, read_source/3, source_problem/3, side_term/2, part_of_side/3,
            side_place/2, variable_name/2, copy_name/2, bad_input/2, print_input_error/1
          ]).

%   argument_problem(+Mode, +Texts, -Problem)

argument_problem(Mode, Texts, Problem) :-
    foldl(read_argument, Texts, Sides, NameLists, 1, _),
    append(NameLists, Names),
    argument_groups(Mode, Sides, Groups),
    named_problem(Mode, Groups, Names, Problem).

argument_groups(Mode, Sides, Groups) :-
    (   ( Mode == equations ; Sides = [_] )
    ->  foldl(equations, Sides, Groups, [])
    ;   Sides = [Left, side(Sign, _, _), Right],
        Sign == (=)                     % the shell split an equation into three words
    ->  Groups = [[Left, Right]]
    ;   Mode == match,
        Sides \= [_, _]
    ->  bad_input("--match takes two terms: a pattern, and the term to match it against", [])
    ;   Groups = [Sides]
    ).

read_argument(Text, side(Term, Position, Source), Names, Number, Next) :-
    Next is Number + 1,
    format(atom(Name), "argument ~d", [Number]),
    atom_string(Text, String),
    Source = source(Name, 1, String),
    (   split_string(String, "", " \t\r\n", [""])
    ->  bad_input(side(_, 0-0, Source), "this argument is empty, and a term is needed", [])
    ;   in_source(Source, term_string(Term, String,
                                      [variable_names(Names), subterm_positions(Position)])),
        nothing_follows(Position, Source)
    ).

% A full stop inside an argument would otherwise hide the rest of it.
nothing_follows(Position, Source) :-
    Source = source(_, _, Text),
    arg(2, Position, End),
    sub_string(Text, End, Length, 0, Rest),
    split_string(Rest, "", " \t\r\n", [Trimmed]),
    (   string_concat(".", More, Trimmed),
        \+ catch(term_string(end_of_file, More), error(syntax_error(_), _), fail)
    ->  To is End + Length,
        bad_input(side(_, End-To, Source), "an argument holds one term, but more follows here", [])
    ;   true
    ).

% Makes a syntax error speak of the source. Its context ends with an offset in characters.
in_source(Source, Goal) :-
    catch(Goal, error(syntax_error(Cause), Context),
          (   functor(Context, _, Last),
              arg(Last, Context, From),
              To is From + 1,
              side_place(side(_, From-To, Source), Place),
              throw(error(bad_input(error(syntax_error(Cause), _), Place), _))
          )).

%   read_source(+Line, -Source, -NextLine) is semidet.
%
%   Takes whole clauses from standard input, as few as it can be sure of. Fails at its end.

read_source(Line, source('standard input', Line, Text), NextLine) :-
    prompt(_, ''),
    read_lines(sure, Lines),
    Lines \== [],
    length(Lines, Count),
    NextLine is Line + Count,
    atomic_list_concat(Lines, '\n', Joined),
    atom_string(Joined, Text).

read_lines(Certainty0, Lines) :-
    read_line_to_string(user_input, Line),
    (   Line == end_of_file
    ->  Lines = []
    ;   Lines = [Line|Rest],
        (   sub_string(Line, _, _, _, "/*")
        ->  Certainty = unsure
        ;   Certainty = Certainty0
        ),
        (   Certainty == sure,
            ends_clause(Line)
        ->  Rest = []
        ;   read_lines(Certainty, Rest)
        )
    ).

ends_clause(Line) :-
    \+ sub_string(Line, _, _, _, "%"),
    split_string(Line, "", " \t\r", [Trimmed]),
    sub_string(Trimmed, _, 2, 0, Ending),
    string_chars(Ending, [Last, '.']),
    (   char_type(Last, csym)
    ->  true
    ;   sub_atom(')]}\'" ', _, 1, _, Last)
    ).

%   source_problem(+Mode, +Source, -Problem) is nondet.
%
%   The problem of each clause in turn, or the error(_, _) that it raises.

source_problem(Mode, Source, Problem) :-
    Source = source(_, _, Text),
    setup_call_cleanup(open_string(Text, Stream), next_problem(Mode, Source, Stream, Problem),
                       close(Stream)).

next_problem(Mode, Source, Stream, Problem) :-
    repeat,
    (   catch(read_problem(Mode, Source, Stream, Read), error(Formal, Context),
              Read = error(Formal, Context))
    ->  Problem = Read
    ;   !,
        fail
    ).

read_problem(Mode, Source, Stream, Problem) :-
    in_source(Source,
              read_term(Stream, Term, [variable_names(Names), subterm_positions(Position)])),
    Term \== end_of_file,
    equations(side(Term, Position, Source), Groups, []),
    named_problem(Mode, Groups, Names, Problem).

% Equations may stand between commas, in a list or in braces.
equations(Side) -->
    { side_term(Side, Term) },
    (   { subsumes_term(_ = _, Term) }
    ->  { part_of_side([1], Side, Left), part_of_side([2], Side, Right) },
        [[Left, Right]]
    ;   { subsumes_term((_, _), Term) ; subsumes_term([_|_], Term) }
    ->  { part_of_side([1], Side, First), part_of_side([2], Side, Rest) },
        equations(First),
        equations(Rest)
    ;   { subsumes_term({_}, Term) }
    ->  { part_of_side([1], Side, Inside) },
        equations(Inside)
    ;   { Term == [] ; Term == {} }
    ->  []
    ;   { bad_input(Side, "this is no equation: write `A = B`, or give two terms", []) }
    ).

named_problem(Mode, Groups, Names, problem(Kind, Groups)) :-
    (   Mode == match
    ->  Kind = match
    ;   Kind = unify
    ),
    msort(Names, Sorted),
    join_namesakes(Sorted),
    sort(Sorted, Distinct),
    maplist(name_variable, Distinct),
    term_variables(Groups, Variables),
    exclude(attvar, Variables, Anonymous),
    foldl(name_anonymous(Distinct), Anonymous, 1, _).

join_namesakes([Name = Variable, Next|Rest]) :-
    !,
    ignore(Next = (Name = Variable)),
    join_namesakes([Next|Rest]).
join_namesakes(_).

name_variable(Name = Variable) :- put_attr(Variable, '$unify_input', Name).

name_anonymous(Taken, Variable, First, Next) :-
    between(First, inf, Number),
    atomic_list_concat(['_', Number], Name),
    \+ memberchk(Name = _, Taken),
    !,
    name_variable(Name = Variable),
    Next is Number + 1.

variable_name(Variable, Name) :- get_attr(Variable, '$unify_input', Name).

copy_name(Variable, Copy) :-
    variable_name(Variable, Name),
    name_variable(Name = Copy).

side_term(side(Term, _, _), Term).

%   part_of_side(+Path, +Side, -Part): follows argument positions, as far as the text has them.

part_of_side([Number|Path], side(Term, Position, Source), Part) :-
    compound(Term),
    argument_position(Position, Number, Inner),
    !,
    arg(Number, Term, Argument),
    part_of_side(Path, side(Argument, Inner, Source), Part).
part_of_side(_, Side, Side).

argument_position(parentheses_term_position(_, _, Inner), Number, Position) :-
    argument_position(Inner, Number, Position).
argument_position(term_position(_, _, _, _, Arguments), Number, Position) :-
    nth1(Number, Arguments, Position).
argument_position(brace_term_position(_, _, Position), 1, Position).
argument_position(list_position(_, _, [Position|_], _), 1, Position).
argument_position(list_position(_, To, [_|Items], Tail), 2, Position) :-
    (   Items = [Next|_]
    ->  arg(1, Next, From),
        Position = list_position(From, To, Items, Tail)
    ;   Tail == none
    ->  From is To - 1,
        Position = From-To
    ;   Position = Tail
    ).

%   side_place(+Side, -Place): as diagnostics have it.

side_place(side(_, Position, source(Name, FirstLine, Text)), Place) :-
    Position =.. [_, From, To|_],
    maplist(byte_offset(Text), [From, To], [FromByte, ToByte]),
    Lines is FirstLine - 1,
    Place = below(Lines, span(text(Name, Text), FromByte, ToByte)).

byte_offset(Text, Characters, Bytes) :-
    (   sub_string(Text, 0, Characters, _, Before)
    ->  '$byte_length'(Before, Bytes)
    ;   '$byte_length'(Text, Bytes)
    ).

bad_input(Format, Arguments) :-
    throw(error(bad_input(format(Format, Arguments), none), _)).

bad_input(Side, Format, Arguments) :-
    side_place(Side, Place),
    throw(error(bad_input(format(Format, Arguments), Place), _)).

print_input_error(error(bad_input(Message, Place), _)) :-
    !,
    '$report'(error, Message, Place).
print_input_error(Error) :-
    print_message(error, Error).
