-- Another version, or another build of this one, may compute other results. DELETE lets readers go on meanwhile.
UPDATE gridsettle_state.keeper SET last_turn = now();
DELETE FROM gridsettle_state.kept_results;
DELETE FROM gridsettle_state.kept_lines;
DELETE FROM gridsettle_state.kept_findings;
GRANT SELECT ON gridsettle_state.kept_results, gridsettle_state.kept_lines, gridsettle_state.kept_findings,
                gridsettle_state.new_writes TO gridsettle_loader;
