// Turns a project's imports into uses.
import { getOrSet, lazy } from '../../collections.js'
import type { Use } from '../../model.js'
import { extensionOf, nameOf } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import type { PythonImport, Sighting } from './code.js'
import { BUILD_MODULES, CYTHON_MODULES, NOTEBOOK_MODULES } from '../known/modules.js'
import { Doubts } from '../modules/doubts.js'
import { OptionalPackages, type ResolvedImport } from '../modules/optional.js'
import type { Parts, Resolver, Want } from '../modules/resolver.js'
import { isTestCode } from '../source/file-names.js'
import { ShippingDoubts } from '../modules/shipping-doubts.js'
import type { Source } from '../modules/sources.js'
import { keyOf, rootOf } from '../known/names.js'

const BUILD_SCRIPT = /^(?:setup|setup_\w+|versioneer|build|ez_setup)\.py$/
const CYTHON_EXTENSIONS = new Set(['pyx', 'pxd', 'pxi'])

export class ImportUses {
  readonly doubts: Doubts
  private readonly shipping: ShippingDoubts
  readonly optional: OptionalPackages
  private readonly reasons = new Map<string, string>()

  constructor(
    private readonly parts: Parts,
    private readonly resolver: Resolver
  ) {
    this.shipping = new ShippingDoubts(parts)
    this.optional = new OptionalPackages(parts, this.resolved)
    this.doubts = new Doubts(
      parts,
      lazy(() => new Set(this.resolved().map(({ want }) => want)))
    )
  }

  private readonly resolved = lazy(() => {
    const resolved: ResolvedImport[] = []
    for (const source of this.parts.sources.all) {
      for (const item of source.computed.length > 0 ? [...source.imports, ...partlyComputed(source)] : source.imports) {
        if (item.level > 0) continue
        const wants = this.resolver.wantsOf(item.module, item.names, source.file)
        for (const want of wants.length > 1 ? new Set(wants) : wants) resolved.push({ source, item, want })
      }
    }
    return resolved
  })

  readonly all = lazy((): Use[] =>
    this.resolved().map(({ source, item, want }) => {
      const { module, line, column } = item
      const isAtStake = source.shipped && item.strength === 'required' && !this.isForProduction(want)
      const doubt = isAtStake
        ? (this.shipping.doubtAbout(source, item, want) ?? this.optional.doubtAbout({ source, item, want }))
        : undefined
      return this.useOf(want, {
        strength: isAtHand(source, item, want) || this.extendsSphinx(source, want) ? 'possible' : item.strength,
        shipped: source.shipped,
        location: { file: source.file, line, column },
        reason: getOrSet(this.reasons, module, () => `imports ${code(module)}`),
        ...(doubt === undefined ? {} : { doubt })
      })
    })
  )

  ofModule(module: string, sighting: Sighting): Use | undefined {
    const [want] = this.resolver.wantsOf(module, [], sighting.location.file)
    return want && this.useOf(want, sighting)
  }

  private readonly productionKeys = lazy(() => {
    const { declarations } = this.parts.project
    return new Set(declarations.flatMap(({ key, scope }) => (scope === 'runtime' || scope === 'optional' ? key : [])))
  })

  /** Sphinx has no interface for extensions but that of docutils. */
  private extendsSphinx({ shipped }: Source, { name }: Want): boolean {
    return name === 'docutils' && !shipped && this.parts.providers.declared.has('sphinx')
  }

  private isForProduction({ keys }: Want): boolean {
    return keys.some((key) => this.productionKeys().has(key))
  }

  private useOf(want: Want, sighting: Sighting): Use {
    const { name, keys, nameUnknown, isOptional, undeclared } = want
    const strength = isOptional ? 'possible' : sighting.strength
    const use: Use = {
      name,
      keys,
      strength,
      shipped: sighting.shipped,
      location: sighting.location,
      reason: sighting.reason
    }
    if (nameUnknown) use.nameUnknown = true
    if (strength === 'possible') return use
    const doubt =
      want.doubt ??
      sighting.doubt ??
      (undeclared !== undefined ? this.doubts.aboutUndeclared(want, use.location.file) : undefined)
    if (doubt !== undefined) use.doubt = doubt
    return use
  }
}

/** `import_module(f"sqlalchemy.dialects.{name}")` names its package, whatever the rest is. */
const partlyComputed = ({ computed }: Source): PythonImport[] =>
  computed
    .filter(({ prefix }) => prefix.includes('.'))
    .map(({ prefix, line, column }) => {
      const module = prefix.slice(0, prefix.lastIndexOf('.'))
      return { module, level: 0, names: [], strength: 'possible', when: 'later', byCall: true, line, column }
    })

/** Whatever runs the file brings the package along, so it need not be declared. */
function isAtHand(source: Source, item: PythonImport, want: Want): boolean {
  const { file, shipped, isForeign, installs } = source
  const { module, names, strength, when, byCall } = item
  if (isForeign) return true
  const root = rootOf(module)
  // Type checkers have their own copy.
  if (strength === 'type' && root === 'typing_extensions') return true
  // Tests import modules that they have just written, or that are meant to fail.
  if (want.nameUnknown && when === 'later' && !shipped && isTestCode(file)) return true
  // `__import__("pkg_resources").declare_namespace(__name__)` is left out of wheels.
  if (BUILD_MODULES.has(root)) return BUILD_SCRIPT.test(nameOf(file)) || (byCall && nameOf(file) === '__init__.py')
  if (file.endsWith('.py')) return false
  if (CYTHON_EXTENSIONS.has(extensionOf(file))) return CYTHON_MODULES.has(root)
  if (extensionOf(file) !== 'ipynb') return false
  const isInstalled = installs.some((name) => want.nameUnknown ?? want.keys.includes(keyOf(name)))
  return isInstalled || NOTEBOOK_MODULES.test([module, ...names].join('.'))
}
