% print_message/2, and the hooks with which a program adds to it.
:- multifile prolog:message//1.
:- dynamic seen/2.

prolog:message(low_stock(Item, Count)) --> ['only ~d of ~w'-[Count, Item], nl, 'order more'].

message_hook(quiet(What), Kind, _) :- assertz(seen(Kind, What)).

%?- print_message(warning, low_stock(nails, 3)).
%   warning: only 3 of nails
%   order more
%   true.

%?- print_message(error, format("~a and ~a", [this, that])).
%   error: this and that
%   true.

%?- print_message(silent, format("unseen", [])).
%   true.

%?- print_message(error, quiet(please)), seen(Kind, What).
%   Kind = error, What = please.

%?- print_message(warning, no_such_message(1)).
%   warning: unknown message `no_such_message(1)`
%   true.

%?- print_message(warning, format("~d", [not_a_number])).
%   warning: (cannot format `"~d"-[not_a_number]`)
%   true.

%?- throw(low_stock(screws, 0)).
%   query:1:1: error: only 0 of screws
%   order more
%       1 | throw(low_stock(screws, 0)).
%         | ^^^^^^^^^^^^^^^^^^^^^^^^^^^

%?- forall(member(Formal,
%          [ instantiation_error, uninstantiation_error(a), type_error(list, a),
%            domain_error(not_less_than_zero, -1), domain_error(oneof([a, b]), c),
%            existence_error(stream, s), existence_error(key, k, table),
%            permission_error(input, stream, user_output), permission_error(create, operator, '|'),
%            representation_error(max_arity), evaluation_error(undefined), resource_error(memory),
%            syntax_error(some_new_cause), system_error, io_error(write, s),
%            occurs_check(X, f(X)), something_else(1), _
%          ]),
%          print_message(error, error(Formal, _))).
%   instantiation error: needed a value, but found an unbound variable
%   uninstantiation error: expected an unbound variable, but found `a`
%   type error: expected a list, but found `a`
%   domain error: expected an integer of 0 or more, but found `-1`
%   domain error: expected `a` or `b`, but found `c`
%   existence error: the stream `s` does not exist, or is closed
%   existence error: there is no key `k` in `table`
%   permission error: `user_output` is not open for reading
%   permission error: no permission to create the operator `'|'`
%   representation error: found more arguments than a term can have
%   evaluation error: the result of this arithmetic is undefined
%   resource error: there is not enough memory
%   syntax error: some new cause
%   system error: the operating system refused a request
%   error: could not write to `s`
%   error: occurs check: `_A` cannot be bound to `f(_A)`, which contains it
%   error: unhandled error `something_else(1)`
%   error: unhandled error `_`
%   true.

%?- print_message(error, error(type_error(integer, a), context(foo/2, 'a reason'))).
%   type error: `foo/2` expected an integer, but found `a` (a reason)
%   true.
