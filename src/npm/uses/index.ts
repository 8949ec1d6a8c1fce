// Uses without an import.
import { uniqueBy } from '../../collections.js'
import type { Declaration, Use } from '../../model.js'
import type { NpmCode } from './code.js'
import { PASSIVE, HAND_TOOLS } from '../known/kinds.js'
import { compilerUses } from './compilers.js'
import { noteAbove, noteCommandFiles, noteConfiguration, noteData, noteOwnScripts } from './configuration.js'
import { loadedUses } from './loaded.js'
import { noteHost, noteIcons, noteMarkup, noteSkipped } from './markup.js'
import { learnCommands, noteStrayCommands } from './unknown-commands.js'
import { configuredUses } from './tool-settings.js'
import { Search, type Sought } from './search.js'
import { noteManifest, noteSettingsFiles } from './manifest.js'
import { noteSources } from './source-strings.js'

/** Those that can make a package missing. */
export const impliedUses = (code: NpmCode): Use[] => [
  ...configuredUses(code),
  ...compilerUses(code),
  ...loadedUses(code)
]

/** Possible uses, from the cheapest evidence to the dearest. Each step looks only for what is still without one. */
export function mentionsOf(code: NpmCode, wanted: readonly Declaration[]): Use[] {
  const search = new Search(code, wanted)
  const run = (...steps: ((search: Search) => void)[]): void => {
    for (const step of steps) if (search.open.length > 0) step(search)
  }
  const canBeFaulted = ({ key, isRuntime }: Sought): boolean =>
    code.context.exhaustive || (!PASSIVE.has(key) && (isRuntime || !HAND_TOOLS.has(key)))

  run(noteOwnScripts, noteSettingsFiles, noteManifest, noteConfiguration, noteCommandFiles)
  search.within(canBeFaulted, () => {
    if (learnCommands(search)) run(noteOwnScripts, noteManifest, noteConfiguration, noteCommandFiles)
    run(noteAbove, noteStrayCommands, noteIcons, noteSources, noteMarkup, noteData, noteSkipped, noteHost)
  })
  return uniqueBy(search.uses, ({ name, shipped, location }) => `${name} ${shipped} ${location.file}:${location.line}`)
}
