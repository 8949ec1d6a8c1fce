// The strings and keys of a source file, each with the names around it.
import type { Node } from '@babel/types'
import { holdsNoUse } from '../../mentions/values.js'
import type { Parser } from '../../model.js'
import { positionsIn } from '../../text/position.js'
import { detach } from '../../text/strings.js'
import { nameOfKey, pathOf } from '../source/config/scope.js'
import { blocksOf } from '../source/scanner/blocks.js'
import { blankUnusedCode } from '../source/scanner/blank.js'
import { outlineOf } from '../source/scanner/outline.js'
import { parseSyntax } from '../source/scanner/parse.js'
import { walk } from '../source/scanner/walk.js'
import type { Phrase } from './phrases.js'

/** Imports are the scanner's to judge, and types and markup load nothing. */
const HOLDS_NO_PHRASE = /^(?:Import|ExportAll|TS(?:LiteralType|ImportType|ExternalModule|Module|Interface|TypeAlias))/
/** Functions whose strings are messages, titles, or things to look for. */
const LOADS_NOTHING =
  /^(?:require|console|\w*Error|log|warn|info|error|debug|describe|it|test|suite|t|includes|has|startsWith|endsWith|indexOf|to[A-Z]\w*|(?:deep|strict|deepStrict)?[eE]qual)$/
const NEAREST_ANCESTORS = 24
const FIRST_ARGUMENTS = 20
const LONGEST_PHRASE = 2000

export const phrasesInCode: Parser<Phrase[]> = (text, file) => phrasesAt(text, file)

/** With `offsets`, in order, only the phrases that stand there: braces that hold none of them are not parsed. */
export function phrasesAt(text: string, file: string, offsets?: readonly number[]): Phrase[] {
  const positionAt = positionsIn(text)
  const phrases: Phrase[] = []
  for (const block of blocksOf(text, file)) {
    if (!('dialect' in block)) continue
    const { code, dialect, offset } = block
    const sites = offsets?.map((at) => at - offset).filter((at) => at >= 0 && at < code.length)
    if (sites?.length === 0) continue
    const outline = sites && outlineOf(code, dialect)
    walk(parseSyntax(outline ? blankUnusedCode(code, outline, sites) : code, dialect).program, (node, ancestors) => {
      if (HOLDS_NO_PHRASE.test(node.type) || (sites && !holdsSite(node, sites))) return false
      const found = textOf(node, ancestors.at(-1))
      const keys = found && found.text !== '' && found.text.length < LONGEST_PHRASE && keysAround(node, ancestors)
      if (keys) phrases.push({ ...found, text: detach(found.text), keys, ...positionAt(offset + (node.start ?? 0)) })
      return true
    })
  }
  return phrases
}

const holdsSite = ({ start, end }: Node, sites: readonly number[]): boolean =>
  sites.some((at) => at >= (start ?? 0) && at < (end ?? 0))

/** A generator writes the versions that its own manifest declares: `pkg.devDependencies.x`. */
const isVersionLookUp = (node: Node, parent: Node | undefined): boolean =>
  parent?.type === 'MemberExpression' &&
  parent.property === node &&
  (node.type === 'StringLiteral' || !parent.computed) &&
  pathOf(parent.object).at(-1) === 'devDependencies'

function textOf(node: Node, parent: Node | undefined): Pick<Phrase, 'text' | 'isKey' | 'isPrefix'> | undefined {
  if (parent?.type === 'ObjectProperty' && parent.key === node) {
    const text = nameOfKey(node, parent.computed)
    return text === undefined ? undefined : { text, isKey: true }
  }
  if (isVersionLookUp(node, parent)) return { text: nameOfKey(node, false) ?? '', isKey: false }
  if (node.type === 'StringLiteral') {
    return { text: node.value, isKey: false, isPrefix: parent?.type === 'BinaryExpression' && parent.left === node }
  }
  if (node.type === 'CallExpression') {
    const parts = node.arguments.map((item) => (item.type === 'StringLiteral' ? item.value : '..'))
    const isPath = parts.some((part) => /node_modules\/?$/.test(part))
    return isPath ? { text: parts.join('/').replaceAll('//', '/'), isKey: false } : undefined
  }
  if (node.type !== 'TemplateLiteral') return undefined
  const parts = node.quasis.map(({ value }) => value.cooked ?? '')
  const isPrefix = parts.length > 1 && /^\S+[/.-]$/.test(parts[0] ?? '') && !parts.join('').includes('node_modules')
  return { text: isPrefix ? (parts[0] ?? '') : parts.join('_'), isKey: false, isPrefix }
}

/** Keys, variables and callees up to the statement, outermost first. Nothing where they rule a use out. */
function keysAround(node: Node, ancestors: readonly Node[]): string[] | undefined {
  if (isVersionLookUp(node, ancestors.at(-1))) return ['package']
  const keys: string[] = []
  let child = node
  for (const parent of ancestors.slice(-NEAREST_ANCESTORS).reverse()) {
    if (child === node && isOnlyLookedAt(node, parent)) return undefined
    if (/Statement$|Declaration$/.test(parent.type)) break
    keys.unshift(...namesGivenBy(parent, child))
    child = parent
  }
  return keys.some(holdsNoUse) ? undefined : keys
}

function isOnlyLookedAt(node: Node, parent: Node): boolean {
  if (node.type === 'CallExpression') return false
  if (parent.type === 'BinaryExpression') return parent.operator !== '+'
  if (parent.type === 'JSXAttribute') return parent.name.name !== 'src' && parent.name.name !== 'href'
  if (parent.type !== 'CallExpression' && parent.type !== 'NewExpression') {
    return /^(?:SwitchCase|ExportNamedDeclaration|MemberExpression)$/.test(parent.type)
  }
  const isPlain = node.type === 'StringLiteral' || (node.type === 'TemplateLiteral' && node.expressions.length === 0)
  const callee = pathOf(parent.callee).at(-1) ?? ''
  return LOADS_NOTHING.test(callee) && (isPlain || callee !== 'require')
}

function namesGivenBy(parent: Node, child: Node): string[] {
  switch (parent.type) {
    case 'ObjectProperty':
    case 'ClassProperty':
      return parent.key === child ? [] : [nameOfKey(parent.key, parent.computed) ?? '']
    case 'VariableDeclarator':
      return pathOf(parent.id)
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return pathOf(parent.left).filter((name) => name !== 'module' && name !== 'exports')
    case 'TaggedTemplateExpression':
      return pathOf(parent.tag)
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression': {
      if (parent.callee === child) return []
      // `app.set('view engine', 'x')` says what it is about first.
      const before =
        parent.arguments[parent.arguments.slice(0, FIRST_ARGUMENTS).findIndex((argument) => argument === child) - 1]
      const names = pathOf(parent.callee).filter((name) => !/^(?:path|join|push)$/.test(name))
      const isPath = pathOf(parent.callee).join('.') === 'path.resolve'
      return [...(isPath ? [] : names), ...(before?.type === 'StringLiteral' ? [before.value.slice(0, 40)] : [])]
    }
    default:
      return []
  }
}
