// What the tables of build backends say: where the code is, and which files hold the requirements.
import { type Data, entriesOf, get, stringOf, stringsOf, textsOf } from '../../../formats/data.js'
import { nameOf } from '../../../text/paths.js'
import { type Manifest, placementOfExtra, RUNTIME } from './manifest.js'

/** Keys below [tool]. */
const SOURCE_ROOT_KEYS = [
  'setuptools.packages.find.where',
  'pdm.build.package-dir',
  'maturin.python-source',
  'uv.build-backend.module-root'
]
const MODULE_KEYS = [
  'setuptools.packages',
  'setuptools.py-modules',
  'flit.module.name',
  'flit.metadata.module',
  'maturin.module-name',
  'uv.build-backend.module-name'
]

export function readBackends(manifest: Manifest, tool: Data | undefined): void {
  const textsAt = (path: string): string[] => textsOf(get(tool, ...path.split('.')))
  for (const root of SOURCE_ROOT_KEYS.flatMap(textsAt)) manifest.addPath(manifest.sourceRoots, root)
  for (const module of MODULE_KEYS.flatMap(textsAt)) manifest.modules.push(module)
  for (const path of textsAt('scikit-build.wheel.packages')) manifest.addPath(manifest.sourceRoots, `${path}/..`)
  readSetuptools(manifest, get(tool, 'setuptools'))
  readOldFlit(manifest, get(tool, 'flit'))
}

/** One entry of setuptools' `package_dir`. */
export function addPackageFolder(manifest: Manifest, module: string, folder: string): void {
  if (module === '') manifest.addPath(manifest.sourceRoots, folder)
  else manifest.modules.push(module)
  const ending = `/${module.replaceAll('.', '/')}`
  if (module !== '' && folder.endsWith(ending)) manifest.addPath(manifest.sourceRoots, folder.slice(0, -ending.length))
}

/** A file that is installed as a command. Its entry point's target is its path. */
export function addScriptFile(manifest: Manifest, path: string, offset: number): void {
  manifest.addEntryPoint('console_scripts', nameOf(path), path, offset)
}

function readSetuptools(manifest: Manifest, setuptools: Data | undefined): void {
  for (const { value, start } of stringsOf(get(setuptools, 'script-files'))) addScriptFile(manifest, value, start)
  for (const { key, value } of entriesOf(get(setuptools, 'package-dir'))) {
    addPackageFolder(manifest, key, stringOf(value) ?? '.')
  }
  for (const pattern of textsOf(get(setuptools, 'packages', 'find', 'include'))) {
    manifest.modules.push(...(/^\w+(?:\.\w+)*/.exec(pattern) ?? []))
  }
  manifest.excludedModules.push(...textsOf(get(setuptools, 'packages', 'find', 'exclude')))
  const extensions = get(setuptools, 'ext-modules')
  for (const item of extensions?.kind === 'list' ? extensions.items : [])
    manifest.modules.push(...textsOf(get(item, 'name')).slice(0, 1))

  const files = get(setuptools, 'dynamic', 'dependencies', 'file')
  manifest.includeAll(files, RUNTIME)
  if (files) manifest.defersDependencies = false
  for (const { key, value } of entriesOf(get(setuptools, 'dynamic', 'optional-dependencies')))
    manifest.includeAll(get(value, 'file'), placementOfExtra(key))
}

/** Flit had its own table before PEP 621. */
function readOldFlit(manifest: Manifest, flit: Data | undefined): void {
  const metadata = get(flit, 'metadata')
  if (!metadata) return
  manifest.startsProject = manifest.isPackage = true
  manifest.name ??= stringOf(get(metadata, 'dist-name') ?? get(metadata, 'module'))
  manifest.supports(stringOf(get(metadata, 'requires-python')), textsOf(get(metadata, 'classifiers')))
  manifest.addAll(get(metadata, 'requires'), RUNTIME)
  manifest.addEach(get(metadata, 'requires-extra'), placementOfExtra)
  manifest.addEntryPointTable('console_scripts', get(flit, 'scripts'))
}
