// What compilers load, and the helper packages that the code they write imports.
import { get, scalarOf, stringOf } from '../../formats/data.js'
import { parseJson } from '../../formats/json.js'
import { orNothing, parsedOrNothing } from '../../mentions/search.js'
import type { Location } from '../../model.js'
import { proofOfNeed } from '../../proof.js'
import { childOf } from '../../text/paths.js'
import { locationsIn } from '../../text/position.js'
import { code as quote } from '../../text/strings.js'
import type { NpmCode, NpmUse } from './code.js'
import { usesOfSpecifier } from './imports.js'
import { stringsAt, valuesAt } from '../source/config/query.js'
import { isDeclared, lineageOf, nearestDeclarations, ownDeclarations } from '../projects/declared.js'
import { isPath, keyOf, stubNameOf } from '../known/names.js'
import { compilerCalls } from '../modules/build.js'
import { scriptsOf } from '../projects/scripts.js'
import { emitsCode, type Tsconfig } from '../modules/resolve/tsconfig.js'
import { namesAt, settingsIn } from './tool-settings.js'

export const compilerUses = (code: NpmCode): NpmUse[] => [...tsconfigUses(code), ...tslibUses(code), ...babelUses(code)]

const filesNamed = ({ context, project }: NpmCode, pattern: RegExp): string[] =>
  context.files
    .filesIn(project.id)
    .filter((name) => pattern.test(name))
    .map((name) => childOf(project.id, name))

const TSCONFIG = /^[jt]sconfig(?:[.-].+)?\.json$/i

/** The types of Node alone, which many list, need no use. */
const NAMES_PACKAGES = /"types"\s*:\s*\[(?!\s*(?:"node"\s*)?\])|"extends"\s*:\s*(?:\[|"[^.])/

function tsconfigUses(code: NpmCode): NpmUse[] {
  const { tree } = code.context
  return filesNamed(code, TSCONFIG).flatMap((file) => {
    const text = orNothing(() => tree.read(file)) ?? ''
    if (!NAMES_PACKAGES.test(text)) return []
    const settings = parsedOrNothing(tree, file, parseJson)
    const locate = locationsIn(file, text)
    const bases = stringsAt(settings, 'extends').flatMap(({ value, start }) => {
      const sighting = { shipped: false, location: locate(start), reason: `extends ${quote(value)}` }
      return usesOfSpecifier(code, value, { ...sighting, strength: 'required' })
    })
    // With `typeRoots`, a name may be a folder of the project.
    const strength = get(settings, 'compilerOptions', 'typeRoots') ? 'possible' : 'type'
    const types = stringsAt(settings, 'compilerOptions', 'types').flatMap(({ value, start }): NpmUse[] => {
      const sighting = { shipped: false, location: locate(start), reason: `includes the types of ${quote(value)}` }
      const stub = /^[\w.-]+$/.test(value) && !isPath(value) ? stubNameOf(value) : undefined
      if (stub === undefined) return usesOfSpecifier(code, value, { ...sighting, strength })
      // Which of the two packages holds the types is not known, so neither can be called missing.
      const name = isDeclared(code.project, keyOf(stub)) ? stub : value
      return [{ name, keys: [keyOf(name)], strength: 'possible', ...sighting }]
    })
    return [...bases, ...types]
  })
}

/** Syntax for which TypeScript calls a helper under these options. */
function helperSyntax({ options }: Tsconfig, isModulePackage: boolean): RegExp | undefined {
  const lower = (option: unknown): string | undefined => (typeof option === 'string' ? option.toLowerCase() : undefined)
  const target = lower(options.target) ?? 'esnext'
  const year = target === 'es6' ? 2015 : Number(/\d+/.exec(target)?.[0] ?? Infinity)
  const followsPackage = lower(options.module)?.startsWith('node') === true
  const isCommonJs = lower(options.module) === 'commonjs' || (followsPackage && !isModulePackage)
  const patterns = [
    options.experimentalDecorators === true && String.raw`^[ \t]*@[A-Z]\w*\(`,
    year < 2018 && String.raw`^[^/*\n]{0,200}\bfor await \(|^[ \t]*const \{[\w, ]{1,200}\.\.\.\w+ \} =`,
    year < 2017 && String.raw`^[^/*\n]{0,200}\basync (?:function\b|\(|\w+ ?(?:\(|=>))`,
    year < 2015 && String.raw`^(?:export )?class \w+ extends `,
    isCommonJs && String.raw`^export \* from `,
    // A name in lower case is seldom a type, whose import would be erased.
    isCommonJs &&
      (options.esModuleInterop === true || followsPackage) &&
      String.raw`^import (?:\* as )?(?!type )[a-z_]\w* from `
  ].filter((pattern) => pattern !== false)
  return patterns.length === 0 ? undefined : new RegExp(patterns.join('|'), 'm')
}

/** A workspace's root may compile its members. */
const runsCompiler = ({ context, project }: NpmCode, ...programs: string[]): boolean =>
  lineageOf(project).some((one) =>
    compilerCalls(scriptsOf(context, one)).some(([program = '']) => programs.includes(program))
  )

function tslibUses(code: NpmCode): NpmUse[] {
  const { context, project, sources, tsconfigs, build } = code
  const config = tsconfigs.setting('importHelpers', project.manifest)
  const compiled = config ? sources.filter(({ file }) => /(?<!\.d)\.[cm]?tsx?$/.test(file)) : []
  const shipped = compiled.filter((source) => source.shipped)
  const first = shipped[0] ?? compiled[0]
  if (config?.options.importHelpers !== true || !first) return []
  const use = {
    name: 'tslib',
    keys: ['tslib'],
    shipped: first.shipped,
    reason: `is compiled with ${quote('importHelpers')}`
  }

  const declarations = (project.published ? ownDeclarations : nearestDeclarations)(project, 'tslib')
  const isCompiledByTsc = runsCompiler(code, 'tsc', 'tsgo', 'nest') && !build.isBundled()
  const isLacking = isCompiledByTsc ? declarations.every(({ scope }) => scope === 'dev') : !isDeclared(project, 'tslib')
  const syntax =
    emitsCode(config) && isLacking && helperSyntax(config, stringOf(get(project.data, 'type')) === 'module')
  const grounds = isCompiledByTsc ? undefined : { unproved: `no script is seen to run ${quote('tsc')}` }
  const needs: NpmUse[] = []
  for (const { file } of syntax ? shipped : []) {
    const text = orNothing(() => context.tree.read(file)) ?? ''
    const offset = syntax ? text.search(syntax) : -1
    if (offset < 0) continue
    needs.unshift({ ...use, strength: 'required', location: locationsIn(file, text)(offset), grounds })
    if (code.modules.routeTo(file)?.when === 'load') break
  }
  return needs.length > 0
    ? needs.slice(0, 1)
    : [{ ...use, strength: 'possible', location: { file: first.file, line: 1, column: 1 } }]
}

function babelUses(code: NpmCode): NpmUse[] {
  const { context, project } = code
  const files = filesNamed(code, /^\.babelrc|^babel\.config\.|^\.swcrc$/i).map((file) => ({
    file,
    settings: settingsIn(code, file)
  }))
  return [...files, { file: project.manifest, settings: get(project.data, 'babel') }].flatMap(({ file, settings }) => {
    if (!settings) return []
    const locate = (offset: number): Location => locationsIn(file, context.tree.read(file))(offset)
    // In code, the setting may hold for tests alone.
    const isCertain =
      compilerCalls(scriptsOf(context, project)).some(([program]) => program === 'babel') &&
      !/\b(?:env|test)\b[^'"]/i.test(textOfCode(code, file))
    const use = (name: string, offset: number, what: string, isRequired = false): NpmUse => {
      const step = { location: locate(offset), reason: `makes the compiled code import ${what}` }
      const grounds = proofOfNeed({ file, reason: `configures the ${quote('babel')} of the build` }, [step])
      const isNeeded = isRequired && isCertain && !code.build.isBundled()
      return { name, keys: [name], strength: isNeeded ? 'required' : 'possible', shipped: true, grounds, ...step }
    }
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
