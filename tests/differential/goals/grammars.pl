% library(dcg/basics) and library(dcg/high_order)
:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

parse(Body, Text, Rest) :- string_codes(Text, Codes), phrase(Body, Codes, Left), string_codes(Rest, Left).
generate(Body, Text) :- phrase(Body, Codes), string_codes(Text, Codes).

?- parse(string_without(`,;`, S), "ab;c", R).
?- parse(string_without(",", S), "ab", R).
?- parse(string(S), "ab", R).
?- parse(blanks, " \t\na", R).
?- parse(blank, "a", R).
?- parse(blank, "\na", R).
?- parse(nonblanks(S), "ab c", R).
?- parse(nonblank(C), "ab", R).
?- parse(nonblank(C), " ", R).
?- parse(blanks_to_nl, "  \n a", R).
?- parse(blanks_to_nl, "  ", R).
?- parse(blanks_to_nl, " a", R).
?- parse(whites, " \t\n", R).
?- parse(white, "\n", R).
?- parse(alpha_to_lower(C), "Ab", R).
?- parse(alpha_to_lower(0'a), "Ab", R).
?- parse(alpha_to_lower(C), "1", R).
?- parse(alpha_to_lower(C), "_", R).
?- parse(alpha_to_lower(C), "-", R).
?- generate(alpha_to_lower(0'a), T).
?- parse(digits(D), "12a", R).
?- parse(digits(D), "a", R).
?- parse(digit(D), "12", R).
?- generate(digits(`12`), T).
?- parse(integer(I), "-12a", R).
?- parse(integer(I), "+7", R).
?- parse(integer(I), "007.5", R).
?- parse(integer(I), "- 7", R).
?- parse(integer(1), "12", R).
?- parse(integer(12), "123", R).
?- parse(integer(a), "1", R).
?- generate(integer(-12), T).
?- parse(float(F), "1.5e3x", R).
?- parse(float(F), "12", R).
?- generate(float(1.5), T).
?- generate(float(1), T).
?- parse(number(N), "-1.5E-2x", R).
?- parse(number(N), "12.", R).
?- parse(number(N), "12.a", R).
?- parse(number(N), "1e3", R).
?- parse(number(N), "1e", R).
?- parse(number(N), "1.5e+", R).
?- parse(number(N), ".5", R).
?- parse(number(N), "+3", R).
?- generate(number(2.5), T).
?- generate(number(a), T).
?- parse(xinteger(I), "fFg", R).
?- parse(xinteger(I), "g", R).
?- generate(xinteger(255), T).
?- parse(xdigit(W), "a", R).
?- parse(xdigits(W), "1Fz", R).
?- parse(eos, "", R).
?- parse(eos, "a", R).
?- parse(eol, "\r\na", R).
?- parse(eol, "\na", R).
?- parse(eol, "", R).
?- parse(eol, "\r", R).
?- parse(remainder(S), "ab", R).
?- parse(prolog_var_name(N), "_Ab1 c", R).
?- parse(prolog_var_name(N), "ab", R).
?- generate(atom(abc), T).
?- generate(atom(f(x)), T).
?- parse(atom(A), "abc", R).
?- parse(sequence(digit, L), "12a", R).
?- generate(sequence(integer, [1,2]), T).
?- parse(sequence(integer, `,`, L), "1,2a", R).
?- parse(sequence(integer, `,`, L), "1,2,", R).
?- parse(sequence(integer, `,`, L), "", R).
?- generate(sequence(integer, `,`, [1,2,3]), T).
?- generate(sequence(integer, `,`, []), T).
?- parse(sequence(`[`, integer, (`,`,blanks), `]`, L), "[1, 2]a", R).
?- parse(sequence(`[`, integer, `,`, `]`, L), "[]", R).
?- parse(sequence(`[`, integer, `,`, `]`, L), "[1,]", R).
?- generate(sequence("(", integer, " ", ")", [1,2]), T).
?- parse(optional(integer(X), {X = 0}), "7a", R).
?- parse(optional(integer(X), {X = 0}), "a", R).
?- parse(optional(string(X), []), "a", R).
?- generate(foreach(between(1, 3, X), integer(X)), T).
?- generate(foreach(between(1, 3, X), integer(X), ", "), T).
?- generate(foreach(fail, integer(_), ", "), T).
