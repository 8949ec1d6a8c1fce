// Possible uses of the declarations that imports leave open. Each search drops what it settles, the cheapest first.
import type { Declaration, Use } from '../../model.js'
import type { PythonCode } from '../code.js'
import { findBehindGenerated, findBehindLibraries, findInAdapters } from './backends.js'
import { findInCommands } from './commands.js'
import { findInConfig } from './config.js'
import { findByFileNames, findByWords, findInEntryPoints, findInTemplates } from './cues.js'
import { featureNeeds, type FileNeed, pluginNeeds } from './needs.js'
import { sieveFor } from './sieve.js'
import { findInStrings } from './strings.js'
import { type Surroundings, surroundingsOf } from './surroundings.js'
import { Targets } from './targets.js'

const SEARCHES: readonly ((targets: Targets, surroundings: Surroundings) => void)[] = [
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

export function mentionsOf(code: PythonCode, wanted: readonly Declaration[]): Use[] {
  const targets = new Targets(code, wanted)
  const surroundings = surroundingsOf(code)
  for (const search of SEARCHES) if (targets.wanted().length > 0) search(targets, surroundings)
  return targets.uses
}

/** The features that `impliedUses` passed over because their package is declared. */
function findFeatures(targets: Targets): void {
  const { code } = targets
  if (code.context.exhaustive) return
  const matters = (packages: readonly string[]): boolean => targets.withKeys(packages).length > 0
  const credit = (needs: readonly FileNeed[]): void => {
    for (const { packages = [], file, line, column, shipped, reason } of needs) {
      targets.add(targets.withKeys(packages), { file, line, column }, shipped, reason)
    }
  }
  let sieve = sieveFor(code, matters, true)
  for (const source of code.sources) {
    if (!sieve(source)) continue
    const before = targets.uses.length
    credit(featureNeeds(code, source))
    // What this file has settled calls for no other.
    if (targets.uses.length > before) sieve = sieveFor(code, matters, true)
  }
  credit(pluginNeeds(code, matters))
}
