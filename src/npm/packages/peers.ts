// The peers that packages leave to the project that installs them.
import { getOrSet, lazy, reachable, uniqueBy } from '../../collections.js'
import type { Use } from '../../model.js'
import type { NeedProof, Unproved } from '../../proof.js'
import { code } from '../../text/strings.js'
import { SELDOM_LOADED_PEERS } from '../known/companions.js'
import { EXTENSIBLE_HOSTS } from '../known/kinds.js'
import { keyOf } from '../known/names.js'
import { ownDeclarations } from '../projects/declared.js'
import type { NpmPackage, NpmProject, PackageGraph } from '../projects/project.js'

type PackageUse = Use & { specifier?: string; grounds?: NeedProof | Unproved }

const ASSET = /\.(?:json|css|s[ac]ss|less)$/
const SUBPATH: Unproved = { unproved: 'a path below the package may load without its peer' }
const CHOSEN: Unproved = { unproved: 'the project declares its sister package, and may have chosen between the two' }
const HOST: Unproved = { unproved: 'whoever installs a package for it has it already' }
const openPeers = new WeakMap<NpmPackage, string[]>()

const sharesScope = (one: string, other: string): boolean => one.split('/')[0] === other.split('/')[0]

/** Keys of the peers of what a package brings in, unless the package in between provides them itself. */
export function peersBelow(root: NpmPackage): Set<string> {
  const peers = new Set<string>()
  for (const parent of reachable([root], (one) => one.requires())) {
    for (const peer of getOrSet(openPeers, parent, peersLeftOpenBy)) peers.add(peer)
  }
  return peers
}

function peersLeftOpenBy(parent: NpmPackage): string[] {
  if (!parent.requires().some(({ peers }) => peers?.length)) return []
  const provided = new Set(parent.requires().map(({ name }) => name))
  for (const peer of parent.peers ?? []) provided.delete(peer)
  const peers = parent.requires().flatMap((child) => child.peers ?? [])
  return peers.filter((peer) => !provided.has(peer)).map(keyOf)
}

/**
 * A use of each required peer that production lacks, at every use of the package that takes it.
 * npm, pnpm and Bun install peers unless they are told not to, which then shows in the lock file. Yarn never does.
 */
export function lackingPeerUses<T extends PackageUse>(
  project: NpmProject,
  packages: PackageGraph,
  uses: readonly T[]
): T[] {
  // The users of a published package do not get its lock file or its settings.
  if (project.lockFile === undefined || (project.published && project.manager !== 'yarn')) return []
  const production = project.declarations.filter(({ scope }) => scope !== 'dev')
  const installed = lazy(() => {
    const roots = production.flatMap(({ name }) => packages.resolve(name) ?? [])
    return new Set([...reachable(roots, (one) => one.requires())].map(({ key }) => key))
  })
  const isLacking = (peer: string, dependent: NpmPackage): boolean => {
    const declared = ownDeclarations(project, keyOf(peer))
    if (SELDOM_LOADED_PEERS.has(peer) || peer === project.name || declared.some(({ scope }) => scope !== 'dev'))
      return false
    if (!packages.resolve(peer)) return !project.published
    // It is there for development. Of a published package, only a sibling's word is taken that its users need it too.
    const isLeftOut = project.published ? project.workspace?.packages.has(dependent.key) : declared.length > 0
    return project.manager === 'yarn' && isLeftOut === true && !installed().has(keyOf(peer))
  }

  const needed = uses.filter(
    ({ shipped, strength, specifier = '' }) => shipped && strength === 'required' && !ASSET.test(specifier)
  )
  const usedKeys = new Set(needed.map(({ keys }) => keys[0]))
  return uniqueBy(production, ({ key }) => key).flatMap(({ key, name, scope }) => {
    const dependent = scope === 'runtime' && usedKeys.has(key) ? packages.resolve(name) : undefined
    const lacking = dependent?.requiredPeers?.filter((peer) => isLacking(peer, dependent)) ?? []
    return lacking.flatMap((peer) => {
      const yarn = project.manager === 'yarn' ? ' that Yarn does not install' : ''
      const reason = `uses ${code(name)}, which takes ${code(peer)} as a required peer${yarn}`
      const isChoice = dependent?.requiredPeers?.some(
        (other) => other !== peer && sharesScope(other, peer) && ownDeclarations(project, keyOf(other)).length > 0
      )
      const isHost = project.published && EXTENSIBLE_HOSTS.has(peer)
      const unproved = isChoice ? CHOSEN : isHost ? HOST : undefined
      return needed
        .filter(({ keys }) => keys[0] === key)
        .map((use) => {
          const grounds = unproved ?? (use.specifier === name ? use.grounds : SUBPATH)
          // A peer has the place and the conditions of its dependent, but is named by no specifier.
          return { ...use, name: peer, keys: [keyOf(peer)], reason, specifier: undefined, grounds }
        })
    })
  })
}
