// Features that fail without a package which their library does not install.
// `a|b c` needs `c`, and one of `a` and `b`. The first of a choice is the one to report, spelled as it is installed.
import { list, table } from '../../text/table.js'

const PSYCOPG2 = 'psycopg2-binary|psycopg2'
const POSTGRES = `psycopg|${PSYCOPG2}|psycopg2cffi`
const MYSQL = 'mysqlclient|PyMySQL|MySQL-python'
const ORACLE = 'oracledb|cx-Oracle'
const PILLOW = 'Pillow|Pillow-SIMD'
const HTTPX = 'httpx|httpx2'
const ARGON2 = 'argon2-cffi|argon2pure'
const BCRYPT = 'bcrypt|py-bcrypt|bcryptor'
const PHONE_NUMBERS = 'phonenumbers|phonenumberslite'

/**
 * By the dotted name that code imports, refers to or names in its settings, which covers the names below it.
 * `module.*.name` is a call of a method of that name, in a file that imports the module.
 */
export const NAMED_FEATURES = table(`
# Web frameworks
fastapi.{Form,File,UploadFile} fastapi.param_functions.{Form,File}
  fastapi.security.{OAuth2PasswordRequestForm,OAuth2PasswordRequestFormStrict}
  fastapi.security.oauth2.OAuth2PasswordRequestForm fastapi.*.form starlette.*.form: python-multipart
fastapi.testclient starlette.testclient: ${HTTPX}
fastapi.templating starlette.templating: Jinja2
starlette.middleware.sessions: itsdangerous
starlette.schemas.SchemaGenerator: PyYAML
fastapi.responses.ORJSONResponse: orjson
fastapi.responses.UJSONResponse: ujson
pydantic.{EmailStr,NameEmail} pydantic.networks.{EmailStr,NameEmail} pydantic.v1.EmailStr pydantic.validate_email
  wtforms.validators.Email: email-validator
pydantic_settings.YamlConfigSettingsSource: PyYAML
pydantic_settings.AWSSecretsManagerSettingsSource: boto3
pydantic_settings.AzureKeyVaultSettingsSource: azure-keyvault-secrets
pydantic_settings.GoogleSecretManagerSettingsSource: google-cloud-secret-manager
pydantic_extra_types.phone_numbers: ${PHONE_NUMBERS}
pydantic_extra_types.{country,currency_code,language_code,script_code}: pycountry
pydantic_extra_types.pendulum_dt: pendulum
pydantic_extra_types.{semantic_version,semver}: semver
pydantic_extra_types.ulid: python-ulid
pydantic_extra_types.mongo_object_id: pymongo
pydantic_extra_types.cron: cron-converter
uvicorn.workers aiohttp.worker: gunicorn
socketio.{AsyncClient,AsyncSimpleClient} engineio.AsyncClient: aiohttp
socketio.{Client,SimpleClient} engineio.Client: requests|websocket-client
socketio.{RedisManager,AsyncRedisManager}: redis|valkey|aioredis
socketio.KombuManager: kombu
socketio.KafkaManager: kafka-python|kafka-python-ng
socketio.AsyncAioPikaManager: aio-pika

# Django
django.db.models.ImageField django.forms.ImageField django.db.models.fields.files.ImageField
  django.core.files.images.get_image_dimensions rest_framework.serializers.ImageField rest_framework.fields.ImageField:
  ${PILLOW}
django.db.backends.{postgresql,postgresql_psycopg2} django.contrib.gis.db.backends.postgis: ${POSTGRES}
django.db.backends.mysql django.contrib.gis.db.backends.mysql: ${MYSQL}
django.db.backends.oracle django.contrib.gis.db.backends.oracle: ${ORACLE}
django.core.cache.backends.redis: redis
django.core.cache.backends.memcached.PyMemcacheCache: pymemcache
django.core.cache.backends.memcached.PyLibMCCache: pylibmc
django.core.cache.backends.memcached.MemcachedCache: python-memcached
django.core.serializers.pyyaml: PyYAML
django.template.backends.jinja2: Jinja2
django.contrib.gis.geoip2: geoip2
storages.backends.{s3,s3boto3}: boto3
storages.backends.gcloud: google-cloud-storage
storages.backends.azure_storage: azure-storage-blob
storages.backends.sftpstorage: paramiko
storages.backends.dropbox: dropbox
storages.backends.apache_libcloud: apache-libcloud
phonenumber_field.{modelfields,formfields}: ${PHONE_NUMBERS}
rest_framework.schemas.get_schema_view: uritemplate
rest_framework.renderers.OpenAPIRenderer: PyYAML
channels.testing: daphne

# Authentication
jwt.PyJWKClient jwt.algorithms.{RSAAlgorithm,ECAlgorithm}: cryptography
passlib.hash.argon2: ${ARGON2}
passlib.hash.{bcrypt,bcrypt_sha256}: ${BCRYPT}
pwdlib.hashers.argon2 pwdlib.PasswordHash.recommended: argon2-cffi
pwdlib.hashers.bcrypt: bcrypt
allauth.socialaccount.providers: requests
allauth.socialaccount.providers.{google,apple,openid_connect}: requests PyJWT cryptography
allauth.socialaccount.providers.{openid,steam}: python3-openid
allauth.socialaccount.providers.saml: python3-saml
allauth.socialaccount.providers.{dummy,base}:
allauth.mfa: qrcode fido2
allauth.idp.oidc: oauthlib PyJWT
authlib.integrations.{requests_client,flask_client,django_client} google.auth.transport.requests: requests
authlib.integrations.{httpx_client,starlette_client}: ${HTTPX}

# Databases and queues
sqlalchemy.ext.asyncio sqlmodel.ext.asyncio: greenlet
sqlalchemy_utils.ArrowType: arrow
sqlalchemy_utils.PasswordType: passlib|libpass
sqlalchemy_utils.{PhoneNumberType,PhoneNumber}: ${PHONE_NUMBERS}
sqlalchemy_utils.ColorType: colour
sqlalchemy_utils.{LocaleType,CurrencyType}: Babel
sqlalchemy_utils.{EncryptedType,StringEncryptedType}: cryptography
elasticsearch.AsyncElasticsearch: aiohttp|${HTTPX}
celery.backends.redis kombu.transport.redis apscheduler.jobstores.redis dramatiq.brokers.redis
  dramatiq.results.backends.redis dramatiq.rate_limits.backends.redis: redis
celery.security: cryptography
dramatiq.brokers.rabbitmq: pika
apscheduler.jobstores.sqlalchemy: SQLAlchemy
apscheduler.jobstores.mongodb: pymongo
apscheduler.jobstores.zookeeper: kazoo
apscheduler.schedulers.gevent: gevent

# Clients of services
slack_sdk.web.async_client slack_sdk.webhook.async_client slack_sdk.socket_mode.aiohttp slack_sdk.rtm
  slack_bolt.async_app slack_bolt.app.async_app gql.transport.aiohttp azure.identity.aio azure.storage.blob.aio: aiohttp
slack_sdk.socket_mode.websocket_client: websocket-client
slack_sdk.socket_mode.websockets: aiohttp websockets
gql.transport.requests: requests requests-toolbelt
gql.transport.httpx: ${HTTPX}
gql.transport.websockets: websockets
telegram.*.{run_repeating,run_daily,run_monthly,run_once}: APScheduler
telegram.*.{run_webhook,start_webhook}: tornado
telegram.ext.AIORateLimiter: aiolimiter
aws_lambda_powertools.Tracer: aws-xray-sdk
aws_lambda_powertools.utilities.parser: pydantic
aws_lambda_powertools.utilities.validation: fastjsonschema
google.cloud.bigquery.*.to_dataframe: pandas db-dtypes
google.cloud.bigquery.*.to_arrow: pyarrow

# Data
pandas.*.to_markdown: tabulate
pandas.*.to_latex pandas.io.formats.style: Jinja2
pandas.*.to_xarray: xarray
pandas.{read_feather,read_orc} pandas.*.{to_feather,to_orc}: pyarrow
pandas.{read_hdf,HDFStore} pandas.*.to_hdf: tables
pandas.read_spss: pyreadstat
polars.*.write_excel: XlsxWriter
polars.*.to_pandas: pandas pyarrow
polars.{read_delta,scan_delta} polars.*.write_delta: deltalake
plotly.io.{write_image,to_image} plotly.*.write_image: kaleido
torch.utils.tensorboard: tensorboard|tb-nightly
langchain_community.vectorstores.FAISS langchain_community.vectorstores.faiss.FAISS:
  faiss-cpu|faiss-gpu|faiss-gpu-cu12|faiss
langchain_community.vectorstores.Chroma: chromadb|chromadb-client
langchain_community.document_loaders.{PyPDFLoader,PyPDFDirectoryLoader}: pypdf
langchain_community.document_loaders.PyMuPDFLoader: PyMuPDF
langchain_community.document_loaders.PDFPlumberLoader: pdfplumber
langchain_community.document_loaders.Docx2txtLoader: docx2txt
langchain_community.document_loaders.JSONLoader: jq
langchain_community.document_loaders.{WebBaseLoader,BSHTMLLoader}: beautifulsoup4
langchain_community.embeddings.HuggingFaceEmbeddings: sentence-transformers
langchain_community.retrievers.BM25Retriever: rank-bm25
langchain_community.utilities.WikipediaAPIWrapper: wikipedia
langchain_community.utilities.ArxivAPIWrapper: arxiv

# Text and images
lxml.cssselect lxml.*.cssselect: cssselect
lxml.html.clean: lxml-html-clean
bleach.css_sanitizer: tinycss2
qrcode.image.{pil,styledpil} scrapy.pipelines.images: ${PILLOW}
`)

/**
 * Calls with an argument that chooses a backend, as `name(keyword)` or `name(keyword,position)`. The value is the kind
 * of choice in `CHOICES`, or `module` for the dotted path of something that is loaded.
 */
export const CHOOSING_CALLS = table(`
bs4.BeautifulSoup(features,1): markup
pandas.read_excel(engine) pandas.ExcelFile(engine,1): excel-reader
pandas.ExcelWriter(engine,1) pandas.*.to_excel(engine): excel-writer
pandas.read_parquet(engine,1) pandas.*.to_parquet(engine,1): parquet
pandas.read_csv(engine) pandas.read_json(engine): csv
pandas.read_html(flavor): html
pandas.read_xml(parser) pandas.*.to_xml(parser): xml
pandas.read_csv(filepath_or_buffer,0) pandas.*.to_csv(path_or_buf,0) fsspec.open(urlpath,0)
  fsspec.filesystem(protocol,0): filesystem
polars.read_excel(engine): polars-excel
plotly.express.scatter(trendline): trendline
sqlalchemy.create_engine(url,0) sqlalchemy.engine.create_engine(url,0) sqlmodel.create_engine(url,0)
  sqlalchemy.ext.asyncio.create_async_engine(url,0): database
databases.Database(url,0): async-database
tortoise.Tortoise.init(db_url) tortoise.contrib.fastapi.register_tortoise(db_url): tortoise
celery.Celery(broker) celery.Celery(backend) kombu.Connection(hostname,0): broker
flask_limiter.Limiter(storage_uri) limits.storage.storage_from_string(storage_string,0): rate-limits
jwt.encode(algorithm,2) jwt.decode(algorithms,2): token
passlib.context.CryptContext(schemes,0): password
httpx.Client(http2) httpx.AsyncClient(http2) httpx.HTTPTransport(http2) httpx.AsyncHTTPTransport(http2): http2
httpx.Client(proxy) httpx.AsyncClient(proxy): proxy
uvicorn.run(loop) uvicorn.run(http) uvicorn.run(ws) uvicorn.Config(loop) uvicorn.Config(http) uvicorn.Config(ws): server
flask.*.run(ssl_context) werkzeug.serving.run_simple(ssl_context): certificate
markdown.markdown(extensions) markdown.Markdown(extensions) django.urls.include(arg,0)
  django.utils.module_loading.import_string(dotted_path,0): module
`)

/** Settings that choose a backend, as `module/NAME`. The value is the kind of choice in `CHOICES`. */
export const CHOOSING_SETTINGS = table(`
flask_sqlalchemy/SQLALCHEMY_DATABASE_URI: database
flask_caching/CACHE_TYPE: cache
flask_session/SESSION_TYPE: session
flask_limiter/RATELIMIT_STORAGE_URI: rate-limits
flask_jwt_extended/JWT_ALGORITHM rest_framework_simplejwt/ALGORITHM: token
django/PASSWORD_HASHERS: password
celery/{CELERY_BROKER_URL,CELERY_RESULT_BACKEND,BROKER_URL,broker_url,result_backend}: broker
celery/{CELERY_TASK_SERIALIZER,CELERY_RESULT_SERIALIZER,task_serializer,result_serializer}: serializer
gunicorn/worker_class: worker
sphinx/html_theme: theme
`)

/**
 * By `kind/choice`, in lower case. A URL chooses by its scheme, and a list by its first item. `-` is the choice of an
 * argument that is left out, and `?` says that the library then takes whichever backend is installed, or none.
 */
export const CHOICES = table(`
markup/-: ?
markup/{lxml,lxml-xml,lxml-html,xml} html/lxml xml/{lxml,-}: lxml
markup/{html5lib,html5}: html5lib
html/{html5lib,bs4}: html5lib beautifulsoup4
html/-: lxml|html5lib
excel-reader/-: openpyxl|xlrd|python-calamine|pyxlsb|odfpy
excel-writer/{-,auto}: openpyxl|XlsxWriter|odfpy|xlwt
excel-reader/openpyxl excel-writer/openpyxl polars-excel/openpyxl: openpyxl
excel-reader/odf excel-writer/odf: odfpy
excel-reader/xlrd: xlrd
excel-reader/calamine: python-calamine
excel-reader/pyxlsb: pyxlsb
excel-writer/xlsxwriter: XlsxWriter
excel-writer/xlwt: xlwt
polars-excel/-: fastexcel|xlsx2csv
polars-excel/calamine: fastexcel
polars-excel/xlsx2csv: xlsx2csv
parquet/{-,auto}: pyarrow|fastparquet
parquet/pyarrow csv/pyarrow: pyarrow
parquet/fastparquet: fastparquet
filesystem/{s3,s3a}: s3fs
filesystem/{gs,gcs}: gcsfs
filesystem/{abfs,az}: adlfs
trendline/{ols,lowess}: statsmodels

# The default driver for PostgreSQL differs between releases of SQLAlchemy.
database/postgresql: psycopg|${PSYCOPG2}
database/postgresql+psycopg2: ${PSYCOPG2}
database/{postgresql+psycopg,postgresql+psycopg_async} tortoise/psycopg: psycopg
database/postgresql+asyncpg async-database/{postgresql,postgres,postgresql+asyncpg}
  tortoise/{postgres,postgresql,asyncpg}: asyncpg
database/postgresql+pg8000: pg8000
database/{mysql,mysql+mysqldb,mariadb,mariadb+mysqldb}: ${MYSQL}
database/{mysql+pymysql,mariadb+pymysql}: PyMySQL
database/mysql+mysqlconnector: mysql-connector-python|mysql-connector
database/{mysql+aiomysql,mariadb+aiomysql} async-database/{mysql,mysql+aiomysql}: aiomysql
database/{mysql+asyncmy,mariadb+asyncmy} async-database/mysql+asyncmy: asyncmy
tortoise/mysql: asyncmy|aiomysql
database/mariadb+mariadbconnector: mariadb
database/sqlite+aiosqlite async-database/{sqlite,sqlite+aiosqlite}: aiosqlite
database/{mssql,mssql+pyodbc,mysql+pyodbc}: pyodbc
database/mssql+aioodbc: aioodbc
database/mssql+pymssql: pymssql
database/{oracle,oracle+cx_oracle,oracle+oracledb,oracle+oracledb_async}: ${ORACLE}
database/snowflake: snowflake-sqlalchemy
database/bigquery: sqlalchemy-bigquery|pybigquery
database/duckdb: duckdb-engine|duckdb-sqlalchemy
database/cockroachdb: sqlalchemy-cockroachdb
database/{redshift,redshift+psycopg2,redshift+redshift_connector}: sqlalchemy-redshift
database/trino: trino
database/awsathena+rest: PyAthena

broker/-: ?
broker/{redis,rediss,sentinel,redis+socket}: redis
broker/{sqs,dynamodb,s3}: boto3
broker/{mongodb,mongodb+srv}: pymongo
broker/{confluentkafka,kafka}: confluent-kafka
broker/azureservicebus: azure-servicebus
broker/azurestoragequeues: azure-storage-queue
broker/azureblockblob: azure-storage-blob
broker/gcpubsub: google-cloud-pubsub
broker/gs: google-cloud-storage
broker/elasticsearch: elasticsearch
broker/zookeeper: kazoo
broker/{db+sqlite,db+postgresql,db+mysql,sqla+sqlite,sqla+postgresql}: SQLAlchemy
broker/{django-db,django-cache}: django-celery-results
serializer/msgpack: msgpack
serializer/yaml: PyYAML
cache/{redis,rediscache,redissentinelcache,redisclustercache} session/redis
  rate-limits/{redis,rediss,redis+sentinel,redis+cluster}: redis
session/mongodb rate-limits/{mongodb,mongodb+srv}: pymongo
session/sqlalchemy: Flask-SQLAlchemy
rate-limits/memcached: pymemcache

token/{rs256,rs384,rs512,es256,es256k,es384,es512,es521,ps256,ps384,ps512,eddsa} certificate/adhoc: cryptography
password/argon2: ${ARGON2}
password/{bcrypt,bcrypt_sha256}: ${BCRYPT}
password/django.contrib.auth.hashers.argon2passwordhasher: argon2-cffi
password/django.contrib.auth.hashers.bcryptsha256passwordhasher
  password/django.contrib.auth.hashers.bcryptpasswordhasher: bcrypt

http2/true: h2
proxy/{socks5,socks5h}: socksio
server/uvloop: uvloop
server/httptools: httptools
server/{websockets,websockets-sansio}: websockets
server/wsproto: wsproto
worker/{gevent,gevent_wsgi,gevent_pywsgi}: gevent
worker/eventlet: eventlet
worker/tornado: tornado

theme/furo: furo
theme/sphinx_rtd_theme: sphinx-rtd-theme
theme/pydata_sphinx_theme: pydata-sphinx-theme
theme/sphinx_book_theme: sphinx-book-theme
theme/sphinx_material: sphinx-material
theme/sphinx_immaterial: sphinx-immaterial
theme/sphinxawesome_theme: sphinxawesome-theme
theme/shibuya: shibuya
theme/piccolo_theme: piccolo-theme
theme/python_docs_theme: python-docs-theme
theme/insipid: insipid-sphinx-theme
theme/press: sphinx-press-theme
`)

/** Every driver that a database URL from outside the repository may call for. */
export const DATABASE_DRIVERS = `psycopg psycopg-binary psycopg2 psycopg2-binary psycopg2cffi mysqlclient pymysql mariadb
  mysql-connector-python mysql-connector pg8000 asyncpg aiosqlite aiomysql asyncmy aiopg pyodbc aioodbc pymssql oracledb
  cx-oracle`

/**
 * Settings that hold modules, or dotted paths into them, as `module/NAME`: the module is the one that loads them.
 * A dictionary holds them under the keys that are given, where `*` stands for any text and `<keys>` for its keys.
 */
export const LOADING_SETTINGS = table(`
django/{INSTALLED_APPS,MIDDLEWARE,MIDDLEWARE_CLASSES,AUTHENTICATION_BACKENDS,EMAIL_BACKEND}
  django/{SESSION_ENGINE,SESSION_SERIALIZER,MESSAGE_STORAGE,FORM_RENDERER,DATABASE_ROUTERS}
  django/{FILE_UPLOAD_HANDLERS,STATICFILES_FINDERS,STATICFILES_STORAGE,DEFAULT_FILE_STORAGE}
  celery/{CELERY_BEAT_SCHEDULER,beat_scheduler} gunicorn/{worker_class,logger_class}
  scrapy/{SCHEDULER,DUPEFILTER_CLASS,HTTPCACHE_STORAGE}:
sphinx/extensions:
django/DATABASES: ENGINE
django/STORAGES channels/CHANNEL_LAYERS: BACKEND
django/CACHES: BACKEND CLIENT_CLASS
django/TEMPLATES: BACKEND context_processors builtins loaders
django/AUTH_PASSWORD_VALIDATORS: NAME
django/LOGGING: class ()
rest_framework/REST_FRAMEWORK: DEFAULT_*_CLASS DEFAULT_*_CLASSES DEFAULT_FILTER_BACKENDS EXCEPTION_HANDLER
scrapy/{DOWNLOADER_MIDDLEWARES,SPIDER_MIDDLEWARES,ITEM_PIPELINES,EXTENSIONS,ADDONS}: <keys>
scrapy/{DOWNLOAD_HANDLERS,FEED_EXPORTERS,FEED_STORAGES}: *
`)

/** Their users install a package for each format that they want, and so may those of a library that is built on one. */
export const HOSTS_OF_FORMATS = list(`pandas polars plotly fsspec torch langchain_community`)

/** How the libraries above say that a package is absent. A handler of one marks the feature as optional. */
export const FEATURE_ERRORS = list(`
ImportError ModuleNotFoundError AssertionError FeatureNotFound ImproperlyConfigured MissingBackendError NoSuchModuleError
NotImplementedError RuntimeError
`)

/** By `library/package`: the library's own extra for it, which also holds the versions that it works with. */
export const EXTRAS_FOR_FEATURES = table(`
pydantic/email-validator wtforms/email-validator: email
pyjwt/cryptography: crypto
sqlalchemy/greenlet: asyncio
httpx/h2: http2
httpx/socksio: socks
python-socketio/aiohttp: asyncio-client
python-telegram-bot/apscheduler: job-queue
python-telegram-bot/tornado: webhooks
celery/redis dramatiq/redis: redis
django-allauth/{requests,pyjwt,cryptography}: socialaccount
django-allauth/{qrcode,fido2}: mfa
`)

export interface OlderRelease {
  key: string
  /** Minor versions, the upper one excluded. */
  from?: string
  below: string
  /** Packages that it installs itself. */
  installs?: string
  /** Packages that its own features do without. */
  spares?: string
  /** The package that it takes where several would do. */
  prefers?: string
}

export const OLDER_RELEASES: readonly OlderRelease[] = [
  {
    key: 'fastapi',
    from: '0.111',
    below: '0.112',
    installs: 'python-multipart email-validator httpx jinja2 orjson ujson'
  },
  { key: 'fastapi', below: '0.87', spares: 'httpx' },
  { key: 'starlette', below: '0.21', spares: 'httpx' },
  { key: 'wtforms', below: '2.3', spares: 'email-validator' },
  { key: 'flask-wtf', below: '0.15', installs: 'email-validator' },
  { key: 'channels', below: '4.0', installs: 'daphne' },
  { key: 'django-allauth', below: '0.62', installs: 'requests oauthlib pyjwt cryptography python3-openid' },
  { key: 'django-allauth', below: '64.0', spares: 'fido2' },
  { key: 'sqlalchemy', below: '2.1', installs: 'greenlet', prefers: 'psycopg2-binary' },
  { key: 'python-telegram-bot', below: '20.0', installs: 'apscheduler tornado' },
  { key: 'aws-lambda-powertools', below: '2.0', installs: 'aws-xray-sdk fastjsonschema' },
  { key: 'gql', below: '3.0', installs: 'requests', spares: 'requests-toolbelt' },
  { key: 'google-cloud-bigquery', below: '3.0', spares: 'db-dtypes' },
  { key: 'pandas', below: '2.0', spares: 'jinja2' },
  { key: 'lxml', below: '5.2', spares: 'lxml-html-clean' }
]
