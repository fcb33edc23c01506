CREATE TYPE gridsettle_internal.job_outcome AS (outcome text, detail text, run integer);
