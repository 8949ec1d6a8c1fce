import type { DataMap } from '../../formats/data.js'
import type { Project, ResolvedPackage } from '../../model.js'

export interface NpmProject extends Project {
  parent?: NpmProject
  name?: string
  /** Its package.json. Empty when that cannot be parsed. */
  data: DataMap
  manager: 'npm' | 'pnpm' | 'yarn' | 'bun'
  /** Its own lock file, or that of its workspace. */
  lockFile?: string
  /** Every file whose nearest project this is, of any type and any role. */
  files: readonly string[]
  /** The workspace that it is a member or the root of. */
  workspace?: Workspace
}

export interface Workspace {
  folder: string
  /** Its root and members, by the key of their names. */
  packages: ReadonlyMap<string, NpmProject>
  /** The version ranges of each catalog, by package name. `catalog:` alone means the one named `default`. */
  catalogs: ReadonlyMap<string, ReadonlyMap<string, string>>
}

export interface NpmPackage extends ResolvedPackage {
  requires(): readonly NpmPackage[]
  /** Required and optional peers. Left out when the source does not record them. */
  peers?: readonly string[]
  requiredPeers?: readonly string[]
  /** The commands that it installs. Left out when the source does not record them. */
  commands?: readonly string[]
  /** All that pnpm records about commands. */
  hasCommands?: boolean
  /** Its own name, when it is installed under another. */
  aliasOf?: string
  /** It is known to come from a folder, a repository or an address. */
  outsideRegistry?: boolean
}

/** What `node_modules`, the lock file and workspace siblings say about a project's packages. Read on first use. */
export interface PackageGraph {
  resolve(name: string): NpmPackage | undefined
  /** As the report names them. */
  sources(): readonly string[]
}
