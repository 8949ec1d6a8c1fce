// What tools cannot start without: the settings whose values they load as packages.
import { environmentSpecifier } from './environments.js'

/** From a setting's value to the specifier that the tool loads. Nothing when it is built in, or could be several. */
export type Naming = (value: string) => string | undefined

export interface Tool {
  /** One of these must be declared: a tool that is fetched or hosted may bring its plugins along. */
  packages: string
  /** Tried on paths from the project's folder. */
  files: RegExp
  /** The tool ignores these settings when such a file is in the project's folder, or in a parent's. */
  supersededBy?: RegExp
  /** A short form that happens to be a declared package's name is still a short form. */
  alwaysExpands?: boolean
  /** Matches the name of a package whose main file holds such settings for others. */
  shared?: RegExp
  /** Its key in package.json. */
  key?: string
  /**
   * From paths of keys, joined by dots, to the naming of their values. A value is a name, a list of names, or of
   * `[name, options]` pairs. A path that ends in `{}` stands for the keys of a map.
   */
  loads: Readonly<Record<string, Naming>>
}

const asIs: Naming = (value) => value
const except =
  (builtIn: RegExp, naming = asIs): Naming =>
  (value) =>
    builtIn.test(value) ? undefined : naming(value)
const only =
  (pattern: RegExp, naming = asIs): Naming =>
  (value) =>
    pattern.test(value) ? naming(value) : undefined
export const oneOf =
  (packages: Readonly<Record<string, string>>): Naming =>
  (value) =>
    Object.hasOwn(packages, value) ? packages[value] : undefined

/** For a setting that takes local files without `./` too. */
const unlessFile = except(
  /^[^@].*\/.*\.\w+$|^[^/]*\.(?:[cm]?[jt]sx?|json)$|^(?:src|tests?|lib|spec|config|scripts)(?:\/|$)/
)

/** `x` is `prefix-x`, `@s` is `@s/prefix`, and `@s/x` is `@s/prefix-x`. */
const prefixed =
  (prefix: string): Naming =>
  (value) => {
    const [, scope = '', name = ''] = /^(@[^/]+(?:\/|$))?(.*)$/s.exec(value) ?? []
    if (name === '') return `${scope.replace('/', '')}/${prefix}`
    return name.split('/')[0]?.includes(prefix) ? value : `${scope}${prefix}-${name}`
  }

const eslintPlugin = prefixed('eslint-plugin')
const eslintConfig: Naming = except(/^eslint:/, (value) =>
  value.startsWith('plugin:') ? eslintPlugin(value.slice(7, value.lastIndexOf('/'))) : prefixed('eslint-config')(value)
)

const babel =
  (kind: string): Naming =>
  (value) => {
    if (value.startsWith('module:')) return value.slice(7)
    if (/^[^@].*\/|^@.*\/.*\//.test(value)) return value
    return value.startsWith('@babel/')
      ? value.replace(new RegExp(`^@babel/(?!${kind}-)`), `@babel/${kind}-`)
      : prefixed(`babel-${kind}`)(value)
  }

const beforeColon: Naming = (value) => value.split(':')[0]
const loader = only(/^[^!]*(?:-loader|^@[^/]+\/(?:loader|webpack))(?:$|[/?])/)
const isScopedOrPrefixed = (prefix: string): Naming => only(new RegExp(`^@|^${prefix}-`))

const rc = (name: string): RegExp =>
  new RegExp(`^(?:\\.config/\\.?|\\.)${name}rc(?:\\.\\w+)?$|^${name}\\.config\\.(?:[cm]?[jt]s|json)$`, 'i')
const script = (stem: string): RegExp => new RegExp(`^(?:${stem})\\.[cm]?[jt]s$`, 'i')

export const TOOLS: readonly Tool[] = [
  {
    packages: 'eslint',
    files: /^\.eslintrc(?:\.(?:c?js|json|ya?ml))?$/i,
    key: 'eslintConfig',
    shared: /(?:^|\/)eslint-config/,
    supersededBy: /^eslint\.config\./i,
    alwaysExpands: true,
    loads: Object.fromEntries(
      ['', 'overrides.'].flatMap((at) => [
        [`${at}extends`, eslintConfig],
        [`${at}plugins`, eslintPlugin],
        [`${at}parser`, except(/^espree$/)]
      ])
    )
  },
  {
    packages: 'prettier',
    files: rc('prettier'),
    key: 'prettier',
    shared: /prettier-config/,
    loads: { '': unlessFile, '**.plugins': unlessFile }
  },
  {
    packages: 'stylelint',
    files: rc('stylelint'),
    key: 'stylelint',
    shared: /stylelint-config/,
    loads: { '**.extends': asIs, '**.plugins': asIs, '**.customSyntax': asIs }
  },
  {
    packages: '@babel/core @babel/cli babel-loader babel-jest',
    files: rc('babel'),
    key: 'babel',
    shared: /(?:^|\/)babel-preset/,
    loads: Object.fromEntries(
      ['', 'env.*.', 'overrides.'].flatMap((at) => [
        [`${at}presets`, babel('preset')],
        [`${at}plugins`, babel('plugin')]
      ])
    )
  },
  {
    packages: 'jest',
    files: /^jest\.config\.(?:[cm]?[jt]s|json)$/i,
    key: 'jest',
    loads: {
      preset: unlessFile,
      testEnvironment: (value) => environmentSpecifier('jest', value),
      'transform.*': unlessFile,
      setupFiles: unlessFile,
      setupFilesAfterEnv: unlessFile,
      snapshotSerializers: unlessFile,
      watchPlugins: isScopedOrPrefixed('jest'),
      testResultsProcessor: unlessFile,
      reporters: except(/^(?:default|summary|github-actions|agent)$/, unlessFile)
    }
  },
  {
    packages: 'vitest',
    files: script('vite(?:st)?\\.config'),
    loads: {
      'test.environment': (value) => environmentSpecifier('vitest', value),
      // The default provider is often written out by projects that never measure coverage.
      'test.coverage.provider': oneOf({ istanbul: '@vitest/coverage-istanbul' }),
      'test.setupFiles': only(/^@[^/]/)
    }
  },
  {
    packages: 'mocha',
    files: rc('mocha'),
    key: 'mocha',
    loads: { require: unlessFile, loader: unlessFile, import: unlessFile, reporter: only(/^@|mocha/) }
  },
  { packages: 'nyc c8', files: rc('nyc'), key: 'nyc', loads: { extends: unlessFile, require: unlessFile } },
  {
    packages: 'webpack @rspack/core',
    files: script('(?:webpack|rspack)(?:\\.[\\w-]+)*'),
    loads: { 'module.rules.**.loader': loader, 'module.rules.**.use': loader }
  },
  {
    packages: 'postcss postcss-cli postcss-loader next vite',
    files: rc('postcss'),
    key: 'postcss',
    // Next.js has its own copies of the two that it once advised listing.
    loads: { 'plugins{}': except(/^postcss-(?:flexbugs-fixes|preset-env|import)$/), plugins: asIs }
  },
  {
    packages: 'storybook @storybook/react @storybook/vue3 @storybook/angular',
    files: /^\.storybook\/main\.[cm]?[jt]s$/i,
    loads: { addons: asIs, 'addons.name': asIs, framework: asIs, 'framework.name': asIs }
  },
  {
    packages: '@commitlint/cli commitlint',
    files: rc('commitlint'),
    key: 'commitlint',
    shared: /commitlint-config/,
    loads: { extends: (value) => (/^@[^/]+\//.test(value) ? value : prefixed('commitlint-config')(value)) }
  },
  {
    packages: 'semantic-release',
    files: rc('release'),
    key: 'release',
    shared: /semantic-release-config/,
    loads: { extends: asIs, plugins: asIs }
  },
  {
    packages: 'release-it',
    files: /^\.release-it\.\w+$/i,
    key: 'release-it',
    loads: { 'plugins{}': asIs }
  },
  { packages: '@changesets/cli', files: /^\.changeset\/config\.json$/i, loads: { changelog: asIs } },
  { packages: 'commitizen', files: /^\.czrc$/i, loads: { path: only(/^cz-|^@/) } },
  {
    packages: 'typedoc',
    files: /^typedoc(?:\.config)?\.(?:[cm]?js|jsonc?)$/i,
    key: 'typedocOptions',
    loads: { plugin: asIs }
  },
  {
    packages: 'nuxt',
    files: script('nuxt\\.config'),
    loads: { modules: unlessFile, buildModules: unlessFile, extends: except(/:/, unlessFile) }
  },
  {
    packages: '@docusaurus/core',
    files: script('docusaurus\\.config'),
    loads: {
      presets: (value) =>
        value === 'classic' ? '@docusaurus/preset-classic' : isScopedOrPrefixed('docusaurus')(value),
      plugins: only(/^@docusaurus\/plugin-|^docusaurus-plugin-/),
      themes: only(/^@docusaurus\/theme-|^docusaurus-theme-/)
    }
  },
  {
    packages: '@angular/cli',
    files: /^angular\.json$/i,
    loads: {
      'projects.*.architect.*.builder': only(
        /^@angular(?:-devkit\/build-angular|\/build|-eslint\/builder|-builders\/[\w-]+):/,
        beforeColon
      )
    }
  },
  {
    packages: '@nestjs/cli',
    files: /^nest-cli\.json$/i,
    loads: { 'compilerOptions.builder': oneOf({ swc: '@swc/core' }) }
  },
  {
    packages: 'gatsby',
    files: script('gatsby-config'),
    loads: { plugins: isScopedOrPrefixed('gatsby'), 'plugins.resolve': isScopedOrPrefixed('gatsby') }
  },
  { packages: 'expo', files: /^app\.(?:json|config\.[jt]s)$/i, loads: { 'expo.plugins': asIs, plugins: asIs } },
  {
    packages: '@electron-forge/cli',
    files: script('forge\\.config'),
    loads: { 'makers.name': asIs, 'plugins.name': asIs, 'publishers.name': asIs }
  },
  { packages: 'serverless', files: /^serverless\.(?:ya?ml|[jt]s|json)$/i, loads: { plugins: asIs } }
]
