parent(tom, bob).
parent(tom, liz).
parent(bob, ann).
female(liz).
female(ann).

ancestor(Elder, Person) :- parent(Elder, Person).
ancestor(Elder, Person) :- parent(Elder, Child), ancestor(Child, Person).

childless(Person) :- parent(_, Person), \+ parent(Person, _).
first_child(Parent, Child) :- parent(Parent, Child), !.
title(Person, Title) :- ( female(Person) -> Title = ms ; Title = mr ).
daughters(Parent, All) :- findall(Child, ( parent(Parent, Child), female(Child) ), All).
only_daughters(Parent) :- forall(parent(Parent, Child), female(Child)).

natural(0).
natural(s(N)) :- natural(N).
endless(N) :- N >= 0, Next is N + 1, endless(Next).

ratio(A, B, Ratio) :- Ratio is A / B.
safe_ratio(A, B, Ratio) :- catch(ratio(A, B, Ratio), error(_, _), Ratio = none).

:- table reaches/2.
reaches(X, Y) :- reaches(X, Z), link(Z, Y).
reaches(X, Y) :- link(X, Y).
link(a, b).
link(b, a).
link(b, c).

kind([], Kind) => Kind = empty.
kind([_|Rest], Kind), Rest == [] => Kind = single.

greeting --> [hello], who.
who --> [world].
