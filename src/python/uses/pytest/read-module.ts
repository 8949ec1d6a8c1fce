// Reads the definitions of a Python file as pytest's collection does.
import { lazy } from '../../../collections.js'
import { LIMITS } from '../../../limits.js'
import type { Parser } from '../../../model.js'
import { positionsIn } from '../../../text/position.js'
import { detach } from '../../../text/strings.js'
import {
  type Assignment,
  type ClassDef,
  dottedName,
  type Expression,
  type FunctionDef,
  type Import,
  keywordOf,
  parseModule,
  type Statement
} from '../../source/syntax/index.js'
import { bindingsOf, calleeOf } from './bindings.js'
import { filledBy, isFixtureDecorator, requestedParameters } from './decorators.js'
import { ask, markerIn, type RequestContext, type Reader, readExpression, stringsIn } from './read-expression.js'
import { pluginNameOf } from '../../known/pytest-names.js'
import type { Definition, TestClass, TestModule } from './test-module.js'

interface Scope extends RequestContext {
  /** What the module and the classes around apply to each test. */
  decorators: readonly Expression[]
  /** The function that the statements stand in. */
  inFunction?: string
  /** The statements stand directly in a class. */
  isClassBody: boolean
}

export const readTestModule: Parser<TestModule> = (text, file) => {
  const module = parseModule(text, file)
  const found: TestModule = {
    asks: [],
    definitions: [],
    defines: new Set(),
    imports: [],
    plugins: [],
    computesPlugins: false,
    registers: new Set(),
    parametrized: new Set(),
    generated: new Set(),
    probes: new Set(),
    ignored: []
  }
  const reader: Reader = {
    found,
    bindings: bindingsOf(module),
    classes: new Map(),
    positionAt: positionsIn(text),
    namesFixturesInStrings: /lazy_fixture|fixture_ref|getfixturevalue\(\s*[^\s"']/.test(text),
    runsInnerTests: /\b(?:pytester|testdir)\b/.test(text),
    markerLines: lazy(() => [...new Set(stringsIn(module).map(({ value }) => markerIn(value)))])
  }
  readBlock(reader, module.body, { sure: true, decorators: marksIn(reader, module.body), isClassBody: false })
  return found
}

/** `pytest_plugins` stands near the top of what may be a long file, so the definitions after it are not parsed. */
export const readPluginList: Parser<Pick<TestModule, 'plugins' | 'computesPlugins'>> = (text, file) => {
  const last = text.lastIndexOf('pytest_plugins')
  const rest = text.slice(last).search(/\n(?:def |class |@)/)
  const { plugins, computesPlugins } = readTestModule(rest < 0 ? text : text.slice(0, last + rest), file)
  return { plugins, computesPlugins }
}

function readBlock(reader: Reader, body: readonly Statement[], scope: Scope): void {
  for (const statement of body) {
    if (statement.kind === 'function') readFunction(reader, statement, scope)
    else if (statement.kind === 'class') readClass(reader, statement, scope)
    else if (statement.kind === 'import') readImport(reader, statement, scope)
    else if (statement.kind === 'compound') {
      for (const clause of statement.clauses) {
        for (const item of clause.items) readExpression(reader, item.value, { ...scope, sure: false })
        readBlock(reader, clause.body, { ...scope, sure: scope.sure && clause.keyword === 'with' })
      }
    } else {
      if (statement.kind === 'assignment' && scope.inFunction === undefined) readAssignment(reader, statement, scope)
      readExpression(reader, statement, scope)
    }
  }
}

/** The marks that `pytestmark` applies to a whole module or class. */
function marksIn({ bindings }: Reader, body: readonly Statement[]): Expression[] {
  return body.flatMap((statement) => {
    if (statement.kind !== 'assignment' || !statement.value || targetOf(statement) !== 'pytestmark') return []
    const value = bindings.valueOf(statement.value)
    return 'items' in value ? value.items : [value]
  })
}

const targetOf = (assignment: Assignment): string | undefined => dottedName(assignment.targets[0])

function classOf({ classes }: Reader, definition: ClassDef, outer: TestClass | undefined): TestClass {
  const names = definition.bases.map((base) => dottedName(base) ?? '').filter((name) => name !== 'object')
  const bases = names.flatMap((name) => classes.get(name) ?? [])
  const above = outer ? [...bases, outer] : bases
  const made: TestClass = {
    name: detach(definition.name),
    outer,
    chain: [],
    subclasses: [],
    hasForeignBase: bases.length < names.length || above.some((one) => one.hasForeignBase),
    isUnittest: names.some((name) => name.endsWith('TestCase')) || bases.some((base) => base.isUnittest),
    definitions: [],
    refused: definition.body.some(
      (statement) =>
        (statement.kind === 'function' && statement.name === '__init__') ||
        (statement.kind === 'assignment' && targetOf(statement) === '__test__' && isFalse(statement.value))
    )
  }
  made.chain = [...new Set([made, ...above.flatMap((one) => one.chain)])].slice(0, LIMITS.includeDepth)
  for (const base of bases) base.subclasses.push(made)
  classes.set(made.name, made)
  return made
}

function define({ found }: Reader, definition: Definition, inClass: TestClass | undefined): void {
  const holder = inClass ?? found
  holder.definitions.push(definition)
  const pluginName = pluginNameOf('fixture', definition.name)
  if (pluginName) found.defines.add(pluginName)
}

function readClass(reader: Reader, definition: ClassDef, scope: Scope): void {
  const inClass = classOf(reader, definition, scope.inClass)
  const sure = scope.sure && scope.inFunction === undefined
  for (const decorator of definition.decorators) readExpression(reader, decorator, { ...scope, inClass, sure })
  const decorators = [...scope.decorators, ...definition.decorators, ...marksIn(reader, definition.body)]
  readBlock(reader, definition.body, { ...scope, inClass, decorators, sure, isClassBody: true })
}

const isFalse = (value: Expression | undefined): boolean => value?.kind === 'constant' && value.value === false

function readFunction(reader: Reader, definition: FunctionDef, scope: Scope): void {
  const { bindings } = reader
  const name = detach(definition.name)
  const isNested = scope.inFunction !== undefined
  const sure = scope.sure && !isNested
  const fixture = definition.decorators.find((decorator) => isFixtureDecorator(decorator, bindings))
  const askedBy = fixture && (renamed(reader, fixture) ?? name)
  const filled = filledBy(fixture ? definition.decorators : [...scope.decorators, ...definition.decorators], bindings)
  const mayBeFixture = !fixture && filledBy(definition.decorators, bindings).unknown

  if (askedBy !== undefined) define(reader, { name: askedBy, binding: name, sure }, scope.inClass)
  else if (mayBeFixture) define(reader, { name, binding: name, sure: false }, scope.inClass)
  if (name.startsWith('pytest_')) readHook(reader, definition, { ...scope, sure: sure && !scope.inClass })
  for (const decorator of definition.decorators) readExpression(reader, decorator, { ...scope, sure })

  const isStatic = definition.decorators.some((decorator) => dottedName(decorator) === 'staticmethod')
  // Steps of pytest-bdd and the specs of pytest-describe take fixtures under any name.
  const hasAnyName = mayBeFixture || scope.inFunction?.startsWith('describe') === true
  const place: RequestContext = {
    inClass: scope.inClass,
    askedBy,
    inPlainFunction: fixture ? undefined : name,
    sure: sure && !filled.unknown
  }
  for (const parameter of requestedParameters(definition, scope.isClassBody && !isStatic, filled)) {
    const asker = hasAnyName ? { inClass: scope.inClass, sure: false } : { ...place, isArgument: true }
    ask(reader, pluginNameOf('fixture', parameter.name), parameter.start, asker)
  }
  readBlock(reader, definition.body, { ...place, sure, decorators: [], inFunction: name, isClassBody: false })
}

/** What `name=` calls a fixture. */
function renamed({ bindings }: Reader, decorator: Expression): string | undefined {
  const call = bindings.valueOf(decorator)
  const name = call.kind === 'call' ? bindings.textsOf(keywordOf(call, 'name'))?.[0] : undefined
  return name === undefined ? undefined : detach(name)
}

function readHook(reader: Reader, definition: FunctionDef, place: RequestContext): void {
  const isOptional = definition.decorators.some((decorator) =>
    decorator.kind === 'call' ? keywordOf(decorator, 'optionalhook') : dottedName(decorator)?.endsWith('optionalhook')
  )
  ask(reader, pluginNameOf('hook', definition.name), definition.start, { sure: place.sure && !isOptional })
  if (definition.name !== 'pytest_generate_tests') return
  for (const word of stringsIn(definition).flatMap(({ value }) => value.split(/[\s,]+/))) {
    const pluginName = pluginNameOf('fixture', word)
    if (pluginName) reader.found.generated.add(pluginName)
  }
}

function readImport({ found }: Reader, statement: Import, { sure, inFunction }: Scope): void {
  const module = statement.from?.replace(/^\.+/, '')
  if (!sure) for (const { name } of statement.names) found.probes.add(detach(module ?? name))
  if (statement.from === undefined || module === undefined || inFunction !== undefined) return
  const level = statement.from.length - module.length
  for (const { name, alias = name } of statement.names) {
    found.imports.push({ module: detach(module), level, name: detach(name), binding: detach(alias), sure })
  }
}

function readAssignment(reader: Reader, assignment: Assignment, { sure, inClass }: Scope): void {
  const { found, bindings, positionAt } = reader
  const { value } = assignment
  const target = targetOf(assignment)
  if (!value || target === undefined) return
  if (target === 'pytest_plugins') {
    const names = bindings.textsOf(value)
    found.computesPlugins ||= !names
    for (const literal of stringsIn(bindings.valueOf(value))) {
      for (const name of literal.value.match(/[^\s,]+/g) ?? []) {
        found.plugins.push({ name: detach(name), sure: sure && names !== undefined, ...positionAt(literal.start) })
      }
    }
  } else if (target.startsWith('collect_ignore')) {
    for (const literal of stringsIn(value)) found.ignored.push(detach(literal.value))
  } else if (value.kind === 'call' || dottedName(value) !== undefined) {
    // `client = pytest.fixture(make_client)`, or whatever a factory of fixtures returns.
    const decorator = value.kind === 'call' && value.callee.kind === 'call' ? value.callee : value
    const isFixture = value.kind === 'call' && isFixtureDecorator(calleeOf(decorator), bindings)
    const name = (isFixture ? renamed(reader, decorator) : undefined) ?? detach(target)
    define(reader, { name, binding: detach(target), sure: sure && isFixture }, inClass)
  }
}
