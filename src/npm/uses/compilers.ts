// What compilers load, and the helper packages that the code they write imports.
import { get, scalarOf } from '../../formats/data.js'
import { parseJson } from '../../formats/json.js'
import { orNothing, parsedOrNothing } from '../../mentions/search.js'
import type { Location, Use } from '../../model.js'
import { childOf } from '../../text/paths.js'
import { locationsIn } from '../../text/position.js'
import { code as quote } from '../../text/strings.js'
import type { NpmCode } from './code.js'
import { stringsAt, valuesAt } from '../source/config/query.js'
import { isDeclared, nearestDeclarations, ownDeclarations } from '../projects/declared.js'
import { isPath, keyOf, stubNameOf } from '../known/names.js'
import type { Tsconfig } from '../modules/resolve/tsconfig.js'
import { namesAt, settingsIn } from './tool-settings.js'

export const compilerUses = (code: NpmCode): Use[] => [...tsconfigUses(code), ...tslibUses(code), ...babelUses(code)]

const filesNamed = ({ context, project }: NpmCode, pattern: RegExp): string[] =>
  context.files
    .filesIn(project.id)
    .filter((name) => pattern.test(name))
    .map((name) => childOf(project.id, name))

const hasScript = ({ project }: NpmCode, pattern: RegExp): boolean =>
  stringsAt(project.data, 'scripts', '*').some(({ value }) => pattern.test(value))

const TSCONFIG = /^[jt]sconfig(?:[.-].+)?\.json$/i

/** The types of Node alone, which many list, need no use. */
const NAMES_PACKAGES = /"types"\s*:\s*\[(?!\s*(?:"node"\s*)?\])|"extends"\s*:\s*(?:\[|"[^.])/

function tsconfigUses(code: NpmCode): Use[] {
  const { tree } = code.context
  return filesNamed(code, TSCONFIG).flatMap((file) => {
    const text = orNothing(() => tree.read(file)) ?? ''
    if (!NAMES_PACKAGES.test(text)) return []
    const settings = parsedOrNothing(tree, file, parseJson)
    const locate = locationsIn(file, text)
    const bases = stringsAt(settings, 'extends').flatMap(({ value, start }) => {
      const sighting = { shipped: false, location: locate(start), reason: `extends ${quote(value)}` }
      return code.useOfSpecifier(value, { ...sighting, strength: 'required' }) ?? []
    })
    // With `typeRoots`, a name may be a folder of the project.
    const strength = get(settings, 'compilerOptions', 'typeRoots') ? 'possible' : 'type'
    const types = stringsAt(settings, 'compilerOptions', 'types').flatMap(({ value, start }): Use[] => {
      const sighting = { shipped: false, location: locate(start), reason: `includes the types of ${quote(value)}` }
      const stub = /^[\w.-]+$/.test(value) && !isPath(value) ? stubNameOf(value) : undefined
      if (stub === undefined) return [code.useOfSpecifier(value, { ...sighting, strength }) ?? []].flat()
      // Which of the two packages holds the types is not known, so neither can be called missing.
      const name = isDeclared(code.project, keyOf(stub)) ? stub : value
      return [{ name, keys: [keyOf(name)], strength: 'possible', ...sighting }]
    })
    return [...bases, ...types]
  })
}

/** Syntax for which TypeScript calls a helper under these options. */
function helperSyntax({ options }: Tsconfig): RegExp | undefined {
  const target = typeof options.target === 'string' ? options.target.toLowerCase() : 'esnext'
  const year = target === 'es6' ? 2015 : Number(/\d+/.exec(target)?.[0] ?? Infinity)
  const isCommonJs = typeof options.module === 'string' && options.module.toLowerCase() === 'commonjs'
  const patterns = [
    options.experimentalDecorators === true && String.raw`^[ \t]*@[A-Z]\w*\(`,
    year < 2017 && String.raw`^[^/*\n]{0,200}\basync (?:function\b|\(|\w+ ?(?:\(|=>))`,
    year < 2015 && String.raw`^(?:export )?class \w+ extends `,
    isCommonJs && String.raw`^export \* from `
  ].filter((pattern) => pattern !== false)
  return patterns.length === 0 ? undefined : new RegExp(patterns.join('|'), 'm')
}

function tslibUses(code: NpmCode): Use[] {
  const { context, project, sources, tsconfigs } = code
  const config = tsconfigs.over(project.id).find(({ options }) => options.importHelpers !== undefined)
  const compiled = config ? sources.filter(({ file }) => /(?<!\.d)\.[cm]?tsx?$/.test(file)) : []
  const shipped = compiled.filter((source) => source.shipped)
  const first = shipped[0] ?? compiled[0]
  if (config?.options.importHelpers !== true || !first) return []
  const use = (strength: Use['strength'], location: Location): Use[] => {
    const reason = `is compiled with ${quote('importHelpers')}`
    return [{ name: 'tslib', keys: ['tslib'], strength, shipped: first.shipped, location, reason }]
  }

  const declarations = (project.published ? ownDeclarations : nearestDeclarations)(project, 'tslib')
  const emits = config.options.noEmit !== true && config.options.emitDeclarationOnly !== true
  const isCompiledByTsc = hasScript(code, /\b(?:tsc|nest build)\b(?![^&;]{0,200}--(?:noEmit|emitDeclarationOnly))/)
  const isLacking = isCompiledByTsc ? declarations.every(({ scope }) => scope === 'dev') : !isDeclared(project, 'tslib')
  const syntax = emits && isLacking && helperSyntax(config)
  const doubt = isCompiledByTsc ? undefined : `no script is seen to run ${quote('tsc')}`
  for (const { file } of syntax ? shipped : []) {
    const text = orNothing(() => context.tree.read(file)) ?? ''
    const offset = syntax ? text.search(syntax) : -1
    if (offset >= 0) return use('required', locationsIn(file, text)(offset)).map((one) => ({ ...one, doubt }))
  }
  return use('possible', { file: first.file, line: 1, column: 1 })
}

function babelUses(code: NpmCode): Use[] {
  const { context, project } = code
  const files = filesNamed(code, /^\.babelrc|^babel\.config\.|^\.swcrc$/i).map((file) => ({
    file,
    settings: settingsIn(code, file)
  }))
  return [...files, { file: project.manifest, settings: get(project.data, 'babel') }].flatMap(({ file, settings }) => {
    if (!settings) return []
    const locate = (offset: number): Location => locationsIn(file, context.tree.read(file))(offset)
    // In code, the setting may hold for tests alone.
    const isCertain = hasScript(code, /\bbabel\s/) && !/\b(?:env|test)\b[^'"]/i.test(textOfCode(code, file))
    const use = (name: string, offset: number, reason: string, isRequired = false): Use => ({
      name,
      keys: [name],
      strength: isRequired && isCertain ? 'required' : 'possible',
      shipped: true,
      location: locate(offset),
      reason: `makes the compiled code import ${reason}`
    })
    const corejs = valuesAt(settings, 'plugins', 'corejs').find((value) => scalarOf(value) !== false)
    const version = scalarOf(get(corejs, 'version') ?? corejs)
    const runtime = corejs ? `@babel/runtime-corejs${String(version ?? 3).charAt(0)}` : '@babel/runtime'
    const hasHelpers = valuesAt(settings, 'plugins', 'helpers').every((value) => scalarOf(value) !== false)
    return [
      ...namesAt(settings, 'plugins')
        .filter(({ value }) => /^@babel\/(?:plugin-)?transform-runtime$/.test(value))
        .map(({ start }) => use(runtime, start, 'its helpers', hasHelpers)),
      ...stringsAt(settings, '**', 'useBuiltIns').map(({ start }) => use('core-js', start, 'polyfills')),
      ...valuesAt(settings, 'jsc', 'externalHelpers').map(({ start }) => use('@swc/helpers', start, 'its helpers'))
    ]
  })
}

const textOfCode = ({ context }: NpmCode, file: string): string =>
  /\.[cm]?[jt]s$/i.test(file) ? context.tree.read(file) : ''
