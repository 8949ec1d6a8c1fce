import { list } from './table.js'

/**
 * Names of packages and modules that strings also hold as ordinary words, or as the name of a format, service or vendor.
 * Such a string counts only where something is being chosen or loaded.
 */
export const ORDINARY_WORDS = list(`
accelerate anthropic arrow attr attrs av azure babel backoff black bleach blessed blue boto bottle box build cache captcha
celery channels chess click cohere compressor core coverage cron crypto cryptography dash databases dataset datasets
datadog decorator deprecated deprecation discord distributed distro docker docx dotenv edge elasticsearch email emoji
environ evaluate events exchange fabric face factory faker falcon filelock filetype filters fire flask flower fs future git
github gitlab google graphql graphviz green groq gym h2 hatch health holidays html humanize hypothesis image imagesize
inflect inflection installer invoke jira json jwt kafka keyboard keyring kubernetes lark ldap lightning limits lockfile
magic mail markdown marshmallow mock modal motor mouse multipart mysql network notebook numpy ollama openai outcome
packaging pandas parse passlib path pendulum pillow pint pip plotly poetry pptx progress protobuf pyramid python qrcode
questionary ray redis regex requests resend responses result retry rich rope rsa safety schedule schema scp selenium
semver sentry serial setuptools sh shell six slack slugify snowflake socks sqlalchemy stripe tables tabulate telegram
tenacity textual timeout toml torch tornado transformers transitions trio twilio typer usb validators version wand watchdog
web websocket websockets wget wheel whisper wikipedia wrapt xml yaml zope
`)

/** Top-level folders that careless packages install. A string that starts with one is about the project's own. */
export const STRAY_MODULES = list(
  'app apps bin config core doc docs example examples lib scripts src test tests tools utils'
)

/** Endings that make a dotted string the name of a file or host. */
export const NOT_AN_ATTRIBUTE = list(`
ai app bat cfg cloud co com conf css csv db dev dll env exe gif gz html ico ini internal io jpg js json jsonl local lock log
md net org pdf pem pid pkl png py rst service sh so sock sql sqlite svc svg tar toml ts txt xlsx xml yaml yml zip
`)

/** Keys, variables and parameters whose value chooses or loads something. */
export const CHOOSING_LABEL =
  /backend|engine|plugin|module|package|(?:^|_)apps?$|import|driver|dialect|parser|extension|loader|seriali[sz]er|worker|async_mode|(?:^|_)(?:loop|pool|lib|library|use|report_to)$|features|theme|renderer|codec|compress|middleware|class|factory|_target_|^\(\)$|executable|patch/i

/** Those whose value names a package without using it, beside the ones that ignore, ban or sort. */
export const NAMING_LABEL =
  /logg|^qualname$|^__all__$|requirements?$|requires$|^(?:keywords|classifiers|markers|extras|overrides|sources|matrix|env_?list|image|depends_on|links|host(?:name)?|container_name|labels)$|mock_(?:imports|modules)|third_?party_(?:lib|mod)|intersphinx|nitpick|\.install$/i
