// Features that fail without a package which their library does not install.
// Any one package of a row will do. The first is the one to report, spelled as it is installed.
import { table } from '../../text/table.js'

const POSTGRES = 'psycopg psycopg2 psycopg2-binary psycopg2cffi psycopg-binary'
const PSYCOPG2 = 'psycopg2 psycopg2-binary'
const MYSQL = 'mysqlclient PyMySQL MySQL-python'
const ORACLE = 'oracledb cx-Oracle'
const PILLOW = 'Pillow Pillow-SIMD'
const READS_EXCEL = 'openpyxl xlrd python-calamine pyxlsb odfpy'
const WRITES_EXCEL = 'openpyxl XlsxWriter odfpy xlwt'

/** By the dotted name that code imports, refers to or names in Django's settings. It covers the names below it. */
export const NAMED_FEATURES = table(`
fastapi.Form fastapi.File fastapi.UploadFile fastapi.param_functions.Form fastapi.param_functions.File
  fastapi.security.OAuth2PasswordRequestForm fastapi.security.OAuth2PasswordRequestFormStrict
  fastapi.security.oauth2.OAuth2PasswordRequestForm: python-multipart
fastapi.testclient starlette.testclient: httpx httpx2
fastapi.templating starlette.templating: Jinja2
starlette.middleware.sessions: itsdangerous
fastapi.responses.ORJSONResponse: orjson
fastapi.responses.UJSONResponse: ujson
pydantic.EmailStr pydantic.NameEmail pydantic.networks.EmailStr pydantic.networks.NameEmail pydantic.v1.EmailStr
  pydantic.validate_email wtforms.validators.Email: email-validator
pydantic_settings.YamlConfigSettingsSource: PyYAML
pydantic_extra_types.phone_numbers: phonenumbers phonenumberslite
pydantic_extra_types.country pydantic_extra_types.currency_code pydantic_extra_types.language_code: pycountry
pydantic_extra_types.pendulum_dt: pendulum

django.db.models.ImageField django.forms.ImageField django.db.models.fields.files.ImageField
  rest_framework.serializers.ImageField rest_framework.fields.ImageField: ${PILLOW}
django.db.backends.postgresql django.db.backends.postgresql_psycopg2 django.contrib.gis.db.backends.postgis: ${POSTGRES}
django.db.backends.mysql django.contrib.gis.db.backends.mysql: ${MYSQL}
django.db.backends.oracle django.contrib.gis.db.backends.oracle: ${ORACLE}
django.core.cache.backends.redis: redis
django.core.cache.backends.memcached.PyMemcacheCache: pymemcache
django.core.cache.backends.memcached.PyLibMCCache: pylibmc
django.core.cache.backends.memcached.MemcachedCache: python-memcached
django.template.backends.jinja2: Jinja2
django.contrib.gis.geoip2: geoip2
storages.backends.s3 storages.backends.s3boto3: boto3
storages.backends.gcloud: google-cloud-storage
storages.backends.azure_storage: azure-storage-blob
storages.backends.sftpstorage: paramiko
storages.backends.dropbox: dropbox
phonenumber_field.modelfields phonenumber_field.formfields: phonenumbers phonenumberslite
rest_framework.schemas.get_schema_view: uritemplate
channels.testing: daphne

celery.backends.redis kombu.transport.redis apscheduler.jobstores.redis: redis
apscheduler.jobstores.sqlalchemy: SQLAlchemy
apscheduler.jobstores.mongodb: pymongo
passlib.hash.argon2: argon2-cffi argon2pure
lxml.cssselect: cssselect
`)

export interface CallFeature {
  /** The top-level module of the library. */
  host: string
  /** Dotted names, or methods as `.name`. */
  callees: readonly string[]
  /** The argument that chooses a backend: its keyword, and its position if it can be given without one. */
  argument?: readonly [keyword: string, position?: number]
  /** The rows of `CHOICES` in which to look the argument up. */
  choices?: 'excel' | 'parquet' | 'csv' | 'markup' | 'flavor' | 'database' | 'broker'
  /** What the call needs when the argument is left out. */
  otherwise?: string
}

export const CALL_FEATURES: readonly CallFeature[] = [
  { host: 'bs4', callees: ['bs4.BeautifulSoup'], argument: ['features', 1], choices: 'markup' },
  { host: 'pandas', callees: ['pandas.read_excel'], argument: ['engine'], choices: 'excel', otherwise: READS_EXCEL },
  { host: 'pandas', callees: ['pandas.ExcelFile'], argument: ['engine', 1], choices: 'excel', otherwise: READS_EXCEL },
  {
    host: 'pandas',
    callees: ['pandas.ExcelWriter'],
    argument: ['engine', 1],
    choices: 'excel',
    otherwise: WRITES_EXCEL
  },
  { host: 'pandas', callees: ['.to_excel'], argument: ['engine'], choices: 'excel', otherwise: WRITES_EXCEL },
  {
    host: 'pandas',
    callees: ['pandas.read_parquet', '.to_parquet'],
    argument: ['engine', 1],
    choices: 'parquet',
    otherwise: 'pyarrow fastparquet'
  },
  { host: 'pandas', callees: ['pandas.read_csv', 'pandas.read_json'], argument: ['engine'], choices: 'csv' },
  {
    host: 'pandas',
    callees: ['pandas.read_html'],
    argument: ['flavor'],
    choices: 'flavor',
    otherwise: 'lxml html5lib'
  },
  { host: 'pandas', callees: ['pandas.read_xml'], argument: ['parser'], choices: 'flavor', otherwise: 'lxml' },
  { host: 'pandas', callees: ['pandas.read_feather', 'pandas.read_orc', '.to_feather'], otherwise: 'pyarrow' },
  { host: 'pandas', callees: ['pandas.read_hdf', 'pandas.HDFStore', '.to_hdf'], otherwise: 'tables' },
  { host: 'pandas', callees: ['pandas.read_spss'], otherwise: 'pyreadstat' },
  {
    host: 'sqlalchemy',
    callees: [
      'sqlalchemy.create_engine',
      'sqlalchemy.engine.create_engine',
      'sqlalchemy.ext.asyncio.create_async_engine'
    ],
    argument: ['url', 0],
    choices: 'database'
  },
  { host: 'sqlmodel', callees: ['sqlmodel.create_engine'], argument: ['url', 0], choices: 'database' },
  { host: 'celery', callees: ['celery.Celery'], argument: ['broker'], choices: 'broker' },
  { host: 'celery', callees: ['celery.Celery'], argument: ['backend'], choices: 'broker' },
  { host: 'kombu', callees: ['kombu.Connection'], argument: ['hostname', 0], choices: 'broker' }
]

/** Settings that choose a backend, by the name that they are assigned to. */
export const SETTING_FEATURES: readonly { host: string; name: string; choices: 'database' | 'broker' }[] = [
  { host: 'flask_sqlalchemy', name: 'SQLALCHEMY_DATABASE_URI', choices: 'database' },
  ...['CELERY_BROKER_URL', 'CELERY_RESULT_BACKEND', 'BROKER_URL', 'broker_url', 'result_backend'].map((name) => ({
    host: 'celery',
    name,
    choices: 'broker' as const
  }))
]

/** By `kind/choice`. For a URL the choice is its scheme. */
export const CHOICES = table(`
markup/lxml markup/lxml-xml markup/lxml-html markup/xml flavor/lxml: lxml
markup/html5lib markup/html5 flavor/html5lib flavor/bs4: html5lib
excel/openpyxl: openpyxl
excel/xlsxwriter: XlsxWriter
excel/xlrd: xlrd
excel/xlwt: xlwt
excel/calamine: python-calamine
excel/pyxlsb: pyxlsb
excel/odf: odfpy
parquet/pyarrow csv/pyarrow: pyarrow
parquet/fastparquet: fastparquet

# The default driver for PostgreSQL differs between versions of SQLAlchemy.
database/postgresql: ${PSYCOPG2} psycopg
database/postgresql+psycopg2: ${PSYCOPG2}
database/postgresql+psycopg database/postgresql+psycopg_async: psycopg
database/postgresql+asyncpg: asyncpg
database/postgresql+pg8000: pg8000
database/mysql database/mysql+mysqldb database/mariadb database/mariadb+mysqldb: ${MYSQL}
database/mysql+pymysql database/mariadb+pymysql: PyMySQL
database/mysql+mysqlconnector: mysql-connector-python mysql-connector
database/mysql+aiomysql database/mariadb+aiomysql: aiomysql
database/mysql+asyncmy database/mariadb+asyncmy: asyncmy
database/mariadb+mariadbconnector: mariadb
database/sqlite+aiosqlite: aiosqlite
database/mssql database/mssql+pyodbc database/mysql+pyodbc: pyodbc
database/mssql+aioodbc: aioodbc
database/mssql+pymssql: pymssql
database/oracle database/oracle+cx_oracle database/oracle+oracledb database/oracle+oracledb_async: ${ORACLE}
database/snowflake: snowflake-sqlalchemy
database/bigquery: sqlalchemy-bigquery pybigquery
database/duckdb: duckdb-engine duckdb-sqlalchemy
database/cockroachdb: sqlalchemy-cockroachdb
database/redshift database/redshift+psycopg2 database/redshift+redshift_connector: sqlalchemy-redshift
database/trino: trino
database/awsathena+rest: PyAthena

broker/redis broker/rediss broker/sentinel broker/redis+socket: redis
broker/sqs broker/dynamodb broker/s3: boto3
broker/mongodb broker/mongodb+srv: pymongo
broker/confluentkafka: confluent-kafka
broker/azureservicebus: azure-servicebus
broker/gcpubsub: google-cloud-pubsub
broker/db+sqlite broker/db+postgresql broker/db+mysql broker/sqla+sqlite broker/sqla+postgresql: SQLAlchemy
broker/django-db broker/django-cache: django-celery-results
`)

/** Every driver that a database URL from outside the repository may call for. */
export const DATABASE_DRIVERS = `${POSTGRES} mysqlclient pymysql mysql-connector-python mysql-connector mariadb
  pg8000 asyncpg aiosqlite aiomysql asyncmy aiopg pyodbc aioodbc pymssql oracledb cx-oracle`

/** Django's settings that hold modules, or dotted paths into them, which it loads as it starts. */
export const DJANGO_SETTINGS: readonly string[] = [
  ...[
    'INSTALLED_APPS',
    'MIDDLEWARE',
    'MIDDLEWARE_CLASSES',
    'AUTHENTICATION_BACKENDS',
    'EMAIL_BACKEND',
    'SESSION_ENGINE'
  ],
  ...['STATICFILES_FINDERS', 'STATICFILES_STORAGE', 'DEFAULT_FILE_STORAGE', 'STORAGES', 'DATABASES', 'CACHES'],
  ...['TEMPLATES', 'CHANNEL_LAYERS', 'REST_FRAMEWORK']
]

/** Django itself passes over these. They load something only where this module is in use. */
export const READERS_OF_SETTINGS: ReadonlyMap<string, string> = new Map([['CHANNEL_LAYERS', 'channels']])

/** Within those that are dictionaries, the keys that hold such a path. */
export const DJANGO_KEYS = /^(?:ENGINE|BACKEND|CLIENT_CLASS|context_processors|DEFAULT_\w+_(?:CLASS|CLASSES|BACKENDS))$/

/** Releases that install these packages themselves, or do without them. Minor versions, the upper one excluded. */
export const EXEMPT_RELEASES: readonly { key: string; from?: string; below: string; spares: string }[] = [
  {
    key: 'fastapi',
    from: '0.111',
    below: '0.112',
    spares: 'python-multipart email-validator httpx jinja2 orjson ujson'
  },
  { key: 'fastapi', below: '0.87', spares: 'httpx' },
  { key: 'starlette', below: '0.21', spares: 'httpx' },
  { key: 'wtforms', below: '2.3', spares: 'email-validator' },
  { key: 'flask-wtf', below: '0.15', spares: 'email-validator' },
  { key: 'channels', below: '4.0', spares: 'daphne' }
]
