% The propagators that are written in Prolog. Each is a grammar rule that looks at the domains, and
% fails or lists what to remove from them, as gap(X, Low, High).
:- module('$clpfd_filters', [post_filter/3]).

:- use_module(library(clpfd)).
:- use_module(library(clpfd/domains)).

% The Variables, whose changes wake the Filter, have finite domains.
post_filter(Filter, Variables, Shown) :-
    maplist(fence, Variables, Fences),
    '$fd_post'(goal('$clpfd_filters':run(Fences, Filter), _, Variables), Shown).

fence(X, fence(X, Low, High)) :- '$fd_bounds'(X, Low, High).

% A variable may just have been unified with another, whose domain has yet to be told.
run([fence(X, Low, High)|Fences], Filter) :-
    '$fd_narrow'(X, Low, High),
    run(Fences, Filter).
run([], Filter) :-
    call(Filter, Gaps, []),
    '$fd_exclude_all'(Gaps).

% Argument N of Graph is the successor of node N. That these differ is left to all_distinct.
one_tour(Graph) -->
    { Graph =.. [Name|Successors],
      functor(Graph, Name, Count),
      functor(Numbers, Name, Count),
      visit(Graph, Numbers, 1, 0-0, Count-_),
      numlist(1, Count, Nodes),
      sort(Successors, Entered),
      ord_subtract(Nodes, Entered, Heads)
    },
    foldl(keep_open(Graph, Count), Heads).

% Numbers the nodes depth first. Fails unless each but the first leads back to an earlier one.
visit(Graph, Numbers, Node, Seen0-Lowest0, Seen-Lowest) :-
    arg(Node, Numbers, Number),
    (   nonvar(Number)
    ->  Seen = Seen0,
        Lowest is min(Lowest0, Number)
    ;   Number is Seen0 + 1,
        arg(Node, Graph, Successor),
        '$fd_range'(Successor, Range),
        findall(Next, range_member(Range, up, Next), Nexts),
        foldl(visit(Graph, Numbers), Nexts, Number-Number, Seen-Back),
        Back < max(Number, 2),
        Lowest is min(Lowest0, Back)
    ).

% The known path from Head may not lead back to it before it has all the nodes.
keep_open(Graph, Count, Head) --> path_end(Graph, Count, Head, Head).

path_end(Graph, Left, Head, Node) -->
    { arg(Node, Graph, Next) },
    (   { Left =:= 1 }
    ->  []
    ;   { var(Next) }
    ->  [gap(Next, Head, Head)]
    ;   { Fewer is Left - 1 },
        path_end(Graph, Fewer, Head, Next)
    ).

% At no time do the running tasks use more than the Limit.
timetable(Tasks, Limit) -->
    { maplist(outline, Tasks, Outlines),
      sort(2, @=<, Outlines, ByEnd),
      forall(member(outline(From, _, _, _, _, _, _), Outlines), fits(ByEnd, From, 0, Limit)),
      foldl(core_steps, Outlines, Steps, []),
      keysort(Steps, Profile)
    },
    plateaus(Profile, Limit, Outlines).

% A task lies from First to Last, and surely runs from Busy to Free.
outline(Task, outline(First, Last, Busy, Free, Length, Need, Task)) :-
    Task = task(Start, Duration, End, Use, _),
    '$fd_bounds'(Start, First, Busy),
    '$fd_bounds'(End, Free, Last),
    '$fd_bounds'(Duration, Length, _),
    '$fd_bounds'(Use, Need, _).

% No window that opens at From holds less than the tasks within it need.
fits([], _, _, _).
fits([outline(First, Last, _, _, Length, Need, _)|Outlines], From, Work0, Limit) :-
    (   First < From
    ->  Work = Work0
    ;   Work is Work0 + Length * Need,
        Work =< (Last - From) * Limit
    ),
    fits(Outlines, From, Work, Limit).

% Time-Change for what the task is sure to use.
core_steps(outline(_, _, Busy, Free, _, Need, _)) -->
    (   { Busy < Free }
    ->  { Release is -Need },
        [Busy-Need, Free-Release]
    ;   []
    ).

% From one step up to the next, Room is what those uses leave of the limit.
plateaus([From-Step, To-Next|Steps], Room0, Outlines) -->
    !,
    { Room is Room0 - Step },
    (   { From < To }
    ->  { Room >= 0 },
        avoid(Outlines, From, To, Room)
    ;   []
    ),
    plateaus([To-Next|Steps], Room, Outlines).
plateaus(_, _, _) --> [].

avoid([], _, _, _) --> [].
avoid([outline(First, Last, Busy, Free, Length, Need, Task)|Outlines], From, To, Room) -->
    { Task = task(Start, _, End, Use, _) },
    (   { Busy =< From, To =< Free }
    ->  { Excess is Room + Need + 1 },
        [gap(Use, Excess, sup)]
    ;   { Need > Room, First < To, From < Last }
    ->  { Early is From - Length + 1, Before is To - 1, After is From + 1, Late is Before + Length },
        [gap(Start, Early, Before), gap(End, After, Late)]
    ;   []
    ),
    avoid(Outlines, From, To, Room).
