CREATE OR REPLACE VIEW gridsettle.drivers AS SELECT * FROM gridsettle_internal.drivers();
GRANT SELECT ON gridsettle.drivers TO PUBLIC;
CALL gridsettle_internal.describe('gridsettle.drivers', 'What can make a bill differ from another, in both languages.', $${
    "bill": "One of gridsettle.bills, such as fuel.",
    "driver": "Its name in bridge.",
    "driver_group": "quantity, efficiency, price, network or terms.",
    "unit": "The unit of its values.",
    "label_en": "Its name in English.",
    "label_fa": "Its name in Persian.",
    "choices_en": "For a regime, a basis or a flag: the words for its values 0, 1 and so on. Otherwise NULL.",
    "choices_fa": "The same in Persian."
}$$);
