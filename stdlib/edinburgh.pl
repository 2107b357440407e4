% edinburgh.pl: names from DEC-10 Prolog.

:- module(edinburgh, [reconsult/1, display/1, display/2, unknown/2, abort/0]).

:- meta_predicate reconsult(:).

%!  reconsult(:File) is det.
%
%   The same as consult/1, which also replaces what the file defined before.
%
%   ?- catch(reconsult(no_such_file), error(Error, _), true).
%   Error = existence_error(source_sink, no_such_file).

reconsult(File) :-
    consult(File).

%!  display(@Term) is det.
%!  display(+Stream, @Term) is det.
%
%   Writes Term without operators, and its lists as the cells that they are.
%
%   ?- display(1+2*3), nl.
%   +(1,*(2,3))
%   true.

display(Term) :-
    current_output(Stream),
    display(Stream, Term).

display(Stream, Term) :-
    write_term(Stream, Term, [quoted(true), ignore_ops(true), dotlists(true)]).

%!  unknown(-Old, +New) is det.
%
%   Reads and sets what a call of an unknown predicate does: `fail`, or `trace`, which raises
%   the existence error.
%
%   ?- unknown(Old, fail), \+ no_such_predicate.
%   Old = trace.

unknown(Old, New) :-
    (   current_prolog_flag(unknown, error)
    ->  Old = trace
    ;   current_prolog_flag(unknown, Old)
    ),
    (   New == trace
    ->  set_prolog_flag(unknown, error)
    ;   set_prolog_flag(unknown, New)
    ).

%!  abort is erroneous.
%
%   Abandons the query, as Ctrl-C does.
%
%   ?- catch(abort, Ball, true).
%   Ball = '$aborted'.

abort :-
    throw('$aborted').
