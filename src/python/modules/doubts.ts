// Why a finding about imports could be wrong. An error must be a certainty, so each of these lowers it to a warning.
import { lazy, memoize } from '../../collections.js'
import { holdsOtherThings } from '../../layout.js'
import { orNothing, parsedOrNothing } from '../../mentions/search.js'
import type { Declaration } from '../../model.js'
import { nameOf } from '../../text/paths.js'
import { code, escapeRegExp } from '../../text/strings.js'
import { CYTHON_MODULES } from '../known/modules.js'
import { DEVELOPMENT_TOOLS } from '../known/tools.js'
import { parseRequirementsFile } from '../projects/manifests/requirements-file.js'
import type { PythonDeclaration } from '../projects/project.js'
import { hostOf } from './nesting.js'
import { doubtFromPurpose } from './purpose.js'
import type { Parts, Want } from './resolver.js'
import { presenceOf } from '../packages/stdlib.js'
import { keyOf, rootOf, squash } from '../known/names.js'

const LOOKS_GENERATED =
  /^_|_pb2(?:_grpc)?$|_(?:rc|ui|generated)$|^(?:ui|gen|generated)(?:_|$)|(?:settings|config|secrets?)(?:_|$)/
const NATIVE_SOURCE = /\.(?:c|cc|cpp|cxx|cu|h|hpp|rs)$/
const NATIVE_BUILD = new Set(['Cargo.toml', 'CMakeLists.txt', 'meson.build', 'buf.gen.yaml'])

/** One name holds the other, as a fork's or a rebuild's does. */
function resembles(first: string, second: string): boolean {
  const [shorter = '', longer = ''] = [squash(first), squash(second)].sort((a, b) => a.length - b.length)
  return shorter.length >= 3 && (shorter.length >= 5 ? longer.includes(shorter) : longer.startsWith(shorter))
}

export class Doubts {
  constructor(
    private readonly parts: Parts,
    /** What the imports call for, once they have all been resolved. */
    private readonly wants: () => ReadonlySet<Want>
  ) {}

  /** Declarations that no import accounts for. */
  private readonly idle = lazy(() => {
    const used = new Set([...this.wants()].flatMap(({ keys }) => keys))
    return [...this.parts.providers.declared.values()].filter(({ key, scope }) => scope !== 'build' && !used.has(key))
  })

  private readonly supplierOf = memoize((want: Want) => this.idle().find((one) => this.couldProvide(one, want)))

  private readonly undeclared = lazy(() =>
    [...this.wants()].filter(
      ({ undeclared, name }) => undeclared !== undefined && !presenceOf(name, {}) && !CYTHON_MODULES.has(name)
    )
  )

  /** Why an import that no declaration seems to meet might be met all the same. */
  aboutUndeclared(want: Want, importer: string): string | undefined {
    const supplier = this.supplierOf(want)
    if (supplier) return `it could come from ${code(supplier.name)}, whose modules are not known for certain`
    if (!want.nameUnknown) return undefined
    const { strays, providers, repository } = this.parts
    const changer = strays.pathChangerFor(importer)
    if (changer) return `${code(changer.file)} adds to the import path`
    if (LOOKS_GENERATED.test(want.name) || this.buildsNativeCode()) return 'the module could be generated'
    if (repository.context.files.has('.gitmodules')) return 'the module could be in a git submodule'
    const opaque = [...providers.declared.values()].find(
      ({ key, scope }) => scope !== 'build' && !providers.knownModulesOf(key)
    )
    return opaque && `it could come from ${code(opaque.name)}, whose modules are not known`
  }

  aboutUnused(declaration: PythonDeclaration): string | undefined {
    const { sources, providers, repository } = this.parts
    const [unreadable] = sources.unreadable
    if (unreadable !== undefined) return `${code(unreadable)} could not be read`
    if (declaration.shared) return 'other projects include the file that declares it'
    if (sources.isEmpty && !this.servesMembers() && holdsOtherThings(repository.context.files.all, /\.py$/)) {
      return 'the project has no Python code of its own'
    }
    if (this.isBundled(declaration)) return 'the project may exist to install its own parts together'
    const stray = this.undeclared().find((want) => this.couldProvide(declaration, want))
    if (stray) return `its modules are not known for certain, and it could provide ${code(stray.name)}`
    const purpose = doubtFromPurpose(declaration, this.parts)
    if (purpose !== undefined) return purpose
    const host = this.host()
    if (host) return `the folder imports the code of ${code(host.manifest)}, which may need the package`
    const modules = providers.modulesOf(declaration.key)
    const isTool = DEVELOPMENT_TOOLS.has(declaration.key) || declaration.key.startsWith('pytest-')
    for (const { file, computed, shipped, isForeign } of sources.all) {
      if (isForeign || shipped === (declaration.scope === 'dev')) continue
      const load = computed.find(
        ({ prefix }) => (prefix !== '' || !isTool) && modules.some((module) => module.startsWith(prefix))
      )
      if (load) return `${code(`${file}:${load.line}`)} imports a module whose name is computed`
    }
    const native = this.nativeFileNaming(modules)
    if (native !== undefined) return `the native code in ${code(native)} may use it`
    const mayBeIndirect = declaration.generated && !this.isNotedAsDirect(declaration)
    return mayBeIndirect ? 'a tool wrote the list, and another package in it could need this one' : undefined
  }

  /** A compiled list says where each pin comes from: `# via -r requirements.in`. */
  private isNotedAsDirect({ key, location, conda }: PythonDeclaration): boolean {
    const list = conda
      ? undefined
      : parsedOrNothing(this.parts.repository.context.tree, location.file, parseRequirementsFile)
    return list?.origins.get(key)?.every((origin) => origin.startsWith('-r ')) ?? false
  }

  private readonly host = lazy(() => hostOf(this.parts))

  private readonly servesMembers = lazy(() =>
    this.parts.repository.projects.some(({ parent, published }) => parent === this.parts.project && !published)
  )

  /** An extension imports by a string, or includes a package's headers. */
  private nativeFileNaming(modules: readonly string[]): string | undefined {
    const { sources, repository } = this.parts
    if (modules.length === 0) return undefined
    const naming = new RegExp(`(?:"|<|\\buse )(?:${modules.map(escapeRegExp).join('|')})["./:]`)
    const names = (file: string): boolean => naming.test(orNothing(() => repository.context.tree.read(file)) ?? '')
    return sources.files.find((file) => NATIVE_SOURCE.test(file) && names(file))
  }

  /** A metapackage lists its namesakes, and a workspace's root its members. */
  private isBundled({ key, path }: PythonDeclaration): boolean {
    const { project, repository } = this.parts
    const local = repository.localPackage(key, path)
    return local !== undefined && (local.parent === project || key.startsWith(`${keyOf(project.name ?? '')}-`))
  }

  private couldProvide({ key }: Declaration, want: Want): boolean {
    const { providers } = this.parts
    if (providers.declared.get(key)?.nameGuessed) return true
    const modules = providers.knownModulesOf(key)
    // A project's own fork may have had the original's module before it took one of its own.
    if (key === `${keyOf(want.name)}-${keyOf(this.parts.project.name ?? '').split('-', 1)[0] ?? ''}`) return true
    if (!want.nameUnknown) return !modules && (resembles(key, want.name) || resembles(key, want.undeclared ?? ''))
    if (!modules && want.name.includes('.')) return key.includes(keyOf(rootOf(want.name)))
    if (!modules || providers.declared.get(key)?.remote) return true
    const isInSameNamespace = (module: string): boolean => module.includes('.') && rootOf(module) === rootOf(want.name)
    return modules.length > 0 && (resembles(key, want.name) || modules.some(isInSameNamespace))
  }

  private readonly buildsNativeCode = lazy(() =>
    this.parts.sources.files.some((file) => NATIVE_BUILD.has(nameOf(file)))
  )
}
