// Tools that build JavaScript, and what their settings mean.
import { list, table } from '../../text/table.js'

/** Frameworks that bundle an app whole. */
export const APP_FRAMEWORKS: readonly string[] = [
  ...['next', 'nuxt', 'nuxt3', 'nuxt-nightly', 'docus', '@sveltejs/kit', 'sapper', 'astro', 'gatsby', 'vike', 'waku'],
  ...['@remix-run/dev', '@react-router/dev', '@solidjs/start', '@tanstack/react-start', '@builder.io/qwik-city'],
  ...['@angular/cli', '@angular/build', '@angular-devkit/build-angular', '@vue/cli-service', 'ember-cli', 'umi'],
  ...['react-scripts', '@craco/craco', 'preact-cli', 'expo', 'react-native', '@redwoodjs/core', 'nitropack'],
  ...['@docusaurus/core', 'vitepress', 'vuepress', 'rspress', '@quasar/app-vite', '@quasar/app-webpack', '@umijs/max'],
  ...['laravel-mix', '@symfony/webpack-encore', '@wordpress/scripts', 'shakapacker', '@rails/webpacker'],
  ...['electron-vite', '@electron-forge/plugin-webpack', '@electron-forge/plugin-vite', 'wxt', 'plasmo', 'wrangler'],
  ...['serverless-webpack', 'serverless-esbuild', 'serverless-bundle', '@raycast/api', 'react-static', 'gridsome']
]

/** Commands that compile file by file, and leave imports as they are. */
export const COMPILERS = list(
  'tsc tsgo tspc tshy zshy babel swc sucrase coffee svelte-package ng-packagr nest bob preconstruct'
)

/** They copy the types of other packages into the declarations that they write, or may be told to. */
export const TYPE_BUNDLERS = list(`
  @microsoft/api-extractor rollup-plugin-dts rolldown-plugin-dts dts-bundle-generator dts-buddy vite-plugin-dts tsup tsdown
  unbuild obuild pkgroll bunchee
`)

export interface Bundler {
  /** The words that a command line starts with. */
  commands: readonly string[]
  /** It bundles only with this option. */
  option?: string
  /** The row holds only where this is declared. */
  package?: string
  /** Matches the name of its configuration file. */
  config?: RegExp
  /** Matches a build script that calls its API. */
  api?: RegExp
  /** When it leaves every package out without being told to. */
  leavesOutAll?: 'always' | 'for-node' | 'for-libraries' | 'without-resolver'
  /** Its output is for Node, unless it is told otherwise. */
  isForNode?: boolean
  /** It leaves a `require` call in a TypeScript file as it is. */
  keepsRequire?: boolean
  /** It is part of an app framework, whose other bundlers serve something else. */
  isFramework?: boolean
}

const loading = (name: string): RegExp => new RegExp(String.raw`(?:from |require\(|import\()['"]${name}['"]`)

export const BUNDLERS: readonly Bundler[] = [
  { commands: ['ncc build'], api: /['"/]@vercel\/ncc['"/]|\bncc['"]?,? \[?['"]?build\b/, isForNode: true },
  { commands: ['esbuild'], option: '--bundle', api: /^(?=[^]*\besbuild\b)[^]*(?:\bbundle['"]?\s*:\s*true|--bundle\b)/ },
  { commands: ['bun build'], api: /\bBun\.build\(/ },
  { commands: ['webpack', 'webpack-cli', 'rspack'], config: /^(?:webpack|rspack)\./, api: loading('webpack') },
  {
    commands: ['rollup'],
    config: /^rollup\./,
    api: loading('rollup'),
    leavesOutAll: 'without-resolver',
    keepsRequire: true
  },
  { commands: ['rolldown'], config: /^rolldown\./, api: loading('rolldown') },
  { commands: ['tsup', 'tsdown'], config: /^ts(?:up|down)\.config\./, api: loading('ts(?:up|down)'), isForNode: true },
  { commands: ['tsup-node', 'tsdx build', 'dts build'], leavesOutAll: 'always', isForNode: true },
  {
    commands: ['vite', 'vp build', 'vp pack', 'vp dev'],
    config: /^vite\.config\./,
    api: /\bbuild\b[\w\s,]{0,200}\} from ['"]vite['"]/
  },
  { commands: ['unbuild', 'obuild'], config: /^build\.config\./, isForNode: true },
  { commands: ['rslib', 'rsbuild'], config: /^rs(?:lib|build)\.config\./ },
  { commands: ['parcel'], package: 'parcel-bundler', api: loading('parcel-bundler'), leavesOutAll: 'for-node' },
  { commands: ['parcel'], package: 'parcel', api: loading('@parcel/core'), leavesOutAll: 'for-libraries' },
  { commands: ['browserify', 'microbundle', 'pkgroll', 'bunchee', 'bunup', 'snowpack', 'stencil', 'farm'] },
  { commands: ['electron-vite'], config: /^electron\.vite\.config\./, isForNode: true, isFramework: true },
  {
    commands: [],
    package: '@electron-forge/plugin-webpack',
    config: /^(?:forge\.config|webpack\.main)\./,
    isForNode: true,
    isFramework: true
  },
  {
    commands: [],
    package: '@electron-forge/plugin-vite',
    config: /^(?:forge|vite\.main)\.config\./,
    isForNode: true,
    isFramework: true
  },
  { commands: [], package: 'serverless-webpack', config: /^webpack\./, isForNode: true, isFramework: true }
]

/** What a key of any bundler's settings sets. After `all-external` stands the value that does so. */
export const BUNDLE_KEYS = table(`
input entry entries entryPoints js: input
external externals neverBundle: external
noExternal alwaysBundle allowlist allowList whitelist inlineDependencies bundleNodeModules includeNodeModules: inlined
packages: all-external external
bundle: all-external false
unbundle skipNodeModulesBundle: all-external true
platform target format libraryTarget: target
`)

/** What plugins leave out, by the names that they are commonly called under. */
export const EXTERNALS_PLUGINS = table(`
webpack-node-externals webpackNodeExternals nodeExternalsPlugin nodeExternals: *
externals autoExternal externalizeDeps externalizeDepsPlugin: <dependencies> <peerDependencies>
peerDepsExternal: <peerDependencies>
`)

/** Rollup finds packages only through a plugin. None of these is one. */
export const FIND_NO_PACKAGES = list(`
  rollup @rollup/plugin-{typescript,babel,terser,json,replace,swc,sucrase,strip} rollup-plugin-{dts,terser,typescript2}
`)
