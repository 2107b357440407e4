% phrase.pl: running grammar rules on a list.
:- module('$phrase', [phrase/2, phrase/3, call_dcg/3]).

:- meta_predicate phrase(//, ?), phrase(//, ?, ?), call_dcg(//, ?, ?).

%!  phrase(:Body, ?List) is nondet.
%
%   The grammar body describes all of List.
%
%   ?- phrase(([a], [X]), [a,b]).
%   X = b.

phrase(Body, List) :-
    '$grammar_goal'(Body, List, [], Goal),
    call(Goal).

%!  phrase(:Body, ?List, ?Rest) is nondet.
%
%   The grammar body describes the front of List, and leaves Rest.
%
%   ?- phrase([a], [a,b,c], Rest).
%   Rest = [b, c].

phrase(Body, List, Rest) :-
    '$grammar_goal'(Body, List, Rest, Goal),
    call(Goal).

%!  call_dcg(:Body, ?State0, ?State) is nondet.
%
%   As phrase/3, for rules that pass on a state which need not be a list.
%
%   ?- call_dcg((succ, succ), 1, State).
%   State = 3.

call_dcg(Body, State0, State) :-
    '$grammar_goal'(Body, Before, After, Goal),
    Before = State0,
    After = State,
    call(Goal).
