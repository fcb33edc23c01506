CREATE OR REPLACE VIEW gridsettle.regime_items AS
SELECT regime, lines.item, position, lines.label_en, lines.label_fa, clause,
       totals.item AS part, totals.label_en AS part_label_en, totals.label_fa AS part_label_fa
FROM (SELECT *, bool_or(on_transit_bill) OVER (PARTITION BY regime) AS has_parts FROM gridsettle_internal.regime_lines()) AS lines
LEFT JOIN (VALUES (false, 'total_without_transit', 'Total without transit', 'جمع بدون ترانزیت'),
                  (true, 'transit_total', 'Total of the transit bill', 'جمع صورتحساب ترانزیت')
) AS totals (is_transit, item, label_en, label_fa) ON has_parts AND is_transit = on_transit_bill;
GRANT SELECT ON gridsettle.regime_items TO PUBLIC;
CALL gridsettle_internal.describe('gridsettle.regime_items', 'The lines of a customer''s bill in each regime, as they are printed.', $${
    "regime": "As in customer_terms.",
    "item": "The item, as statement_lines names it.",
    "position": "Its place on the bill of that regime.",
    "label_en": "Its English name there.",
    "label_fa": "Its Persian name there.",
    "clause": "The clause that defines it.",
    "part": "Where a bill is printed as two, the total under which the line stands: total_without_transit or transit_total.",
    "part_label_en": "The English name of that total.",
    "part_label_fa": "Its Persian name."
}$$);
