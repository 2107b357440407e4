% option.pl: lists of options, each written Name(Value) or Name=Value.

:- module(option,
          [ option/2, option/3, select_option/3, select_option/4, merge_options/3, meta_options/3
          ]).

:- meta_predicate meta_options(1, :, -).

%!  option(?Option, +Options) is semidet.
%
%   Option unifies with the first option of that name.
%
%   ?- option(depth(Depth), [quiet(true),depth(3)]).
%   Depth = 3.

option(Option, Options) :-
    find(Option, Options, Found, _),
    Option = Found.

%!  option(?Option, +Options, +Default) is semidet.
%
%   As option/2, but the value is Default if there is no such option.
%
%   ?- option(depth(Depth), [], 10).
%   Depth = 10.

option(Option, Options, Default) :-
    (   find(Option, Options, Found, _)
    ->  Option = Found
    ;   arg(1, Option, Default)
    ).

%!  select_option(?Option, +Options, -Rest) is semidet.
%
%   As option/2, and Rest holds the other options.
%
%   ?- select_option(depth(Depth), [depth=3,quiet(true)], Rest).
%   Depth = 3, Rest = [quiet(true)].

select_option(Option, Options, Rest) :-
    take(Option, Options, Found, Others),
    Option = Found,
    Rest = Others.

%!  select_option(?Option, +Options, -Rest, +Default) is semidet.
%
%   As option/3, and Rest holds the other options.
%
%   ?- select_option(depth(Depth), [quiet(true)], Rest, 10).
%   Depth = 10, Rest = [quiet(true)].

select_option(Option, Options, Rest, Default) :-
    (   take(Option, Options, Found, Others)
    ->  Option = Found,
        Rest = Others
    ;   arg(1, Option, Default),
        Rest = Options
    ).

take(Option, Options, Found, Rest) :-
    find(Option, Options, Found, Written),
    selectchk(Written, Options, Rest).

% Found is the option as Name(Value), and Written is how Options has it.
find(Option, Options, Found, Written) :-
    functor(Option, Name, Arity),
    functor(Found, Name, Arity),
    (   memberchk(Found, Options)
    ->  Written = Found
    ;   Arity =:= 1,
        arg(1, Found, Value),
        Written = (Name=Value),
        memberchk(Written, Options)
    ).

%!  merge_options(+New, +Old, -Merged) is det.
%
%   Merged holds New, and the options of Old that New lacks, all as Name(Value). It is sorted
%   unless one of the lists is empty.
%
%   ?- merge_options([depth=3], [quiet(true),depth(1)], Merged).
%   Merged = [depth(3), quiet(true)].

merge_options(New0, Old0, Merged) :-
    maplist(canonical, New0, New),
    maplist(canonical, Old0, Old),
    exclude(is_set_in(New), Old, Kept),
    append(New, Kept, All),
    (   ( New == [] ; Old == [] )
    ->  Merged = All
    ;   sort(All, Merged)
    ).

canonical(Option, Canonical) :-
    (   Option = (Name=Value)
    ->  Canonical =.. [Name,Value]
    ;   Canonical = Option
    ).

is_set_in(Options, Option) :-
    find(Option, Options, _, _).

%!  meta_options(:IsMeta, :Options, -Qualified) is det.
%
%   Adds the module of Options to the value of each option whose name passes IsMeta.
%
%   ?- meta_options(==(on_done), [on_done(stop),depth(3)], Options).
%   Options = [on_done(user:stop), depth(3)].

meta_options(IsMeta, Module:Options, Qualified) :-
    maplist(qualified(IsMeta, Module), Options, Qualified).

qualified(IsMeta, Module, Option, Qualified) :-
    (   with_value(Option, Name, Value, Qualified, Owner:Plain),
        call(IsMeta, Name)
    ->  strip_module(Module:Value, Owner, Plain)
    ;   Qualified = Option
    ).

with_value(Name=Old, Name, Old, Name=New, New) :-
    !.
with_value(Option, Name, Old, Changed, New) :-
    Option =.. [Name,Old],
    Changed =.. [Name,New].
