-- For BI tools, which cannot word a missing amount.
CREATE FUNCTION gridsettle.rials_text(amount numeric) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(to_char(amount::numeric(38, 0), 'FM99' || repeat(',999', 11) || ',990'), 'unknown');
COMMENT ON FUNCTION gridsettle.rials_text IS
    'An amount in whole Rials with its digits grouped, such as -1,250,000, or the word unknown for NULL.';
