% Tasks in time, and rectangles in the plane.
:- module('$clpfd_scheduling', [serialized/2, cumulative/1, cumulative/2, disjoint2/1]).

:- use_module(library(clpfd)).
:- use_module(library(clpfd/comparisons)).
:- use_module(library(clpfd/domains)).
:- use_module(library(clpfd/filters)).

%!  serialized(+Starts, +Durations) is semidet.
%
%   The tasks with these starts and integer durations do not overlap.
%
%   ?- Start in 0..9, serialized([4,Start], [2,3]).
%   Start in 0..1\/6..9.

serialized(Starts, Durations) :-
    must_be_variables(Starts),
    must_be(list(integer), Durations),
    pairs_keys_values(Tasks, Starts, Durations),
    each_pair(Tasks, apart(shown(serialized(Starts, Durations), _))).

apart(Shown, X-Length, Y-OtherLength) :- '$fd_post'(apart(X, Length, Y, OtherLength), Shown).

each_pair([], _).
each_pair([First|Rest], Relation) :-
    maplist(call(Relation, First), Rest),
    each_pair(Rest, Relation).

%!  cumulative(+Tasks) is semidet.
%
%   The same as cumulative(Tasks, [limit(1)]).
%
%   ?- Start in 0..2, cumulative([task(0,2,_,1,a), task(Start,3,End,1,b)]).
%   Start = 2, End = 5.

cumulative(Tasks) :- cumulative(Tasks, []).

%!  cumulative(+Tasks, +Options) is semidet.
%
%   Tasks are task(Start, Duration, End, Use, Name), with finite domains. At no time do the running
%   ones together use more than the Limit in the one option, limit(Limit), which by default is 1.
%
%   ?- Start in 0..2, cumulative([task(0,2,_,2,a), task(Start,1,_,2,b)], [limit(3)]).
%   Start = 2.

cumulative(Tasks, Options) :-
    must_be(list, Tasks),
    must_be(list, Options),
    (   Options == []
    ->  Limit = 1
    ;   Options = [limit(Limit)]
    ->  must_be(integer, Limit)
    ;   domain_error(cumulative_options_empty_or_limit, Options)
    ),
    task_parts(Tasks, Starts, Durations, Ends, Uses),
    Uses ins 0..Limit,
    append([Starts, Durations, Ends, Uses], Variables),
    post_filter(timetable(Tasks, Limit), Variables, shown(cumulative(Tasks, [limit(Limit)]), _)).

task_parts([], [], [], [], []).
task_parts([Task|Tasks], [Start|Starts], [Duration|Durations], [End|Ends], [Use|Uses]) :-
    ( Task = task(Start, Duration, End, Use, _) -> true ; type_error(task, Task) ),
    must_be_variables([Start, Duration, End, Use]),
    Duration #> 0,
    Start + Duration #= End,
    must_be_finite(Start),
    must_be_finite(End),
    task_parts(Tasks, Starts, Durations, Ends, Uses).

%!  disjoint2(+Rectangles) is semidet.
%
%   No two rectangles overlap. Each is a term of any name with the arguments X, Width, Y and Height.
%
%   ?- X in 0..2, disjoint2([r(0,2,0,2), r(X,2,1,2)]).
%   X = 2.

disjoint2(Rectangles) :-
    must_be(list, Rectangles),
    maplist(measures, Rectangles, Measures),
    each_pair(Measures, disjoint).

measures(Rectangle, Measures) :-
    must_be(compound, Rectangle),
    Rectangle =.. [_|Measures],
    ( Measures = [_, _, _, _] -> true ; type_error(rectangle, Rectangle) ),
    must_be_variables(Measures).

disjoint([X1, W1, Y1, H1], [X2, W2, Y2, H2]) :-
    X1 + W1 #=< X2 #<==> Left,
    X2 + W2 #=< X1 #<==> Right,
    Y1 + H1 #=< Y2 #<==> Below,
    Y2 + H2 #=< Y1 #<==> Above,
    Left + Right + Below + Above #>= 1.
