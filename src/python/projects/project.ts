import type { Declaration, Location, Project } from '../../model.js'

/** A minor version of Python as one number: 3.9 is 309, 2.7 is 207. */
export type PythonVersion = number

export interface PythonDeclaration extends Declaration {
  /** The environment marker, as written. */
  marker?: string
  /** The folder in the tree that it is installed from. */
  path?: string
  /** It comes from a URL or a repository, so its name may say little about its modules. */
  remote?: boolean
  /** Its address does not name the package, so the name is that of the repository. */
  nameGuessed?: boolean
  /** A conda package, which need not be a Python distribution. `key` is the distribution's where they differ. */
  conda?: boolean
  /** What `group` names. `dev-table` is a package manager's own list of development packages. */
  section?: 'extra' | 'group' | 'dev-table' | 'environment'
  /** Its file is another project's, which answers for it. Here it meets uses and is never unused. */
  borrowed?: boolean
  /** Other projects include its file too, and may be the ones that use it. */
  shared?: boolean
}

export interface EntryPoint {
  /** `console_scripts`, `pytest11`. */
  group: string
  name: string
  /** `package.module:attribute`, or the path of a script file from the project's folder. */
  target: string
  /** It names an extra that must be installed for it: `acme.cli:main [cli]`. */
  needsExtra?: boolean
  location: Location
}

export interface PythonProject extends Project {
  declarations: readonly PythonDeclaration[]
  parent?: PythonProject
  /** Equal to `id`, except for a script with inline metadata. */
  folder: string
  /** The distribution's own name. */
  name?: string
  /** Its manifest says that it is private, or no package. */
  isPrivate?: boolean
  manager: 'pip' | 'pip-tools' | 'uv' | 'poetry' | 'pdm' | 'pipenv' | 'hatch' | 'pixi' | 'conda'
  /** Every file that declarations were read from, lock files not included. */
  manifests: readonly string[]
  /** Its lock files, or those of its workspace. A generated list without a source is here and in `manifests`. */
  lockFiles: readonly string[]
  /** Every file whose nearest project this is, of any type and any role. */
  files: readonly string[]
  /** The supported versions, both ends included. An end is left out when nothing states it. */
  versions: { oldest?: PythonVersion; newest?: PythonVersion; excluded?: PythonVersion[] }
  /** Folders of the tree that the build configuration puts on the import path, such as `backend/src`. */
  sourceRoots: readonly string[]
  /** Packages and modules that the build configuration names, compiled and generated ones included. */
  modules: readonly string[]
  /** Patterns of the packages that setuptools is told not to find. */
  excludedModules: readonly string[]
  entryPoints: readonly EntryPoint[]
  /** Folders in the tree that are installed without a name: `-e ./libs/billing`. */
  localPaths: readonly string[]
}

/** An installed distribution, as its metadata describes it. */
export interface Distribution {
  name: string
  key: string
  version: string
  /** Dotted below a namespace package: `google.cloud.storage`. */
  modules(): readonly string[]
  entryPoints(): readonly Omit<EntryPoint, 'location'>[]
}
