step(2).
:- prolog_load_context(source, Source), prolog_load_context(file, File),
   maplist(file_base_name, [Source, File], Names), assertz(context(Names)).
