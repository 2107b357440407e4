colour:attribute_goals(X) --> { get_attr(X, colour, Colour) }, [coloured(X, Colour)].

hidden :- dif(_, a), garbage_collect.

%?- put_attr(X, colour, red), put_attr(X, size, 3), copy_term(X, Y, Goals), del_attrs(X).
%   Goals = [coloured(Y, red), put_attr(Y, size, 3)].

%?- dif(X, Y), copy_term(X-Y, A-B, Goals), X = 1, Y = 2, \+ attvar(A).
%   X = 1, Y = 2, Goals = [dif(A, B)].

%?- call_residue_vars(hidden, Vars), Vars = [b].
%   Vars = [b].

%?- dif(X, a), call_residue_vars(true, Untouched), X = b.
%   X = b, Untouched = [].

%?- call_residue_vars(call_residue_vars(hidden, Inner), Outer), Inner == Outer, Outer = [b].
%   Inner = Outer, Outer = [b].
