import { list } from '../../text/table.js'

/** Names of packages and modules that are also plain words. A string of one counts only where something is chosen. */
export const ORDINARY_WORDS = list(`
accelerate arrow attr attrs av backoff black bleach blessed blue bottle box build cache captcha channels chess click
compressor core coverage cron crypto dash databases dataset datasets decorator deprecated deprecation distributed distro
edge email emoji environ evaluate events exchange fabric face factory faker falcon filetype filters fire flower fs
future git google green gym hatch health holidays html image inflect inflection installer invoke json keyboard lark
lightning limits lockfile magic mail markdown mock modal motor mouse multipart network notebook outcome packaging parse path
pillow pint pip poetry progress pyramid python ray regex requests resend responses result retry rich rope rsa safety
schedule schema scp semver serial setuptools sh shell six slugify socks tables textual timeout transitions usb
validators version wand watchdog web websocket wget wheel whisper xml zope
`)

/** So too for those that also name a service, vendor or format. */
export const PRODUCT_WORDS = list(`
anthropic azure babel boto celery cohere cryptography datadog discord docker docx dotenv elasticsearch flask github
gitlab graphql graphviz groq h2 jira jwt kafka keyring kubernetes ldap marshmallow mysql ollama openai pandas
plotly pptx protobuf redis selenium sentry slack snowflake stripe telegram toml torch tornado transformers trio twilio
websockets wikipedia yaml
`)

/** Top-level folders that careless packages install. A string that starts with one is about the project's own. */
export const STRAY_MODULES = list(
  'app apps bin config core doc docs example examples lib scripts src test tests tools utils'
)

/** Endings that make a dotted string the name of a file or host. */
export const NOT_AN_ATTRIBUTE = list(`
ai app bat cfg cloud co com conf css csv db dev dll env exe gif gz html ico ini internal io jpg js json jsonl local lock
log md net org pdf pem pid pkl png py rst service sh so sock sql sqlite svc svg tar toml ts txt xlsx xml yaml yml zip
`)

/** Keys, variables and parameters whose value chooses or loads something. */
export const CHOOSING_LABEL =
  /backend|engine|plugin|module|package|(?:^|_)apps?$|import|driver|dialect|parser|extension|loader|seriali[sz]er|worker|async_mode|(?:^|_)(?:loop|pool|lib|library|use|report_to)$|features|theme|renderer|codec|compress|middleware|class|factory|_target_|^\(\)$|executable|patch/i

/** In a logging configuration, these keys load code, while all others only name loggers. */
const LOADING_LABEL = /^(?:class|\(\)|factory)$/

/** Those whose value names a package without using it, beside the ones that ignore, ban or sort. */
const NAMING_LABEL =
  /logg|^qualname$|^__all__$|requirements?$|requires$|^(?:keywords|classifiers|markers|extras|overrides|sources|matrix|env_?list|image|depends_on|links|host(?:name)?|container_name|labels)$|mock_(?:imports|modules)|third_?party_(?:lib|mod)|intersphinx|nitpick|filter_?warnings|extension-pkg-|generated-members|\.install$/i

export const onlyNames = (labels: readonly string[]): boolean =>
  !LOADING_LABEL.test(labels.at(-1) ?? '') && labels.some((label) => NAMING_LABEL.test(label))
