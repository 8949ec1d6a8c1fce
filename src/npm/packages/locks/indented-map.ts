// The indented maps that pnpm and Yarn write. Their lock files run to megabytes, of which a YAML library would
// parse all, at about a second each. Here a map is split into its keys only when it is asked for one.
import { memoize } from '../../../collections.js'
import { refuseConflicts } from '../../../formats/guard.js'

const ANY_LINE = /^( *)([^ \n#].*)/gm
/** It passes over the lines that are indented further. */
const lineWithin = memoize((indent: number) => new RegExp(`^( {0,${indent}})([^ \\n#].*)`, 'gm'))

export class IndentedMap {
  private split: Map<string, IndentedMap> | undefined

  constructor(
    /** What follows the key on its line, without quotes. */
    readonly value: string,
    private readonly text: string,
    private readonly start: number,
    private end: number
  ) {}

  get children(): ReadonlyMap<string, IndentedMap> {
    return (this.split ??= this.splitUp())
  }

  get(key: string): IndentedMap | undefined {
    return this.children.get(key)
  }

  keysOf(key: string): string[] {
    const child = this.get(key)
    return child ? [...child.children.keys()] : []
  }

  private splitUp(): Map<string, IndentedMap> {
    const { text } = this
    const children = new Map<string, IndentedMap>()
    let line = ANY_LINE
    let indent = Infinity
    let open: IndentedMap | undefined
    for (let from = this.start; from < this.end; from = open.start) {
      line.lastIndex = from
      const found = line.exec(text)
      if (!found || found.index >= this.end) break
      const spaces = found[1]?.length ?? 0
      if (spaces < indent) line = lineWithin((indent = spaces))
      if (open) open.end = found.index
      const { key, value } = splitLine(withoutComment(found[2] ?? '').trimEnd())
      open = new IndentedMap(value, text, found.index + found[0].length + 1, this.end)
      children.set(key, open)
    }
    return children
  }
}

export function parseIndentedMap(text: string): IndentedMap {
  refuseConflicts(text)
  // A key of over 1024 characters is written as `? key`, with the colon on the next line.
  const plain = text.includes('? ') ? text.replace(/^( {0,8})\? (.*)\n\1:/gm, '$1$2:\n$1 ') : text
  // pnpm puts what it needs for itself in a document before the project's.
  const separator = plain.startsWith('---\n') ? plain.trimEnd().lastIndexOf('\n---\n') : -1
  return new IndentedMap('', plain, separator < 0 ? 0 : separator + '\n---\n'.length, plain.length)
}

const withoutComment = (line: string): string => (line.includes(' #') ? line.slice(0, line.indexOf(' #')) : line)

/** Yarn 1 has a space where YAML has a colon. */
function splitLine(line: string): { key: string; value: string } {
  if (line.endsWith(':')) return { key: unquote(line.slice(0, -1)), value: '' }
  const quote = line[0] === '"' || line[0] === "'" ? line[0] : undefined
  const space = line.indexOf(' ', quote ? line.indexOf(quote, 1) : 0)
  if (space < 0) return { key: line, value: '' }
  const key = unquote(line.slice(0, line[space - 1] === ':' ? space - 1 : space))
  return { key, value: unquote(line.slice(space).trim()) }
}

const unquote = (text: string): string =>
  (text[0] === '"' || text[0] === "'") && text.endsWith(text[0]) ? text.slice(1, -1) : text
