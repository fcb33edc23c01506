-- The catalog of bills, as extension/pg/bills/ declares it.

CREATE FUNCTION gridsettle_internal.bills()
RETURNS TABLE (bill text, "position" integer, label_en text, label_fa text, title_en text, title_fa text,
               party_kinds text[], datasets text[], public_datasets text[], is_worked_by_hour boolean)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 5 AS 'MODULE_PATHNAME', 'gridsettle_bills';

CREATE FUNCTION gridsettle_internal.party_kinds()
RETURNS TABLE (party_kind text, "position" integer, label_en text, label_fa text, dataset text, code_column text)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 5 AS 'MODULE_PATHNAME', 'gridsettle_party_kinds';

CREATE FUNCTION gridsettle_internal.items()
RETURNS TABLE (bill text, party_kind text, item text, "position" integer, label_en text, label_fa text, clause text)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 24 AS 'MODULE_PATHNAME', 'gridsettle_items';

-- The monthly views that kept results serve.
CREATE FUNCTION gridsettle_internal.kept_views() RETURNS TABLE (view_name text, bill text)
LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 5 AS 'MODULE_PATHNAME', 'gridsettle_kept_views';

-- The bills that have lines, and so can be issued.
CREATE FUNCTION gridsettle_internal.bill_names() RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY(SELECT bill FROM gridsettle_internal.bills() WHERE party_kinds <> '{}' ORDER BY position);

CREATE FUNCTION gridsettle_internal.party_kind_names() RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY(SELECT party_kind FROM gridsettle_internal.party_kinds() ORDER BY position);

-- The one bill that these kinds of party have, or NULL if they have several. Only that one need be computed for
-- them: a customer's bill, for example, needs no hourly market data.
CREATE FUNCTION gridsettle_internal.only_bill_of(kinds text[]) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (SELECT min(bill) FROM gridsettle_internal.bills() WHERE party_kinds && kinds HAVING count(*) = 1);
