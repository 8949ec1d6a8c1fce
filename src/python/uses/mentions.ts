// Possible uses of the declarations that imports leave open. Each search drops what it settles, the cheapest first.
import type { Declaration, Use } from '../../model.js'
import type { PythonCode } from './code.js'
import { findBehindGenerated, findBehindLibraries, findInAdapters } from './backends.js'
import { findInCommands } from './commands.js'
import { findInConfig } from './config.js'
import { findByFileNames, findByWords, findInEntryPoints, findInTemplates } from './cues.js'
import { featureNeeds, pluginNeeds } from './implied/collect.js'
import type { ImpliedLoadInFile } from './implied/need.js'
import { clueFinder } from './implied/clues.js'
import { findInStrings } from './strings.js'
import { type Surroundings, surroundingsOf } from './surroundings.js'
import { WantedPackages } from './wanted-packages.js'

const SEARCHES: readonly ((wanted: WantedPackages, surroundings: Surroundings) => void)[] = [
  findInEntryPoints,
  findFeatures,
  findByFileNames,
  findInCommands,
  findByWords,
  findInStrings,
  findInConfig,
  findInTemplates,
  findInAdapters,
  findBehindGenerated,
  findBehindLibraries
]

export function mentionsOf(code: PythonCode, declarations: readonly Declaration[]): Use[] {
  const wanted = new WantedPackages(code, declarations)
  const surroundings = surroundingsOf(code)
  for (const search of SEARCHES) if (wanted.remaining().length > 0) search(wanted, surroundings)
  return wanted.uses
}

/** The features that `impliedUses` passed over because their package is declared. */
function findFeatures(wanted: WantedPackages): void {
  const { code } = wanted
  if (code.context.exhaustive) return
  const matters = (packages: readonly string[]): boolean => wanted.withKeys(packages).length > 0
  const credit = (needs: readonly ImpliedLoadInFile[]): void => {
    for (const { packages = [], file, line, column, shipped, reason } of needs) {
      wanted.add(wanted.withKeys(packages), { file, line, column }, shipped, reason)
    }
  }
  let cluesOf = clueFinder(code, matters, true)
  for (const source of code.sources) {
    const before = wanted.uses.length
    credit(featureNeeds(code, source, cluesOf(source)))
    // What this file has settled calls for no other.
    if (wanted.uses.length > before) cluesOf = clueFinder(code, matters, true)
  }
  credit(pluginNeeds(code, matters))
}
