// A project's uses: those that can make a package missing, and those that only keep a declaration from being unused.
import { uniqueBy } from '../../collections.js'
import type { Declaration, Use } from '../../model.js'
import { HAND_TOOLS, PASSIVE } from '../known/kinds.js'
import { lackingPeerUses } from '../packages/peers.js'
import type { NpmCode, NpmUse } from './code.js'
import { compilerUses } from './compilers.js'
import { noteAbove, noteCommandFiles, noteConfiguration, noteData, noteOwnScripts } from './configuration.js'
import { conventionalUses } from './conventions.js'
import { importUses } from './imports.js'
import { installScriptUses } from './install-scripts.js'
import { jsxUses } from './jsx.js'
import { loadedUses } from './loaded.js'
import { noteManifest, noteSettingsFiles } from './manifest.js'
import { noteHost, noteIcons, noteMarkup, noteSkipped } from './markup.js'
import { publishedTypeUses } from './published-types.js'
import { Search, type Sought } from './search.js'
import { noteSources } from './source-strings.js'
import { configuredUses } from './tool-settings.js'
import { learnCommands, noteStrayCommands } from './unknown-commands.js'
import { outsideUses, unscannedCodeUses } from './unscanned.js'

export function usesOf(code: NpmCode): NpmUse[] {
  const imported = importUses(code)
  return [
    ...imported,
    ...lackingPeerUses(code.project, code.packages, imported),
    ...jsxUses(code, (key, source) => code.context.exhaustive || !code.inlining.isServed(key, source)),
    ...configuredUses(code),
    ...compilerUses(code),
    ...loadedUses(code),
    ...installScriptUses(code),
    ...publishedTypeUses(code)
  ]
}

/** Possible uses of some declarations, from the cheapest evidence to the dearest. */
export function mentionsOf(code: NpmCode, wanted: readonly Declaration[]): Use[] {
  const isWanted = (key: string): boolean => wanted.some((one) => one.key === key || one.key === `@types/${key}`)
  const found = [
    ...(code.context.exhaustive ? [] : jsxUses(code, isWanted)),
    ...conventionalUses(code, wanted),
    ...unscannedCodeUses(code, wanted),
    ...searched(code, wanted)
  ]
  const isServed = ({ key, scope }: Declaration): boolean =>
    found.some(({ keys, shipped }) => keys.includes(key) && (shipped || scope === 'dev'))
  return [
    ...found,
    ...outsideUses(
      code,
      wanted.filter((one) => !isServed(one))
    )
  ]
}

/** Each step looks only for what is still without a use. */
function searched(code: NpmCode, wanted: readonly Declaration[]): Use[] {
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
