// Where in a Python project's files a declaration belongs.
import { get, textsOf } from '../../formats/data.js'
import { parseToml } from '../../formats/toml.js'
import type { Tree, Use } from '../../model.js'
import type { PythonDeclaration, PythonProject } from '../../python/projects/project.js'
import { childOf, extensionOf, folderOf, nameOf, relativeTo } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { conda, PIP_LIST } from '../formats/conda.js'
import { ini } from '../formats/ini.js'
import { requirements } from '../formats/requirements.js'
import { script } from '../formats/script.js'
import { toml } from '../formats/toml.js'
import { sectionOf } from '../section.js'
import { type Format, type KeyPath, Refusal, type Section } from '../step.js'

/** A list with the declarations that it holds, which show its style. */
export interface Target extends Section {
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

export function runtimeTarget(project: PythonProject, tree: Tree): Target {
  const runtime = project.declarations.filter(({ scope }) => scope === 'runtime')
  const inManifest = runtime.filter(({ location }) => location.file === project.manifest)
  // Declared in another list alone, the package would still be lacking for those who install by the manifest.
  const candidates = inManifest.length > 0 ? inManifest : runtime
  if (candidates.length > 0 && candidates.every(({ generated }) => generated)) {
    throw new Refusal(`${code(candidates[0]?.location.file ?? '')} is generated`)
  }
  return targetsOf(project, candidates, tree)[0] ?? emptyTarget(project, 'runtime', tree)
}

export function devTarget(project: PythonProject, uses: readonly Use[], tree: Tree): Target {
  const dev = project.declarations.filter(({ scope }) => scope === 'dev')
  const targets = targetsOf(project, dev, tree).filter(
    ({ declarations: [first], path }) => first?.section !== 'environment' || path.includes('envs')
  )
  const labelOf = ({ declarations: [first], file }: Target): string =>
    first?.group ?? relativeTo(project.folder, file).replace(/\.\w+$/, '')
  const folders = uses.map(({ location }) => relativeTo(project.folder, location.file))
  const areAllIn = (pattern: RegExp): boolean => folders.length > 0 && folders.every((path) => pattern.test(path))
  const preferred = [
    ...(areAllIn(/(?:^|\/)doc(?:s|umentation)?\//) ? ['docs?|documentation'] : []),
    ...(areAllIn(/test/) ? ['tests?|testing'] : []),
    'dev|devel|develop|development|local|default',
    'tests?|testing'
  ].map((names) => new RegExp(`(?<![a-z])(?:${names})(?![a-z])`, 'i'))
  const named = preferred.flatMap((pattern) =>
    targets.filter((target) => pattern.test(labelOf(target))).sort((a, b) => labelOf(a).length - labelOf(b).length)
  )
  return named[0] ?? emptyTarget(project, 'dev', tree)
}

/** The lists that hold these declarations and can take another, fullest first. */
function targetsOf(project: PythonProject, declarations: readonly PythonDeclaration[], tree: Tree): Target[] {
  const byGroup = new Map<string, Target & { declarations: PythonDeclaration[] }>()
  for (const declaration of declarations) {
    const { location, group, section: kind, generated } = declaration
    if (generated || declaration.conda) continue
    const id = [location.file, kind, group].join('\0')
    const section = byGroup.get(id) ?? sectionOf(declaration, formatOf(project, location.file), tree)
    if (!section || section.path.includes('target')) continue
    // Poetry's optional packages stand in its main table, whatever their extra is for.
    if (kind === 'extra' && section.path[1] === 'poetry') continue
    byGroup.set(id, { ...section, declarations: [...(byGroup.get(id)?.declarations ?? []), declaration] })
  }
  return [...byGroup.values()].sort((a, b) => b.declarations.length - a.declarations.length)
}

function emptyTarget(project: PythonProject, scope: 'runtime' | 'dev', tree: Tree): Target {
  const file = project.manifest
  const format = formatOf(project, file)
  const at = (path: KeyPath, other = file): Target => ({
    file: other,
    format: format ?? requirements,
    path,
    declarations: []
  })
  if (!format) throw new Refusal(`${code(file)} is code, which is never edited`)
  if (format === script) return at(['dependencies'])
  if (format === toml) return at(tomlPathOf(project, scope, tree.read(file)))
  if (format === ini) return at(scope === 'dev' ? ['options.extras_require', 'dev'] : ['options', 'install_requires'])
  if (format === requirements) return at([], scope === 'dev' ? devFileBeside(file) : file)
  if (scope === 'dev') throw new Refusal(`${code(file)} has no place for development packages`)
  return at(PIP_LIST)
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
  if (isDynamic) throw new Refusal(`${code(manifest)} leaves its dependencies to the build`)
  if (get(data, 'project', 'name')) return ['project', 'dependencies']
  if (get(data, 'tool', 'pixi')) return ['tool', 'pixi', 'pypi-dependencies']
  throw new Refusal(`${code(manifest)} has no list of runtime dependencies`)
}
