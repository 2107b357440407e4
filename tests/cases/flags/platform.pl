% The flags that describe the system, and a stack limit above what was reserved.
%options --stack-limit=16m

:- set_prolog_flag(toplevel_print_anon, false).

%?- current_prolog_flag(cpu_count, _Count), _Count >= 1, current_prolog_flag(pid, _Id), _Id > 0.
%   true.

%?- current_prolog_flag(executable, _File), access_file(_File, execute).
%   true.

%?- setenv('TMPDIR', '/var/tmp'), current_prolog_flag(tmp_dir, Folder).
%   Folder = '/var/tmp'.

%?- current_prolog_flag(arch, _Name), sub_atom(_Name, _, _, 0, '-linux').
%   true.

%?- set_prolog_flag(stack_limit, 4_000_000_000), current_prolog_flag(stack_limit, _Bytes), Megabytes is _Bytes >> 20.
%   Megabytes = 16.
