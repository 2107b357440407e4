% term_text.pl: the rarer ways between terms and their text.
:- module('$term_text',
          [ term_string/3, write_length/3, read_clause/3, numbervars/4, char_conversion/2,
            current_char_conversion/2
          ]).

:- dynamic conversion/2.

%!  term_string(?Term, ?String, +Options) is semidet.
%
%   Reads String, with the options of read_term/2, if it is given. Else writes Term, with quotes
%   and the options of write_term/2.
%
%   ?- term_string(f(a, 'B'), String, [spacing(next_argument)]).
%   String = "f(a, 'B')".

term_string(Term, String, Options) :-
    (   nonvar(String)
    ->  read_term_from_atom(String, Term, Options)
    ;   with_output_to(string(String), write_term(Term, [quoted(true)|Options]))
    ).

%!  write_length(+Term, -Length, +Options) is semidet.
%
%   Length is the number of characters that write_term/2 would write. With the option
%   max_length(Most), it fails if that is more.
%
%   ?- write_length('a b', Length, [quoted(true)]).
%   Length = 5.

write_length(Term, Length, Options) :-
    must_be(list, Options),
    (   selectchk(max_length(Most), Options, Rest)
    ->  write_length(Term, Length, Rest),
        Length =< Most
    ;   with_output_to(string(Text), write_term(Term, Options)),
        string_length(Text, Length)
    ).

%!  read_clause(+Stream, -Term, +Options) is det.
%
%   As read_term/3, but by default it reports a syntax error and reads the next clause.
%
%   ?- forall(open_string("likes(tom, jazz).", In), (read_clause(In, C, []), writeln(C))).
%   likes(tom,jazz)
%   true.

read_clause(Stream, Term, Options) :-
    read_term(Stream, Term, [syntax_errors(dec10)|Options]).

%!  numbervars(?Term, +Start, -End, +Options) is det.
%
%   As numbervars/3, with the options functor_name(Name), singletons(Bool), and attvar(bind),
%   attvar(skip) or attvar(error).
%
%   ?- Term = f(_X, _Y, _X), numbervars(Term, 0, End, [singletons(true)]).
%   Term = f(A, _, A), End = 1.

numbervars(Term, Start, End, Options) :-
    '$as_builtin'(numbervars/4, number_variables(Term, Start, End, Options)).

number_variables(Term, Start, End, Options) :-
    must_be(list, Options),
    numbering(Options, style('$VAR', false, error), Style),
    numbervars(checks_start, Start, _),
    (   Style = style(_, true, _)
    ->  term_singletons(Term, Singletons),
        name_singletons(Singletons, Style, Term)
    ;   true
    ),
    term_variables(Term, Variables),
    name_variables(Variables, Style, Term, Start, End).

numbering([], Style, Style).
numbering([Option|Options], Before, Style) :-
    must_be(callable, Option),
    (   numbering_option(Option, Before, After)
    ->  numbering(Options, After, Style)
    ;   numbering(Options, Before, Style)
    ).

numbering_option(functor_name(Name), style(_, Marks, Action), style(Name, Marks, Action)) :-
    must_be(atom, Name).
numbering_option(singletons(Word), style(Name, _, Action), style(Name, Marks, Action)) :-
    (   '$boolean'(Word, Marks)
    ->  true
    ;   '$reject'(Word, type_error(bool, Word))
    ).
numbering_option(attvar(Action), style(Name, Marks, _), style(Name, Marks, Action)) :-
    must_be(atom, Action),
    (   memberchk(Action, [bind, skip, error])
    ->  true
    ;   domain_error(numbervar_attvar_option, attvar(Action))
    ).

name_singletons([], _, _).
name_singletons([Variable|Variables], Style, Term) :-
    (   is_skipped(Variable, Style, Term)
    ->  true
    ;   label(Variable, Style, '_')
    ),
    name_singletons(Variables, Style, Term).

name_variables([], _, _, End, End).
name_variables([Variable|Variables], Style, Term, Number, End) :-
    (   is_skipped(Variable, Style, Term)
    ->  Next = Number
    ;   label(Variable, Style, Number),
        Next is Number + 1
    ),
    name_variables(Variables, Style, Term, Next, End).

is_skipped(Variable, style(_, _, Action), Term) :-
    attvar(Variable),
    (   Action == error
    ->  type_error(free_of_attvar, Term)
    ;   Action == skip
    ).

label(Variable, style(Name, _, _), Label) :-
    Variable =.. [Name, Label].

%!  char_conversion(+From, +To) is det.
%
%   While the flag char_conversion is on, the reader takes the character From for To, except inside
%   quotes.
%
%   ?- char_conversion(&, +), set_prolog_flag(char_conversion, true), term_string(Term, "1 & 2").
%   Term = 1+2.

char_conversion(From, To) :-
    '$as_builtin'(char_conversion/2, ( must_be_character(From), must_be_character(To) )),
    '$convert_character'(From, To),
    retractall(conversion(From, _)),
    ( From == To -> true ; assertz(conversion(From, To)) ).

must_be_character(Term) :-
    (   atom(Term),
        atom_length(Term, 1)
    ->  true
    ;   current_prolog_flag(iso, true)
    ->  '$reject'(Term, representation_error(character))
    ;   '$reject'(Term, type_error(character, Term))
    ).

%!  current_char_conversion(?From, ?To) is nondet.
%
%   The reader takes From for To. With both unbound, it lists the first 256 characters and all
%   others that are converted.
%
%   ?- char_conversion(a, b), current_char_conversion(a, To).
%   To = b.

current_char_conversion(From, To) :-
    '$as_builtin'(current_char_conversion/2, findall(Char-Char, candidate(From, To, Char), Plain)),
    findall(Old-New, conversion(Old, New), Both, Plain),
    sort(1, @<, Both, Pairs),
    findall(From-To, member(From-To, Pairs), Fitting),
    member(From-To, Fitting).

candidate(From, To, Char) :-
    (   var(From),
        var(To)
    ->  between(0, 255, Code)
    ;   member(Char, [From, To]),
        nonvar(Char)
    ),
    char_code(Char, Code).
