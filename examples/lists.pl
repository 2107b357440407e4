% Lists: recursion, accumulators, and relations that run in more than one direction.

%?- joined([a, b], [c], Whole).
%   Whole = [a, b, c].

%?- joined(Front, Back, [1, 2]).
%   Front = [], Back = [1, 2] ;
%   Front = [1], Back = [2] ;
%   Front = [1, 2], Back = [].

%?- reversed([1, 2, 3], Backwards).
%   Backwards = [3, 2, 1].

%?- quicksort([3, 1, 4, 1, 5, 9, 2], Sorted).
%   Sorted = [1, 1, 2, 3, 4, 5, 9].

%?- run_lengths([a, a, a, b, c, c], Runs).
%   Runs = [3-a, 1-b, 2-c].

%?- maplist([N, Square]>>(Square is N * N), [1, 2, 3], Squares).
%   Squares = [1, 4, 9].

% Whole is Front followed by Back. The library calls this append/3.
joined([], Back, Back).
joined([Item|Front], Back, [Item|Whole]) :- joined(Front, Back, Whole).

% The second argument gathers the items seen so far, so one pass is enough.
reversed(List, Backwards) :- reversed(List, [], Backwards).

reversed([], Seen, Seen).
reversed([Item|Items], Seen, Backwards) :- reversed(Items, [Item|Seen], Backwards).

quicksort([], []).
quicksort([Pivot|Items], Sorted) :-
    partition(>(Pivot), Items, Smaller, Others),
    quicksort(Smaller, Front),
    quicksort(Others, Back),
    joined(Front, [Pivot|Back], Sorted).

run_lengths([], []).
run_lengths([Item|Items], Runs) :-
    run_lengths(Items, Later),
    add_to_runs(Item, Later, Runs).

add_to_runs(Item, Later, Runs) :-
    (   Later = [Count0-Item|Rest]
    ->  Count is Count0 + 1,
        Runs = [Count-Item|Rest]
    ;   Runs = [1-Item|Later]
    ).
