import type { Import } from '../../src/npm/source/scanner/imports.js'
import { type FullScan, scanLoads, scanWhole, type HeadScan, scanHead } from '../../src/npm/source/scanner/index.js'
import { plainValueImportsIn } from '../../src/npm/source/scanner/plain-values.js'

const show = ({ specifier, strength, when, line, column }: Import): string =>
  `${line}:${column} ${strength} ${specifier} on ${when}`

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
  const head = scanHead(text, file)
  const erased = whole.imports.filter(({ form }) => form === 'inline-type' || form === 'metadata')
  const taken = plainValueImportsIn(text, file).flatMap(({ line, column }) =>
    erased.filter((one) => one.line === line && one.column === column).map((one) => `takes ${show(one)} for a value`)
  )
  return [...taken, ...faultsOfLoads(scanLoads(text, file), whole), ...(head.unsure ? [] : faultsOfHead(head, whole))]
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
  const differing = (['paths', 'computed'] as const).filter(
    (field) => JSON.stringify(loads[field]) !== JSON.stringify(whole[field])
  )
  return [...faults, ...differing].map((fault) => `the outline differs in ${fault}`)
}

function faultsOfHead(head: HeadScan, whole: FullScan): string[] {
  const isWithoutLead = ({ specifier }: Import): boolean => !head.leads.includes(specifier)
  const overlooked = [
    ...lacking(whole.imports.filter(isWithoutLead).map(show), head.imports.flatMap(readingsOf)),
    ...lacking(whole.paths.filter(isWithoutLead).map(show), head.paths.map(show)),
    ...(whole.jsx && !head.hasTags ? ['JSX'] : []),
    ...(head.computes ? [] : whole.computed.map(({ line }) => `a computed name on line ${line}`))
  ]
  return [
    ...[...invented(head.imports, whole), ...lacking(head.paths.map(show), whole.paths.map(show))].map(
      (fault) => `the scan of the head invents ${fault}`
    ),
    ...overlooked.map((fault) => `the scan of the head overlooks ${fault}`)
  ]
}
