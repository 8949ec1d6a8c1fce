import { getOrSet, groupBy } from '../../collections.js'
import type { Declaration, Location, Use } from '../../model.js'
import type { NpmCode } from './code.js'
import { EVERYDAY_WORDS } from '../known/kinds.js'
import { keyOf, packageNameOf } from '../known/names.js'
import { likelyCommandsOf, type ShortForm, shortFormsOf } from '../known/spellings.js'

/** A declared package that is being looked for. */
export interface Sought {
  name: string
  key: string
  /** What is installed under the name, which differs for `npm:` aliases. */
  installs: string
  /** Only a use that ships ends the search for it. */
  isRuntime: boolean
  isEveryday: boolean
  commands: readonly string[]
  shortForms: readonly ShortForm[]
  seen: boolean
}

export interface MentionSite {
  location: Location
  shipped: boolean
}

const WORD = /[\w-]+/g
/** In place of a word, for a spelling that need not stand as one. */
const ANY_TEXT = ''

/** The search for possible uses in one project. It narrows as they are found. */
export class Search {
  readonly uses: Use[] = []
  open: readonly Sought[]
  /** The packages by the last word of each of their spellings. */
  private readonly byWord = new Map<string, Sought[]>()

  constructor(
    readonly code: NpmCode,
    wanted: readonly Declaration[]
  ) {
    this.open = [...groupBy(wanted, ({ key }) => key)].map(([key, declarations]) => {
      const installs = keyOf(packageNameOf(/^npm:(.[^@]*)/.exec(declarations[0]?.spec ?? '')?.[1] ?? '') ?? key)
      return {
        name: declarations[0]?.name ?? key,
        key,
        installs,
        isRuntime: declarations.some(({ scope }) => scope === 'runtime' || scope === 'optional'),
        isEveryday: EVERYDAY_WORDS.has(key),
        commands: likelyCommandsOf(installs),
        shortForms: shortFormsOf(key),
        seen: false
      }
    })
    for (const sought of this.open)
      this.index(sought, [sought.name, ...sought.commands, ...sought.shortForms.map(({ text }) => text)])
  }

  addCommands(sought: Sought, commands: readonly string[]): void {
    sought.commands = [...sought.commands, ...commands]
    this.index(sought, commands)
  }

  private index(sought: Sought, spellings: readonly string[]): void {
    const words = spellings.map((spelling) => spelling.match(WORD)?.at(-1) ?? ANY_TEXT)
    if (sought.shortForms.some(({ kind }) => kind === 'launcher')) words.push(ANY_TEXT)
    for (const word of new Set(words)) getOrSet(this.byWord, word, () => []).push(sought)
  }

  /** Looking a short text's words up is quicker than trying each package on it. */
  private candidatesFor(text: string, shipped: boolean): readonly Sought[] {
    if (text.length > this.open.length * 40) return this.openFor(shipped)
    const named = [ANY_TEXT, ...(text.match(WORD) ?? [])].filter((word) => this.byWord.has(word))
    if (named.length === 0) return []
    const candidates = new Set(named.flatMap((word) => this.byWord.get(word) ?? []))
    return this.openFor(shipped).filter((sought) => candidates.has(sought))
  }

  /** Those about which a place of this kind can still tell something new. */
  openFor(shipped: boolean): readonly Sought[] {
    return shipped || this.code.context.exhaustive ? this.open : this.open.filter(({ seen }) => !seen)
  }

  /** Looks for some of the packages only. */
  within(isMeant: (sought: Sought) => boolean, look: () => void): void {
    const others = this.open.filter((sought) => !isMeant(sought))
    this.open = this.open.filter(isMeant)
    if (this.open.length > 0) look()
    this.open = [...this.open, ...others]
  }

  /** A quick test that spares the parsing of most commands and configuration. `label` names the text's file. */
  mayBeIn(text: string, label: string, shipped: boolean): boolean {
    return this.candidatesFor(text, shipped).some(
      ({ name, commands, shortForms }) =>
        holdsWord(text, name) ||
        commands.some((command) => command !== name && holdsWord(text, command)) ||
        shortForms.some((form) => holdsShortForm(text, label, form))
    )
  }

  add(sought: Sought, { location, shipped }: MentionSite, reason: string): void {
    const last = this.uses.at(-1)
    if (last?.name === sought.name && last.location === location) return
    this.uses.push({ name: sought.name, keys: [sought.key], strength: 'possible', shipped, location, reason })
    sought.seen = true
    if ((shipped || !sought.isRuntime) && !this.code.context.exhaustive) {
      this.open = this.open.filter((other) => other !== sought)
    }
  }
}

const IN_WORD = /[\w-]/
const IMPORTED = /(?:from |import )['"]$/

/** Not as a part of a longer name, and not as what a declaration imports. */
function holdsWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (IN_WORD.test(text.charAt(at - 1)) || IN_WORD.test(text.charAt(at + word.length))) continue
    if (text[at + word.length] === '/' || !IMPORTED.test(text.slice(Math.max(0, at - 8), at))) return true
  }
  return false
}

function holdsShortForm(text: string, label: string, { text: word, families, kind }: ShortForm): boolean {
  const isNear = (family: string): boolean =>
    label.includes(family) ||
    (kind === '' ? holdsWord(text, family) || text.includes(`${family}Config`) : text.includes(family))
  // Karma's browsers are written with a capital, and with `Headless` after the name.
  const isWritten = holdsWord(text, word) || (kind === 'launcher' && text.toLowerCase().includes(word))
  return isWritten && families.some(isNear)
}
