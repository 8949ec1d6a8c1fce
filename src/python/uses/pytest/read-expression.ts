// Markers, and the calls that name fixtures, options and plugins in strings.
import type { Position } from '../../../text/position.js'
import { detach } from '../../../text/strings.js'
import { type Call, dottedName, type Node, type StringLiteral, walk } from '../../source/syntax/index.js'
import { type Bindings, markerNamed } from './bindings.js'
import { parametrizedNames } from './decorators.js'
import { hintsIn } from '../../source/pytest-hints.js'
import { type PluginName, type PluginNameKind, pluginNameOf } from '../../known/pytest-names.js'
import type { PluginRequest, TestClass, TestModule } from './test-module.js'

export interface Reader {
  found: TestModule
  bindings: Bindings
  /** The classes read so far, by name. */
  classes: Map<string, TestClass>
  positionAt: (offset: number) => Position
  /** A fixture is looked up by a computed name, so any string may name one. */
  namesFixturesInStrings: boolean
  /** It runs pytest on tests that it holds as text. */
  runsInnerTests: boolean
  /** The markers that any of its strings could register. */
  markerLines: () => string[]
}

export type RequestContext = Omit<PluginRequest, 'pluginName' | keyof Position>

export function ask(
  { found, positionAt }: Reader,
  pluginName: PluginName | undefined,
  offset: number,
  place: RequestContext
): void {
  const { sure, inPlainFunction, isArgument, askedBy, inClass } = place
  if (pluginName)
    found.asks.push({ pluginName, sure, inPlainFunction, isArgument, askedBy, inClass, ...positionAt(offset) })
}

export function stringsIn(root: Node): StringLiteral[] {
  const strings: StringLiteral[] = []
  walk(root, (node) => node.kind !== 'string' || strings.push(node))
  return strings
}

export function readExpression(reader: Reader, root: Node, place: RequestContext): void {
  const isInFunction = place.inPlainFunction !== undefined || place.askedBy !== undefined
  const unsure = { inClass: place.inClass, sure: false }
  walk(root, (node) => {
    if (node.kind === 'attribute') {
      const pluginName = pluginNameOf('marker', node.name)
      if (pluginName && markerNamed(reader.bindings.fullName(node)) !== undefined) {
        ask(reader, pluginName, node.start, { sure: place.sure && !isInFunction })
      }
    } else if (node.kind === 'call') readCall(reader, node, place)
    else if (node.kind === 'string') {
      if (reader.namesFixturesInStrings) ask(reader, pluginNameOf('fixture', node.value), node.start, unsure)
      if (reader.runsInnerTests && node.value.includes('def ')) {
        for (const pluginName of hintsIn(node.value).asks) ask(reader, pluginName, node.start, unsure)
      }
    } else if (place.sure && (node.kind === 'conditional' || node.kind === 'lambda')) {
      readExpression(reader, node, { ...place, sure: false })
      return false
    }
    return true
  })
}

function readCall(reader: Reader, call: Call, place: RequestContext): void {
  const { found, bindings } = reader
  const method = call.callee.kind === 'attribute' ? call.callee.name : dottedName(call.callee)
  const texts = (): string[] => call.args.flatMap((arg) => bindings.textsOf(unstarred(arg)) ?? [])
  const askFor = (kind: PluginNameKind, at: RequestContext): void => {
    for (const arg of call.args) {
      for (const name of bindings.textsOf(unstarred(arg)) ?? []) ask(reader, pluginNameOf(kind, name), arg.start, at)
    }
  }
  const addTo = (set: Set<PluginName>, kind: PluginNameKind, names: readonly string[]): void => {
    for (const pluginName of names.map((name) => pluginNameOf(kind, name))) if (pluginName) set.add(pluginName)
  }

  if (method === 'usefixtures' || method === 'getfixturevalue') askFor('fixture', place)
  else if (method === 'add_marker' || method === 'applymarker') askFor('marker', { sure: false })
  else if (method === 'parametrize') addTo(found.parametrized, 'fixture', parametrizedNames(call, bindings) ?? [])
  else if (method === 'addoption' || method === '_addoption') addTo(found.registers, 'option', texts())
  else if (method === 'addini') addTo(found.registers, 'key', texts().slice(0, 1))
  else if (method === 'addinivalue_line' && texts()[0] === 'markers') {
    addTo(found.registers, 'marker', registeredMarkers(reader, call))
  } else if (/^(?:has_?plugin|get_?plugin|importorskip|find_spec)$/.test(method ?? '')) {
    for (const name of texts().slice(0, 1)) found.probes.add(detach(name))
  } else if (/^(?:pytest_plugins|collect_ignore(?:_glob)?)\.(?:append|extend)$/.test(dottedName(call.callee) ?? '')) {
    readAddition(reader, call, texts())
  }
}

const unstarred = (arg: Call['args'][number]): Call['args'][number] =>
  arg.kind === 'unary' && arg.operator === '*' ? arg.operand : arg

/** The marker of an `addinivalue_line`. When a loop computes it, whatever a string of the module could describe. */
function registeredMarkers({ bindings, markerLines }: Reader, call: Call): string[] {
  const written = bindings.textsOf(call.args[1])
  return written ? written.map(markerIn) : markerLines()
}

/** `timeout` in "timeout(seconds): stops the test". */
export const markerIn = (line: string): string => /^\s*(\w*)/.exec(line)?.[1] ?? ''

function readAddition({ found, positionAt }: Reader, call: Call, texts: readonly string[]): void {
  const isPlugin = dottedName(call.callee)?.startsWith('pytest_plugins') === true
  found.computesPlugins ||= isPlugin && texts.length === 0
  for (const name of texts.map(detach)) {
    if (isPlugin) found.plugins.push({ name, sure: false, ...positionAt(call.start) })
    else found.ignored.push(name)
  }
}
