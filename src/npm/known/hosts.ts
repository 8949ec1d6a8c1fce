// Modules that a framework or a host program serves itself, so that nobody declares them.

export interface Host {
  /** The host is there when one of these is declared, */
  packages?: readonly string[]
  /** or is a key of `engines`, */
  engines?: readonly string[]
  /** or a file of one of these names lies in the project's folder. Without any of the three it always is. */
  files?: readonly string[]
  /** Each covers the modules below it. */
  modules: readonly string[]
}

const under = (scope: string, names: string): string[] => names.split(' ').map((name) => `${scope}/${name}`)

export const HOSTS: readonly Host[] = [
  { modules: ['bun', 'pnpapi', 'meteor', 'k6', 'nw.gui'] },
  { engines: ['vscode'], packages: ['@types/vscode'], modules: ['vscode'] },
  { engines: ['atom', 'pulsar'], modules: ['atom', 'electron'] },
  { packages: ['obsidian'], modules: ['electron', '@codemirror', '@lezer'] },
  { packages: ['electron'], modules: ['original-fs'] },
  { packages: ['@raycast/api'], modules: ['react'] },
  {
    packages: ['serverless', '@types/aws-lambda'],
    files: ['serverless.yml', 'serverless.yaml', 'samconfig.toml'],
    modules: ['aws-sdk', '@aws-sdk']
  },
  { packages: ['next'], modules: ['server-only', 'client-only', 'styled-jsx'] },
  { packages: ['react-router', '@react-router/dev'], modules: ['+types'] },
  {
    packages: ['nuxt', 'nuxt3', 'nuxt-nightly', 'nuxt-edge', '@nuxt/kit', 'docus'],
    modules: [
      'vue',
      'vue-router',
      'vue-demi',
      'h3',
      'nitropack',
      'ofetch',
      '@unhead/vue',
      '@nuxt/schema',
      'assets',
      'public'
    ]
  },
  { packages: ['nitropack', 'nitro'], modules: ['h3'] },
  { packages: ['vitepress'], modules: ['vue', '@theme', '@siteData', '@localSearchIndex'] },
  { packages: ['vuepress', '@vuepress/client'], modules: ['vue', '@theme', '@internal', '@temp', '@source'] },
  { packages: ['@rspress/core', 'rspress'], modules: ['@theme', '@theme-original'] },
  {
    packages: ['@docusaurus/core', '@docusaurus/types', '@docusaurus/module-type-aliases'],
    files: ['docusaurus.config.js', 'docusaurus.config.ts', 'docusaurus.config.mjs'],
    modules: [
      ...['@theme', '@theme-original', '@theme-init', '@site', '@generated'],
      ...under('@docusaurus', 'BrowserOnly ComponentCreator ErrorBoundary ExecutionEnvironment Head Interpolate Link'),
      ...under('@docusaurus', 'Noop Translate constants isInternalUrl renderRoutes router useBaseUrl useBrokenLinks'),
      ...under('@docusaurus', 'useDocusaurusContext useGlobalData useIsBrowser useIsomorphicLayoutEffect'),
      '@docusaurus/useRouteContext'
    ]
  },
  { packages: ['@wordpress/scripts'], modules: ['@wordpress', 'react', 'react-dom', 'jquery', 'lodash', 'moment'] },
  { packages: ['phantomjs', 'phantomjs-prebuilt'], modules: ['system', 'webpage', 'webserver'] },
  { files: ['plugin.xml'], modules: ['cordova'] },
  { packages: ['gatsby'], modules: ['@reach/router'] },
  {
    packages: ['@quasar/app', '@quasar/app-vite', '@quasar/app-webpack'],
    modules: ['src', 'app', 'components', 'layouts', 'pages', 'assets', 'boot', 'stores']
  },
  {
    packages: ['ember-source'],
    modules: [
      ...['ember', 'rsvp', 'require', 'dummy', 'htmlbars-inline-precompile', '@glimmer/tracking', '@glimmer/env'],
      ...under('@ember', 'application array component controller debug destroyable engine enumerable helper'),
      ...under('@ember', 'instrumentation modifier object owner renderer routing runloop service template'),
      ...under('@ember', 'template-compilation template-compiler test utils version')
    ]
  },
  { packages: ['ember-data'], modules: ['@ember-data'] },
  { packages: ['@redwoodjs/core'], modules: ['src', 'types'] },
  { packages: ['@adonisjs/core'], modules: ['App', 'Config', 'Contracts', 'Database'] },
  { packages: ['sapper'], modules: ['@sapper'] },
  { packages: ['@builder.io/qwik'], modules: ['@qwik-city-plan', '@qwik-client-manifest', '@qwik-city-sw-register'] },
  { packages: ['contentlayer', 'contentlayer2', 'next-contentlayer'], modules: ['contentlayer/generated'] },
  { packages: ['@content-collections/core'], modules: ['content-collections'] },
  { packages: ['unocss', '@unocss/vite', '@unocss/webpack'], modules: ['uno.css'] },
  { packages: ['vite-plugin-windicss', 'windicss-webpack-plugin'], modules: ['windi.css'] },
  { packages: ['unplugin-fonts'], modules: ['unfonts.css'] },
  { packages: ['react-native-dotenv'], modules: ['@env'] },
  { files: ['sfdx-project.json'], modules: ['lwc', 'lightning', 'c', '@salesforce'] },
  { files: ['mix.exs'], modules: ['phoenix', 'phoenix_html', 'phoenix_live_view'] }
]

/** Packages whose module the program that they stand for serves at run time. They belong among dev declarations. */
export const SERVED_AT_RUN_TIME: ReadonlySet<string> = new Set(['electron', 'electron-nightly', 'obsidian', 'nw'])

/** Lambda's runtime has these, so a function leaves them out of its bundle and declares them for development. */
export const isInLambda = (key: string): boolean => key === 'aws-sdk' || key.startsWith('@aws-sdk/')
