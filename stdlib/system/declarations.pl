% declarations.pl: the rarer directives about predicates, modules and the engine.

:- module('$declarations',
          [ (dynamic)/2, (thread_local)/1, set_module/1, import_module/2, add_import_module/3,
            det/1, (public)/1, (volatile)/1, (module_transparent)/1, predicate_options/3,
            non_terminal/1, noprofile/1, require/1, license/1, redefine_system_predicate/1,
            compile_predicates/1, set_prolog_stack/2, trim_stacks/0, expects_dialect/1
          ]).

:- meta_predicate
    dynamic(:, +),
    thread_local(:),
    set_module(:).

%!  dynamic(:Indicators, +Options) is det.
%!  thread_local(:Indicators) is det.
%
%   As dynamic/1. Of the options, multifile(true) and discontiguous(true) have an effect.
%
%   ?- dynamic([seen/1], [multifile(true)]), seen(_).
%   false.

dynamic(Indicators, Options) :-
    must_be(list, Options),
    dynamic(Indicators),
    forall(( member(Property, [multifile, discontiguous]),
             Option =.. [Property,true],
             option(Option, Options)
           ),
           call(Property, Indicators)).

thread_local(Indicators) :-
    dynamic(Indicators).

%!  set_module(:Property) is det.
%!  add_import_module(+Module, +Base, +Where) is det.
%!  import_module(+Module, ?Base) is semidet.
%
%   A module looks in its base, at first `user`, for what it does not define. The property
%   base(Base) sets it, and so does add_import_module/3: a module has only one.
%
%   ?- assertz(birds:flies(gull)), set_module(zoo:base(birds)), zoo:flies(Animal).
%   Animal = gull.

set_module(Qualified) :-
    strip_module(Qualified, Module, Property),
    must_be(compound, Property),
    (   Property = base(Base)
    ->  add_import_module(Module, Base, start)
    ;   Property = class(_)
    ->  true
    ;   domain_error(module_property, Property)
    ).

add_import_module(Module, Base, Where) :-
    must_be(atom, Base),
    must_be(oneof([start, end]), Where),
    '$module_base'(Module, Base).

import_module(Module, Base) :-
    '$module_base'(Module, Found),
    Base = Found.

%!  det(+Indicators) is det.
%!  public(+Indicators) is det.
%!  volatile(+Indicators) is det.
%!  module_transparent(+Indicators) is det.
%!  predicate_options(+Indicator, +Position, +Options) is det.
%!  non_terminal(+Indicators) is det.
%!  noprofile(+Indicators) is det.
%!  require(+Indicators) is det.
%!  license(+Name) is det.
%!  redefine_system_predicate(+Head) is det.
%!  compile_predicates(+Indicators) is det.
%
%   Accepted so that programs load. They change and check nothing.
%
%   ?- det(total/2).
%   true.

det(Indicators) :- must_be(callable, Indicators).
public(Indicators) :- must_be(callable, Indicators).
volatile(Indicators) :- must_be(callable, Indicators).
module_transparent(Indicators) :- must_be(callable, Indicators).
predicate_options(Indicator, _, _) :- must_be(callable, Indicator).
non_terminal(Indicators) :- must_be(callable, Indicators).
noprofile(Indicators) :- must_be(callable, Indicators).
require(Indicators) :- must_be(list, Indicators).
license(Name) :- must_be(atom, Name).
redefine_system_predicate(Head) :- must_be(callable, Head).
compile_predicates(Indicators) :- must_be(list, Indicators).

%!  set_prolog_stack(+Stack, +Setting) is det.
%!  trim_stacks is det.
%
%   Accepted so that programs load. The stacks size themselves, under --stack-limit.
%
%   ?- set_prolog_stack(global, limit(1000000)).
%   true.

set_prolog_stack(Stack, Setting) :-
    must_be(oneof([global, local, trail, argument]), Stack),
    must_be(compound, Setting).

trim_stacks.

%!  expects_dialect(+Dialect) is det.
%
%   Raises an error unless Dialect is `swi`.
%
%   ?- expects_dialect(swi).
%   true.

expects_dialect(Dialect) :-
    must_be(atom, Dialect),
    (   Dialect == swi
    ->  true
    ;   existence_error(dialect, Dialect)
    ).
