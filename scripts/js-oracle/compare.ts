import type { Import } from '../../src/npm/source/scanner/imports.js'
import { type FullScan, scanLoads, scanWhole, sift, type Skim, skim } from '../../src/npm/source/scanner/index.js'

const show = ({ specifier, strength, line, column }: Import): string => `${line}:${column} ${strength} ${specifier}`

/** An import that may be erased stands for either outcome. */
const readingsOf = (found: Import): string[] =>
  found.form === 'erasable' ? [show(found), show({ ...found, strength: 'type' })] : [show(found)]

const lacking = (items: readonly string[], among: readonly string[]): string[] => {
  const known = new Set(among)
  return items.filter((item) => !known.has(item))
}

/** Where the shortcuts disagree with parsing all of a file. Throws a `FileError` if it cannot be parsed. */
export function disagreements(text: string, file: string): string[] {
  const whole = scanWhole(text, file)
  const skims = [skim(text, file), sift(text, file)].filter(({ unsure }) => !unsure)
  return [...faultsOfLoads(scanLoads(text, file), whole), ...skims.flatMap((skimmed) => faultsOfSkim(skimmed, whole))]
}

function invented(imports: readonly Import[], whole: FullScan): string[] {
  const real = new Set(whole.imports.map(show))
  return imports.filter((found) => !readingsOf(found).some((reading) => real.has(reading))).map(show)
}

function faultsOfLoads(loads: FullScan, whole: FullScan): string[] {
  const faults = [
    ...invented(loads.imports, whole),
    ...lacking(whole.imports.map(show), loads.imports.flatMap(readingsOf))
  ]
  const differing = (['paths', 'guardedPaths', 'computed'] as const).filter(
    (field) => JSON.stringify(loads[field]) !== JSON.stringify(whole[field])
  )
  return [...faults, ...differing].map((fault) => `the outline differs in ${fault}`)
}

function faultsOfSkim(skimmed: Skim, whole: FullScan): string[] {
  const withoutLead = whole.imports.filter(({ specifier }) => !skimmed.leads.includes(specifier))
  const overlooked = [
    ...lacking(withoutLead.map(show), skimmed.imports.flatMap(readingsOf)),
    ...lacking(whole.paths, [...skimmed.paths, ...skimmed.leads]),
    ...(whole.jsx && !skimmed.hasTags ? ['JSX'] : []),
    ...(skimmed.computes ? [] : whole.computed.map(({ line }) => `a computed name on line ${line}`))
  ]
  return [
    ...[...invented(skimmed.imports, whole), ...lacking(skimmed.paths, whole.paths)].map(
      (fault) => `the skim invents ${fault}`
    ),
    ...overlooked.map((fault) => `the skim overlooks ${fault}`)
  ]
}
