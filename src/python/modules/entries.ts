// The files that production loads first: package roots, entry points, and what images and conventions start.
import { lazy } from '../../collections.js'
import { type DeployedCommand, type Deployment, deploymentsOf } from '../../deployment/index.js'
import type { Context } from '../../model.js'
import type { Entry } from '../../proof.js'
import { isWithin, nameOf, resolvePath } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { APP_PROGRAMS, PROGRAMS } from '../known/entries.js'
import { supportedVersions } from '../projects/manifests/versions.js'
import type { EntryPoint, PythonProject, PythonVersion } from '../projects/project.js'
import { builtBy } from './built.js'
import type { OwnCode } from './own-code.js'
import type { Sources } from './sources.js'

export interface PythonEntry extends Entry {
  /** `module` is a file that ships although nothing imports it, and `build` is setup.py. */
  kind: 'root' | 'command' | 'plugin' | 'deployed' | 'program' | 'module' | 'build'
  /** It runs as `__main__`. */
  isScript?: boolean
  entryPoint?: EntryPoint | undefined
  deployment?: Deployment
}

/** No backport is worth advising for anything older. */
const OLDEST_CHECKED = 306
const MANY_EXTRAS = 3
const MODULE_WORD = /^(?:--?[\w-]+=)?([A-Za-z_][\w.]*)(:[\w.()]+)?$/

export class Entries {
  constructor(
    private readonly context: Context,
    private readonly project: PythonProject,
    private readonly own: OwnCode,
    private readonly sources: Sources
  ) {}

  /** What the manifest or a deployment names. These ship whatever their names are. */
  readonly named = lazy((): PythonEntry[] => [...this.ofEntryPoints(), ...this.deployed()])

  readonly all = lazy((): PythonEntry[] => {
    const reason = 'is loaded when the package is imported'
    const roots = this.built().roots.map((file): PythonEntry => ({ file, kind: 'root', reason }))
    return [...roots, ...this.named(), ...this.programs()]
  })

  readonly built = lazy(() => builtBy(this.context.files, this.project, this.own.roots, this.sources))

  isBuilt(file: string): boolean {
    return this.built().paths.some((path) => isWithin(path, file))
  }

  /** An image or Procfile starts the project's own package. */
  readonly isDeployed = lazy(() =>
    this.deployed().some(({ file }) => this.built().paths.length === 0 || this.isBuilt(file))
  )

  /** Others install it: it has a name, is not private, and either is not deployed or offers them a choice of extras. */
  readonly isLibrary = lazy(() => {
    const { name, isPrivate, published, declarations } = this.project
    const extras = new Set(
      declarations.flatMap(({ scope, section, group }) => (scope === 'optional' && section === 'extra' ? group : []))
    )
    return name !== undefined && !isPrivate && (!this.isDeployed() || (published && extras.size >= MANY_EXTRAS))
  })

  /** Others can install it as a package, although an image may start it too. */
  hasUsers(): boolean {
    return this.isLibrary() || this.project.published
  }

  /** An app runs on the version that it pins or that its image has. A library or a command runs on every supported one. */
  readonly versions = lazy((): PythonVersion[] => {
    const supported = supportedVersions(this.project).filter((version) => version >= OLDEST_CHECKED)
    const isCommand = this.project.published && this.deployed().some(({ entryPoint }) => entryPoint)
    if (this.isLibrary() || supported.length === 1) return supported
    const images = this.deployed().flatMap(({ deployment }) => deployment?.baseImages() ?? [])
    const minors = images.flatMap((image) => /(?:^|\/)python:3\.(\d+)/.exec(image)?.[1] ?? [])
    return minors.length === 0 && isCommand ? supported : [...new Set(minors)].map((minor) => 300 + Number(minor))
  })

  /** The images and process lists that could hold the project. */
  readonly deployments = lazy(() => {
    const { folder } = this.project
    return deploymentsOf(this.context).filter((one) => isWithin(one.folder, folder) || isWithin(folder, one.folder))
  })

  readonly deployed = lazy((): PythonEntry[] =>
    this.deployments().flatMap((deployment) =>
      deployment.starts().flatMap((command) => this.startedBy(command, deployment))
    )
  )

  private startedBy({ words, file: starter, isConditional }: DeployedCommand, deployment: Deployment): PythonEntry[] {
    const entries: PythonEntry[] = []
    const reason = `is started by ${code(starter)}`
    for (const [index, word] of words.entries()) {
      const script = deployment.pathsBehind(word).find((path) => this.holds(path))
      const isScript = script !== undefined || words[index - 1] === '-m'
      const command = this.ofEntryPoints().find(
        (one) => one.kind === 'command' && one.entryPoint?.name === nameOf(word)
      )
      const file = script ?? this.moduleBehind(word, deployment, isScript) ?? command?.file
      if (file === undefined || (isConditional && this.sources.roles.of(file) !== 'shipped')) continue
      entries.push({ file, kind: 'deployed', reason, isScript, deployment, entryPoint: command?.entryPoint })
    }
    return entries
  }

  /** `shop.wsgi:application`, or `shop` after `-m`. */
  private moduleBehind(word: string, deployment: Deployment, isScript: boolean): string | undefined {
    const parts = MODULE_WORD.exec(word)?.[1]?.split('.')
    if (!parts) return undefined
    const endings = [...(isScript ? ['/__main__.py'] : []), '/__init__.py', '.py']
    const paths = endings.flatMap((ending) => deployment.pathsBehind(parts.join('/') + ending))
    const copied = paths.find((path) => this.holds(path))
    if (copied !== undefined || deployment.folder !== this.project.folder) return copied
    return this.own.find(isScript ? [...parts, '__main__'] : parts, [])?.file
  }

  private holds(file: string): boolean {
    return this.sources.get(file) !== undefined || this.sources.skipped.has(file)
  }

  private readonly ofEntryPoints = lazy(() =>
    this.project.entryPoints.flatMap((entryPoint): PythonEntry[] => {
      const { group, name, target } = entryPoint
      const path = resolvePath(this.project.folder, target)
      const isScript = path !== undefined && this.holds(path)
      const file = isScript ? path : this.own.find(target.split(':', 1)[0]?.trim().split('.') ?? [], [])?.file
      if (file === undefined) return []
      return /^(?:console|gui)_scripts$/.test(group)
        ? [{ file, kind: 'command', reason: `is the command ${code(name)}`, isScript, entryPoint }]
        : [{ file, kind: 'plugin', reason: `is a plugin in the group ${code(group)}`, entryPoint }]
    })
  )

  private programs(): PythonEntry[] {
    const hasLibrary = this.isLibrary() && this.built().isDeliberate && this.project.published
    const conventions = hasLibrary ? PROGRAMS : [...PROGRAMS, ...APP_PROGRAMS]
    return this.sources.all.flatMap(({ file, shipped }): PythonEntry[] => {
      const path = this.sources.roles.pathOf(file)
      const reason = shipped ? conventions.find((one) => one.path.test(path))?.reason : undefined
      const isScript = nameOf(file) === '__main__.py' || this.deployed().length === 0
      return reason === undefined ? [] : [{ file, kind: 'program', reason, isScript }]
    })
  }
}
