// A declaration that is written unlike the others of its list was written with a purpose.
import { groupBy, lazy, memoize } from '../collections.js'
import { orNothing } from '../mentions/search.js'
import type { Declaration, Tree } from '../model.js'

interface Written {
  spec: string
  /** The whole entry. */
  entry: string
  restOfLine: string
  lineAbove: string
}

const EXACT_VERSION = /^(?:={1,3}\s*)?v?\d+(?:\.\d+)+[\w.+-]*$/

const TRAITS: readonly { name: string; isIn: (written: Written) => boolean }[] = [
  { name: 'a ceiling', isIn: ({ spec }) => /<|!=/.test(spec) },
  { name: 'an exact version', isIn: ({ spec }) => EXACT_VERSION.test(spec) },
  { name: 'a source', isIn: ({ entry }) => /:\/\/|"(?:file|link|npm|github):|\b(?:git|path|url)\s*=/.test(entry) },
  { name: 'a comment', isIn: ({ restOfLine, lineAbove }) => restOfLine.includes('#') || /^\s*#/.test(lineAbove) }
]

export class Neighbours {
  private readonly lists = lazy(() => groupBy(this.declarations, listOf))
  private readonly textOf = memoize((file: string) => orNothing(() => this.tree.read(file)) ?? '')

  constructor(
    private readonly tree: Tree,
    private readonly declarations: readonly Declaration[]
  ) {}

  /** What the declaration has and at least half of the others in its list do not. */
  ownTraitOf(declaration: Declaration): string | undefined {
    // A tool's pins and comments say nothing about anyone's purpose.
    if (declaration.generated) return undefined
    const list = listOf(declaration)
    const others = (this.lists().get(list)?.length ?? 1) - 1
    const sharers = (trait: string): number => (this.tally(list).get(trait)?.length ?? 1) - 1
    return others === 0 ? undefined : this.traitsOf(declaration).find((trait) => sharers(trait) * 2 <= others)
  }

  private readonly tally = memoize((list: string) => {
    const traits = (this.lists().get(list) ?? []).flatMap((declaration) => this.traitsOf(declaration))
    return groupBy(traits, (trait) => trait)
  })

  private traitsOf({ location, range, spec = '' }: Declaration): string[] {
    const text = this.textOf(location.file)
    const lineStart = range.start - (location.column - 1)
    const lineEnd = text.indexOf('\n', range.end)
    const written = {
      spec: spec.trim(),
      entry: text.slice(range.start, range.end),
      restOfLine: text.slice(range.end, lineEnd < 0 ? undefined : lineEnd),
      // A comment at the top of a file is about the file.
      lineAbove: location.line > 2 ? text.slice(text.lastIndexOf('\n', lineStart - 2) + 1, lineStart) : ''
    }
    return TRAITS.filter(({ isIn }) => isIn(written)).map(({ name }) => name)
  }
}

const listOf = ({ location, scope, group = '' }: Declaration): string => `${location.file} ${scope} ${group}`
