% A timetable for one school day: each lesson gets a period, so that nobody is in two places at once
% and the day ends as early as it can.
%
% Run `hornet examples/timetable.pl`, and try these queries.

%?- show_timetable.
%   1  juniors  maths
%   1  seniors  french
%   2  juniors  french
%   2  seniors  maths
%   3  juniors  sport
%   3  seniors  physics
%   4  juniors  biology
%   5  seniors  sport
%   true.

%?- ways(3, Count).
%   Count = 0.

%?- ways(5, Count).
%   Count = 102.

:- use_module(library(clpfd)).

% lesson(Class, Subject)
lesson(juniors, maths).
lesson(juniors, french).
lesson(juniors, biology).
lesson(juniors, sport).
lesson(seniors, maths).
lesson(seniors, physics).
lesson(seniors, french).
lesson(seniors, sport).

teaches(ada, maths).
teaches(ada, physics).
teaches(ben, french).
teaches(cleo, biology).
teaches(cleo, sport).

% Plan pairs each lesson with its period, and Last is the latest of those.
timetable(Plan, Last) :-
    findall(_-lesson(Class, Subject), lesson(Class, Subject), Plan),
    pairs_keys(Plan, Periods),
    Periods ins 1..6,
    foldl(later, Periods, 1, Last),
    maplist(one_at_a_time(Plan), [juniors, seniors, ada, ben, cleo]),
    wishes(Plan).

later(Period, Latest0, Latest) :- Latest #= max(Latest0, Period).

one_at_a_time(Plan, Who) :-
    include(attends(Who), Plan, Own),
    pairs_keys(Own, Periods),
    all_distinct(Periods).

attends(Who, _-lesson(Class, Subject)) :- ( Who = Class ; teaches(Who, Subject) ).

wishes(Plan) :-
    memberchk(Maths-lesson(seniors, maths), Plan),
    memberchk(Physics-lesson(seniors, physics), Plan),
    memberchk(JuniorSport-lesson(juniors, sport), Plan),
    memberchk(SeniorSport-lesson(seniors, sport), Plan),
    Physics #= Maths + 1,                        % physics comes straight after maths
    JuniorSport #> 2,                            % the gym opens late,
    SeniorSport #> 2,
    abs(JuniorSport - SeniorSport) #> 1.         % and is aired between classes

show_timetable :-
    timetable(Plan, Last),
    pairs_keys(Plan, Periods),
    once(labeling([min(Last)], Periods)),
    keysort(Plan, InOrder),
    forall(member(Period-lesson(Class, Subject), InOrder),
           format("~d  ~w  ~w~n", [Period, Class, Subject])).

% How many timetables end with this period.
ways(Last, Count) :-
    aggregate_all(count,
                  ( timetable(Plan, Last), pairs_keys(Plan, Periods), label(Periods) ),
                  Count).
