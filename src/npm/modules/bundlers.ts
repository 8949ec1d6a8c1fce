// The bundlers that build a project, where they start, and which packages they leave out.
import { lazy, reachable } from '../../collections.js'
import { orNothing, parsedOrNothing } from '../../mentions/search.js'
import type { Context } from '../../model.js'
import { childOf, folderOf, resolvePath } from '../../text/paths.js'
import { fits } from '../../text/table.js'
import { type Bundler, BUNDLERS, FIND_NO_PACKAGES } from '../known/bundlers.js'
import { optionValues } from '../projects/commands.js'
import { isDeclared, lineageOf, ownDeclarations } from '../projects/declared.js'
import type { NpmProject } from '../projects/project.js'
import { scriptsOf, toolCallsOf } from '../projects/scripts.js'
import { type BundleSettings, bundleSettingsIn, EVERY_PACKAGE, noSettings } from '../source/config/bundle-settings.js'
import { scanHead } from '../source/scanner/index.js'
import { scriptedFiles } from './entries.js'
import { fileAt } from './resolve/files.js'
import { isBuiltIn } from './resolve/hosts.js'

const DEV_SCRIPT =
  /^(?:pre|post)?(?:test|e2e|bench|docs?|demo|example|playground|storybook|size|lint)|[:-](?:tests?|docs?|demo|examples?|playground|storybook)\b/
const BUILD_SCRIPT = /(?:^|\/)(?:build|bundle|esbuild|gulpfile|gruntfile|webpack|rollup)[^/]*\.[cm]?[jt]s$/i
const IS_CODE = /\.[cm]?[jt]s$/
/** A configuration without one of these leaves nothing out, and need not be parsed for that. */
const MAY_LEAVE_OUT = /external|bundle['"]?\s*:\s*false|unbundle|(?:never|Modules)Bundle|target/i
/** Shared settings are a few files. More are a program's own modules. */
const MOST_SETTINGS_FILES = 12

/** A setting that leaves a package out of a bundle. */
export interface Exclusion {
  /** Those that stand with it. */
  inputs: readonly string[]
  /** No condition bears on it, and no other build of its file lacks it. */
  isCertain: boolean
  /** It names every package or every dev one, not this one. */
  coversAll: boolean
  isForNode: boolean
}

/** One file can describe several builds. Those that start at the same files count as one. */
const countBuilds = (settings: readonly BundleSettings[]): number =>
  Math.max(
    1,
    new Set(settings.flatMap(({ inputs }) => inputs.map((paths) => paths.join())).filter((paths) => paths !== '')).size
  )

/** One bundler that runs, with its command lines and its configuration or build scripts. */
export class Bundling {
  constructor(
    readonly bundler: Bundler,
    private readonly context: Context,
    private readonly project: NpmProject,
    private readonly calls: readonly (readonly string[])[],
    private readonly configs: readonly string[]
  ) {}

  /** For what no setting is read for. */
  readonly text = lazy(() =>
    [...this.calls.map((words) => words.join(' ')), ...this.files().map((file) => textOf(this.context, file))].join(
      '\n'
    )
  )

  readonly inputs = lazy(() => this.settings().flatMap((settings) => this.pathsOf(settings)))

  private isForNode(): boolean {
    return this.bundler.isForNode === true || this.settings().some(({ isForNode }) => isForNode)
  }

  /** Whether its settings make exceptions from what is left out. */
  takesIn(): boolean {
    return this.settings().some(({ inlined }) => inlined.length > 0)
  }

  /** Whether it only joins or compiles the project's own files. */
  leavesOutAll(isLibrary: boolean): boolean {
    const { leavesOutAll: when } = this.bundler
    if (when === 'always' || (when === 'for-libraries' && isLibrary)) return true
    if (when === 'without-resolver' && !this.mayResolve()) return true
    if (!MAY_LEAVE_OUT.test(this.text()) || this.takesIn()) return false
    if (when === 'for-node' && this.isForNode()) return true
    const total = this.settings()
      .flatMap(({ externals }) => externals)
      .filter(({ certain }) => certain.includes(EVERY_PACKAGE))
    const isSilent = (file: string): boolean =>
      !MAY_LEAVE_OUT.test(textOf(this.context, file)) && !this.specifiersIn(file).some((one) => one.startsWith('.'))
    return (
      total.length >= countBuilds(this.settings()) &&
      ((this.calls.length > 0 && this.configs.length === 1) || !this.configs.some(isSilent))
    )
  }

  exclusionsOf(name: string): Exclusion[] {
    if (!MAY_LEAVE_OUT.test(this.text()) && this.calls.every((words) => !words.includes('-e'))) return []
    const groups = ownDeclarations(this.project, name).map(({ group }) => `<${group}>`)
    const covers = (patterns: readonly string[]): boolean =>
      patterns.some((pattern) => groups.includes(pattern) || fits(pattern, name) || pattern === `${name}/*`)
    if (this.settings().some(({ inlined }) => covers(inlined))) return []
    return this.settings().flatMap((settings) => {
      const naming = settings.externals.filter(({ names }) => covers(names))
      if (naming.length === 0) return []
      const isUniform = naming.length >= countBuilds([settings])
      const coversAll = naming.every(
        ({ names }) => names.includes(EVERY_PACKAGE) || names.includes('<devDependencies>')
      )
      const isCertain = isUniform && naming.some(({ certain }) => covers(certain))
      // Settings without inputs are shared, so any build's target may apply to them.
      const isForNode =
        settings.inputs.length > 0 ? this.bundler.isForNode === true || settings.isForNode : this.isForNode()
      return coversAll && !isCertain ? [] : { inputs: this.pathsOf(settings), isCertain, coversAll, isForNode }
    })
  }

  private pathsOf({ inputs }: BundleSettings): string[] {
    return inputs
      .flat()
      .flatMap((written) => resolvePath(this.project.id, written.replace(/^(?:\.\.\/)+|^\//, '')) ?? [])
  }

  /** The configuration, and the shared files that it loads. */
  private readonly files = lazy(() => {
    const loadedBy = (file: string): string[] =>
      this.specifiersIn(file)
        .filter((specifier) => specifier.startsWith('.'))
        .flatMap((specifier) => fileAt(this.context.files, resolvePath(folderOf(file), specifier) ?? '') ?? [])
        .filter((other) => IS_CODE.test(other) && !other.includes('src/'))
    return [...reachable(this.configs, loadedBy)].slice(0, this.configs.length + MOST_SETTINGS_FILES)
  })

  private readonly settings = lazy((): BundleSettings[] => [
    ...this.calls.map(settingsOfCall),
    ...this.files().flatMap((file) => parsedOrNothing(this.context.tree, file, bundleSettingsIn) ?? [])
  ])

  private specifiersIn(file: string): string[] {
    const { imports = [], paths = [], leads = [] } = parsedOrNothing(this.context.tree, file, scanHead) ?? {}
    return [
      ...[...imports, ...paths].flatMap(({ specifier, strength }) => (strength === 'type' ? [] : specifier)),
      ...leads
    ]
  }

  private mayResolve(): boolean {
    const isHarmless = (specifier: string): boolean =>
      /^\.|^node:/.test(specifier) || isBuiltIn(specifier) || FIND_NO_PACKAGES.has(specifier)
    const loaded = this.files().flatMap((file) => this.specifiersIn(file))
    return (
      !loaded.every(isHarmless) || !/\binput\b/.test(this.text()) || /resolveId|globals|iife| -p /.test(this.text())
    )
  }
}

const textOf = ({ tree }: Context, file: string): string => orNothing(() => tree.read(file)) ?? ''

function settingsOfCall(words: readonly string[]): BundleSettings {
  const names = optionValues(words, '--external', '-e').flatMap((list) => list.split(','))
  const inputs = words.filter((word) => /^[\w./][^=]*\.(?:[cm]?[jt]sx?|html)$/.test(word) && !/conf|dist\//.test(word))
  if (words.includes('--no-bundle') || optionValues(words, '--packages').includes('external')) names.push(EVERY_PACKAGE)
  return {
    ...noSettings(),
    inputs: inputs.length > 0 ? [inputs] : [],
    externals: names.length > 0 ? [{ names, certain: names }] : [],
    inlined: words.includes('--bundle-node-modules') ? [EVERY_PACKAGE] : [],
    isForNode: optionValues(words, '--platform', '--target', '--format').some((value) =>
      /^(?:node|electron|cjs|bun)/.test(value)
    )
  }
}

export function bundlingsOf(context: Context, project: NpmProject, hasFramework: boolean): Bundling[] {
  const scripts = scriptsOf(context, project).filter(({ name }) => !DEV_SCRIPT.test(name))
  const beside = (folder: string, pattern: RegExp | undefined): string[] =>
    context.files
      .filesIn(folder)
      .filter((name) => pattern?.test(name) && IS_CODE.test(name))
      .map((name) => childOf(folder, name))
  const building = scripts.filter(({ name }) => /build|bundle|compile|pack/.test(name))
  const buildScripts = new Set([
    ...scriptedFiles(context, project, building),
    ...scriptedFiles(context, project, scripts).filter((file) => BUILD_SCRIPT.test(file)),
    ...beside(project.id, BUILD_SCRIPT)
  ])
  const calls = toolCallsOf(scripts)
  const candidates = BUNDLERS.filter(
    (row) =>
      (row.isFramework ?? false) === hasFramework && (row.package === undefined || isDeclared(project, row.package))
  )
  const own = candidates.flatMap((bundler) => {
    const lines = calls.filter((words) => runs(bundler, words))
    const named = lines
      .flatMap((words) => optionValues(words, '-c', '--config'))
      .flatMap((written) => fileAt(context.files, resolvePath(project.id, written) ?? '') ?? [])
    const configs = [...named, ...beside(project.id, bundler.config)]
    const programs = [...buildScripts].filter((file) => IS_CODE.test(file) && bundler.api?.test(textOf(context, file)))
    const isUsed = lines.length + programs.length > 0 || configs.some((file) => !isForTests(context, file))
    return isUsed ? new Bundling(bundler, context, project, lines, [...new Set([...programs, ...configs])]) : []
  })
  if (own.length > 0 || scripts.some(({ name }) => /^(?:build|compile)/.test(name))) return own
  // A workspace may build its members from the root.
  return candidates.flatMap((bundler) => {
    const configs = lineageOf(project)
      .slice(1)
      .flatMap(({ id }) => beside(id, bundler.config))
      .filter((file) => /(?:rollup|rolldown|tsup|tsdown)\.config\./.test(file))
    return configs.length > 0 ? new Bundling(bundler, context, project, [], configs) : []
  })
}

function runs({ commands, option }: Bundler, words: readonly string[]): boolean {
  const isCalled = commands.some((command) => command.split(' ').every((word, index) => word === words[index]))
  return isCalled && words[1] !== 'preview' && (option === undefined || words.includes(option))
}

/** Vitest reads Vite's configuration too. */
function isForTests(context: Context, file: string): boolean {
  const text = textOf(context, file)
  const hasPage = context.files.has(childOf(folderOf(file), 'index.html'))
  return /vitest|\btest\s*:/.test(text) && !/\bbuild\s*:/.test(text) && !hasPage
}
