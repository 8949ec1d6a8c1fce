// The imports in a syntax tree. This is the definition that every shortcut is held to.
import type { ImportDeclaration, Node, StringLiteral } from '@babel/types'
import { lazy } from '../../../collections.js'
import type { Position } from '../../../text/position.js'
import { detach } from '../../../text/strings.js'
import { isPath, packageNameOf } from '../../known/names.js'
import { nameUsageIn } from './bindings.js'
import type { CodeBlock } from './blocks.js'
import { readComment } from './comments.js'
import { fixedStartOf, prefixOf } from './computed.js'
import { isGuarded, timingOf } from './guards.js'
import type { Collector, ComputedImport } from './imports.js'
import { isCall, Loaders } from './loaders.js'
import type { Syntax } from './parse.js'
import { abridged, walk } from './walk.js'

export interface Details {
  computed: ComputedImport[]
  /** Its first JSX element. */
  jsx?: Position
}

/** The start of a computed specifier that goes past the package's name. */
const PAST_NAME = /^(?:@[^/]*\/)?[^@/][^/]*\/|^[^/]*:/

/** How code that is compiled to CommonJS keeps a real `import()`. */
const EVALUATED = /^eval\(['"`](?:import|require)\(['"]([\w@./-]+)(?=['"]\))/

/** Tracing a computed name searches its scopes, so it is done for no more loads of a file than this. */
const MOST_TRACED = 100

const isTypeKind = (node: Node): boolean =>
  ('importKind' in node && (node.importKind === 'type' || node.importKind === 'typeof')) ||
  ('exportKind' in node && node.exportKind === 'type')

const isProbe = (load: Node, code: string): boolean =>
  /^[\w$.]+\.resolve\b/.test(code.slice(load.start ?? 0, (load.start ?? 0) + 60))

export function readSyntax(
  { program, comments }: Syntax,
  block: CodeBlock,
  found: Collector,
  details: Details,
  erasure: 'judged' | 'unjudged'
): void {
  const { code, dialect } = block
  const loaders = new Loaders(program, code)
  const usage = lazy(() => nameUsageIn(program))

  /** Packages that the file has asked about before it loads them. */
  const probed = new Set<string | undefined>()

  let computedLoads = 0

  function addDeclaration(node: Node, source: StringLiteral, bindings: readonly string[] = []): void {
    const specifiers: readonly Node[] = 'specifiers' in node ? (node.specifiers ?? []) : []
    const add = found.add.bind(found, source.value, source.start ?? 0)
    if (dialect === 'dts' || isTypeKind(node)) add('type')
    else if (specifiers.length > 0 && specifiers.every(isTypeKind)) add('type', 'inline-type')
    else if (dialect === 'js' || bindings.length === 0 || isPath(source.value)) add('required')
    else if (erasure === 'unjudged') add('required', 'erasable')
    else if (bindings.some((name) => usage().values.has(name) || block.isUsedOutside?.(name))) add('required')
    else add('type', bindings.some((name) => usage().metadata.has(name)) ? 'metadata' : 'inline-type')
  }

  function addLoad(load: Node, argument: Node, ancestors: readonly Node[], strength: 'required' | 'possible'): void {
    const start = fixedStartOf(argument)
    if (start && (start.whole || PAST_NAME.test(start.text))) {
      if (isGuarded(load, ancestors, code, isPath(start.text))) {
        strength = 'possible'
        if (isProbe(load, code)) probed.add(packageNameOf(start.text))
      } else if (!isPath(start.text) && probed.has(packageNameOf(start.text))) strength = 'possible'
      const form = !start.whole ? 'start' : load.type === 'ImportExpression' ? 'module' : 'require'
      found.add(start.text, argument.start ?? 0, strength, form, timingOf(load, ancestors, code))
      return
    }
    const prefix = ++computedLoads > MOST_TRACED ? '' : prefixOf(argument, ancestors, code)
    if (prefix !== undefined)
      details.computed.push({ prefix: detach(prefix), ...found.positionAt(argument.start ?? 0) })
  }

  walk(program, (node, ancestors) => {
    if (node.type === 'ImportDeclaration') {
      const isAmbient = ancestors.at(-1)?.type === 'TSModuleBlock'
      if (isAmbient) found.add(node.source.value, node.source.start ?? 0, 'type')
      else addDeclaration(node, node.source, valueBindingsOf(node))
    } else if (node.type === 'ExportAllDeclaration' || node.type === 'ExportNamedDeclaration') {
      if (node.source) addDeclaration(node, node.source)
    } else if (node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference') {
      addDeclaration(node, node.moduleReference.expression, node.isExport ? [] : [node.id.name])
    } else if (node.type === 'TSImportType') {
      const argument: Node = node.argument
      const start = fixedStartOf(argument)
      if (start?.whole) found.add(start.text, argument.start ?? 0, 'type')
    } else if (node.type === 'ImportExpression') addLoad(node, node.source, abridged(ancestors), 'required')
    else if (node.type === 'JSXElement' || node.type === 'JSXFragment')
      details.jsx ??= found.positionAt(node.start ?? 0)
    else if (isCall(node) && node.arguments[0]) {
      const around = abridged(ancestors)
      const start = node.start ?? 0
      const [evaluated, specifier] =
        (code.startsWith('eval', start) && EVALUATED.exec(code.slice(start, start + 300))) || []
      if (evaluated && specifier && node.callee.type === 'Identifier') {
        const strength = isGuarded(node, around, code, false) ? 'possible' : 'required'
        found.add(
          specifier,
          start + evaluated.length - specifier.length - 1,
          strength,
          'require',
          timingOf(node, around, code)
        )
      }
      const strength = loaders.strengthOf(node, around)
      if (strength) addLoad(node, node.arguments[0], around, strength)
    }
  })
  for (const { start = 0, end } of comments) readComment(code.slice(start, end), start, dialect, found)
}

const valueBindingsOf = (node: ImportDeclaration): string[] =>
  node.specifiers.filter((binding) => !isTypeKind(binding)).map((binding) => binding.local.name)
