import { table } from '../../text/table.js'

/** What a metapackage installs, or an extra as `package[extra]`. A value may have an extra of its own. */
export const CONTENTS = table(`
# Metapackages and other names
bs4: beautifulsoup4
sklearn: scikit-learn
dotenv: python-dotenv
discord: discord-py
pypiwin32: pywin32
python-levenshtein: levenshtein
jupyter: notebook jupyterlab jupyter-console nbconvert ipykernel ipywidgets ipython
ansible: ansible-core
apache-airflow: apache-airflow-core apache-airflow-task-sdk apache-airflow-providers-standard
  apache-airflow-providers-common-sql
llama-index: llama-index-core llama-index-llms-openai llama-index-embeddings-openai llama-index-readers-file
pydantic-ai: pydantic-ai-slim pydantic-graph pydantic-evals
fastmcp: fastmcp-slim
griffe: griffelib griffecli
typer-slim: typer
mlflow: mlflow-skinny
docling: docling-slim
pyautogen: autogen-agentchat
pyside6: pyside6-essentials pyside6-addons shiboken6
pyobjc: pyobjc-core pyobjc-framework-cocoa pyobjc-framework-quartz
azure-keyvault: azure-keyvault-secrets azure-keyvault-keys azure-keyvault-certificates
snowflake: snowflake-core
opentelemetry-exporter-otlp: opentelemetry-exporter-otlp-proto-grpc opentelemetry-exporter-otlp-proto-http
opentelemetry-exporter-jaeger: opentelemetry-exporter-jaeger-thrift opentelemetry-exporter-jaeger-proto-grpc
opentelemetry-exporter-zipkin: opentelemetry-exporter-zipkin-json opentelemetry-exporter-zipkin-proto-http
opentelemetry-distro: opentelemetry-api opentelemetry-sdk opentelemetry-instrumentation
pytest-playwright pytest-playwright-asyncio: playwright
qiskit: qiskit-terra
cirq: cirq-core cirq-google
dbt-core: dbt-adapters dbt-common
gitlint: gitlint-core
tensorflow-gpu tensorflow-cpu tensorflow-macos: tensorflow
anaconda: numpy pandas scipy matplotlib seaborn scikit-learn scikit-image statsmodels sympy requests pillow pyyaml
  openpyxl beautifulsoup4 lxml sqlalchemy networkx nltk numba h5py tqdm flask dask bokeh jupyter

# Web
fastapi[standard] fastapi[standard-no-fastapi-cloud-cli] fastapi[all]: fastapi-cli uvicorn[standard] httpx jinja2
  python-multipart email-validator pydantic-settings pydantic-extra-types
  httpx2 opentelemetry-sdk opentelemetry-exporter-otlp-proto-http
fastapi[opentelemetry]: opentelemetry-sdk opentelemetry-exporter-otlp-proto-http
fastapi[all]: itsdangerous pyyaml ujson orjson
starlette[full]: httpx httpx2 itsdangerous jinja2 python-multipart pyyaml
litestar[standard] litestar[full]: uvicorn[standard] jinja2
uvicorn[standard]: uvloop httptools websockets watchfiles python-dotenv pyyaml colorama
pydantic[email] wtforms[email] flask-wtf[email]: email-validator
pydantic[timezone] polars[timezone]: tzdata
pydantic-extra-types[all]: phonenumbers pycountry pendulum semver python-ulid pymongo cron-converter
pydantic-extra-types[cron]: cron-converter
pydantic-settings[aws-secrets-manager] pydantic-settings[aws-systems-manager]: boto3
pydantic-settings[azure-key-vault]: azure-identity azure-keyvault-secrets
pydantic-settings[gcp-secret-manager]: google-cloud-secret-manager
fastapi-users[sqlalchemy]: fastapi-users-db-sqlalchemy
fastapi-users[beanie]: fastapi-users-db-beanie
fastapi-users[oauth]: httpx-oauth
flask[async]: asgiref
connexion[flask]: flask a2wsgi
connexion[swagger-ui]: swagger-ui-bundle
sanic[ext]: sanic-ext
aiohttp[speedups]: aiodns brotli
twisted[tls]: pyopenssl service-identity idna
django-storages[google]: google-cloud-storage
django-storages[sftp]: paramiko
django-storages[libcloud]: apache-libcloud
django-anymail[amazon-ses]: boto3
django-allauth[socialaccount]: requests requests-oauthlib oauthlib pyjwt[crypto]
django-allauth[headless] django-allauth[idp-oidc]: pyjwt[crypto]
django-allauth[idp-oidc]: oauthlib
django-allauth[openid] django-allauth[steam]: python3-openid
django-allauth[saml]: python3-saml
pyjwt[crypto] passlib[totp] celery[auth] sqlalchemy-utils[encrypted] python-telegram-bot[passport]: cryptography
django-allauth[mfa]: qrcode fido2
django-stubs[compatible-mypy] djangorestframework-stubs[compatible-mypy]: mypy
dj-rest-auth[with-social]: django-allauth
drf-spectacular[sidecar]: drf-spectacular-sidecar
environs[django]: dj-database-url dj-email-url django-cache-url
tablib[xlsx] tablib[all] django-import-export[xlsx] django-import-export[all]: openpyxl
strawberry-graphql[fastapi]: python-multipart
python-socketio[client] python-engineio[client]: requests websocket-client
python-socketio[asyncio-client] python-engineio[asyncio-client] elasticsearch[async] opensearch-py[async]: aiohttp
gql[all]: aiohttp requests requests-toolbelt websockets httpx httpx2 botocore aiofiles
gql[requests]: requests-toolbelt
slack-sdk[optional]: aiohttp aiodns boto3 sqlalchemy[asyncio] websockets websocket-client
google-auth[aiohttp]: requests
scrapy[images] qrcode[all]: pillow
qrcode[png] qrcode[all]: pypng
mcp[cli]: typer python-dotenv
python-telegram-bot[job-queue] python-telegram-bot[ext] python-telegram-bot[all]: apscheduler
python-telegram-bot[webhooks] python-telegram-bot[ext] python-telegram-bot[all]: tornado
python-telegram-bot[rate-limiter] python-telegram-bot[ext] python-telegram-bot[all]: aiolimiter
python-telegram-bot[callback-data] python-telegram-bot[ext] python-telegram-bot[all]: cachetools
python-telegram-bot[all]: cryptography h2
discord-py[voice] py-cord[voice]: pynacl
httpx[socks] python-telegram-bot[socks] python-telegram-bot[all]: socksio
httpx[cli]: click pygments rich
requests[socks] urllib3[socks]: pysocks
requests[security] urllib3[secure]: pyopenssl cryptography
cachecontrol[filecache]: filelock lockfile

# Databases and queues
sqlalchemy[asyncio] sqlmodel[asyncio]: greenlet
sqlalchemy[postgresql-psycopg2binary]: psycopg2-binary
sqlalchemy[postgresql-psycopg] sqlalchemy[postgresql-psycopgbinary]: psycopg
sqlalchemy[postgresql-asyncpg]: asyncpg
sqlalchemy[postgresql-pg8000]: pg8000
sqlalchemy[postgresql-asyncpg] sqlalchemy[aiosqlite] sqlalchemy[aiomysql] sqlalchemy[asyncmy] sqlalchemy[aioodbc]:
  greenlet
sqlalchemy[mssql] sqlalchemy[mssql-pyodbc]: pyodbc
sqlalchemy[mssql-pymssql]: pymssql
sqlalchemy[mariadb-connector]: mariadb
sqlalchemy[oracle] sqlalchemy[oracle-oracledb]: oracledb
sqlalchemy[oracle-cxoracle]: cx-oracle
sqlalchemy-utils[phone]: phonenumbers
sqlalchemy-utils[password]: passlib
sqlalchemy-utils[color]: colour
sqlalchemy-utils[url]: furl
sqlalchemy[mysql-connector]: mysql-connector-python
databases[postgresql]: asyncpg
databases[mysql]: aiomysql
databases[sqlite]: aiosqlite
pymongo[srv]: dnspython
celery[sqs] kombu[sqs]: boto3 pycurl
celery[dynamodb]: boto3
celery[gcpubsub] kombu[gcpubsub]: google-cloud-pubsub
celery[azureblockblob]: azure-storage-blob
celery[zookeeper] kombu[zookeeper] apscheduler[zookeeper]: kazoo
celery[memcache] limits[memcached] flask-limiter[memcached] flask-session[memcached] flask-session[all]: pymemcache
kombu[confluentkafka]: confluent-kafka
kombu[azureservicebus]: azure-servicebus
kombu[azurestoragequeues]: azure-storage-queue
limits[rediscluster] flask-session[all] dramatiq[all]: redis
flask-session[sqlalchemy] flask-session[all]: flask-sqlalchemy
flask-session[all]: pymongo
celery[pytest]: pytest-celery
cli-helpers[styles]: pygments
dramatiq[rabbitmq] dramatiq[all]: pika
dramatiq[watch] dramatiq[all]: watchdog
dramatiq[memcached] dramatiq[all]: pylibmc
dramatiq[prometheus] dramatiq[all]: prometheus-client
snowflake-connector-python[pandas] google-cloud-bigquery[pandas] google-cloud-bigquery[all]: pandas pyarrow
google-cloud-bigquery[pandas] google-cloud-bigquery[all]: db-dtypes
google-cloud-bigquery[bqstorage] google-cloud-bigquery[all]: google-cloud-bigquery-storage pyarrow
google-api-core[grpc]: grpcio grpcio-status
boto3[crt] botocore[crt]: awscrt
boto3-stubs[essential] boto3-stubs-lite[essential]: mypy-boto3-cloudformation mypy-boto3-dynamodb mypy-boto3-ec2
  mypy-boto3-lambda mypy-boto3-rds mypy-boto3-s3 mypy-boto3-sqs
aws-lambda-powertools[tracer] aws-lambda-powertools[all]: aws-xray-sdk
aws-lambda-powertools[parser] aws-lambda-powertools[all]: pydantic
aws-lambda-powertools[validation] aws-lambda-powertools[all]: fastjsonschema
aws-lambda-powertools[aws-sdk]: boto3
opentelemetry-distro[otlp]: opentelemetry-exporter-otlp

# Data and machine learning
pandas[excel] pandas[all]: openpyxl xlrd xlsxwriter pyxlsb odfpy python-calamine
pandas[parquet] pandas[feather] pandas[all]: pyarrow
pandas[html] pandas[all]: lxml html5lib beautifulsoup4
pandas[xml]: lxml
pandas[hdf5] pandas[all]: tables
pandas[spss] pandas[all]: pyreadstat
pandas[fss] pandas[all]: fsspec
pandas[performance] pandas[all]: numexpr bottleneck numba
pandas[plot] pandas[all]: matplotlib
pandas[output-formatting] pandas[all]: jinja2 tabulate
pandas[computation] pandas[all]: scipy xarray
pandas[aws] pandas[all] fsspec[s3]: s3fs
pandas[gcp] pandas[all] fsspec[gcs]: gcsfs
pandas[postgresql] pandas[mysql] pandas[sql-other] pandas[all]: sqlalchemy
polars[excel] polars[all]: fastexcel openpyxl xlsx2csv xlsxwriter
polars[calamine]: fastexcel
polars[plot] polars[all]: altair
polars[all]: deltalake fsspec
polars[pandas] polars[all]: pandas pyarrow numpy
dask[complete] dask[array] dask[dataframe]: numpy
dask[complete] dask[dataframe]: pandas pyarrow
dask[complete]: distributed bokeh
xarray[io] xarray[complete]: netcdf4 h5netcdf zarr scipy cftime fsspec
xarray[parallel] xarray[complete]: dask
pyspark[sql] pyspark[connect] pyspark[pandas-on-spark]: pandas pyarrow numpy
ray[tune] ray[data] ray[train] ray[rllib]: pandas pyarrow
ray[serve]: fastapi uvicorn starlette
plotly[express]: numpy
transformers[torch]: accelerate
transformers[vision] datasets[vision] qrcode[pil] python-barcode[images]: pillow
datasets[audio]: soundfile librosa torchcodec
diffusers[torch]: accelerate
jax[cpu] jax[cuda] jax[cuda12] jax[cuda13] jax[tpu]: jaxlib
gymnasium[atari]: ale-py
gymnasium[box2d] gymnasium[classic-control]: pygame
imageio[pyav]: av
crewai[tools]: crewai-tools

# Others
yt-dlp[default]: brotli certifi mutagen pycryptodomex requests urllib3 websockets
lxml[html5]: html5lib
typer[all]: rich shellingham colorama
fuzzywuzzy[speedup] thefuzz[speedup]: python-levenshtein
bleach[css]: tinycss2
markdown-it-py[linkify] myst-parser[linkify]: linkify-it-py
markdown-it-py[plugins]: mdit-py-plugins
fonttools[woff]: brotli zopfli
watchdog[watchmedo]: pyyaml
mkdocs-material[imaging]: pillow cairosvg
mkdocs-material[recommended]: mkdocs-minify-plugin mkdocs-redirects mkdocs-rss-plugin
mkdocs-material[git]: mkdocs-git-committers-plugin-2 mkdocs-git-revision-date-localized-plugin
`)

/** What an extra of this name installs, whichever package has it. */
export const USUAL_EXTRAS = table(`
yaml: pyyaml
toml: tomli toml
dotenv: python-dotenv
crypto: cryptography
argon2: argon2-cffi
http2: h2
jinja: jinja2
s3 aws: boto3 botocore
gcs: google-cloud-storage
azure: azure-storage-blob
postgres postgresql: psycopg2 psycopg2-binary psycopg
mysql: mysqlclient pymysql
mongo mongodb: pymongo
grpc: grpcio
sklearn: scikit-learn
zstd: zstandard
`)
