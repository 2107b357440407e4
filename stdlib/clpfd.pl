% Constraints over integers. The parts in clpfd/ check arguments and translate constraints into
% propagators; domains and propagation are in C++, in src/builtins/fd/. Each part imports this
% module in turn, for its operators and its constraints.
:- module(clpfd,
          [ op(760, yfx, #<==>), op(750, xfy, #==>), op(750, yfx, #<==), op(740, yfx, #\/),
            op(730, yfx, #\), op(720, yfx, #/\), op(710, fy, #\),
            op(700, xfx, #>), op(700, xfx, #<), op(700, xfx, #>=), op(700, xfx, #=<),
            op(700, xfx, #=), op(700, xfx, #\=),
            op(700, xfx, in), op(700, xfx, ins), op(700, xfx, in_set), op(450, xfx, ..),
            (#=)/2, (#\=)/2, (#<)/2, (#>)/2, (#=<)/2, (#>=)/2,
            sum/3, scalar_product/4, chain/2,
            (#<==>)/2, (#==>)/2, (#<==)/2, (#\/)/2, (#/\)/2, (#\)/2, (#\)/1, zcompare/3,
            (in)/2, (ins)/2, fd_var/1, fd_inf/2, fd_sup/2, fd_size/2, fd_dom/2, fd_degree/2,
            indomain/1, label/1, labeling/2,
            all_different/1, all_distinct/1, global_cardinality/2, global_cardinality/3,
            element/3, tuples_in/2, circuit/1, lex_chain/1,
            serialized/2, cumulative/1, cumulative/2, disjoint2/1, automaton/3, automaton/8,
            (in_set)/2, fd_set/2, is_fdset/1, empty_fdset/1, fdset_parts/4, empty_interval/2,
            fdset_interval/3, fdset_singleton/2, fdset_min/2, fdset_max/2, fdset_size/2,
            list_to_fdset/2, fdset_to_list/2, range_to_fdset/2, fdset_to_range/2,
            fdset_add_element/3, fdset_del_element/3, fdset_disjoint/2, fdset_intersect/2,
            fdset_intersection/3, fdset_member/2, fdset_eq/2, fdset_subset/2, fdset_subtract/3,
            fdset_union/3, fdset_union/2, fdset_complement/2,
            transpose/2
          ]).

:- use_module(library(clpfd/automaton)).
:- use_module(library(clpfd/comparisons)).
:- use_module(library(clpfd/domains)).
:- use_module(library(clpfd/expansion)).
:- use_module(library(clpfd/globals)).
:- use_module(library(clpfd/labeling)).
:- use_module(library(clpfd/reification)).
:- use_module(library(clpfd/residuals)).
:- use_module(library(clpfd/scheduling)).
:- use_module(library(clpfd/sets)).

% The solver has a goal run by binding a variable whose attribute is call(Goal).
attr_unify_hook(Attribute, Other) :-
    (   Attribute = call(Goal)
    ->  call(Goal)
    ;   '$fd_unified'(Attribute, Other)
    ).

attribute_goals(Variable) --> residual_goals(Variable).

% A program's own propagators, as docs/constraints.md describes them. They are not exported.

:- multifile run_propagator/2.

make_propagator(Constraint, propagator(Constraint, _Done, shown(Constraint, _))).

init_propagator(Variable, Propagator) :-
    Propagator = propagator(_, Done, Shown),
    '$fd_post'(goal(trigger_once(Propagator), Done, [Variable]), Shown).

trigger_once(propagator(Constraint, Done, _)) :-
    (   var(Done)
    ->  run_propagator(Constraint, Done)
    ;   true
    ).

kill(done).

%!  transpose(+Rows, ?Columns) is semidet.
%
%   Columns are the columns of Rows. Fails unless all rows have the same length.
%
%   ?- transpose([[1,2,3], [4,5,6]], Columns).
%   Columns = [[1, 4], [2, 5], [3, 6]].

transpose(Rows, Columns) :-
    must_be(list, Rows),
    (   Rows = [First|Others]
    ->  maplist(same_length(First), Others),
        foldl(first_column, First, Columns, Rows, _)
    ;   Columns = []
    ).

first_column(_, Column, Rows, Rests) :-
    maplist(first_and_rest, Rows, Column, Rests).

first_and_rest([First|Rest], First, Rest).
