// What the tables of Poetry and uv say about a package beside its declaration.
import { memoize, uniqueBy } from '../../collections.js'
import type { Lists, Written } from '../../edits/lists.js'
import { type Addition, type KeyPath, Refusal, type Section } from '../../edits/step.js'
import { entriesOf, get } from '../../formats/data.js'
import { parseToml } from '../../formats/toml.js'
import type { PythonDeclaration } from '../projects/project.js'
import { script } from './formats/script.js'
import { keyAsWritten, toml } from './formats/toml.js'

const POETRY_DETAIL = /^(?:source|allow-prereleases)\b/
const UV_SOURCES = ['tool', 'uv', 'sources']

export class ToolSettings {
  constructor(private readonly lists: Lists) {}

  /** Those that go with an entry. Poetry refuses an extra that names an undeclared package. */
  poetryEntriesOf({ key }: PythonDeclaration, { section }: Written): Written[] {
    if (section.format !== toml) return []
    const isMain = section.path.join('.') === 'tool.poetry.dependencies'
    const extras = isMain ? this.poetryExtrasIn(section.file) : []
    return [...extras.flatMap((path) => this.lists.find({ ...section, path }, key)), ...this.detailsOf(key, section)]
  }

  /** What only Poetry's tables can say about an entry, in it or beside it: `source = "internal"`. */
  poetryKeysOf(key: string, from: Written): string[] {
    if (from.section.path[1] === 'poetry') return pairsIn(from).filter((pair) => POETRY_DETAIL.test(pair))
    return this.detailsOf(key, from.section).flatMap((details) => {
      const pairs = pairsIn(details)
      if (pairs.length > 0 && !pairs.some((pair) => pair.startsWith('version'))) return pairs
      throw new Refusal('says more about it in the table of Poetry, which cannot be moved along', from.section.file)
    })
  }

  /** The entry that says such things of a package in a standard list. */
  detailsFor(name: string, keys: readonly string[], target: Section): Addition {
    const path = target.format === toml ? poetryTableFor(target.path) : undefined
    if (!path) throw new Refusal('the other list has no place for its source')
    const section = { file: target.file, format: toml, path }
    return { action: 'add', section, name, written: `${keyAsWritten(name)} = { ${keys.join(', ')} }` }
  }

  /** The entries of `tool.uv.sources` in the files of these lists. */
  sourcesOf(key: string, sections: readonly Section[]): Written[] {
    return uniqueBy(sections, ({ file }) => file)
      .filter(({ format }) => format === toml || format === script)
      .flatMap((section) => this.lists.find({ ...section, path: UV_SOURCES }, key))
  }

  /** uv refuses a source for a group or extra that lacks the package, and without it would use the public index. */
  refuseIfSourceIsTied(key: string, list: Section): void {
    for (const { section, written } of this.sourcesOf(key, [list])) {
      if (/(?<![\w-])(?:group|extra)\s*=\s*["']/.test(written.replace(/^[^=\n]*/, ''))) {
        throw new Refusal('ties its source to a group or an extra', section.file)
      }
    }
  }

  /** Alone, such an entry would be a declaration of its own. */
  private detailsOf(key: string, section: Section): Written[] {
    const path = section.format === toml ? poetryTableFor(section.path) : undefined
    return path ? this.lists.find({ ...section, path }, key) : []
  }

  private readonly poetryExtrasIn = memoize((file: string): KeyPath[] => {
    const extras = entriesOf(get(parseToml(this.lists.textOf(file)), 'tool', 'poetry', 'extras'))
    return extras.map(({ key }) => ['tool', 'poetry', 'extras', key])
  })
}

/** Those of `name = { … }`, each as written. */
function pairsIn({ written }: Written): string[] {
  const pairs = written.startsWith('[') ? [] : entriesOf(entriesOf(parseToml(written))[0]?.value)
  return pairs.map(({ start, end }) => written.slice(start, end))
}

function poetryTableFor([table, group = '']: KeyPath): KeyPath | undefined {
  if (table === 'project') return ['tool', 'poetry', 'dependencies']
  return table === 'dependency-groups' ? ['tool', 'poetry', 'group', group, 'dependencies'] : undefined
}
