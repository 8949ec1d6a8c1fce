// A requirement as a list of any dialect writes it.
import type { Requirement } from '../../python/projects/manifests/requirement.js'
import type { PythonDeclaration } from '../../python/projects/project.js'
import { folderOf } from '../../text/paths.js'
import { conda } from '../formats/conda.js'
import { script } from '../formats/script.js'
import { isTablePath, keyAsWritten, toml } from '../formats/toml.js'
import { commonest, type Written } from '../section.js'
import { Refusal, type Section } from '../step.js'
import { pinLike, standardSpecOf } from './pins.js'
import type { Target } from './sections.js'

/** A bare line of PEP 508, the same in quotes, or a key with a value. */
type Dialect = 'line' | 'string' | 'table'

function dialectOf({ format, path }: Section): Dialect {
  if (format === toml) return isTablePath(path) ? 'table' : 'string'
  return format === script ? 'string' : 'line'
}

/** `kin` are the project's other declarations, and `text` is that of the target's file. */
export function newEntry(
  target: Target,
  text: string,
  { name, version }: { name: string; version: string | undefined },
  kin: readonly PythonDeclaration[]
): string {
  const dialect = dialectOf(target)
  const isPoetry = dialect === 'table' && target.path[1] === 'poetry'
  const examples = (target.declarations.length > 0 ? target.declarations : kin).filter(
    (other) => other.path === undefined && !other.remote && !other.conda && other.scope !== 'build'
  )
  const specs = examples.map(({ spec }) => spec).filter((spec) => isPoetry || !/^(?:\^|~(?!=)|\d)/.test(spec ?? ''))
  const isPackage = dialect === 'string' || target.path.length > 0
  const spec = pinLike(specs, isPoetry ? '^_' : isPackage ? '>=_' : '==_', version)
  return write({ name, spec }, target, text)
}

export function movedEntry(target: Target, text: string, declaration: PythonDeclaration, from: Written): string {
  const [before, after] = [dialectOf(from.section), dialectOf(target)]
  const isPlain = declaration.path === undefined && !declaration.remote && !declaration.conda
  const isSameKind = from.section.format === target.format && before === after && !declaration.conda
  const isOptional = before === 'table' && declaration.section === 'extra'
  const isOwnTable = before === 'table' && from.text.startsWith('[')
  // A path leads from its file, and in one project only two requirements files can lie in different folders.
  const keepsItsPath = declaration.path === undefined || folderOf(from.section.file) === folderOf(target.file)
  if (isSameKind && !isOptional && !isOwnTable && keepsItsPath) return from.text
  // Only what `write` can say again may be there.
  const keys =
    before === 'table' ? (from.text.match(/(?<![\w-])[\w-]+(?=\s*=\s*["'[{tf])/g) ?? []).slice(isOwnTable ? 0 : 1) : []
  const isSimple =
    keys.every((key) => /^(?:version|extras|markers|optional)$/.test(key)) && !/=\s*\[\s*\{|\s--?\w/.test(from.text)
  if (!isPlain || !isSimple) throw new Refusal('its entry cannot be written the same way in the other list')
  const spec = before === 'table' && after !== 'table' ? standardSpecOf(declaration.spec) : declaration.spec
  return write({ ...declaration, extras: [...(declaration.extras ?? [])], spec }, target, text)
}

function write({ name, spec = '', extras = [], marker }: Requirement, target: Target, text: string): string {
  const examples = target.declarations.map(({ range }) => text.slice(range.start, range.end))
  const usual = commonest((examples.join('\n') || text).match(/(?<=^|= ?|\[)["']/gm) ?? []) ?? '"'
  const quoted = (value: string): string => usual + value.replaceAll(usual, usual === '"' ? "'" : '"') + usual

  if (dialectOf(target) === 'table') {
    const version = quoted(spec.replace(/[()]/g, '') || '*')
    const more = [
      ...(extras.length > 0 ? [`extras = [${extras.map(quoted).join(', ')}]`] : []),
      ...(marker === undefined ? [] : [`markers = ${quoted(marker)}`])
    ]
    return `${keyAsWritten(name)} = ${more.length > 0 ? `{ version = ${version}, ${more.join(', ')} }` : version}`
  }
  const gap = commonest(examples.flatMap((example) => /[\w\]]( ?)[(<>=~]/.exec(example)?.[1] ?? []))
  const line = [
    name,
    extras.length > 0 ? `[${extras.join(',')}]` : '',
    spec && (gap ?? (/^\(|^[<>=~]+ /.test(spec) ? ' ' : '')) + spec,
    marker === undefined ? '' : `; ${marker}`
  ].join('')
  const needsQuotes = dialectOf(target) === 'string' || (target.format === conda && /^["']/.test(examples[0] ?? ''))
  return needsQuotes ? quoted(line) : line
}
