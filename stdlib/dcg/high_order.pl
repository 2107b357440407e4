% high_order.pl: grammar rules that repeat other rules, or make them optional.

:- module(dcg_high_order,
          [sequence//2, sequence//3, sequence//5, optional//2, foreach//2, foreach//3]).

:- meta_predicate
    sequence(3, ?, ?, ?),
    sequence(3, //, ?, ?, ?),
    sequence(//, 3, //, //, ?, ?, ?),
    optional(//, //, ?, ?),
    foreach(0, //, ?, ?),
    foreach(0, //, //, ?, ?).

%!  sequence(:Element, ?Items)// is nondet.
%
%   Element for each of Items, as many as possible first.
%
%   ?- phrase(sequence(integer, [1,2]), Codes).
%   Codes = [49, 50].

sequence(Element, Items) -->
    elements(Items, Element).

elements([Item|Items], Element) -->
    call(Element, Item),
    elements(Items, Element).
elements([], _) --> [].

%!  sequence(:Element, :Separator, ?Items)// is nondet.
%
%   Element for each of Items, with Separator between them. An element must follow a separator.
%
%   ?- phrase(sequence(integer, ",", Numbers), `1,22`).
%   Numbers = [1, 22].

sequence(Element, Separator, Items) -->
    (   { Items = [Item|Rest] },
        call(Element, Item)
    *-> separated(Rest, Element, Separator)
    ;   { Items = [] }
    ).

separated([Item|Items], Element, Separator) -->
    phrase(Separator),
    !,
    call(Element, Item),
    separated(Items, Element, Separator).
separated([], _, _) --> [].

%!  sequence(:Start, :Element, :Separator, :End, ?Items)// is semidet.
%
%   As sequence//3, between Start and End.
%
%   ?- phrase(sequence("[", integer, ",", "]", Numbers), `[1,2]`).
%   Numbers = [1, 2].

sequence(Start, Element, Separator, End, Items) -->
    phrase(Start),
    (   sequence(Element, Separator, Items)
    ;   { Items = [] }
    ),
    phrase(End),
    !.

%!  optional(:Match, :Default)// is semidet.
%
%   Match if it is there, and else Default.
%
%   ?- phrase(optional(integer(N), {N = 0}), `a`, _).
%   N = 0.

optional(Match, Default) -->
    (   phrase(Match)
    ->  []
    ;   phrase(Default)
    ).

%!  foreach(:Generator, :Element)// is nondet.
%!  foreach(:Generator, :Element, :Separator)// is nondet.
%
%   Element for each solution of Generator, with Separator between them.
%
%   ?- phrase(foreach(member(X, [a,b]), [X], [and]), Words).
%   Words = [a, and, b].

foreach(Generator, Element) -->
    foreach(Generator, Element, []).

foreach(Generator, Element, Separator) -->
    { findall(Element, Generator, Instances) },
    sequence(phrase, Separator, Instances).
