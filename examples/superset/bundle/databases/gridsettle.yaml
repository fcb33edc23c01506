database_name: gridsettle
sqlalchemy_uri: postgresql+psycopg2://dashboard:XXXXXXXXXX@localhost:5432/gridsettle
expose_in_sqllab: true
allow_dml: false
allow_csv_upload: false
extra: {}
uuid: 6bc0376e-6f35-56ff-8fa4-91c686c06927
version: 1.0.0
