// Where in a Python project's files a declaration belongs.
import { getOrSet, groupBy, lazy, memoize } from '../../collections.js'
import type { Lists } from '../../edits/lists.js'
import { type Addition, type Format, idOf, type KeyPath, Refusal, type Section } from '../../edits/step.js'
import { get, textsOf } from '../../formats/data.js'
import { parseToml } from '../../formats/toml.js'
import type { Mend, Use } from '../../model.js'
import { childOf, extensionOf, folderOf, nameOf, relativeTo } from '../../text/paths.js'
import type { PythonDeclaration, PythonProject } from '../projects/project.js'
import { conda, PIP_LIST } from './formats/conda.js'
import { ini } from './formats/ini.js'
import { requirements } from './formats/requirements.js'
import { script } from './formats/script.js'
import { toml } from './formats/toml.js'

/** A list with the declarations that it holds, which show its style. */
export interface TargetList extends Section {
  declarations: readonly PythonDeclaration[]
}

/** Nothing for setup.py and noxfile.py. */
export function formatOf(project: PythonProject, file: string): Format | undefined {
  const extension = extensionOf(file)
  if (file === project.id) return script
  if (extension === 'toml' || nameOf(file).toLowerCase() === 'pipfile') return toml
  if (extension === 'cfg' || extension === 'ini') return ini
  if (extension === 'yml' || extension === 'yaml') return conda
  return extension === 'py' ? undefined : requirements
}

/** The names of the dev lists that suit a use, best first. */
const DEV_NAMES = {
  docs: ['docs?|documentation'],
  tests: ['tests?|testing'],
  any: ['dev|devel|develop|development|local|default', 'tests?|testing']
}

/** One object stands for one list. */
export class Targets {
  private readonly empty = new Map<string, TargetList>()

  constructor(
    private readonly project: PythonProject,
    private readonly lists: Lists
  ) {}

  /** Throws a `Refusal`. */
  of(scope: NonNullable<Mend['scope']>, uses: readonly Use[]): TargetList {
    if (scope === 'runtime') return this.runtime()
    const { folder } = this.project
    if (scope === 'build') {
      return this.holding({ file: childOf(folder, 'pyproject.toml'), format: toml, path: ['build-system', 'requires'] })
    }
    const paths = uses.map(({ location }) => relativeTo(folder, location.file))
    const areAllIn = (pattern: RegExp): boolean => paths.length > 0 && paths.every((path) => pattern.test(path))
    return this.dev(areAllIn(/(?:^|\/)doc(?:s|umentation)?\//) ? 'docs' : areAllIn(/test/) ? 'tests' : 'any')
  }

  holding(section: Section): TargetList {
    const id = idOf(section)
    return this.filled().get(id) ?? getOrSet(this.empty, id, () => ({ ...section, declarations: [] }))
  }

  /** Once a project names its build requirements, pip no longer adds setuptools to them. */
  foundationOf(target: TargetList): Addition[] {
    if (target.path[0] !== 'build-system' || target.declarations.length > 0) return []
    return [{ action: 'add', section: target, name: 'setuptools', written: '"setuptools"' }]
  }

  private readonly runtime = lazy((): TargetList => {
    const { declarations, manifest } = this.project
    const runtime = declarations.filter(({ scope }) => scope === 'runtime')
    const inManifest = runtime.filter(({ location }) => location.file === manifest)
    // Declared in another list alone, the package would still be lacking for those who install by the manifest.
    const candidates = inManifest.length > 0 ? inManifest : runtime
    if (candidates.length > 0 && candidates.every(({ generated }) => generated)) {
      throw new Refusal('is generated', candidates[0]?.location.file)
    }
    return this.fullestOf(candidates)[0] ?? this.usual('runtime')
  })

  private readonly dev = memoize((purpose: keyof typeof DEV_NAMES): TargetList => {
    const targets = this.fullestOf(this.project.declarations.filter(({ scope }) => scope === 'dev')).filter(
      ({ declarations: [first], path }) => first?.section !== 'environment' || path.includes('envs')
    )
    const labelOf = ({ declarations: [first], file }: TargetList): string =>
      first?.group ?? relativeTo(this.project.folder, file).replace(/\.\w+$/, '')
    const named = [...DEV_NAMES[purpose], ...DEV_NAMES.any].flatMap((names) => {
      const pattern = new RegExp(`(?<![a-z])(?:${names})(?![a-z])`, 'i')
      return targets.filter((one) => pattern.test(labelOf(one))).sort((a, b) => labelOf(a).length - labelOf(b).length)
    })
    return named[0] ?? this.usual('dev')
  })

  /** The lists that hold these declarations and can take another, fullest first. */
  private fullestOf(declarations: readonly PythonDeclaration[]): TargetList[] {
    const wanted = new Set(declarations)
    // Poetry's optional packages stand in its main table, whatever their extra is for.
    const counts = ({ path }: TargetList, one: PythonDeclaration): boolean =>
      wanted.has(one) && !(one.section === 'extra' && path[1] === 'poetry')
    return [...this.filled().values()]
      .filter((target) => !target.path.includes('target') && target.declarations.some((one) => counts(target, one)))
      .sort((a, b) => b.declarations.length - a.declarations.length)
  }

  private readonly filled = lazy(() => {
    const { project, lists } = this
    const editable = project.declarations.filter((one) => !one.generated && !one.conda)
    const byPlace = groupBy(editable, (one) => [one.location.file, one.scope, one.section, one.group].join('\0'))
    const targets = new Map<string, TargetList & { declarations: PythonDeclaration[] }>()
    for (const declarations of byPlace.values()) {
      const [first] = declarations
      const section = first && lists.sectionOf(first, formatOf(project, first.location.file))
      if (!section) continue
      const target = getOrSet(targets, idOf(section), () => ({ ...section, declarations: [] }))
      target.declarations = target.declarations.concat(declarations)
    }
    return targets
  })

  /** Where the project's dialect keeps such a list. */
  private usual(scope: 'runtime' | 'dev'): TargetList {
    const { project } = this
    const { manifest } = project
    const format = formatOf(project, manifest)
    if (!format) throw new Refusal('is code, which is never edited', manifest)
    const at = (path: KeyPath, file = manifest): TargetList => this.holding({ file, format, path })
    if (format === script) return at(['dependencies'])
    if (format === toml) return at(tomlPathOf(project, scope, this.lists.textOf(manifest)))
    if (format === ini) return at(scope === 'dev' ? ['options.extras_require', 'dev'] : ['options', 'install_requires'])
    if (format === requirements) return at([], scope === 'dev' ? devFileBeside(manifest) : manifest)
    if (scope === 'dev') throw new Refusal('has no place for development packages', manifest)
    return at(PIP_LIST)
  }
}

function devFileBeside(file: string): string {
  const folder = folderOf(file)
  const name = nameOf(folder).toLowerCase() === 'requirements' ? 'dev' : 'requirements-dev'
  return childOf(folder, `${name}.${extensionOf(file) === 'in' ? 'in' : 'txt'}`)
}

/** The places that a dialect may already have, empty, in the order in which they are preferred. */
const DEV_PATHS: KeyPath[] = [
  ['dependency-groups', 'dev'],
  ['tool', 'poetry', 'group', 'dev', 'dependencies'],
  ['tool', 'poetry', 'dev-dependencies'],
  ['tool', 'pdm', 'dev-dependencies', 'dev'],
  ['tool', 'uv', 'dev-dependencies'],
  ['tool', 'rye', 'dev-dependencies'],
  ['project', 'optional-dependencies', 'dev']
]

function tomlPathOf({ manifest, manager }: PythonProject, scope: 'runtime' | 'dev', text: string): KeyPath {
  const data = parseToml(text)
  const name = nameOf(manifest).toLowerCase()
  if (name === 'pipfile') return [scope === 'dev' ? 'dev-packages' : 'packages']
  if (name === 'pixi.toml') return scope === 'dev' ? ['feature', 'dev', 'pypi-dependencies'] : ['pypi-dependencies']
  const flit = get(data, 'tool', 'flit', 'metadata') && ['tool', 'flit', 'metadata']
  if (scope === 'dev') {
    const usual =
      manager === 'poetry' ? ['tool', 'poetry', 'group', 'dev', 'dependencies'] : ['dependency-groups', 'dev']
    return DEV_PATHS.find((path) => get(data, ...path)) ?? (flit ? [...flit, 'requires-extra', 'dev'] : usual)
  }
  const isDynamic = textsOf(get(data, 'project', 'dynamic')).includes('dependencies')
  if (get(data, 'project', 'dependencies')) return ['project', 'dependencies']
  if (
    get(data, 'tool', 'poetry', 'dependencies') ??
    (get(data, 'tool', 'poetry') && (isDynamic || !get(data, 'project')))
  ) {
    return ['tool', 'poetry', 'dependencies']
  }
  if (flit) return [...flit, 'requires']
  if (isDynamic) throw new Refusal('leaves its dependencies to the build', manifest)
  if (get(data, 'project', 'name')) return ['project', 'dependencies']
  if (get(data, 'tool', 'pixi')) return ['tool', 'pixi', 'pypi-dependencies']
  throw new Refusal('has no list of runtime dependencies', manifest)
}
