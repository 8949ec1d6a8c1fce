import type { CallExpression, NewExpression, Node, ObjectExpression, OptionalCallExpression } from '@babel/types'
import { type Data, type DataEntry, entriesOf, isString, itemsOf, stringOf } from '../../../formats/data.js'
import { LIMITS } from '../../../limits.js'
import type { Range } from '../../../model.js'
import { allEntries, valuesAt } from './query.js'
import { type Binding, bodyOf, isFunction, nameOfKey, namesOfPattern, pathOf, type Scope } from './scope.js'

type Call = CallExpression | OptionalCallExpression | NewExpression

/** Variables that refer to each other can make a small file stand for a huge value. */
const MOST_STEPS = 200_000

/** Functions whose result is, for our purposes, the path or name that they are given. */
const PATH_FUNCTION = /^(?:resolve|join|normalize\w*|fileURLToPath|pathToFileURL|URL|dirname|slash|getAbsolutePath)$/
const OWN_FOLDER = /^(?:__dirname|process\.cwd)$/
const KEEPS_ITEMS = /^(?:filter|flat|slice|sort|reverse|concat|toString|includes|some)$/
const MANIFEST_FIELD = /^(?:d|devD|peerD|optionalD)ependencies$/

const rangeOf = (node: Node): Range => ({ start: node.start ?? 0, end: node.end ?? 0 })
const unknown = (node: Node): Data => ({ kind: 'scalar', value: null, ...rangeOf(node) })
const text = (value: string, { start, end }: Range): Data => ({ kind: 'scalar', value, start, end })
const isUnknown = (data: Data): boolean => data.kind === 'scalar' && data.value === null

const under = (key: string, value: Data, { start, end }: Range = value): Data => ({
  kind: 'map',
  start,
  end,
  entries: [{ key, value, start, end }]
})

/** The manifest is out of sight, so one key, such as `<dependencies>`, stands for all those of its field. */
const orManifestField = (name: string, value: Data): Data =>
  isUnknown(value) && MANIFEST_FIELD.test(name) ? under(`<${name}>`, value) : value
const isManifestKey = (item: Data): boolean => stringOf(item)?.startsWith('<') === true
const isEmpty = (node: Node): boolean =>
  (node.type === 'ObjectExpression' && node.properties.length === 0) ||
  (node.type === 'ArrayExpression' && node.elements.length === 0)

/** Alternatives as one value: maps are merged, and anything else makes a list. */
function union(values: readonly Data[], node: Node): Data {
  const known = values.some((value) => value.kind === 'map') ? values.filter((value) => !isUnknown(value)) : values
  if (known.length < 2) return known[0] ?? unknown(node)
  return known.every((value) => value.kind === 'map')
    ? { kind: 'map', entries: known.flatMap(entriesOf), ...rangeOf(node) }
    : { kind: 'list', items: known.flatMap((value) => (value.kind === 'list' ? value.items : value)), ...rangeOf(node) }
}

/** Works out what expressions may be, for one file. */
export class Evaluator {
  /** How often it has had to unite the branches of a condition, or several assignments. */
  choices = 0
  private steps = 0
  private depth = 0
  private readonly active = new Set<Binding | Node>()

  /** With `certain`, what a condition chooses is unknown. */
  constructor(private readonly mode: 'possible' | 'certain' = 'possible') {}

  value(node: Node, scope: Scope): Data {
    if (++this.steps > MOST_STEPS || this.depth > LIMITS.nesting) return unknown(node)
    this.depth++
    const data = this.expression(node, scope)
    this.depth--
    return data
  }

  variable(name: string, node: Node, scope: Scope): Data {
    const values: Data[] = []
    for (let current: Scope | undefined = scope; current; current = current.parent) {
      const owner = current
      const given = owner.arguments?.get(name)
      if (given) values.push(this.charged(given, node))
      for (const binding of owner.bindings.get(name) ?? []) {
        if (++this.steps > MOST_STEPS) break
        values.push(...this.once(binding, () => this.bound(binding, owner)))
      }
      if (owner.declared.has(name)) break
    }
    return values.length > 1 ? this.choice(values, node, values[0]) : union(values, node)
  }

  private choice(alternatives: readonly Data[], node: Node, certain = unknown(node)): Data {
    this.choices++
    return this.mode === 'certain' ? certain : union(alternatives, node)
  }

  /** An argument is worked out once, yet each use of it makes the result larger. */
  private charged(data: Data, node: Node): Data {
    const pending = [data]
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (++this.steps > MOST_STEPS) return unknown(node)
      for (const item of itemsOf(next)) pending.push(item)
      for (const entry of entriesOf(next)) pending.push(entry.value)
    }
    return data
  }

  private once(guard: Binding | Node, work: () => Data): Data[] {
    if (this.active.has(guard)) return []
    this.active.add(guard)
    const data = work()
    this.active.delete(guard)
    return [data]
  }

  private bound({ node, take = [], put = [], isItem }: Binding, scope: Scope): Data {
    if (put.length > LIMITS.includeDepth) return unknown(node)
    const value = isItem ? this.list([node], node, scope) : union(valuesAt(this.value(node, scope), ...take), node)
    return put.reduceRight((inner, key) => under(key, inner), value)
  }

  private expression(node: Node, scope: Scope): Data {
    const either = (...nodes: Node[]): Data => union(this.values(nodes, scope), node)
    if (isFunction(node)) return this.result(node, [], scope)
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return { kind: 'scalar', value: node.value, ...rangeOf(node) }
      case 'TemplateLiteral': {
        const inserted = this.values(node.expressions, scope)
        const parts = node.quasis.flatMap(({ value }, i) => [
          text(value.cooked ?? '', rangeOf(node)),
          inserted[i] ?? []
        ])
        return this.joined(parts.flat(), '', node)
      }
      case 'BinaryExpression':
        return node.operator === '+'
          ? this.joined(this.values([node.left, node.right], scope), '', node)
          : unknown(node)
      case 'ArrayExpression':
        return this.list(node.elements, node, scope)
      case 'ObjectExpression':
        return { kind: 'map', entries: node.properties.flatMap((item) => this.entries(item, scope)), ...rangeOf(node) }
      case 'Identifier':
        if (OWN_FOLDER.test(node.name)) return text('.', rangeOf(node))
        return orManifestField(node.name, this.variable(node.name, node, scope))
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const key = nameOfKey(node.property, node.computed) ?? '*'
        if (node.object.type === 'MetaProperty' && key === 'dirname') return text('.', rangeOf(node))
        if (key === '*') this.choices++
        const object = this.value(node.object, scope)
        if (isString(object) && /^(?:pathname|href)$/.test(key)) return object
        return orManifestField(key, union(valuesAt(object, key), node))
      }
      case 'ConditionalExpression':
        return this.choice(this.values([node.consequent, node.alternate], scope), node)
      case 'LogicalExpression':
        if (isEmpty(node.right)) return either(node.left)
        return this.choice(this.values(node.operator === '&&' ? [node.right] : [node.left, node.right], scope), node)
      case 'AssignmentExpression':
        return either(node.right)
      case 'AwaitExpression':
      case 'SpreadElement':
        return either(node.argument)
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
      case 'TypeCastExpression':
        return either(node.expression)
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression':
        return this.call(node, scope)
      default:
        return unknown(node)
    }
  }

  values(nodes: readonly Node[], scope: Scope): Data[] {
    return this.steps > MOST_STEPS ? [] : nodes.map((node) => this.value(node, scope))
  }

  private list(elements: readonly (Node | null)[], node: Node, scope: Scope): Data {
    const items = elements.flatMap((element) => {
      const value = element ? this.value(element, scope) : undefined
      return element?.type === 'SpreadElement' && value?.kind === 'list' ? value.items : (value ?? [])
    })
    return { kind: 'list', items, ...rangeOf(node) }
  }

  private entries(property: ObjectExpression['properties'][number], scope: Scope): DataEntry[] {
    if (property.type === 'SpreadElement') return allEntries(this.value(property, scope))
    const key = nameOfKey(property.key, property.computed) ?? stringOf(this.value(property.key, scope)) ?? ''
    const value = this.value(property.type === 'ObjectMethod' ? property : property.value, scope)
    return [{ key, value, ...rangeOf(property) }]
  }

  /** An unknown start of a path is taken for the file's own folder. */
  private joined(parts: readonly Data[], separator: string, node: Node): Data {
    const known = parts.filter((part) => stringOf(part) !== '')
    const [first, ...rest] = known.map(stringOf)
    const startsPath = rest[0] !== undefined && (separator === '/' || rest[0].startsWith('/'))
    if ((first === undefined && !startsPath) || rest.includes(undefined)) return unknown(node)
    const value = [first ?? '.', ...rest].join(separator).replace(/^(?:\.\/)+(?=\.\.?\/)/, '')
    return value.length > 4096 ? unknown(node) : text(value, rangeOf(node))
  }

  private result(callee: Node, given: readonly Data[], parent: Scope): Data {
    if (!isFunction(callee)) return unknown(callee)
    const passed = new Map<string, Data>()
    for (const [index, parameter] of callee.params.slice(0, given.length).entries()) {
      for (const { name, take } of namesOfPattern(parameter)) {
        passed.set(name, union(valuesAt(given[index], ...take), parameter))
      }
    }
    const scope = { ...bodyOf(callee), parent, arguments: passed }
    const unite = (values: Data[]): Data => (values.length > 1 ? this.choice(values, callee) : union(values, callee))
    return this.once(callee, () => unite(this.values(scope.returns, scope)))[0] ?? unknown(callee)
  }

  private call(node: Call, scope: Scope): Data {
    const { callee } = node
    const path = pathOf(callee)
    const name = path.at(-1) ?? ''
    const given = this.values(node.arguments, scope)
    if (OWN_FOLDER.test(path.join('.'))) return text('.', rangeOf(node))

    const local = name === 'getAbsolutePath' ? undefined : functionOf(callee, scope)
    const result = local && this.result(local.node, given, local.scope)
    if (result && !isUnknown(result)) return isString(result) ? text(result.value, rangeOf(node)) : result
    if (PATH_FUNCTION.test(name) && given.every((value) => value.kind === 'scalar')) {
      return this.joined(name === 'resolve' || name === 'join' ? given : given.slice(0, 1), '/', node)
    }
    const object = callee.type === 'MemberExpression' ? this.value(callee.object, scope) : undefined
    if (name === 'filter' && itemsOf(object).some(isManifestKey)) return unknown(node)
    if (object && KEEPS_ITEMS.test(name)) return union([object, ...(name === 'concat' ? given : [])], node)
    const options = given.filter((value) => value.kind !== 'scalar')
    if (path[0] === 'Object' && name === 'keys' && options[0]?.kind === 'map') {
      return { kind: 'list', items: options[0].entries.map((entry) => text(entry.key, entry)), ...rangeOf(node) }
    }
    if (/^(?:map|flatMap|reduce)$/.test(name)) return unknown(node)
    return union([...(object?.kind === 'map' ? [object] : []), ...options], node)
  }
}

function functionOf(callee: Node, scope: Scope): { node: Node; scope: Scope } | undefined {
  if (isFunction(callee)) return { node: callee, scope }
  if (callee.type !== 'Identifier') return undefined
  let owner: Scope | undefined = scope
  while (owner && !owner.declared.has(callee.name)) owner = owner.parent
  const node = owner?.bindings.get(callee.name)?.[0]?.node
  return owner && node && isFunction(node) ? { node, scope: owner } : undefined
}
