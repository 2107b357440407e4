% term_text.pl: the rarer ways between terms and their text.
:- module('$term_text', [term_string/3, write_length/3, read_clause/3]).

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
