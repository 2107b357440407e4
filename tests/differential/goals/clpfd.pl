% library(clpfd)
:- use_module(library(clpfd)).

domains(Variables, Goal, Domains) :-
    findall(Ds, ( Goal, maplist(fd_dom, Variables, Ds) ), [Domains]).

% In the standard order, with the variables named x, y and z.
residuals(Variables, Goal, Goals) :-
    findall(Gs, ( Goal, copy_term(Variables, Names, Gs), Names = [x,y,z] ), [Unsorted]),
    msort(Unsorted, Goals).

factorial(0, 1).
factorial(N, F) :- N #> 0, M #= N - 1, F #= N * G, factorial(M, G).

queens(N, Queens) :- length(Queens, N), Queens ins 1..N, safe(Queens).

safe([]).
safe([Queen|Others]) :- foldl(apart(Queen), Others, 1, _), safe(Others).

apart(Queen, Other, Distance, Next) :-
    Queen #\= Other,
    abs(Queen - Other) #\= Distance,
    Next #= Distance + 1.

?- X #= 1+2*3.
?- 7 #= X+3.
?- X*X #= 144, fd_dom(X, D), X = 12.
?- 2^X #= 1024.
?- X^3 #= -27.
?- X #= 2^(-1).
?- X #= 1//0.
?- X #= 7 rdiv 2.
?- X #= 8 rdiv 2.
?- X #= 1 << -1.
?- X #= msb(9) + lsb(8) + popcount(7).
?- _ #= 7/2.
?- _ #= a.
?- _ #= 1.0.
?- X #= #(1) + ?(2).
?- _ #= #(a).
?- 2*_ + 4*_ #= 7.
?- X #\= Y, X = Y.
?- X #> Y, X = Y.
?- X #> Y, Y #> X, X in 0..1000.
?- \+ \+ ( _X #> _Y, _Y #> _X, _X #> 0 ).
?- X + Y #= 3, X = 1.
?- domains([_X,_Y], ( _X #= _Y+1, _X in 1\/5\/9 ), Ds).
?- domains([_X,_Y,_Z], ( _X+_Y #= _Z, _X in 1\/5\/9, _Y in 0\/100 ), Ds).
?- domains([_X,_Y], ( _X #= 2*_Y, _X in 2\/10 ), Ds).
?- domains([_X,_Y], ( _X #= abs(_Y), _X in 3\/7 ), Ds).
?- domains([_X], ( _X mod 3 #= 1, _X in 0..20 ), Ds).
?- domains([_X,_Y], _X*_Y #= 12, Ds).
?- domains([_X], _X #= _Y div _Y, Ds).
?- domains([_X], 1 #= -2 // -_X, Ds).
?- domains([_X], ( _X in -5..5, _X rem 2 #= 0 ), Ds).
?- domains([_X], ( _X #= 1 << _Y, _Y in 0..3 ), Ds).  % differs: prune more
?- domains([_X], ( tuples_in([[_X]], [[1],[4]]) #<==> _Y, _Y = 1 ), Ds).
?- domains([_X], _X//2 #= 3, Ds).
?- domains([_X], _X div 2 #= -3, Ds).
?- domains([_X], _X #= _ rem 3, Ds).
?- domains([_X], ( _X #= _Y*_Y*_Y, _Y in -2..3 ), Ds).
?- domains([_X], ( _X #= max(_Y,_Z), _Y in 1..5, _Z in 3..4 ), Ds).
?- domains([_X], abs(_X-3) #>= 2, Ds).
?- domains([_X], abs(_X-3) #\= 2, Ds).
?- domains([_X,_Y,_Z], ( _X #< _Y, _Y #=< _Z, _X #>= 0 ), Ds).
?- domains([_X], #\ _X in 1..3, Ds).
?- domains([_X,_Y,_Z], ( [_X,_Y] ins 1..2, _Z in 0..9, all_distinct([_X,_Y,_Z]) ), Ds).
?- domains([_X,_Y,_Z], ( [_X,_Y] ins 1..2, all_different([_X,_Y,_Z]) ), Ds).
?- domains([_I,_V], ( element(_I, [10,20,30], _V), _V #\= 20 ), Ds).
?- domains([_X,_Y,_Z], circuit([_X,_Y,_Z]), Ds).
?- domains([_X,_Y], tuples_in([[_X,_Y]], [[1,2],[2,3],[5,2]]), Ds).
?- X in 1..1000000000000000000000, X #> 999999999999999999999.
?- _ in a.
?- _ in 1.._.
?- _ in 3..1.
?- _ in sup..inf.
?- a in 1..2.
?- _ ins 1..2.
?- X in 1..3, X = a.
?- \+ \+ ( _X in 1..3, fd_var(_X) ).
?- fd_var(_).
?- fd_dom(_, D), fd_size(_, S), fd_inf(_, I), fd_sup(3, U).
?- fd_dom(a, _).
?- X in 1..5, X #\= 3, fd_size(X, S), fd_degree(X, D), X = 1.
?- X #> 3 #<==> B, X = 5.
?- X #= Y #<==> B, X = Y, Y = 1.
?- X // 0 #= 1 #<==> B, X = 1.
?- X #= 1 #\/ Y #= 2, X = 0.
?- X #= 1 #==> Y #= 2, X = 1.
?- Y #= 2 #<== X #= 1, X = 1.
?- P #/\ Q.
?- P #\ Q, P = 1.
?- foo #<==> _.
?- 2 #<==> _.
?- sum([1,X], #=, 5).
?- sum([_], foo, 5).
?- sum([_+1], #=, 5).
?- scalar_product([2,3], [X,Y], #=, 13), [X,Y] ins 0..9, label([X,Y]).
?- scalar_product([2], [_,_], #=, 1).
?- chain([1,X,3], #<).
?- chain([_,_], #\=).
?- all_different([a]).
?- element(_, [], _).
?- Vs = [_,_,_], global_cardinality(Vs, [1-2, 3-_]), label(Vs).
?- Vs = [_,_], global_cardinality(Vs, [2-1, 1-1], [cost(Cost, [[3,4],[7,5]])]), label(Vs).
?- global_cardinality([_], [a-1]).
?- global_cardinality([_], [1-1, 1-0]).
?- length(Vs, 4), circuit(Vs), label(Vs).
?- circuit([X]).
?- Vs = [A,B,C,D], Vs ins 0..1, lex_chain([[A,B],[C,D]]), label(Vs).
?- length(Vs, 3), Vs ins 0..3, serialized(Vs, [1,2,3]), label(Vs).
?- Vs = [A,B,C], Vs ins 0..2, cumulative([task(A,3,_,1,_), task(B,2,_,1,_), task(C,2,_,1,_)], [limit(2)]), label(Vs).
?- cumulative([task(0,0,_,1,_)]).
?- cumulative([task(_,2,_,1,_)]).
?- cumulative([], [foo]).
?- [X,Y] ins 0..2, disjoint2([r(X,2,Y,1), r(1,1,1,1)]), label([X,Y]).
?- length(Vs, 3), automaton(Vs, [source(a), sink(c)], [arc(a,0,a), arc(a,1,b), arc(b,0,a), arc(b,1,c), arc(c,0,c), arc(c,1,c)]), label(Vs).
?- automaton([3,4,5], _T, [1,0,1], [source(s), sink(s)], [arc(s,0,s), arc(s,1,s,[_C+_T])], [_C], [0], Sum).
?- zcompare(Order, 1, 2).
?- zcompare(Order, 1, Y), Y #> 3, Order == (<), Y = 4.
?- zcompare(=, X, 3).
?- X in 1..3, indomain(X).
?- indomain(_).
?- label([a]).
?- label(a).
?- labeling([foo], []).
?- labeling([_], []).
?- labeling([ff,ff], []).
?- labeling([up,down], []).
?- X in 1..3, labeling([min(_)], [X]).
?- X in 1..3, Y in 1..2, labeling([max(X+Y)], [X,Y]).
?- X in 1..3, Y in 1..2, labeling([max(Y), min(X)], [X,Y]).
?- member(S, [leftmost,ff,ffc,min,max]), member(O, [up,down]), member(B, [step,enum,bisect]), findall(_Vs, ( _Vs = [_X,_Y,_Z], _X in -3..0, _Y in -2\/0..1, _Z in 1..3, _Y #\= _Z, labeling([S,O,B], _Vs) ), All).
?- queens(8, Qs), findall(Qs, labeling([ff], Qs), All), label(Qs), !.
?- factorial(N, 3628800).
?- factorial(_, 3).
?- factorial(25, F).
?- limit(4, factorial(N, F)).
?- transpose([[1,2],[3,4]], T).
?- transpose([[1],[2,3]], _).
?- transpose([[]], T).
?- transpose(_, [[1]]).
?- list_to_fdset([5,1,2], _S), is_fdset(_S), fdset_to_list(_S, L), fdset_to_range(_S, R), fdset_size(_S, N), fdset_min(_S, A), fdset_max(_S, Z).
?- range_to_fdset(1..3\/7, _S), fdset_parts(_S, A, Z, _R), fdset_singleton(_R, X), fdset_member(Y, _S).
?- fdset_interval(_A, 1, 5), fdset_interval(_B, 4, 9), fdset_union(_A, _B, _U), fdset_intersection(_A, _B, _I), fdset_subtract(_A, _B, _D), fdset_complement(_A, _C), fdset_union([_A,_C], _All), maplist(fdset_to_range, [_U,_I,_D,_C,_All], Rs).
?- empty_fdset(_E), fdset_add_element(_E, 3, _S), fdset_del_element(_S, 3, _F), fdset_eq(_E, _F), fdset_subset(_E, _S), fdset_disjoint(_E, _S), \+ fdset_intersect(_E, _S), X in_set _S.
?- X in 1..2, fd_set(X, _S), fdset_to_list(_S, L), X = 1.
?- empty_interval(3, 2).
?- empty_interval(inf, 2).
?- residuals([_X,_Y,_Z], _X#=_Y+2, Goals).
?- residuals([_X,_Y,_Z], _X#=_Y-2, Goals).
?- residuals([_X,_Y,_Z], _X#=_Y+_Z, Goals).
?- residuals([_X,_Y,_Z], _X#=_Y-_Z, Goals).
?- residuals([_X,_Y,_Z], _X+_Y#=10, Goals).
?- residuals([_X,_Y,_Z], _X#=2*_Y, Goals).
?- residuals([_X,_Y,_Z], _X#=2*_Y+1, Goals).
?- residuals([_X,_Y,_Z], _X+_Y+_Z#=10, Goals).
?- residuals([_X,_Y,_Z], 2*_X+3*_Y#=_Z, Goals).
?- residuals([_X,_Y,_Z], _X#>_Y, Goals).
?- residuals([_X,_Y,_Z], _X#>=_Y, Goals).
?- residuals([_X,_Y,_Z], _X#=<_Y, Goals).
?- residuals([_X,_Y,_Z], _X+_Y#<_Z, Goals).
?- residuals([_X,_Y,_Z], _X#\=_Y, Goals).
?- residuals([_X,_Y,_Z], _X#\=_Y+1, Goals).
?- residuals([_X,_Y,_Z], _X+_Y#\=_Z, Goals).
?- residuals([_X,_Y,_Z], _X#\=3, Goals).
?- residuals([_X,_Y,_Z], abs(_X-_Y)#\=2, Goals).
?- residuals([_X,_Y,_Z], _X#=abs(_Y), Goals).
?- residuals([_X,_Y,_Z], _X#=_Y*_Z, Goals).
?- residuals([_X,_Y,_Z], _X#=_Y*_Y, Goals).
?- residuals([_X,_Y,_Z], _X#=_Y mod 3, Goals).
?- residuals([_X,_Y,_Z], _X#=_Y//_Z, Goals).
?- residuals([_X,_Y,_Z], _X#=_Y/\_Z, Goals).
?- residuals([_X,_Y,_Z], _X#=_Y#<==>_Z, Goals).
?- residuals([_X,_Y,_Z], _X#>3#<==>_Y, Goals).
?- residuals([_X,_Y,_Z], _X in 1..3#<==>_Y, Goals).
?- residuals([_X,_Y,_Z], _X#/\_Y#<==>_Z, Goals).
?- residuals([_X,_Y,_Z], all_different([_X,_Y,_Z]), Goals).
?- residuals([_X,_Y,_Z], all_distinct([_X,_Y,_Z]), Goals).
?- residuals([_X,_Y,_Z], tuples_in([[_X,_Y]],[[1,2],[2,3]]), Goals).
?- residuals([_X,_Y,_Z], circuit([_X,_Y,_Z]), Goals).
?- residuals([_X,_Y,_Z], serialized([_X,_Y],[2,3]), Goals).
?- domains([_X], ( _X mod _Y #= 3, _Y in 1..5, _X in 4..8, _Y #= _X ), Ds).
?- residuals([_X,_Y,_Z], _X+_Y #=< 10, Goals).  % differs: Residual goals
?- domains([_Y], 10 mod _Y #= 3, Ds).  % differs: prune more
