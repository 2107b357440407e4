:- module(explain, [why/1, why/2, proof/2, proof/3, whynot/1, whynot/2, sld_tree/1, sld_tree/2]).

% Explanations of unmodified programs. Each is an observer of explain/interpreter.pl.

:- use_module(library(diagnostics/wording)).
:- use_module(library(explain/clauses)).
:- use_module(library(explain/drawing)).
:- use_module(library(explain/failure)).
:- use_module(library(explain/failure_outline)).
:- use_module(library(explain/outline)).
:- use_module(library(explain/proof)).
:- use_module(library(explain/sld)).

:- meta_predicate
    why(0), why(0, +), proof(0, -), proof(0, -, +), whynot(0), whynot(0, +),
    sld_tree(0), sld_tree(0, +).

%!  why(:Goal) is nondet.
%!  why(:Goal, +Options) is nondet.
%
%   Runs Goal, and prints the proof of each answer, with the clause behind each
%   step. Options: steps(N) calls to make at most (100,000), depth(N) levels to
%   show (30), and lines(N) to print (200).
%
%   ?- assertz(wet(grass)), assertz((slippery(X) :- wet(X))), why(slippery(What)).
%   slippery(grass)  % rule, asserted
%   └─ wet(grass)    % fact, asserted
%   What = grass.

why(Goal) :-
    why(Goal, []).

why(Goal, Options) :-
    limits(Options, [steps(Most, 100000), depth(Depth, 30), lines(Lines, 200)]),
    begin(Goal, Bare, Names),
    (   catch(prove(Goal, Names, Most, Steps), '$explanation_limit'(_), Stopped = true)
    *-> (   Stopped == true
        ->  print_stop(Most),
            fail
        ;   root_step(Bare, Steps, Root),
            proof_outline(Root, Names, limits(Depth, Lines), Item),
            print_outline(Item, Lines)
        )
    ;   goal_text(Bare, Names, Text),
        format("~N~s has no proof; whynot/1 says why.~n", [Text]),
        fail
    ).

%!  proof(:Goal, -Tree) is nondet.
%!  proof(:Goal, -Tree, +Options) is nondet.
%
%   Tree is the proof of an answer to Goal: proof(Goal, Reason, Subproofs). Reason
%   is clause(File, Line), asserted, library, negation or tabled, or query at the
%   root of a compound goal. After steps(N) calls (100,000), it raises a resource error.
%
%   ?- assertz((small(N) :- N < 5)), proof(small(3), Tree).
%   Tree = proof(small(3), asserted, [proof(3<5, library, [])]).

proof(Goal, Tree) :-
    proof(Goal, Tree, []).

proof(Goal, Tree, Options) :-
    limits(Options, [steps(Most, 100000)]),
    begin(Goal, Bare, Names),
    catch(prove(Goal, Names, Most, Steps), '$explanation_limit'(_),
          throw(error(resource_error(explanation_steps), context(proof/3, _)))),
    root_step(Bare, Steps, Root),
    proof_term(Root, Tree).

root_step(Goal, Steps, Root) :-
    (   Steps = [Only],
        arg(1, Only, Proved),
        Proved == Goal
    ->  Root = Only
    ;   Root = step(Goal, query, [], Steps)
    ).

%!  whynot(:Goal) is det.
%!  whynot(:Goal, +Options) is det.
%
%   Says why Goal has no answer: for each clause, which argument of its head clashed
%   or which goal of its body failed, down to the missing facts. Options: steps(N)
%   calls to make at most (100,000), depth(N) levels to follow (12), width(N) clauses
%   or failures to show side by side (6), and lines(N) to print (200).
%
%   ?- assertz(wet(grass)), whynot(wet(road)).
%   wet(road) fails: no clause matches
%   └─ wet(grass): argument 1 is grass, not road  % asserted
%   true.

whynot(Goal) :-
    whynot(Goal, []).

whynot(Goal, Options) :-
    limits(Options, [steps(Most, 100000), depth(Depth, 12), width(Width, 6), lines(Lines, 200)]),
    begin(Goal, Bare, Names),
    \+ \+ ( find_failure(Goal, Names, Most, limits(Depth, Width), Outcome),
            (   Outcome == success
            ->  goal_text(Bare, Names, Text),
                format("~N~s does succeed; why/1 shows how.~n", [Text])
            ;   failure_outline(Bare, Names, limits(Width, Lines), Item),
                print_outline(Item, Lines),
                (   Outcome == limit
                ->  print_stop(Most)
                ;   true
                )
            )
          ).

%!  sld_tree(:Goal) is det.
%!  sld_tree(:Goal, +Options) is det.
%
%   Draws the whole search for Goal, as `hornet --tree` does. Options: depth(N) levels
%   (12) and nodes(N) (200) to draw, steps(N) calls to make at most (10,000), and
%   output(File), for a .dot, .svg, .png or .pdf file.
%
%   ?- sld_tree((X = 1 ; fail)).
%   (X = 1 ; fail)
%   ├─ either
%   │  X = 1
%   │  └─ built in  {X = 1}
%   │     ✓ success: X = 1
%   └─ or
%      fail  ✗ failure
%   true.

sld_tree(Goal) :-
    sld_tree(Goal, []).

sld_tree(Goal, Options) :-
    select_option(output(File), Options, Others, none),
    limits(Others, [depth(Depth, 12), nodes(Nodes, 200), steps(Most, 10000)]),
    (   File == none
    ->  true
    ;   tree_format(File, Format)
    ),
    begin(Goal, _, Names),
    search_tree(Goal, Names, limits(Depth, Nodes, Most), Tree, Ending),
    (   File == none
    ->  tree_outline(Tree, Item),
        print_outline(Item, inf)
    ;   save_tree(Format, Tree, File)
    ),
    (   Ending = exception(Ball)
    ->  throw(Ball)
    ;   Ending == limit(steps)
    ->  print_stop(Most)
    ;   Ending == limit(nodes)
    ->  format("~N... stopped after ~D nodes; the limit is nodes(~d)~n", [Nodes, Nodes])
    ;   true
    ).

begin(Goal, Bare, Names) :-
    strip_module(Goal, _, Bare),
    must_be(callable, Bare),
    forget_names,
    query_names(Names).

print_stop(Steps) :-
    format("~N... stopped after ~D steps; the limit is steps(~d)~n", [Steps, Steps]).

% Each limit is Name(Value, Default).
limits(Options, Limits) :-
    must_be(list, Options),
    maplist(set_limit(Limits), Options),
    maplist(default_limit, Limits).

set_limit(Limits, Option) :-
    must_be(nonvar, Option),
    (   Option =.. [Name, Value],
        Limit =.. [Name, Chosen, _],
        memberchk(Limit, Limits)
    ->  must_be(positive_integer, Value),
        ignore(Chosen = Value)
    ;   domain_error(explanation_option, Option)
    ).

default_limit(Limit) :-
    Limit =.. [_, Value, Default],
    ignore(Value = Default).
