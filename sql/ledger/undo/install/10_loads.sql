CREATE OR REPLACE VIEW gridsettle.loads AS
SELECT load, loaded_by, loaded_at, note, files, datasets, added, changed, removed, undoes
FROM gridsettle_history.loads
JOIN (SELECT load, array_agg(DISTINCT file COLLATE "C") FILTER (WHERE file IS NOT NULL) AS files,
             array_agg(DISTINCT dataset) AS datasets,
             sum(added)::bigint AS added, sum(changed)::bigint AS changed, sum(removed)::bigint AS removed
      FROM gridsettle_history.changes JOIN gridsettle_history.writes USING (change)
      WHERE added + changed + removed > 0
      GROUP BY load) AS effects USING (load);
GRANT SELECT ON gridsettle.loads TO gridsettle_loader;

CALL gridsettle_internal.describe('gridsettle.loads', 'Each transaction that changed inputs, by the loader or by SQL.', '{
    "load": "Its number, which undo_load takes.",
    "loaded_by": "The role that wrote.",
    "loaded_at": "When its transaction began.",
    "note": "What the writer said about it.",
    "files": "The files that changed something. NULL for plain SQL.",
    "datasets": "The datasets that it changed.",
    "added": "Rows inserted.",
    "changed": "Rows whose values it replaced.",
    "removed": "Rows deleted or truncated.",
    "undoes": "The load that this one undid."}');
