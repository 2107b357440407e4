% library(error)
:- multifile error:has_type/2.
error:has_type(even, X) :- integer(X), X mod 2 =:= 0.

% What must_be/2 says about each sample.
verdicts(Type, Verdicts) :-
    findall(Verdict, (sample(Term), verdict(Type, Term, Verdict)), Verdicts).
verdict(Type, Term, Verdict) :-
    catch((must_be(Type, Term), Verdict = ok), error(Verdict, _), true).
sample(Term) :-
    member(Term, [_, a, true, -1, 0, 2, 1.5, "s", f(_), a-b, [a], [1], [a|_], [a|b], [_]]).

?- type_error(integer, a).
?- domain_error(positive, -1).
?- existence_error(file, f).
?- existence_error(key, k, [a]).
?- permission_error(open, file, f).
?- instantiation_error(_).
?- uninstantiation_error(a).
?- representation_error(max_arity).
?- resource_error(memory).
?- syntax_error(illegal_number).
?- verdicts(any, V).
?- verdicts(acyclic, V).
?- verdicts(cyclic, V).
?- verdicts(atom, V).
?- verdicts(atomic, V).
?- verdicts(between(0,1), V).
?- verdicts(between(0.0,1.5), V).
?- verdicts(between(1,inf), V).
?- verdicts(boolean, V).
?- verdicts(bool, V).
?- verdicts(callable, V).
?- verdicts(char, V).
?- verdicts(chars, V).
?- verdicts(code, V).
?- verdicts(codes, V).
?- verdicts(compound, V).
?- verdicts(constant, V).
?- verdicts(encoding, V).  % differs: A wrong argument to a library predicate
?- verdicts(float, V).
?- verdicts(ground, V).
?- verdicts(integer, V).
?- verdicts(list, V).
?- verdicts(proper_list, V).
?- verdicts(list(atom), V).
?- verdicts(list_or_partial_list, V).
?- verdicts(negative_integer, V).
?- verdicts(nonneg, V).
?- verdicts(nonvar, V).
?- verdicts(number, V).
?- verdicts(oneof([a,0]), V).
?- verdicts(pair, V).
?- verdicts(positive_integer, V).
?- verdicts(rational, V).
?- verdicts(string, V).
?- verdicts(symbol, V).
?- verdicts(text, V).
?- verdicts(type, V).
?- verdicts(var, V).
?- verdicts(even, V).
?- must_be(stream, user_output).
?- must_be(stream, nothing).
?- must_be(encoding, utf8).
?- must_be(type, list(integer)).
?- must_be(no_such_type, a).
?- must_be(_, a).
?- must_be(callable, m:_).
?- must_be(list(list(integer)), [[1],[a]]).
?- X = f(X), catch(must_be(acyclic, X), error(_E, _), functor(_E, Name, _)).
?- is_of_type(integer, 1).
?- is_of_type(integer, _).
?- is_of_type(list(integer), [1,a]).
?- is_of_type(even, 2).
?- is_of_type(no_such_type, a).
?- is_of_type(_, a).
?- current_type(even, X, _).
?- current_type(no_such_type, _, _).
