:- table least(_, min), most(_, max), first(_, first), last(_, last), total(_, sum),
         range(index, min, max), joined(_, lattice(join/3)), smallest(_, po(< /2)).

score(a, 2).
score(a, 3).
score(a, 1).
score(a, 2).
score(b, 7).

least(Key, N) :- score(Key, N).
most(Key, N) :- score(Key, N).
first(Key, N) :- score(Key, N).
last(Key, N) :- score(Key, N), N =\= 2.
total(Key, N) :- score(Key, N).
range(Key, N, N) :- score(Key, N).
smallest(Key, N) :- score(Key, N).
joined(Key, [N]) :- score(Key, N).

join(Old, New, All) :- ord_union(Old, New, All).

%?- least(Key, N).
%   Key = a, N = 1 ;
%   Key = b, N = 7.

%?- most(a, Most), first(a, First), last(a, Last), total(a, Total).
%   Most = 3, First = 2, Last = 1, Total = 8.

%?- range(a, Low, High), joined(a, All), smallest(a, Smallest).
%   Low = Smallest, Smallest = 1, High = 3, All = [1, 2, 3].

%?- catch(least(a, 2), error(Error, _), true).
%   Error = uninstantiation_error(2).

%?- dif(N, 1), least(Key, N).
%   N = 7, Key = b.
