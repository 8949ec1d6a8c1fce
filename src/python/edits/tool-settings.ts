// What the tables of Poetry and uv say about a package beside its declaration.
import { memoize, uniqueBy } from '../../collections.js'
import type { Lists, Written } from '../../edits/lists.js'
import { type KeyPath, Refusal, type Section } from '../../edits/step.js'
import { entriesOf, get } from '../../formats/data.js'
import { parseToml } from '../../formats/toml.js'
import type { PythonDeclaration } from '../projects/project.js'
import { script } from './formats/script.js'
import { toml } from './formats/toml.js'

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

  /** The pairs that Poetry's own table adds to an entry of a standard list: `source = "internal"`. */
  poetryKeysOf(key: string, section: Section): string[] {
    return this.detailsOf(key, section).flatMap(({ written }) => {
      const details = entriesOf(parseToml(written))[0]?.value
      if (details?.kind !== 'map' || written.startsWith('[') || get(details, 'version')) {
        throw new Refusal('says more about it in the table of Poetry, which cannot be moved along', section.file)
      }
      return details.entries.map(({ start, end }) => written.slice(start, end))
    })
  }

  /** The entries of `tool.uv.sources` in the files of these lists. */
  sourcesOf(key: string, sections: readonly Section[]): Written[] {
    return uniqueBy(sections, ({ file }) => file)
      .filter(({ format }) => format === toml || format === script)
      .flatMap((section) => this.lists.find({ ...section, path: UV_SOURCES }, key))
  }

  /** uv refuses a source for a group or extra that lacks the package, and without it would use the public index. */
  refuseIfSourceIsTied(key: string, sections: readonly Section[]): void {
    for (const { section, written } of this.sourcesOf(key, sections)) {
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

function poetryTableFor([table, group = '']: KeyPath): KeyPath | undefined {
  if (table === 'project') return ['tool', 'poetry', 'dependencies']
  return table === 'dependency-groups' ? ['tool', 'poetry', 'group', group, 'dependencies'] : undefined
}
