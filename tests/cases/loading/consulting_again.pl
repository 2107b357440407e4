%?- consult(parts/counted), ensure_loaded('parts/counted.pl').
%   loading
%   true.

%?- [parts/counted], findall(_N, counted(_N), Ns).
%   loading
%   Ns = [1].

%?- findall(_Base, (source_file(counted(_), _File), file_base_name(_File, _Base)), Bases).
%   Bases = ['counted.pl'].

%?- unload_file(parts/counted), current_predicate(counted/1).
%   false.

%?- catch(consult(nowhere), error(Error, _), true).
%   Error = existence_error(source_sink, nowhere).

%?- catch(consult(_), error(Error, _), true).
%   Error = instantiation_error.

%?- load_files(nowhere, [if(exists)]).
%   true.

%?- open_string("a(1). a(2).", _S), load_files(text, [stream(_S)]), findall(_A, a(_A), As), !, fail.
%   false.

%?- a(A).
%   A = 1 ;
%   A = 2.
