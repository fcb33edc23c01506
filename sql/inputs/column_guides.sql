-- What templates add to the catalog of datasets: who fills in each, and for each column an example and its Persian
-- description.

-- A customer's are those of a bill in the regime market, in the order in which one copies them from the paper.
CREATE FUNCTION gridsettle_internal.template_datasets(filled_in_by text) RETURNS text[]
LANGUAGE sql STABLE AS $$
    SELECT CASE filled_in_by
        WHEN 'customer' THEN '{customers,customer_terms,tariffs,meter_readings,reading_purchases,extra_charges,market_rates,
                               transit_rates,network_terms,parameters}'::text[]
        ELSE ARRAY(
            SELECT dataset FROM gridsettle.datasets AS known
            WHERE CASE filled_in_by
                WHEN 'plant' THEN dataset = 'ownership' OR (dataset, 'plant') IN (SELECT dataset, column_name FROM gridsettle.dataset_columns)
                -- The operator computes the values that others load into published_months.
                WHEN 'operator' THEN dataset <> 'published_months' AND dataset IN (
                    SELECT unnest(bills.datasets) FROM gridsettle_internal.bills() AS bills WHERE bill <> 'customer')
                ELSE true END
            ORDER BY position) END
$$;

-- A row with '*' holds wherever a dataset has no row of its own. A column without any row gets its English
-- description and no example. The examples are invented.
CREATE FUNCTION gridsettle_internal.guided_columns()
RETURNS TABLE (dataset text, column_name text, example text, description_fa text)
LANGUAGE sql STABLE AS $$
WITH guides (dataset, column_name, example, description_fa) AS (VALUES
('*', 'plant', '0101', 'کد نیروگاه.'),
('*', 'unit', '11', 'کد واحد در نیروگاه خود.'),
('*', 'buyer', '201', 'کد خریدار.'),
('*', 'customer', '1001', 'کد مشترک. هر کدی می‌توانید بنویسید، ولی در همهٔ برگه‌ها یکسان باشد.'),
('*', 'contract', '52', 'کد قرارداد.'),
('*', 'tariff', '4410', 'کد تعرفه. در برگه‌های تعرفه‌ها و شرایط مشترکان یکسان باشد.'),
('*', 'network', '31', 'کدی برای شرکت توزیع یا شبکه، که بازه‌های زمانی و رویه‌های آن اعمال می‌شود.'),
('*', 'name', '', 'نامی که در صورتحساب می‌آید.'),
('*', 'date', '1404/07/01', 'روز.'),
('*', 'hour', '1', 'ساعت ۱ از ۰۰:۰۰ تا ۰۱:۰۰ است. فقط روز عقب کشیدن ساعت رسمی، ساعت ۲۵ دارد.'),
('*', 'month', '1404/07', 'ماه شمسی، مانند ۱۴۰۴/۰۷.'),
('*', 'valid_from', '1404/01/01', 'این سطر از این روز تا آغاز سطر بعدی معتبر است.'),
('*', 'from_month', '1404/01', 'نخستین ماه اعتبار این مقدار. خالی: ماه پس از تاریخ ابلاغ.'),
('*', 'notified_on', '', 'روز ابلاغ.'),
('*', 'first_day', '1404/07/01', 'نخستین روز.'),
('*', 'last_day', '1404/07/30', 'آخرین روز، که خود نیز جزو دوره است.'),
('*', 'from_date', '1404/07/01', 'نخستین روز دورهٔ قرائت.'),
('*', 'venue', 'bilateral', 'جایی که قرارداد در آن بسته شده است.'),
('*', 'energy_mwh', '120', 'انرژی خالص تحویلی به شبکه.'),
('*', 'fuel_group', '', 'واحدهایی که سوختشان با هم اندازه‌گیری می‌شود. خالی: کل نیروگاه.'),

('parameters', 'name', 'vat_pct', 'نام یکی از پارامترها، مانند vat_pct برای مالیات بر ارزش افزوده.'),
('parameters', 'value', '10', 'با واحد و در محدودهٔ تعریف آن پارامتر. ده درصد را ۱۰ بنویسید.'),

('plants', 'owner', '', 'کد شرکت مالک نیروگاه، تا پیش از نخستین سطر آن در برگهٔ مالکیت.'),
('plants', 'kind', 'thermal', 'تعیین می‌کند کدام دستورالعمل‌ها اعمال شود.'),
('plants', 'sells_all_to_grid', 'yes', 'آیا راندمان پیش‌فرض می‌تواند جای راندمان مصوب را بگیرد. خالی: بله.'),
('plants', 'reverse_billed_locally', '', 'آیا برداشت نیروگاه صنعتی از شبکه را شرکت محلی صورتحساب می‌کند. خالی: بله.'),
('ownership', 'party_kind', 'plant', 'نیروگاه یا مشترک.'),
('ownership', 'party', '0101', 'کد نیروگاه یا مشترک.'),
('ownership', 'from_month', '1404/01', 'نخستین ماه مالکیت. این سطر تا آغاز سطر بعدی معتبر است.'),
('ownership', 'owner', '12', 'کد شرکت مالک.'),
('units', 'position', '1', 'واحد اول نیروگاه کمترین ترتیب، و پس از آن کمترین کد را دارد.'),
('customers', 'last_day', '', 'پس از این روز قرائتی از مشترک انتظار نمی‌رود.'),
('units', 'last_day', '', 'واحد پس از این روز از مدار خارج است.'),
('unit_terms', 'contract_type', 'competitive', 'هر واژه‌ای. برای واحدهای نوع guaranteed (خرید تضمینی) قدرت عملی ملاک است.'),
('unit_terms', 'internal_use_pct', '1.5', 'بخشی از تولید که خود واحد مصرف می‌کند.'),
('unit_terms', 'practical_mw', '140', 'قدرت فصلی با سوخت اصلی.'),

('unit_hours', 'declared_mw', '140', 'قابلیت تولیدی که واحد ابراز کرده است.'),
('unit_hours', 'actual_mw', '140', 'قابلیت تولیدی که واحد در عمل داشته است.'),
('unit_hours', 'dev2', '0', 'انحراف نوع ۲ از آمادگی ابرازشده. خالی: صفر.'),
('unit_hours', 'dev3', '0', 'انحراف نوع ۳. خالی: صفر.'),
('unit_hours', 'dev5', '0', 'انحراف نوع ۵. خالی: صفر.'),
('unit_hours', 'dev6', '0', 'انحراف نوع ۶، که با آغاز تعمیرات بخشوده نمی‌شود. خالی: صفر.'),
('unit_hours', 'dev7', '0', 'انحراف نوع ۷. خالی: صفر.'),
('unit_hours', 'dev8', '0', 'انحراف نوع ۸. خالی: صفر.'),
('unit_hours', 'energy_payment', '72000000', 'مبلغی که بازار برای انرژی واحد می‌پردازد.'),
('unit_hours', 'opportunity_payment', '0', 'مبلغی که بازار برای سلب فرصت می‌پردازد.'),
('unit_hours', 'gsd_penalty', '0', 'در ساعت‌های محدودیت سوخت به حساب می‌آید.'),
('unit_hours', 'gsd_nf_penalty', '0', 'در بقیهٔ ساعت‌ها به حساب می‌آید.'),
('unit_hours', 'noncooperation_penalty', '0', 'جریمهٔ پیروی نکردن از دستور دیسپاچینگ.'),
('unit_hours', 'total_payment', '98000000', 'همهٔ پرداختی بازار به واحد، پیش از برگشت هزینهٔ سوخت.'),
('plant_hours', 'energy_mwh', '240', 'انرژی خالص تحویلی به شبکه. خالی: جمع واحدهای نیروگاه.'),
('plant_hours', 'reverse_mwh', '0', 'انرژی برداشت‌شده از شبکه. خالی: صفر.'),
('plant_hours', 'loss_pct', '2.1', 'تلفات میان نیروگاه و نقطهٔ مرجع. می‌تواند منفی باشد.'),
('market_hours', 'cpf', '1.2', 'ضریب این ساعت برای نرخ پایهٔ آمادگی.'),
('market_hours', 'fuel_restricted', 'no', 'آیا محدودیت سوخت بوده است. خالی: خیر.'),
('market_hours', 'published_price', '', 'جای متوسط قیمت محاسبه‌شدهٔ بازار را می‌گیرد.'),
('buyer_hours', 'consumption_mwh', '900', 'مصرفی که هزینه‌های سوخت به نسبت آن تسهیم می‌شود.'),
('buyer_hours', 'reference_mwh', '920', 'مصرف واقعی در نقطهٔ مرجع.'),
('offers', 'upto_mw', '80', 'پایان این پله. آغاز آن پایان پلهٔ پیشین است.'),
('offers', 'price', '600000', 'قیمت این پله.'),
('commitments', 'mwh', '50', 'انرژی فروخته‌شده، در نقطهٔ مرجع.'),
('maintenance', 'from_time', '08:00', 'ساعت آغاز کار در نخستین روز. خالی: ۰۰:۰۰.'),
('maintenance', 'planned', 'yes', 'آیا کار در برنامهٔ تعمیرات هست. خالی: بله.'),

('fuel_use', 'gas_m3', '18000000', 'گاز مصرف‌شده. خالی: صفر.'),
('fuel_use', 'gasoil_l', '0', 'گازوئیل مصرف‌شده. خالی: صفر.'),
('fuel_use', 'mazut_l', '0', 'مازوت مصرف‌شده. خالی: صفر.'),
('fuel_use', 'energy_mwh', '70000', 'انرژی ماه، برای وقتی که انرژی ساعتی در دست نیست.'),
('fuel_terms', 'gas_price', '260', 'قیمت تحویلی. خالی: پارامتر قیمت گاز تحویلی.'),
('fuel_terms', 'gasoil_price', '350', 'قیمت تحویلی. خالی: پارامتر قیمت گازوئیل تحویلی.'),
('fuel_terms', 'mazut_price', '210', 'قیمت تحویلی. خالی: پارامتر قیمت مازوت تحویلی.'),
('fuel_terms', 'cash_paid', 'yes', 'آیا نیروگاه بخش نقدی سوخت را پرداخته است. خالی: بله.'),
('fuel_terms', 'return_applies', 'yes', 'آیا هزینهٔ سوخت از نیروگاه پس گرفته می‌شود. خالی: بله.'),
('heating_values', 'fuel', 'gas', 'نوع سوخت.'),
('heating_values', 'kcal', '8600', 'گرمای یک مترمکعب گاز، یا یک لیتر سوخت مایع.'),
('efficiencies', 'unit', '11', 'کد واحد. خالی: کل نیروگاه.'),
('efficiencies', 'efficiency_pct', '38.5', 'راندمان مصوب.'),
('published_months', 'fhv_gas_n', '8600', 'رابطهٔ ۵ دستورالعمل MI36.'),
('published_months', 'eta_ave_pct', '38.5', 'رابطهٔ ۷ دستورالعمل MI36.'),

('border_hours', 'border', '7', 'کد مرز یا خط تبادل.'),
('border_hours', 'import_mwh', '0', 'انرژی واردشده. خالی: صفر.'),
('border_hours', 'export_mwh', '150', 'انرژی صادرشده. خالی: صفر.'),
('transmission_shares', 'year', '1404', 'سال شمسی‌ای که سال مالی در آن آغاز می‌شود.'),
('transmission_shares', 'company', '301', 'کد شرکت انتقال.'),
('transmission_shares', 'share_pct', '12.5', 'وزن شرکت. لازم نیست جمع سهم‌های یک سال ۱۰۰ شود.'),

('customer_terms', 'regime', 'market', 'قواعد صورتحساب: «بازار» برای صورتحساب‌هایی که امروز صادر می‌شود، یا یکی از سه بخش دستورالعمل ۱۳۹۸.'),
('customer_terms', 'voltage_kv', '20', 'ولتاژ انشعاب. برای فشار ضعیف ۰٫۴ بنویسید.'),
('customer_terms', 'other_tariff', '', 'تعرفه‌ای که با زیاد بودن مصارف غیرصنعتی اعمال می‌شود. در نوع «بازار» خالی بماند.'),
('customer_terms', 'contract_kw', '2000', 'قدرت قراردادی صورتحساب. در نوع ترکیبی، جمع تأمین و اتصال.'),
('customer_terms', 'connection_kw', '', 'در نوع ترکیبی، بخشی از قرارداد که فقط اتصال است.'),
('customer_terms', 'two_rate_meter', '', 'آیا کنتور فقط اوج بار را از بقیهٔ ساعت‌ها جدا می‌کند. خالی: خیر.'),
('customer_terms', 'free_connection', '', 'آیا تفاوت تعرفهٔ انشعاب آزاد اعمال می‌شود. خالی: خیر.'),
('customer_terms', 'non_industrial_pct', '', 'بخشی از قدرت قراردادی که صنعتی نیست. خالی: صفر.'),
('customer_terms', 'licence_until', '1405/12/29', 'آخرین روز اعتبار پروانهٔ بهره‌برداری. خالی: منقضی نمی‌شود.'),
('customer_terms', 'overrun_warned_on', '', 'روز اخطار برای مصرف بیش از قدرت قراردادی. بدون آن، تجاوز از قدرت محاسبه نمی‌شود.'),
('customer_terms', 'duty_exempt', 'no', 'در نوع «بازار»، آیا صورتحساب از عوارض برق معاف است. خالی: خیر.'),
('customer_terms', 'transit_on_contract', 'no', 'در نوع «بازار»، آیا ترانزیت به جای قدرت قرائت‌شده بر قدرت قراردادی حساب می‌شود. خالی: خیر.'),
('customer_terms', 'article16_exempt', 'no', 'در نوع «بازار»، آیا مشترک از مادهٔ ۱۶ معاف است. برای تعرفهٔ ۴-ب «بله» بنویسید. خالی: خیر.'),
('tariffs', 'mid_rate', '6000', 'نرخ انرژی میان‌باری، از تعرفه‌های سالانهٔ وزارت نیرو.'),
('tariffs', 'peak_rate', '12000', 'نرخ انرژی اوج بار، از تعرفه‌های سالانهٔ وزارت نیرو.'),
('tariffs', 'friday_peak_rate', '', 'نرخ انرژی اوج بار جمعه، از تعرفه‌های سالانهٔ وزارت نیرو. خالی: نرخ اوج بار.'),
('tariffs', 'low_rate', '3000', 'نرخ انرژی کم‌باری، از تعرفه‌های سالانهٔ وزارت نیرو.'),
('tariffs', 'demand_rate', '0', 'نرخ ماهانهٔ قلم «بهای قدرت»، از تعرفه‌های سالانهٔ وزارت نیرو. نوع «بازار» این قلم را ندارد: صفر بنویسید.'),
('tariffs', 'subscription', '150000', 'آبونمان ۳۰ روز، از تعرفه‌های سالانهٔ وزارت نیرو. برابر است با قلم «آبونمان» صورتحساب × ۳۰ ÷ تعداد روزهای دوره.'),
('tariffs', 'reactive_cap', '', 'بیشترین بهای انرژی راکتیو. خالی: بدون سقف.'),
('tariffs', 'fuel_levy', '400', 'نرخ قلم «هزینه سوخت نیروگاهی» (تبصرهٔ ۱۴ قانون بودجه). در صورتحساب چاپ نمی‌شود: آن قلم را بر مصرف پس از کسر انرژی سبز تقسیم کنید.'),
('time_bands', 'pattern', 'LLLLLLLMMMMMMMMMMMMPPPPL', 'برای هر ساعت یک حرف، از ساعت ۱: L برای کم‌باری، M برای میان‌باری و P برای اوج بار.'),
('transit_rates', 'transmission_rate', '490000', 'نرخ ماهانهٔ شبکهٔ انتقال. توانیر آن را سالانه اعلام می‌کند و در صورتحساب ترانزیت چاپ می‌شود.'),
('transit_rates', 'distribution_rate', '210000', 'نرخ ماهانهٔ اضافی برای ولتاژ زیر ۶۳ کیلوولت. توانیر آن را سالانه اعلام می‌کند. اگر صورتحساب ترانزیت یک نرخ دارد، آن را در ستون انتقال و اینجا صفر بنویسید.'),
('transit_rates', 'low_voltage_rate', '', 'کل نرخ ماهانه برای ولتاژ زیر ۱ کیلوولت. توانیر آن را سالانه اعلام می‌کند و در صورتحساب ترانزیت چاپ می‌شود.'),
('wholesale_prices', 'mid_price', '900', 'قیمت در ساعت‌های میان‌باری.'),
('wholesale_prices', 'peak_price', '1200', 'قیمت در ساعت‌های اوج بار.'),
('wholesale_prices', 'low_price', '700', 'قیمت در ساعت‌های کم‌باری.'),
('purchases', 'band', '', 'ساعت‌های خریداری‌شده. خالی، چنان‌که در قرارداد دوجانبه همیشه هست: همهٔ ساعت‌ها.'),
('purchases', 'kw', '800', 'توان خریداری‌شده برای هر یک از آن ساعت‌ها.'),
('*', 'price', '2200', 'مبلغی که به فروشنده پرداخت می‌شود. در صورتحساب اثری ندارد.'),
('meter_readings', 'to_date', '1404/08/01', 'روز پس از آخرین روز دوره، که دورهٔ بعد از آن آغاز می‌شود.'),
('meter_readings', 'mid_kwh', '400000', 'انرژی قرائت‌شده در ساعت‌های میان‌باری.'),
('meter_readings', 'peak_kwh', '100000', 'انرژی قرائت‌شده در ساعت‌های اوج بار، بدون اوج بار جمعه.'),
('meter_readings', 'friday_peak_kwh', '', 'انرژی قرائت‌شده در اوج بار جمعه، اگر کنتور آن را جدا ثبت می‌کند.'),
('meter_readings', 'low_kwh', '200000', 'انرژی قرائت‌شده در ساعت‌های کم‌باری. خالی: صفر.'),
('meter_readings', 'demand_kw', '1500', 'بیشترین قدرت قرائت‌شده.'),
('meter_readings', 'reactive_kvarh', '210000', 'انرژی راکتیو قرائت‌شده. خالی: بهای راکتیو محاسبه نمی‌شود.'),
('extra_charges', 'item', 'جریمه دیرکرد', 'نام این هزینه، همان‌طور که در صورتحساب چاپ شده است.'),
('extra_charges', 'amount', '5000000', 'مبلغ هزینه. بستانکاری را منفی بنویسید.'),
('extra_charges', 'in_reactive_base', 'no', 'آیا به مبنای بهای راکتیو افزوده می‌شود. خالی: خیر.'),
('extra_charges', 'dutiable', 'no', 'آیا به مبنای عوارض افزوده می‌شود. خالی: خیر.'),
('extra_charges', 'taxable', 'yes', 'آیا مالیات بر ارزش افزوده دارد. خالی: بله.'),
('customer_hours', 'kwh', '950', 'انرژی مصرف‌شده در این ساعت.'),

('market_rates', 'mid_max', '3000', 'در صورتحساب با نام «حداکثر نرخ بازار» برای میان‌باری چاپ می‌شود و شرکت مدیریت شبکه آن را ماهانه اعلام می‌کند. آن را بدون ضریب بنویسید.'),
('market_rates', 'peak_max', '4000', 'در صورتحساب با نام «حداکثر نرخ بازار» برای اوج بار چاپ می‌شود و شرکت مدیریت شبکه آن را ماهانه اعلام می‌کند. آن را بدون ضریب بنویسید.'),
('market_rates', 'low_max', '2800', 'در صورتحساب با نام «حداکثر نرخ بازار» برای کم‌باری چاپ می‌شود و شرکت مدیریت شبکه آن را ماهانه اعلام می‌کند. آن را بدون ضریب بنویسید.'),
('market_rates', 'average', '2500', 'در صورتحساب با نام «متوسط نرخ بازار» چاپ می‌شود و شرکت مدیریت شبکه آن را ماهانه اعلام می‌کند.'),
('market_rates', 'mid_board', '1600', 'در صورتحساب با نام «متوسط قیمت تابلو اول بورس» برای میان‌باری چاپ می‌شود و بورس انرژی آن را اعلام می‌کند.'),
('market_rates', 'peak_board', '1600', 'در صورتحساب با نام «متوسط قیمت تابلو اول بورس» برای اوج بار چاپ می‌شود و بورس انرژی آن را اعلام می‌کند.'),
('market_rates', 'low_board', '1600', 'در صورتحساب با نام «متوسط قیمت تابلو اول بورس» برای کم‌باری چاپ می‌شود و بورس انرژی آن را اعلام می‌کند.'),
('market_rates', 'renewable_rate', '46000', 'نرخ مادهٔ ۱۶. در صورتحساب با نام «نرخ تجدیدپذیر» چاپ می‌شود و ساتبا آن را ماهانه اعلام می‌کند.'),
('market_rates', 'green_max', '50000', 'مبنای بهای تجاوز از قدرت. در صورتحساب با نام «حداکثر نرخ تابلو سبز» چاپ می‌شود و بورس انرژی آن را اعلام می‌کند.'),
('network_terms', 'friday_at_mid_tariff', 'no', 'آیا شرکت اوج بار جمعه را به نرخ میان‌باری تعرفه حساب می‌کند. خالی: خیر.'),
('network_terms', 'licence_raises_tariff', 'yes', 'آیا انقضای پروانه، تعرفه را در مابه‌التفاوت اجرای مقررات بالا می‌برد. خالی: بله.'),
('network_terms', 'as_if_nets_green', 'no', 'آیا در مبنای عوارض و بهای راکتیو، انرژی سبز مابه‌التفاوت اجرای مقررات ندارد. خالی: خیر.'),
('network_terms', 'price_decimals', '2', 'شرکت نرخ انرژی را تا چند رقم اعشار گرد می‌کند. خالی: گرد نمی‌کند.'),
('network_terms', 'article16_decimals', '0', 'شرکت انرژی مشمول مادهٔ ۱۶ را تا چند رقم اعشار گرد می‌کند. خالی: گرد نمی‌کند.'),
('reading_purchases', 'source', 'bilateral', 'منبع انرژی؛ «تولید خود» یعنی تولید تجدیدپذیر خود مشترک. این سطر در این دوره جای قراردادهای همان منبع را می‌گیرد.'),
('reading_purchases', 'mid_kwh', '240000', 'انرژی میان‌باری، همان‌طور که در صورتحساب چاپ شده است. خالی: صفر.'),
('reading_purchases', 'peak_kwh', '60000', 'انرژی اوج بار، بدون اوج بار جمعه. خالی: صفر.'),
('reading_purchases', 'friday_peak_kwh', '', 'انرژی اوج بار جمعه، اگر در صورتحساب جدا چاپ شده است. خالی: صفر.'),
('reading_purchases', 'low_kwh', '120000', 'انرژی کم‌باری، همان‌طور که در صورتحساب چاپ شده است. خالی: صفر.')
)
SELECT DISTINCT ON (columns.dataset, column_name) columns.dataset, column_name, example, description_fa
FROM gridsettle.dataset_columns AS columns JOIN guides USING (column_name)
WHERE guides.dataset IN (columns.dataset, '*')
ORDER BY columns.dataset, column_name, guides.dataset = '*'
$$;
