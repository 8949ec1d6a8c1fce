import { groupBy } from '../../collections.js'
import type { Declaration, Location, Use } from '../../model.js'
import type { NpmCode } from '../code.js'
import { isEverydayWord } from '../known/kinds.js'
import { keyOf, packageNameOf } from '../names.js'
import { likelyCommandsOf, type ShortForm, shortFormsOf } from './spellings.js'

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

export interface Place {
  location: Location
  shipped: boolean
}

/** The search for possible uses in one project. It narrows as they are found. */
export class Search {
  readonly uses: Use[] = []
  open: readonly Sought[]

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
        isEveryday: isEverydayWord(key),
        commands: likelyCommandsOf(installs),
        shortForms: shortFormsOf(key),
        seen: false
      }
    })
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
    return this.openFor(shipped).some(
      ({ name, commands, shortForms }) =>
        text.includes(name) ||
        commands.some((command) => text.includes(command)) ||
        shortForms.some(
          (form) => form.families.some((family) => label.includes(family) || text.includes(family)) && holds(text, form)
        )
    )
  }

  add(sought: Sought, { location, shipped }: Place, reason: string): void {
    const last = this.uses.at(-1)
    if (last?.name === sought.name && last.location === location) return
    this.uses.push({ name: sought.name, keys: [sought.key], strength: 'possible', shipped, location, reason })
    sought.seen = true
    if ((shipped || !sought.isRuntime) && !this.code.context.exhaustive) {
      this.open = this.open.filter((other) => other !== sought)
    }
  }
}

/** Karma's browsers and a few others are written with a capital. */
const holds = (text: string, form: ShortForm): boolean =>
  text.includes(form.text) || text.includes(form.text.charAt(0).toUpperCase() + form.text.slice(1))
