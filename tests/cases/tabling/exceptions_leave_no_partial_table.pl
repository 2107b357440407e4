%options --stack-limit 32m
:- dynamic armed/0.
:- table count/1, outer/1, inner/1, endless/1.

count(0).
count(N) :- count(M), M < 4, ( M =:= 2, retract(armed) -> throw(oops) ; N is M + 1 ).

% inner/1 joins the component of outer/1, and is then lost while that lives on.
outer(0).
outer(N) :- catch(inner(N), oops, N = caught).
inner(N) :- outer(M), M == 0, N = 1.
inner(_) :- retract(armed), throw(oops).

endless(0).
endless(N) :- endless(M), N is M + 1.

%?- assertz(armed), catch(count(_), Ball, true), findall(N, count(N), All).
%   Ball = oops, All = [0, 1, 2, 3, 4].

%?- assertz(armed), findall(N, outer(N), Outer), findall(N, inner(N), Inner).
%   Outer = [0, caught], Inner = [1].

%?- call_with_inference_limit(endless(_), 1000, Result).
%   Result = inference_limit_exceeded.

%?- catch(endless(_), error(Error, _), true), forall(numlist(1, 100000, Ns), assertz(room(Ns))).
%   Error = resource_error(program_space).
