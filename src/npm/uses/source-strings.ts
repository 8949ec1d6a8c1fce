// Possible uses in the strings of source files. It reads them again, so it comes last and parses little.
import { groupBy, lazy, memoize } from '../../collections.js'
import { get } from '../../formats/data.js'
import { orNothing, parsedOrNothing } from '../../mentions/search.js'
import { relativeTo } from '../../text/paths.js'
import { escapeRegExp } from '../../text/strings.js'
import type { NpmSource } from './code.js'
import { ownDeclarations } from '../projects/declared.js'
import { DEV_LIBRARIES } from '../known/kinds.js'
import { packageNameOf } from '../known/names.js'
import { labelOf } from './configuration.js'
import { LOADS, notePhrases } from './phrases.js'
import { isTest, placesOf } from './places.js'
import type { Search, Sought } from './search.js'
import { phrasesAt, phrasesInCode } from './strings.js'

/** With more places to look at, the whole file is parsed. */
const MOST_OFFSETS = 200
const RUNS_NEARBY = /exec|spawn|\$`|command|cmd|\brun|npx|\bbin/i
const LOADS_OR_RUNS = new RegExp(`${LOADS.source}|${RUNS_NEARBY.source}`, 'i')
const IMPORT_BEFORE = /(?:\bfrom\s*|\b(?:import|require)\s*\(?\s*)['"]$/
const OPENER = /['"`!~]|node_modules\/|\.bin\/|Dependencies\.|(?:npx|exec|yarn|pnpm|&&|-r|--require|--import)[ =]/
const OPENS_NAME = new RegExp(`(?:${OPENER.source})$`)
/** A pattern that opens with up to so many names lets the engine skip most of a text. With more, it tries them everywhere. */
const FEW_WORDS = 12
const IN_COMMENT = /\n[ \t]*(?:\/\/|\/?\*).*$/

export function noteSources(search: Search): void {
  const { project } = search.code
  const { sources } = placesOf(search.code)
  const mayGenerate = get(project.data, 'bin') !== undefined
  for (const shipped of [true, false]) {
    const isWanted = ({ key, isRuntime }: Sought): boolean => {
      if (key.startsWith('@types/')) return false
      if (!shipped) return true
      // The shipped files of a published package are not served by its parents.
      return (
        (isRuntime || mayGenerate || !DEV_LIBRARIES.has(key)) &&
        (!project.published || ownDeclarations(project, key).length > 0)
      )
    }
    const some = sources.filter((source) => source.shipped === shipped)
    search.within(isWanted, () => {
      noteEach(search, some, shipped)
    })
  }
}

function noteEach(search: Search, sources: readonly NpmSource[], shipped: boolean): void {
  const { context, project } = search.code
  let uses = -1
  let needles: Needles | undefined
  for (const source of sources) {
    if (uses !== search.uses.length) needles = needlesOf(search.openFor(shipped))
    uses = search.uses.length
    if (!needles) return
    const { file } = source
    const text = orNothing(() => context.tree.read(file)) ?? ''
    const label = labelOf(search, file)
    const offsets = needlesIn(text, needles, source)
    const isSharedSettings = [...needles.shortForms].some(
      ([family, form]) => label.includes(family) && form().test(text)
    )
    if (offsets.length === 0 && !isSharedSettings) continue
    const phrases =
      isSharedSettings || offsets.length > MOST_OFFSETS
        ? parsedOrNothing(context.tree, file, phrasesInCode)
        : orNothing(() => phrasesAt(text, file, offsets))
    const kind = isTest(relativeTo(project.id, file)) ? 'data' : 'code'
    notePhrases(search, phrases ?? [], { file, label, kind, shipped })
  }
}

interface Needles {
  pattern: RegExp
  /** What must stand shortly before each needle that is not telling by itself. */
  cues: ReadonlyMap<string, RegExp>
  /** A shared configuration, such as `eslint-config-x`, ships the settings of the tool that it is named after. */
  shortForms: ReadonlyMap<string, () => RegExp>
}

function needlesOf(open: readonly Sought[]): Needles | undefined {
  if (open.length === 0) return undefined
  const cues = new Map<string, RegExp>()
  for (const { commands } of open) for (const command of commands) cues.set(command, RUNS_NEARBY)
  const words = [...cues.keys(), ...open.map(({ name }) => name)]
  for (const { name, isEveryday } of open) {
    if (isEveryday) cues.set(name, LOADS_OR_RUNS)
    else cues.delete(name)
  }
  const starts = open.flatMap(({ key }) => [...key.matchAll(/[/.-]/g)].map(({ index }) => key.slice(0, index + 1)))
  const forms = [`(${anyOf(words)})(?![\\w.-])`, `node_modules(?=['"],)`]
  if (starts.length > 0) forms.push(`(?:${anyOf(starts)})(?=\\$\\{|['"] ?\\+)`)
  const opener = new Set(words).size > FEW_WORDS ? OPENER.source : ''
  return { pattern: new RegExp(`(?:${opener})(${forms.join('|')})`, 'g'), cues, shortForms: shortFormsByFamily(open) }
}

const anyOf = (texts: readonly string[]): string => [...new Set(texts)].map(escapeRegExp).join('|')

function shortFormsByFamily(open: readonly Sought[]): Needles['shortForms'] {
  const forms = open
    .flatMap(({ shortForms }) => shortForms.filter(({ kind }) => kind !== ''))
    .flatMap(({ text, families }) => families.map((family) => ({ text, family })))
  const patternOf = (words: string): RegExp => new RegExp(`['"\`:](?:${words})['"\`/]|\\s(?:${words}): [{t]`)
  return new Map(
    [...groupBy(forms, ({ family }) => family)].map(([family, own]) => [
      family,
      lazy(() => patternOf(anyOf(own.map(({ text }) => text))))
    ])
  )
}

function needlesIn(text: string, { pattern, cues }: Needles, { imports }: NpmSource): number[] {
  const offsets: number[] = []
  const isImported = memoize((name: string) =>
    imports.some(({ specifier, strength }) => strength !== 'type' && packageNameOf(specifier) === name)
  )
  pattern.lastIndex = 0
  for (let match = pattern.exec(text); match && offsets.length <= MOST_OFFSETS; match = pattern.exec(text)) {
    const [, whole = '', needle] = match
    const index = pattern.lastIndex - whole.length
    if (!OPENS_NAME.test(text.slice(Math.max(0, index - 14), index))) continue
    const before = text.slice(Math.max(0, index - 160), index)
    if (IN_COMMENT.test(before)) continue
    const isImport = IMPORT_BEFORE.test(before) && text[index + whole.length] !== '/'
    if (needle === undefined || (!isImport && !isImported(needle) && (cues.get(needle)?.test(before) ?? true))) {
      offsets.push(index)
    }
  }
  return offsets
}
