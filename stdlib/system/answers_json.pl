% An answer as one JSON object, for --json. docs/usage.md gives the mapping.
:- module('$answers_json', ['$answer_json'/3]).

'$answer_json'(Names, Syntax, Line) :-
    '$answer_view'(Names, Syntax, Bindings, Goals, Style),
    (   '$largest_written'(Size),
        '$has_more_compounds'(Bindings, Size)
    ->  throw(error(representation_error(answer_size), context(_, 'it is too large for JSON')))
    ;   true
    ),
    findall(Text, ( member(Goal, Goals), '$answer_term_text'(Goal, Style, [], Text) ), Texts),
    (   Texts == []
    ->  Members = Bindings
    ;   append(Bindings, [residual_goals = Texts], Members)
    ),
    Style = style(_, Labels),
    findall(Json,
            ( maplist(label_variable, Labels),
              with_output_to(string(Json), object(Members))
            ),
            [Line]).

label_variable(Name = Variable) :-
    put_attr(Variable, '$answers_json', Name).

object(Members) :-
    write('{'),
    separated(Members, object_member),
    write('}').

object_member(Key = Value) :-
    text(Key),
    write(': '),
    value(Value).

separated([], _).
separated([First|Rest], Write) :-
    call(Write, First),
    forall(member(Item, Rest), ( write(', '), call(Write, Item) )).

value(Term) :-
    (   get_attr(Term, '$answers_json', Name)
    ->  object([variable = Name])
    ;   is_list(Term)
    ->  write('['),
        separated(Term, value),
        write(']')
    ;   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        write('{"functor": '),
        text(Name),
        write(', '),
        object_member(arguments = Arguments),
        write('}')
    ;   is_json_number(Term)
    ->  write(Term)
    ;   text(Term)
    ).

is_json_number(Term) :-
    (   integer(Term)
    ->  true
    ;   float(Term),
        Term > -inf,
        Term < inf
    ).

text(Atomic) :-
    atom_codes(Atomic, Codes),
    put_char('"'),
    maplist(character, Codes),
    put_char('"').

character(0'") :- !, write('\\"').
character(0'\\) :- !, write('\\\\').
character(0'\n) :- !, write('\\n').
character(Code) :-
    Code < 0x20,
    !,
    Padded is 0x100 + Code,
    format(atom(Digits), "~16r", [Padded]),
    sub_atom(Digits, 1, 2, _, Last),
    format("\\u00~w", [Last]).
character(Code) :-
    put_code(Code).
