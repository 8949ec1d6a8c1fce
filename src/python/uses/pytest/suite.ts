// A project's files as pytest sees them. Every answer is worked out on first use.
import { getOrSet, lazy, memoize } from '../../../collections.js'
import { problemOf } from '../../../errors.js'
import { parsedOrNothing } from '../../../mentions/search.js'
import { childOf, folderOf, foldersUpFrom, nameOf, resolvePath } from '../../../text/paths.js'
import type { PythonCode } from '../code.js'
import type { PythonImport } from '../../source/imports.js'
import { scanSource } from '../../source/scanner/index.js'
import { CONFIG_NAMES, DEFAULT_DISCOVERY, isDedicatedConfig, type PytestConfig, readPytestConfig } from './config.js'
import { type Collector, collectorOf, covers } from './discovery.js'
import { hintsIn, NO_HINTS, type PytestHints, wantsHints } from '../../source/pytest-hints.js'
import { readTestModule } from './read-module.js'
import type { TestModule } from './test-module.js'

export interface ConfigFile {
  file: string
  config: PytestConfig
  /** It is the project's own, and pytest reads it without being told to. */
  active: boolean
}

export interface Suite {
  code: PythonCode
  /** The project's own, and the one above it that it inherits. */
  configs: readonly ConfigFile[]
  /** A configuration file for pytest alone cannot be read. */
  hasBrokenConfig: boolean
  /** The test modules and conftest.py files. */
  collected: ReadonlySet<string>
  collectorFor(file: string): Collector
  /** A run without arguments gets to the file. */
  isReached(file: string): boolean
  /** The conftest.py files that serve a folder, nearest first. */
  conftestsOf(folder: string): readonly string[]
  isSource(file: string): boolean
  hints(file: string): PytestHints
  module(file: string): TestModule | undefined
  importsOf(file: string): readonly PythonImport[]
  /** The file of a module in the tree, in a folder of fixtures too. */
  resolve(module: string, level: number, importer: string): string | undefined
}

export const isConftest = (file: string): boolean => nameOf(file) === 'conftest.py'

const CONFIG_FILE = /(?:^|\/)(?:\.?pytest[\w.-]*\.(?:ini|toml)|pyproject\.toml|tox\.ini|setup\.cfg)$/

export function suiteOf(code: PythonCode): Suite {
  const { context, project } = code
  const { tree, files } = context
  const broken = new Set<string>()
  const configIn = memoize((file: string): PytestConfig | undefined => {
    try {
      return readPytestConfig(tree, file)
    } catch (error) {
      const problem = problemOf(file, error)
      // The others are manifests, whose faults are told where they are read.
      if (CONFIG_NAMES.includes(nameOf(file)) && isDedicatedConfig(nameOf(file))) {
        broken.add(file)
        context.problem(problem)
      }
      return undefined
    }
  })
  const configAt = (folder: string): string | undefined =>
    CONFIG_NAMES.map((name) => childOf(folder, name)).find((file) => files.has(file) && configIn(file))

  const own = new Set(code.files.filter((file) => !file.endsWith('.py') && CONFIG_FILE.test(file)))
  // Deeper down, one without tests beside it is a sample.
  const isActive = (file: string): boolean =>
    own.has(file) &&
    configAt(folderOf(file)) === file &&
    (folderOf(file) === project.folder || files.below(folderOf(file)).some(wantsHints))
  const inherited = foldersUpFrom(project.folder).reduce<string | undefined>(
    (found, up) => found ?? configAt(up),
    undefined
  )
  const configs = [...new Set(inherited === undefined ? own : [...own, inherited])].flatMap((file): ConfigFile[] => {
    const config = configIn(file)
    return config ? [{ file, config, active: isActive(file) }] : []
  })

  const exists = (path: string): boolean => files.has(path) || files.hasFolder(path)
  const collectors = new Map<string, Collector>()
  const roots = new Map(configs.filter((one) => one.active).map((one) => [folderOf(one.file), one.config]))
  const fallback = configs.find((one) => one.file === inherited)?.config.discovery ?? DEFAULT_DISCOVERY
  const collectorAt = memoize((folder: string): Collector => {
    const root = (roots.size > 0 && foldersUpFrom(folder).find((up) => roots.has(up))) || project.folder
    // Run from a project below the configuration, pytest pays no heed to `testpaths`.
    const discovery = roots.get(root)?.discovery ?? { ...fallback, testPaths: [], ignored: [] }
    return getOrSet(collectors, root, () => collectorOf(root, discovery, exists))
  })
  const collectorFor = (file: string): Collector => collectorAt(folderOf(file))

  const sources = lazy(() => new Map(code.sources.map((source) => [source.file, source])))
  const module = (file: string): TestModule | undefined => parsedOrNothing(tree, file, readTestModule)
  const hints = (file: string): PytestHints =>
    sources().get(file)?.pytest ?? parsedOrNothing(tree, file, hintsIn) ?? NO_HINTS
  const conftestsOf = memoize((folder: string): readonly string[] =>
    foldersUpFrom(folder)
      .map((up) => childOf(up, 'conftest.py'))
      .filter((file) => files.has(file))
  )
  const ignoredBy = memoize((conftest: string) =>
    covers(folderOf(conftest), (hints(conftest).ignores ? module(conftest)?.ignored : undefined) ?? [])
  )
  const importRoots = configs.flatMap(({ file, config }) =>
    config.importPaths.flatMap((path) => resolvePath(folderOf(file), path) ?? [])
  )

  return {
    code,
    configs,
    hasBrokenConfig: broken.size > 0,
    collected: new Set(
      code.sources
        .map((source) => source.file)
        .filter((file) => file.endsWith('.py') && (isConftest(file) || collectorFor(file).isTestFile(file)))
    ),
    collectorFor,
    conftestsOf,
    module,
    isReached: memoize(
      (file: string) =>
        collectorFor(file).reaches(file) && !conftestsOf(folderOf(file)).some((conftest) => ignoredBy(conftest)(file))
    ),
    isSource: (file) => sources().has(file),
    hints,
    importsOf: (file) => (sources().get(file) ?? parsedOrNothing(tree, file, scanSource))?.imports ?? [],
    resolve: (name, level, importer) => {
      const found = code.fileOfModule(name, level, importer)
      if (found?.endsWith('.py')) return found
      const above = foldersUpFrom(folderOf(importer))
      return (level > 0 ? above.slice(level - 1, level) : [...above, ...importRoots, ...project.sourceRoots])
        .map((root) => (name === '' ? root : childOf(root, name.replaceAll('.', '/'))))
        .flatMap((path) => [`${path}.py`, childOf(path, '__init__.py')])
        .find((file) => files.has(file))
    }
  }
}
