:- dynamic run/1.
run(Result) :- retract((run(_) :- _)), garbage_collect, member(Result, [a, b]), garbage_collect, atom(Result).

%?- findall(Result, run(Result), Results), \+ run(_).
%   Results = [a, b].
