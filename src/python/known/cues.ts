// Words in code, and files, that show a library loading an optional package. They never make a package missing.
import { table } from '../../text/table.js'

/** By `host/word`: code of a project that has the host holds the word. */
export const WORD_CUES = table(`
pandas/read_excel pandas/to_excel pandas/ExcelWriter pandas/ExcelFile: openpyxl xlrd xlwt xlsxwriter python-calamine
  pyxlsb odfpy
pandas/read_parquet pandas/to_parquet dask/read_parquet dask/to_parquet geopandas/read_parquet geopandas/to_parquet:
  pyarrow fastparquet python-snappy
pandas/read_feather pandas/to_feather pandas/read_orc pandas/to_orc pandas/dtype_backend pandas/ArrowDtype: pyarrow
pandas/read_html: lxml html5lib beautifulsoup4 bs4
pandas/read_xml pandas/to_xml: lxml
pandas/read_hdf pandas/to_hdf pandas/HDFStore: tables
pandas/read_sql pandas/read_sql_query pandas/read_sql_table pandas/to_sql: sqlalchemy psycopg2 psycopg2-binary psycopg
  pymysql mysqlclient pyodbc adbc-driver-*
pandas/read_gbq pandas/to_gbq: pandas-gbq
pandas/read_spss: pyreadstat
pandas/to_markdown: tabulate
pandas/to_latex pandas/.style: jinja2
pandas/background_gradient pandas/.plot pandas/.hist pandas/.boxplot pandas/scatter_matrix xarray/.plot geopandas/.plot
  networkx/.draw xgboost/plot_importance lightgbm/plot_importance shap/summary_plot: matplotlib
pandas/.interpolate pandas/.kde pandas/spearman pandas/kendall networkx/pagerank networkx/spring_layout
  networkx/kamada_kawai_layout networkx/adjacency_matrix xarray/.interp: scipy
pandas/to_xarray: xarray
pandas/to_clipboard pandas/read_clipboard: pyperclip
pandas/hf://: huggingface-hub fsspec
polars/read_excel: fastexcel openpyxl xlsx2csv
polars/write_excel: xlsxwriter
polars/to_pandas polars/from_pandas: pandas pyarrow
polars/to_arrow polars/from_arrow polars/use_pyarrow duckdb/.arrow duckdb/fetch_arrow_table duckdb/.pl: pyarrow
polars/to_numpy torch/.numpy duckdb/fetchnumpy: numpy
polars/read_database_uri polars/write_database: connectorx sqlalchemy adbc-driver-* pyarrow
polars/read_delta polars/scan_delta polars/write_delta: deltalake
polars/.plot: altair hvplot
duckdb/.df duckdb/fetchdf duckdb/fetch_df pyarrow/to_pandas scikit-learn/as_frame: pandas numpy
pyspark/toPandas pyspark/pandas_udf pyspark/applyInPandas pyspark/mapInPandas: pandas pyarrow
google-cloud-bigquery/to_dataframe google-cloud-bigquery/load_table_from_dataframe: pandas db-dtypes pyarrow
  google-cloud-bigquery-storage
snowflake-connector-python/fetch_pandas_all snowflake-connector-python/write_pandas: pandas pyarrow
geopandas/.explore: folium mapclassify matplotlib
geopandas/scheme: mapclassify
plotly/write_image plotly/to_image: kaleido
plotly/trendline: statsmodels
plotly/plotly.express: pandas numpy
plotly/figure_factory: scipy
plotly/FigureWidget: anywidget ipywidgets
plotly/.show: nbformat
altair/.save: vl-convert-python altair-saver
bokeh/export_png bokeh/export_svg: selenium
networkx/nx_pydot keras/plot_model tensorflow/plot_model: pydot graphviz
networkx/nx_agraph: pygraphviz
xgboost/XGBClassifier xgboost/XGBRegressor lightgbm/LGBMClassifier lightgbm/LGBMRegressor: scikit-learn
xgboost/plot_tree lightgbm/plot_tree dask/.visualize: graphviz
optuna/visualization: plotly matplotlib scikit-learn
torch/tensorboard torch/SummaryWriter: tensorboard
torch/torch.onnx: onnx onnxscript
torch/torch.compile: triton
transformers/WANDB_PROJECT: wandb
evaluate/rouge: rouge-score nltk absl-py
evaluate/accuracy evaluate/f1: scikit-learn
evaluate/wer evaluate/cer: jiwer
tqdm/tqdm.notebook tqdm/tqdm.auto: ipywidgets
qrcode/make_image qrcode/qrcode.make python-barcode/ImageWriter openpyxl/drawing.image pytesseract/image_to_string
  pypdf/.images pyautogui/screenshot pyautogui/locateOnScreen: pillow
pyautogui/confidence: opencv-python opencv-python-headless
speechrecognition/Microphone: pyaudio
lxml/cssselect: cssselect
lxml/html.clean: lxml-html-clean
bleach/CSSSanitizer: tinycss2
markdown/codehilite markdown2/fenced-code-blocks pymdown-extensions/highlight docutils/publish_parts: pygments
markdown-it-py/linkify markdown-it-py/gfm-like myst-parser/linkify: linkify-it-py

django/ImageField django/get_image_dimensions: pillow pillow-simd
django/Argon2PasswordHasher: argon2-cffi
django/BCryptSHA256PasswordHasher django/BCryptPasswordHasher: bcrypt
django/backends.redis: redis
django/backends.memcached: pymemcache pylibmc python-memcached
django/admindocs: docutils
django/backends.jinja2: jinja2
django/geoip2 django/GEOIP_PATH: geoip2
djangorestframework/get_schema_view djangorestframework/generateschema djangorestframework/AutoSchema: pyyaml
  uritemplate inflection coreapi
djangorestframework/include_docs_urls: coreapi
fastapi/Form fastapi/File fastapi/UploadFile fastapi/.form starlette/.form fastapi/OAuth2PasswordRequestForm
  fastapi/OAuth2PasswordBearer: python-multipart
fastapi/TestClient starlette/TestClient: httpx httpx2 requests
fastapi/Jinja2Templates starlette/Jinja2Templates: jinja2
fastapi/SessionMiddleware starlette/SessionMiddleware: itsdangerous
fastapi/StaticFiles fastapi/FileResponse starlette/StaticFiles starlette/FileResponse: aiofiles
fastapi/ORJSONResponse: orjson
fastapi/UJSONResponse: ujson
starlette/SchemaGenerator: pyyaml
pydantic/EmailStr pydantic/NameEmail fastapi/EmailStr sqlmodel/EmailStr django-ninja/EmailStr wtforms/Email
  flask-wtf/Email: email-validator
pydantic/env_file pydantic-settings/env_file uvicorn/env_file: python-dotenv
pydantic-settings/yaml_file: pyyaml
pydantic-settings/toml_file: tomli
flask/async: asgiref
httpx/http2 httpcore/http2: h2
sqlalchemy/ext.asyncio sqlmodel/ext.asyncio: greenlet
sqlalchemy-utils/EncryptedType sqlalchemy-utils/StringEncryptedType: cryptography
sqlalchemy-utils/PasswordType: passlib
sqlalchemy-utils/PhoneNumberType: phonenumbers
sqlalchemy-utils/ArrowType: arrow
sqlalchemy-utils/URLType: furl
apscheduler/SQLAlchemyJobStore: sqlalchemy
python-telegram-bot/job_queue python-telegram-bot/JobQueue: apscheduler
python-telegram-bot/run_webhook: tornado
slack-sdk/AsyncWebClient slack-bolt/AsyncApp elasticsearch/AsyncElasticsearch opensearch-py/AsyncOpenSearch
  azure-core/.aio azure-identity/.aio azure-storage-blob/.aio azure-cosmos/.aio python-socketio/AsyncClient
  gql/AIOHTTPTransport: aiohttp
gql/RequestsHTTPTransport: requests requests-toolbelt
google-auth/transport.requests authlib/requests_client authlib/flask_client authlib/django_client: requests
authlib/httpx_client authlib/starlette_client zeep/AsyncClient: httpx
anthropic/AnthropicBedrock: boto3
anthropic/AnthropicVertex: google-auth
aws-lambda-powertools/Tracer: aws-xray-sdk
aws-lambda-powertools/utilities.parser: pydantic
aws-lambda-powertools/utilities.validation: fastjsonschema

langchain/FAISS langchain-community/FAISS: faiss-cpu faiss-gpu
langchain/Chroma langchain-community/Chroma: chromadb
langchain/PyPDFLoader langchain-community/PyPDFLoader langchain-community/PyPDFDirectoryLoader: pypdf
langchain/PyMuPDFLoader langchain-community/PyMuPDFLoader: pymupdf
langchain/PDFPlumberLoader langchain-community/PDFPlumberLoader: pdfplumber
langchain/Docx2txtLoader langchain-community/Docx2txtLoader: docx2txt
langchain/WebBaseLoader langchain-community/WebBaseLoader langchain-community/BSHTMLLoader: beautifulsoup4 bs4 lxml
langchain/document_loaders langchain-community/document_loaders: unstructured jq youtube-transcript-api
langchain/HuggingFaceEmbeddings langchain-community/HuggingFaceEmbeddings langchain-huggingface/HuggingFaceEmbeddings
  chromadb/SentenceTransformerEmbeddingFunction: sentence-transformers
langchain/OpenAIEmbeddings langchain/ChatOpenAI langchain-community/OpenAIEmbeddings langchain-community/ChatOpenAI
  chromadb/OpenAIEmbeddingFunction: openai tiktoken
langchain/from_tiktoken_encoder langchain-text-splitters/from_tiktoken_encoder: tiktoken
langchain/BM25Retriever langchain-community/BM25Retriever: rank-bm25
langchain/WikipediaAPIWrapper langchain-community/WikipediaAPIWrapper: wikipedia
langchain/ArxivAPIWrapper langchain-community/ArxivAPIWrapper: arxiv
langchain/DuckDuckGoSearchRun langchain-community/DuckDuckGoSearchRun: duckduckgo-search ddgs
langchain/PGVector langchain-community/PGVector: pgvector psycopg2 psycopg2-binary
langchain/init_chat_model langchain/create_agent langgraph/create_react_agent: langchain-*
langchain/hub.pull: langchainhub
`)

/** By package: names of files that it reads. */
export const FILE_CUES = table(`
python-dotenv: .flaskenv
alembic: alembic.ini
scrapy: scrapy.cfg
gunicorn: gunicorn.conf.py gunicorn_config.py gunicorn_conf.py gunicorn.py
uwsgi pyuwsgi: uwsgi.ini
supervisor: supervisord.conf
newrelic: newrelic.ini
babel: babel.cfg
zappa: zappa_settings.*
serverless-wsgi: serverless.yml
dvc: dvc.yaml
mkdocs: mkdocs.yml mkdocs.yaml
cython: *.pyx
protobuf: *.proto
locust: locustfile.py
aerich: aerich.ini
yoyo-migrations: yoyo.ini
`)
