// What a bundler's configuration or build script says about inputs and externals. Settings count wherever they stand in
// the file, since wrappers and helpers hide the way from them to what it exports.
import type { Node } from '@babel/types'
import { type Data, entriesOf, isString, scalarOf } from '../../../formats/data.js'
import type { Parser } from '../../../model.js'
import { BUNDLE_KEYS, EXTERNALS_PLUGINS } from '../../known/bundlers.js'
import { parseProgram } from '../scanner/parse.js'
import { abridged, walk } from '../scanner/walk.js'
import { Evaluator } from './evaluate.js'
import { flatten, stringsAt, valuesAt } from './query.js'
import { patternsOfRegExp } from './regexp.js'
import { nameOfKey, pathOf, scopeAt } from './scope.js'

/** Names of packages. A `*` stands for any text, and `<devDependencies>` for the keys of that field of the manifest. */
export type NamePatterns = string[]

export interface Externals {
  names: NamePatterns
  /** Those of them that no condition bears on. */
  certain: NamePatterns
}

export interface BundleSettings {
  /** The paths of each setting that names inputs. */
  inputs: string[][]
  externals: Externals[]
  /** Exceptions from the externals. */
  inlined: NamePatterns
  isForNode: boolean
}

export const EVERY_PACKAGE = '*'

export const noSettings = (): BundleSettings => ({ inputs: [], externals: [], inlined: [], isForNode: false })

/** Tests and patterns that let every bare specifier through. */
const IS_BARE = /^\/(?:node_modules|\^\[\^\\?\.[^\]]*\])[^|]*$|^!\w+\.startsWith\(['"]\.(?:[^'"]*['"]\)(?: && !\S+)*)$/
const NODE_TARGET = /^(?:node|electron|cjs|commonjs|bun)/

export const bundleSettingsIn: Parser<BundleSettings> = (text, file) => {
  const program = parseProgram(text, file)
  const [evaluator, strict] = [new Evaluator(), new Evaluator('certain')]
  const settings = noSettings()
  walk(program, (node, all) => {
    const setting = settingAt(node)
    if (!setting) return
    const ancestors = abridged(all)
    const scope = scopeAt(program, ancestors)
    const value = evaluator.value(setting.value, scope)
    const leaveOut = (namesOf: (one: Data) => NamePatterns): void => {
      // A plugin's hook, or a later change of the settings, need not be part of the build that ships.
      const isInBranch = node.type === 'AssignmentExpression' || ancestors.some(({ type }) => BRANCH.test(type))
      settings.externals.push({
        names: namesOf(value),
        certain: isInBranch ? [] : namesOf(strict.value(setting.value, scope))
      })
    }
    const [role, trigger] = BUNDLE_KEYS.get(setting.key)
    const plugin = text.includes('rollup-plugin-node-externals') ? 'externals' : setting.key
    if (node.type === 'CallExpression') leaveOut((options) => namesOfPlugin(plugin, options))
    else if (role === 'input') settings.inputs.push(stringsAt(value, '**').map((path) => path.value))
    else if (role === 'external') leaveOut((one) => namesIn(one, text, []))
    else if (role === 'inlined') settings.inlined.push(...namesIn(value, text, [EVERY_PACKAGE]))
    else if (role === 'all-external') leaveOut((one) => (String(scalarOf(one)) === trigger ? [EVERY_PACKAGE] : []))
    else if (role === 'target') settings.isForNode ||= stringsAt(value).some((one) => NODE_TARGET.test(one.value))
    // webpack's way to say that an external is loaded with `require`.
    if (role === 'external')
      settings.isForNode ||= stringsAt(value, '**').some((one) => one.value.startsWith('commonjs'))
  })
  return settings
}

const BRANCH = /^(?:IfStatement|ConditionalExpression|LogicalExpression|ObjectMethod)$/

function settingAt(node: Node): { key: string; value: Node } | undefined {
  const known = (key: string | undefined, value: Node): { key: string; value: Node } | undefined =>
    key !== undefined && BUNDLE_KEYS.get(key).length > 0 ? { key, value } : undefined
  if (node.type === 'ObjectProperty') return known(nameOfKey(node.key, node.computed), node.value)
  if (node.type === 'ObjectMethod') return known(nameOfKey(node.key, node.computed), node)
  if (node.type === 'AssignmentExpression') return known(pathOf(node.left).slice(1).at(-1), node.right)
  if (node.type !== 'CallExpression') return undefined
  const [required] = node.callee.type === 'CallExpression' ? node.callee.arguments : []
  const key = required?.type === 'StringLiteral' ? required.value : (pathOf(node.callee).at(-1) ?? '')
  return EXTERNALS_PLUGINS.get(key).length > 0 ? { key, value: node.arguments[0] ?? node } : undefined
}

function namesOfPlugin(name: string, options: Data): NamePatterns {
  const takesDev = valuesAt(options, 'devDeps').some((value) => scalarOf(value) === true)
  return [...EXTERNALS_PLUGINS.get(name), ...(takesDev ? ['<devDependencies>'] : [])]
}

/** `unknown` stands for an item that cannot be read. */
function namesIn(value: Data, text: string, unknown: NamePatterns): NamePatterns {
  return flatten(value).flatMap((item) => {
    if (isString(item)) return item.value
    if (item.kind === 'map') return entriesOf(item).map(({ key }) => key)
    if (typeof scalarOf(item) === 'boolean') return scalarOf(item) === true ? unknown : []
    const written = text.slice(item.start, Math.min(item.end, item.start + 500))
    if (IS_BARE.test(written)) return EVERY_PACKAGE
    const patterns = patternsOfRegExp(/^\/(.+)\/\w*$/.exec(written)?.[1] ?? '')
    return patterns.length > 0 ? patterns : unknown
  })
}
