// Turns a project's imports into uses.
import { getOrSet, lazy } from '../../collections.js'
import type { Use } from '../../model.js'
import { isUnproved } from '../../proof.js'
import { extensionOf, nameOf } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { BUILD_MODULES, CYTHON_MODULES, NOTEBOOK_MODULES } from '../known/modules.js'
import { keyOf, rootOf } from '../known/names.js'
import { timingOf } from '../modules/edges.js'
import type { ProjectModules } from '../modules/index.js'
import type { PackageImport } from '../modules/resolver.js'
import type { Source } from '../modules/sources.js'
import { versionsLacking } from '../packages/stdlib.js'
import { declarationsFor } from '../projects/declared.js'
import { isTestCode } from '../source/file-names.js'
import type { PythonImport } from '../source/imports.js'

/** A use before it is known which package it concerns. */
export interface Sighting extends Pick<Use, 'strength' | 'shipped' | 'location' | 'reason'> {
  /** For a use without an import: it stands under a condition, or only in a function. */
  guard?: 'branch' | 'function' | undefined
  /** That function. */
  within?: string | undefined
}

export interface PythonUse extends Use, Sighting {
  statement?: PythonImport
  target?: PackageImport
  /** What else may supply a fixture, marker or option of pytest, as a clause. */
  otherSupplier?: string | undefined
}

const BUILD_SCRIPT = /^(?:setup|setup_\w+|versioneer|build|ez_setup)\.py$/
const CYTHON_EXTENSIONS = new Set(['pyx', 'pxd', 'pxi'])

export class ImportUses {
  private readonly reasons = new Map<string, string>()

  constructor(private readonly modules: ProjectModules) {}

  readonly all = lazy((): PythonUse[] => {
    const uses: PythonUse[] = []
    for (const source of this.modules.scanned.all) {
      for (const item of source.computed.length > 0 ? [...source.imports, ...partlyComputed(source)] : source.imports) {
        if (item.level > 0) continue
        const targets = this.modules.resolver.targetsOf(item.module, item.names, source.file)
        for (const target of targets.length > 1 ? new Set(targets) : targets) {
          uses.push(this.ofImport(source, item, this.asFallback(item, target)))
        }
      }
    }
    return uses
  })

  ofModule(module: string, sighting: Sighting): PythonUse | undefined {
    const [target] = this.modules.resolver.targetsOf(module, [], sighting.location.file)
    return target && useOf(target, sighting)
  }

  private ofImport(source: Source, item: PythonImport, target: PackageImport): PythonUse {
    const { file, shipped } = source
    const { module, line, column } = item
    const reason = getOrSet(this.reasons, module, () => `imports ${code(module)}`)
    const strength = this.strengthOf(source, item, target)
    const use = useOf(target, { strength, shipped, location: { file, line, column }, reason, within: item.within })
    use.statement = item
    return shipped || use.strength === 'possible' || isTestCode(file) ? use : this.inBuild(use, item)
  }

  /** Build requirements serve any script but a test. What setup.py imports as it loads must be among them. */
  private inBuild(use: PythonUse, item: PythonImport): PythonUse {
    if (use.keys.some((key) => this.buildKeys().has(key))) return { ...use, strength: 'possible' }
    const { file } = use.location
    const isLoaded = file.endsWith('setup.py') && this.modules.routes.build().routeTo(file, 'load')
    const isNeeded = isLoaded && use.strength === 'required' && timingOf(item, true) === 'load'
    return isNeeded ? { ...use, shipped: true, remedy: { scope: 'build' } } : use
  }

  private readonly buildKeys = lazy(
    () => new Set(declarationsFor(this.modules.project).flatMap(({ key, scope }) => (scope === 'build' ? key : [])))
  )

  private strengthOf(source: Source, item: PythonImport, target: PackageImport): PythonImport['strength'] {
    // Sphinx has no interface for extensions but that of docutils.
    const extendsSphinx = target.name === 'docutils' && !source.shipped && this.modules.providers.declared.has('sphinx')
    if (extendsSphinx || comesWithRunner(source, item, target)) return 'possible'
    if (!target.lackedOn) return item.strength
    // A module that only some versions lack is needed only where no check of the version could stand in the way.
    const isUnguarded = source.shipped && (item.strength === 'required' || item.fallbackFor !== undefined)
    const route = isUnguarded && !source.file.endsWith('.pyi') ? this.modules.routes.routeTo(source.file) : undefined
    if (!route || isUnproved(route) || route.when === 'condition') return 'possible'
    return item.when === 'load' || item.when === 'call' || item.within !== undefined ? 'required' : 'possible'
  }

  /** `except ImportError: import tomli` is certain to run on the versions that lack `tomllib`. */
  private asFallback({ fallbackFor }: PythonImport, target: PackageImport): PackageImport {
    if (fallbackFor === undefined || target.isOptional) return target
    const lackedOn = versionsLacking(fallbackFor.split('.', 2).join('.'), this.modules.entries.versions())
    return lackedOn.length === 0 ? target : { ...target, lackedOn }
  }
}

function useOf(target: PackageImport, { strength, shipped, location, reason, guard, within }: Sighting): PythonUse {
  const use: PythonUse = {
    name: target.name,
    keys: target.keys,
    strength,
    shipped,
    location,
    reason,
    guard,
    within,
    target
  }
  if (target.isOptional) use.strength = 'possible'
  if (target.nameUnknown) use.nameUnknown = true
  if (target.remedy) use.remedy = target.remedy
  return use
}

/** `import_module(f"sqlalchemy.dialects.{name}")` names its package, whatever the rest is. */
const partlyComputed = ({ computed }: Source): PythonImport[] =>
  computed
    .filter(({ prefix }) => prefix.includes('.'))
    .map(({ prefix, level, line, column }) => {
      const module = prefix.slice(0, prefix.lastIndexOf('.'))
      return { module, level, names: [], strength: 'possible', when: 'call', byCall: true, line, column }
    })

/** Whatever runs the file brings the package along, so it need not be declared. */
function comesWithRunner(source: Source, item: PythonImport, target: PackageImport): boolean {
  const { file, shipped, isForeign, installs } = source
  const { module, names, strength, when, byCall } = item
  if (isForeign) return true
  const root = rootOf(module)
  // Type checkers have their own copy.
  if (strength === 'type' && root === 'typing_extensions') return true
  // Tests import modules that they have just written, or that are meant to fail.
  if (target.nameUnknown && when !== 'load' && !shipped && isTestCode(file)) return true
  // `__import__("pkg_resources").declare_namespace(__name__)` is left out of wheels.
  if (BUILD_MODULES.has(root))
    return BUILD_SCRIPT.test(nameOf(file)) || (byCall && root === 'pkg_resources' && nameOf(file) === '__init__.py')
  if (file.endsWith('.py')) return false
  if (CYTHON_EXTENSIONS.has(extensionOf(file))) return CYTHON_MODULES.has(root)
  if (extensionOf(file) !== 'ipynb') return false
  const isInstalled = installs.some((name) => target.nameUnknown ?? target.keys.includes(keyOf(name)))
  return isInstalled || NOTEBOOK_MODULES.test([module, ...names].join('.'))
}
