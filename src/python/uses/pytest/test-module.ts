// What one Python file asks of pytest and gives to it. Nothing here depends on other files or on configuration.
import type { Position } from '../../../text/position.js'
import type { PluginName } from '../../known/pytest-names.js'

export interface TestClass {
  name: string
  outer: TestClass | undefined
  /** Where its tests look for fixtures before the module: itself, its bases in the file, and the classes around it. */
  chain: readonly TestClass[]
  subclasses: TestClass[]
  /** It or a class of its chain has a base from another file. */
  hasForeignBase: boolean
  /** unittest runs its tests, and hands them no arguments. */
  isUnittest: boolean
  definitions: Definition[]
  /** pytest passes over a class with a constructor or `__test__ = False`. */
  refused: boolean
}

export interface PluginRequest extends Position {
  pluginName: PluginName
  /** It is asked for whenever the code around it is collected. */
  sure: boolean
  /** The plain function that it belongs to, which asks only if it is a test. */
  inPlainFunction?: string
  /** It is a parameter, not a call or a mark. */
  isArgument?: boolean
  /** The name of the fixture that asks. */
  askedBy?: string
  inClass?: TestClass
}

export interface Definition {
  /** The name by which it is asked for. */
  name: string
  /** The Python name that holds it. */
  binding: string
  /** It surely is a fixture, and is defined under no condition. */
  sure: boolean
}

export interface FromImport {
  module: string
  level: number
  /** `*` for all. */
  name: string
  binding: string
  sure: boolean
}

export interface NamedPlugin extends Position {
  name: string
  sure: boolean
}

export interface TestModule {
  asks: PluginRequest[]
  /** Those outside classes. */
  definitions: Definition[]
  /** The plugins' fixtures that it may define, in classes too. */
  defines: Set<PluginName>
  imports: FromImport[]
  /** What `pytest_plugins` names. */
  plugins: NamedPlugin[]
  /** `pytest_plugins` is computed. */
  computesPlugins: boolean
  /** The plugins' markers, options and keys that it registers as its own. */
  registers: Set<PluginName>
  /** Fixture names that a test in it gives values to. */
  parametrized: Set<PluginName>
  /** Fixture names that `pytest_generate_tests` may give values to. */
  generated: Set<PluginName>
  /** Modules and plugins whose presence it tests. */
  probes: Set<string>
  /** Paths and patterns in `collect_ignore` and `collect_ignore_glob`. */
  ignored: string[]
}
