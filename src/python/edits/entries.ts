// A requirement as a list of any dialect writes it.
import { commonest, type Written } from '../../edits/lists.js'
import { Refusal, type Section } from '../../edits/step.js'
import { folderOf } from '../../text/paths.js'
import type { PythonDeclaration, PythonProject } from '../projects/project.js'
import { conda } from './formats/conda.js'
import { script } from './formats/script.js'
import { isTablePath, keyAsWritten, toml } from './formats/toml.js'
import { compareVersions, pinned, shapeAmong, standardSpecOf } from './pins.js'
import type { TargetList } from './targets.js'

export interface Demand {
  name: string
  spec?: string | undefined
  extras?: readonly string[] | undefined
  marker?: string | undefined
}

/** A bare line of PEP 508, the same in quotes, or a key with a value. */
type Dialect = 'line' | 'string' | 'table'

export function dialectOf({ format, path }: Section): Dialect {
  if (format === toml) return isTablePath(path) ? 'table' : 'string'
  return format === script ? 'string' : 'line'
}

export const requirementText = ({ name, spec = '', extras = [], marker }: Demand, gap = ''): string =>
  name + (extras.length > 0 ? `[${extras.join(',')}]` : '') + (spec && gap + spec) + (marker ? `; ${marker}` : '')

/** Writes entries in the style of a list's other entries. */
export class EntryWriter {
  private readonly dialect: Dialect
  private readonly quote: string
  private readonly needsQuotes: boolean
  /** Between a name and its constraint. */
  private readonly gap: string | undefined
  private readonly shape: string

  /** `text` is that of the target's file. */
  constructor(
    private readonly target: TargetList,
    text: string,
    project: PythonProject
  ) {
    const examples = target.declarations.map(({ range }) => text.slice(range.start, range.end))
    this.dialect = dialectOf(target)
    this.quote = commonest((examples.join('\n') || text).match(/(?<=^|= ?|\[)["']/gm) ?? []) ?? '"'
    this.needsQuotes = this.dialect === 'string' || (target.format === conda && /^["']/.test(examples[0] ?? ''))
    this.gap = commonest(examples.flatMap((example) => /[\w\]]( ?)[(<>=~]/.exec(example)?.[1] ?? []))
    this.shape = shapeOfPins(target, project)
  }

  /** A constraint that every locked version meets. */
  specFor(versions: readonly string[]): string {
    const [lowest] = versions.toSorted(compareVersions)
    // A lock file with a version for each Python or platform has no room for a pin or a ceiling.
    return pinned(new Set(versions).size > 1 && this.shape !== '' ? '>=_' : this.shape, lowest)
  }

  /** `keys` are further pairs, such as `source = "internal"`. Only a table has room for them. */
  write(demand: Demand, keys: readonly string[] = []): string {
    const { name, spec = '', extras = [], marker } = demand
    if (this.dialect !== 'table') {
      const line = requirementText(demand, this.gap ?? (/^\(|^[<>=~]+ /.test(spec) ? ' ' : ''))
      return this.needsQuotes ? this.quoted(line) : line
    }
    const version = this.quoted(spec.replace(/[()]/g, '') || '*')
    const more = [
      ...(extras.length > 0 ? [`extras = [${extras.map((extra) => this.quoted(extra)).join(', ')}]`] : []),
      ...(marker === undefined ? [] : [`markers = ${this.quoted(marker)}`]),
      ...keys
    ]
    return `${keyAsWritten(name)} = ${more.length > 0 ? `{ version = ${version}, ${more.join(', ')} }` : version}`
  }

  /** An entry of another list, to the letter where the dialects agree. */
  move(declaration: PythonDeclaration, from: Written, keys: readonly string[]): string {
    const before = dialectOf(from.section)
    const isSameKind = from.section.format === this.target.format && before === this.dialect && !declaration.conda
    const isOwnTable = before === 'table' && from.written.startsWith('[')
    // A path leads from its file, and in one project only two requirements files can lie in different folders.
    const keepsItsPath = declaration.path === undefined || folderOf(from.section.file) === folderOf(this.target.file)
    if (!isSameKind || isOwnTable || !keepsItsPath) return this.rewrite(declaration, from, keys)
    return before === 'table'
      ? from.written.replace(/,\s*optional\s*=\s*true|optional\s*=\s*true,\s*/, '')
      : from.written
  }

  /** Throws a `Refusal` if the entry says more than `write` can say again. */
  rewrite(declaration: PythonDeclaration, from: Written, keys: readonly string[] = []): string {
    const isTable = dialectOf(from.section) === 'table'
    const stated = isTable ? (from.written.match(/(?<![\w-])[\w-]+(?=\s*=\s*["'[{tf])/g) ?? []) : []
    const isSimple = stated
      .slice(from.written.startsWith('[') ? 0 : 1)
      .every((key) => /^(?:version|extras|markers|optional)$/.test(key) || keys.some((pair) => pair.startsWith(key)))
    const hasAddress = !isTable && (declaration.path !== undefined || declaration.remote) && /[@/]/.test(from.written)
    if (hasAddress || declaration.conda || !isSimple || /=\s*\[\s*\{|\s--?\w/.test(from.written)) {
      throw new Refusal('its entry cannot be written the same way in the other list')
    }
    const spec = isTable && this.dialect !== 'table' ? standardSpecOf(declaration.spec) : declaration.spec
    return this.write({ ...declaration, spec }, keys)
  }

  private quoted(value: string): string {
    const { quote } = this
    return quote + value.replaceAll(quote, quote === '"' ? "'" : '"') + quote
  }
}

function shapeOfPins(target: TargetList, project: PythonProject): string {
  const isPoetry = dialectOf(target) === 'table' && target.path[1] === 'poetry'
  const examples = (target.declarations.length > 0 ? target.declarations : project.declarations).filter(
    (other) => other.path === undefined && !other.remote && !other.conda && other.scope !== 'build'
  )
  const specs = examples.map(({ spec }) => spec).filter((spec) => isPoetry || !/^(?:\^|~(?!=)|\d)/.test(spec ?? ''))
  const isPackage = dialectOf(target) === 'string' || target.path.length > 0
  return shapeAmong(specs) ?? (isPoetry ? '^_' : isPackage ? '>=_' : '==_')
}
