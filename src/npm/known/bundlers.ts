// Tools that copy imported packages into their output.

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

/** A command line that compiles file by file. */
export const TRANSPILER =
  /\b(?:tsc|tsgo|tspc|tshy|zshy|babel|swc|sucrase|coffee|svelte-package|ng-packagr|nest build|bob build|preconstruct)\b/

export interface Bundler {
  /** Matches a command line that runs it. */
  command: RegExp
  /** Matches the name of its configuration file. */
  config?: RegExp
  /** Matches a build script that calls its API. */
  api?: RegExp
  /** Matches a command line or configuration that leaves every package out of the output. */
  inlinesNothing?: RegExp
}

const NO_BUNDLE =
  /\bbundle['"]?\s*:\s*false|--no-bundle|\bunbundle['"]?\s*:\s*true|skipNodeModulesBundle['"]?\s*:\s*true/
const ALL_EXTERNAL = /--packages[= ]external|\bpackages['"]?\s*:\s*['"]external|nodeExternalsPlugin\(\)/

const BARE_EXTERNAL = /\bexternal\s*:\s*(?:\[?\s*\/node_modules\/|\(?id\)? => !id\.startsWith\(['"]\.)/

/** Rollup finds packages only through a plugin. This takes in none that could, and maps no package to a global. */
const NO_RESOLVER =
  /^(?=[^]*\binput\b)(?![^]*(?:resolve|globals|iife|(?:from ?|require\(|import\()['"](?!node:|(?:rollup|\.\/package\.json|@rollup\/plugin-(?:typescript|babel|terser|json|replace)|rollup-plugin-(?:dts|terser))['"])))/

export const BUNDLERS: readonly Bundler[] = [
  { command: /^ncc build\b/, api: /['"/]@vercel\/ncc['"/]|\bncc['"]?,? \[?['"]?build\b/ },
  {
    command: /^esbuild\b.* --bundle\b/,
    api: /^(?=[^]*\besbuild\b)[^]*(?:\bbundle['"]?\s*:\s*true|--bundle\b)/,
    inlinesNothing: ALL_EXTERNAL
  },
  { command: /^bun build\b/, api: /\bBun\.build\(/, inlinesNothing: ALL_EXTERNAL },
  {
    command: /^(?:webpack|webpack-cli|rspack)\b/,
    config: /^(?:webpack|rspack)\./,
    api: /(?:from |require\()['"]webpack['"]/,
    inlinesNothing: /(?:\bnodeExternals|webpack-node-externals['"]\))\(\s*\)/
  },
  {
    command: /^rollup\b/,
    config: /^rollup\./,
    api: /(?:from |require\(|import\()['"]rollup['"]/,
    inlinesNothing: new RegExp(`${BARE_EXTERNAL.source}|${NO_RESOLVER.source}`)
  },
  {
    command: /^rolldown\b/,
    config: /^rolldown\./,
    api: /(?:from |require\(|import\()['"]rolldown['"]/,
    inlinesNothing: BARE_EXTERNAL
  },
  {
    command: /^(?:tsup|tsdown)(?: |$)/,
    config: /^ts(?:up|down)\.config\./,
    api: /from ['"]ts(?:up|down)['"]/,
    inlinesNothing: NO_BUNDLE
  },
  {
    command: /^(?:vite|vp)(?:$| (?:build|dev|serve|pack|-))/,
    config: /^vite\.config\./,
    api: /\bbuild\b[\w\s,]{0,200}\} from ['"]vite['"]/
  },
  { command: /^(?:unbuild|obuild)\b/, config: /^build\.config\./ },
  { command: /^(?:rslib|rsbuild)\b/, config: /^rs(?:lib|build)\.config\./, inlinesNothing: NO_BUNDLE },
  { command: /^(?:parcel|browserify|microbundle|pkgroll|bunchee|bunup|tsdx|dts build|snowpack|stencil|farm)\b/ }
]
