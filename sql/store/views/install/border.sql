-- Cross-border compensation (IGMC-ELM-PR-004).

CREATE OR REPLACE VIEW gridsettle.border_hour_payments AS
SELECT month, date, computed.*
FROM gridsettle_internal.days_of('border_hours'),
     gridsettle_internal.live_rows(date, NULL, 'border_hour_payments') AS computed (
         hour integer, company text, amount numeric);
CALL gridsettle_internal.describe('gridsettle.border_hour_payments',
    'What each transmission company earns in an hour. IGMC-ELM-PR-004 6-2-5.', $${
    "company": "The transmission company.",
    "amount": "In Rials, not rounded. PR-004 6-2-5 (3)."
}$$);

CREATE OR REPLACE VIEW gridsettle.border_years AS
SELECT year, computed.*
FROM gridsettle_internal.border_fiscal_years() AS year,
     gridsettle_internal.live_rows(year, NULL, 'border_years') AS computed (
         import_mwh numeric, export_mwh numeric, import_cost numeric, export_cost numeric, posting_month integer);
CALL gridsettle_internal.describe('gridsettle.border_years',
    'A fiscal year''s border flows, and what Tavanir pays for them. IGMC-ELM-PR-004 6-2.', $${
    "year": "A fiscal year, numbered by the Jalali year in which it begins.",
    "import_mwh": "Energy imported, in MWh. PR-004 6-2-1.",
    "export_mwh": "Energy exported, in MWh. PR-004 6-2-3.",
    "import_cost": "On Tavanir's purchase bill, in Rials. PR-004 6-2-1 (1).",
    "export_cost": "On Tavanir's sale bill, in Rials. PR-004 6-2-3 (2).",
    "posting_month": "The last month of the fiscal year, whose statement has these lines. PR-004 6-1-1."
}$$);

CREATE OR REPLACE VIEW gridsettle.border_payments AS
SELECT year, computed.*
FROM gridsettle_internal.border_fiscal_years() AS year,
     gridsettle_internal.live_rows(year, NULL, 'border_payments') AS computed (
         company text, amount numeric, posting_month integer);
CALL gridsettle_internal.describe('gridsettle.border_payments',
    'What each transmission company is paid for a fiscal year. IGMC-ELM-PR-004 6-2-5.', $${
    "year": "A fiscal year, numbered by the Jalali year in which it begins.",
    "company": "The transmission company.",
    "amount": "In Rials. PR-004 6-2-5 (3).",
    "posting_month": "The last month of the fiscal year, whose statement has these lines. PR-004 6-1-1."
}$$);
