-- Another version, or another build of this one, may compute other results. DELETE lets readers go on meanwhile.
DELETE FROM gridsettle_state.kept_results;
GRANT SELECT ON gridsettle_state.kept_results TO gridsettle_loader;
