import { list, table } from '../../text/table.js'

/**
 * The public other half of a package: its documentation tells users to import these, and it chooses their versions.
 * A wrapper that is named after its half needs no row: `flask-sqlalchemy`, `django-redis`; nor does `pydantic-core`.
 */
export const OTHER_HALVES = table(`
boto3 aiobotocore aioboto3: botocore
flask quart: werkzeug jinja2 markupsafe click itsdangerous
jinja2: markupsafe
django: asgiref
django-stubs: django-stubs-ext
kedro: click
fastapi: starlette pydantic
fastapi pydantic-settings sqlmodel: pydantic-core
pydantic-settings sqlmodel django-ninja: pydantic
sqlmodel: sqlalchemy
flask-migrate: alembic
flask-wtf: wtforms
django-auth-ldap: python-ldap
social-auth-app-django: social-auth-core
dj-rest-auth drf-*: djangorestframework
aiohttp: multidict yarl
httpx: httpcore
requests-oauthlib: oauthlib
celery: kombu billiard amqp
pyramid: webob
deform: colander
questionary: prompt-toolkit
pyvista: vtk
litestar: msgspec
ariadne graphene strawberry-graphql gql hypothesis-graphql: graphql-core
langchain langchain-* langgraph: langchain-core
opentelemetry-exporter-otlp*: opentelemetry-proto
eventlet gevent: greenlet
motor mongoengine: pymongo
twisted: zope-interface
scrapy: twisted itemadapter itemloaders parsel
typer: click
textual: rich
jsonschema: referencing
matplotlib: cycler
sphinx: docutils
pytest: pluggy
pyspark: py4j
opentelemetry-sdk: opentelemetry-api opentelemetry-semantic-conventions
sendgrid: python-http-client
google-api-python-client: httplib2 google-auth-httplib2
google-cloud-* google-api-python-client firebase-admin: google-api-core google-auth
`)

/** Users pick the build for their hardware, so projects leave these out on purpose. */
export const HARDWARE_BUILDS = list(`
torch torchvision torchaudio tensorflow tensorflow-* jax jaxlib mxnet paddlepaddle onnxruntime onnxruntime-* faiss-*
cupy cupy-* triton *-cu11 *-cu12 *-cu13
`)
