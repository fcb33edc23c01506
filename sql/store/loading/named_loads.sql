CREATE FUNCTION gridsettle.name_load(note text, source text DEFAULT NULL) RETURNS bigint
LANGUAGE sql AS $$
    SELECT gridsettle_internal.name_file(source);
    SELECT gridsettle_internal.open_load(note);
$$;
REVOKE ALL ON FUNCTION gridsettle.name_load FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gridsettle.name_load TO gridsettle_loader;
COMMENT ON FUNCTION gridsettle.name_load IS
    'Begins a load with a note and a source, and returns its number. The writes that follow in this transaction '
    'belong to it. loads, input_changes and explain show the source where they would show a file.';
