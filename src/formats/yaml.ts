import type { ParsedNode } from 'yaml'
import { FileError } from '../errors.js'
import { LIMITS } from '../limits.js'
import { type Data, type DataEntry, entriesOf, itemsOf, tooDeep } from './data.js'
import { guarded, remembering, syntaxError } from './guard.js'
import { loadYaml } from './load-yaml.cjs'

const NOTHING: Data = { kind: 'scalar', value: null, start: 0, end: 0 }

/** YAML takes a no-break space for text, so a key or an item that was pasted with one would silently be a string. */
const ODD_START = /^(?:[\w-]+:|-)?[\u00a0\u2007\u202f]/

/** The first document of a YAML file, with positions. */
export const parseYaml = (text: string): Data => parseYamlDocuments(text)[0] ?? NOTHING

/** Aliases and merge keys are expanded, and a value with an unknown tag is read as if it had none. */
export const parseYamlDocuments = remembering((text): Data[] => {
  return guarded(text, () => {
    refuseDeepFlow(text)
    const options = { uniqueKeys: false, prettyErrors: false, logLevel: 'silent' } as const
    return loadYaml()
      .parseAllDocuments(text, options)
      .map(({ errors: [error], contents }) => {
        if (error?.code === 'RESOURCE_EXHAUSTION') throw tooDeep()
        if (error) throw syntaxError('YAML', error.message, text, error.pos[0])
        return new Converter(text).convert(contents, 0)
      })
  })
})

// The parser takes long to give up on these.
function refuseDeepFlow(text: string): void {
  if (new RegExp(`[[{]{${LIMITS.nesting + 1}}`).test(text)) throw tooDeep()
}

class Converter {
  private readonly yaml = loadYaml()
  private readonly anchors = new Map<string, { data: Data; size: number }>()
  private values = 0
  private aliasedValues = 0

  constructor(private readonly text: string) {}

  convert(node: ParsedNode | null, depth: number): Data {
    if (!node) return NOTHING
    if (depth > LIMITS.nesting) throw tooDeep()
    const before = this.values++
    const data = this.valueOf(node, depth)
    if (node.anchor) this.anchors.set(node.anchor, { data, size: this.values - before })
    return data
  }

  private valueOf(node: ParsedNode, depth: number): Data {
    const [start, end] = node.range
    if (this.yaml.isAlias(node)) return this.expand(node.source)
    if (this.yaml.isSeq(node)) {
      // A sequence tagged !!omap or !!pairs holds bare pairs, which have no range.
      const items = node.items.filter((item) => this.yaml.isNode(item)).map((item) => this.convert(item, depth + 1))
      return { kind: 'list', start, end, items }
    }
    if (this.yaml.isMap(node)) {
      return { kind: 'map', start, end, entries: node.items.flatMap((pair) => this.entries(pair, depth + 1)) }
    }
    if (node.type === 'PLAIN' && ODD_START.test(node.source)) this.refuseAtLineStart(start)
    const { value } = node
    const isPlain = value === null || typeof value === 'number' || typeof value === 'boolean'
    return { kind: 'scalar', start, end, value: isPlain ? value : node.source }
  }

  private refuseAtLineStart(offset: number): void {
    const lead = this.text.slice(this.text.lastIndexOf('\n', offset) + 1, offset)
    if (lead.trim() === '') throw syntaxError('YAML', 'a space is no plain one', this.text, offset)
  }

  private entries(pair: { key: ParsedNode; value: ParsedNode | null }, depth: number): readonly DataEntry[] {
    const name = this.convert(pair.key, depth)
    const value = this.convert(pair.value, depth)
    const key = name.kind === 'scalar' ? String(name.value) : ''
    if (key === '<<') return [value, ...itemsOf(value)].flatMap(entriesOf)
    return [{ key, value, start: name.start, end: Math.max(name.end, value.end) }]
  }

  private expand(anchor: string): Data {
    const { data, size } = this.anchors.get(anchor) ?? { data: NOTHING, size: 0 }
    this.values += size
    this.aliasedValues += size
    if (this.aliasedValues > LIMITS.yamlAliasValues) {
      throw new FileError(`its aliases expand to more than ${LIMITS.yamlAliasValues} values`)
    }
    return data
  }
}
