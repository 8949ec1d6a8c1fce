// What `realdeps list` prints.
import { groupBy } from '../collections.js'
import type { EcosystemId, Use } from '../model.js'
import { code } from '../text/strings.js'
import { closureOf, type Need, type Needs } from './needs.js'

export interface Listing extends Needs {
  ecosystem: EcosystemId
  /** What leads from the working folder to the tree. */
  prefix: string
  deep: boolean
}

const placeOf = ({ location }: Use, prefix: string): string => `${prefix}${location.file}:${location.line}`

/** pip takes one version of a package. npm nests as many as are needed. */
function listed({ direct, ecosystem }: Listing): { shown: Need[]; clashing: Need[][] } {
  const all = closureOf(direct)
  if (ecosystem === 'npm') return { shown: all, clashing: [] }
  const groups = [...groupBy(all, ({ key }) => key).values()]
  return {
    shown: groups.flatMap((needs) => needs.findLast(({ version }) => version !== undefined) ?? needs.slice(0, 1)),
    clashing: groups.map((needs) => needs.filter(({ version }) => version)).filter((needs) => needs.length > 1)
  }
}

export function freezeLines(listing: Listing): string[] {
  // Anyone can register a name that is only an import's, so pip must not be told to install it.
  const comments = listing.ecosystem === 'python' ? listing.unknown : []
  return [
    ...listed(listing).shown.flatMap(({ pins }) => pins.map(({ requirement }) => requirement)),
    ...comments.map(({ name }) => `# ${name}: no package is known to provide this import`)
  ]
}

export function renderJson(listing: Listing): string {
  const locationsOf = (uses: readonly Use[]): object[] =>
    uses.map(({ location }) => ({ ...location, file: listing.prefix + location.file }))
  const packages = listed(listing).shown.flatMap((need) =>
    need.pins.map(({ version, requirement }) => ({
      name: need.name,
      version: version ?? null,
      requirement,
      direct: need.uses.length > 0,
      ...(listing.deep ? { requires: need.requires.map(({ name }) => name) } : {}),
      locations: locationsOf(need.uses)
    }))
  )
  const unknown = listing.unknown.map((use) => ({ import: use.name, locations: locationsOf([use]) }))
  return JSON.stringify({ version: 1, ecosystem: listing.ecosystem, packages, unknown }, null, 2)
}

/** For standard error. */
export function notesOf(listing: Listing): string[] {
  const { shown, clashing } = listed(listing)
  const { prefix, deep } = listing
  const unresolved = shown.flatMap((need) => {
    const cause = `${code(need.name)} is neither installed nor in a lock file`
    if (need.version === undefined && need.pins[0]?.source !== 'stated') {
      return [need.resolved ? `the version of ${code(need.name)} is unknown` : `${cause}, so its version is unknown`]
    }
    return deep && !need.resolved ? [`${cause}, so what it requires is unknown`] : []
  })
  const isElsewhere = ({ pins }: Need): boolean => pins.some(({ source }) => source === 'left out')
  return [
    ...unresolved,
    ...shown.filter(isElsewhere).map(({ name }) => `${code(name)} has a source that this list leaves out`),
    ...clashing.map((needs) => {
      const versions = needs.map(({ version }) => version).join(', ')
      return `projects differ on the version of ${code(needs[0]?.name ?? '')} (${versions}), and the last is listed`
    }),
    ...listing.unknown.map(
      (use) =>
        `no package is known to provide ${code(use.name)} (${placeOf(use, prefix)}); name it with --alias ${use.name}=PACKAGE`
    ),
    ...listing.possible.map(
      (use) => `left out ${code(use.name)}, which is declared and may be needed: ${placeOf(use, prefix)} ${use.reason}`
    )
  ]
}
