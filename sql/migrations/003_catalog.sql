-- The description of the inputs. install() fills these tables afresh each time it runs.
CREATE TABLE gridsettle.datasets (
    dataset text COLLATE "C" PRIMARY KEY,
    position integer NOT NULL,
    is_hourly boolean NOT NULL,
    label_en text NOT NULL,
    label_fa text NOT NULL,
    description text NOT NULL
);

CREATE TABLE gridsettle.dataset_columns (
    dataset text COLLATE "C",
    column_name text COLLATE "C",
    position integer NOT NULL,
    kind text NOT NULL,
    is_key boolean NOT NULL,
    is_required boolean NOT NULL,
    unit text,
    label_en text NOT NULL,
    label_fa text NOT NULL,
    description text NOT NULL,
    choices text[],
    choices_fa text[],
    bounds numrange,
    refers_to text COLLATE "C",
    sql_type text NOT NULL,
    PRIMARY KEY (dataset, column_name)
);

CREATE TABLE gridsettle.dataset_rules (
    dataset text COLLATE "C",
    position integer,
    column_name text COLLATE "C" NOT NULL,
    sqlstate text NOT NULL,
    broken_when text NOT NULL,
    expected text NOT NULL,
    PRIMARY KEY (dataset, position)
);

CREATE TABLE gridsettle.parameter_definitions (
    name text COLLATE "C" PRIMARY KEY,
    default_value numeric,
    unit text,
    label_en text NOT NULL,
    label_fa text NOT NULL,
    bounds numrange NOT NULL,
    is_whole boolean NOT NULL
);
