% Constraints beside coroutines, copies, limits and a program's own propagators.
:- set_prolog_flag(toplevel_print_anon, false).
:- use_module(library(clpfd)).

:- multifile clpfd:run_propagator/2.

even(X) :-
    clpfd:make_propagator(even(X), Propagator),
    clpfd:init_propagator(X, Propagator),
    clpfd:trigger_once(Propagator).

clpfd:run_propagator(even(X), State) :-
    (   integer(X)
    ->  clpfd:kill(State), X mod 2 =:= 0
    ;   true
    ).

%?- X in 1..5, even(X), label([X]).
%   X = 2 ;
%   X = 4 ;
%   false.

%?- freeze(X, writeln(woken)), X in 1..2, X #\= 1.
%   woken
%   X = 2.

%?- dif(X, Y), X #= Y + Z, Z #= 0.
%   false.

%?- findall(_X-_Y, ( _X #= _Y + 1, _Y in 1..2 ), [A-B]), label([A]).
%   A = 2, B = 1 ;
%   A = 3, B = 2.

% Propagation that takes long is still collected, and can be stopped.

%?- X in 0..1000000, X #> Y, Y #> X.
%   false.

%?- catch(call_with_time_limit(0.05, ( _X in 0..1000000000000000, _X #> _Y, _Y #> _X )), Ball, true).
%   Ball = time_limit_exceeded.

%?- \+ \+ ( _X #> 1, _X #> _X * _X + _Y ^ _X, _Y #> _X ).
%   true.

%?- length(_Xs, 50000), _Xs ins 0..1, sum(_Xs, #=, 50000), sum_list(_Xs, Sum).
%   Sum = 50000.

%?- _E = 1 + _E, _F = (#\ _F),
%   forall(member(Goal, [_ #= _E, _ #= abs(_E), #\ _F, labeling([min(_E)], [])]),
%          catch(( Goal, fail ), error(domain_error(acyclic_term, _), _), true)).
%   true.

% A propagator may run before a variable that has just been unified has been told its domain.

%?- _W in 1..10000000000, circuit([_X,_Y,_,_]), [_X,_Y] = [2,_W], fd_dom(_W, Domain).
%   Domain = 3..4.

%?- freeze(_W, true), [_X,_Y] ins 0..5, cumulative([task(_X,2,_,1,a), task(_Y,2,_,1,b)]),
%       [_X,_Y] = [2,_W], fd_dom(_W, Domain).
%   Domain = 0\/4..5.
