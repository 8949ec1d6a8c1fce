// Which arguments of a function its decorators fill, so that pytest looks for no fixture of their name.
import { NEUTRAL_DECORATORS, NEUTRAL_MODULES } from '../../known/pytest-words.js'
import { type Call, type Expression, type FunctionDef, keywordOf, type Parameter } from '../../source/syntax/index.js'
import { type Bindings, calleeOf, markerNamed } from './bindings.js'

export interface Filled {
  names: Set<string>
  /** `mock.patch` fills from the left. */
  first: number
  /** Hypothesis fills from the right. */
  last: number
  /** A decorator that we do not know, or a computed list of names, may fill any argument. */
  unknown: boolean
}

const FIXTURE = /(?:^|\.)(?:(?:yield|async|trio)_)?fixture$/
const PATCH = /(?:^|\.)patch(?:\.(object|multiple|dict))?$/

export const isFixtureDecorator = (decorator: Expression, bindings: Bindings): boolean =>
  FIXTURE.test(bindings.fullName(calleeOf(bindings.valueOf(decorator))) ?? '')

export function filledBy(decorators: readonly Expression[], bindings: Bindings): Filled {
  const filled: Filled = { names: new Set(), first: 0, last: 0, unknown: false }
  for (const written of decorators) {
    const decorator = bindings.valueOf(written)
    const call = decorator.kind === 'call' ? decorator : undefined
    const name = bindings.fullName(calleeOf(decorator)) ?? ''
    const patch = PATCH.exec(name)
    if (call && markerNamed(name) === 'parametrize') parametrize(call, filled, bindings)
    else if (call && patch) mockPatch(call, patch[1], filled)
    else if (call && /^hypothesis\.(?:core\.)?given$/.test(name)) given(call, filled)
    else filled.unknown ||= !isNeutral(name)
  }
  return filled
}

const isNeutral = (name: string): boolean =>
  markerNamed(name) !== undefined ||
  FIXTURE.test(name) ||
  NEUTRAL_DECORATORS.has(name.slice(name.lastIndexOf('.') + 1)) ||
  NEUTRAL_MODULES.has(name.split('.', 1)[0] ?? '')

/** The names that a `parametrize` call gives values to. Nothing when they are computed. */
export const parametrizedNames = (call: Call, bindings: Bindings): string[] | undefined =>
  bindings.textsOf(call.args[0] ?? keywordOf(call, 'argnames'))?.flatMap((text) => text.match(/[^\s,]+/g) ?? [])

function parametrize(call: Call, filled: Filled, bindings: Bindings): void {
  const names = parametrizedNames(call, bindings)
  const indirect = call.args[2] ?? keywordOf(call, 'indirect')
  const throughFixtures = !indirect
    ? []
    : indirect.kind === 'constant'
      ? indirect.value === true
        ? names
        : []
      : bindings.textsOf(indirect)
  if (!names || !throughFixtures) filled.unknown = true
  else for (const name of names) if (!throughFixtures.includes(name)) filled.names.add(name)
}

function mockPatch(call: Call, variant: string | undefined, filled: Filled): void {
  if (variant === 'multiple') fillKeywords(call, filled)
  else if (variant !== 'dict') {
    const hasReplacement = call.args.length > (variant === 'object' ? 2 : 1) || keywordOf(call, 'new') !== undefined
    if (!hasReplacement) filled.first++
  }
}

function given(call: Call, filled: Filled): void {
  fillKeywords(call, filled)
  // `given(...)` infers every argument.
  filled.last += call.args.some((arg) => arg.kind === 'unknown' || arg.kind === 'unary') ? Infinity : call.args.length
}

function fillKeywords(call: Call, filled: Filled): void {
  for (const { name } of call.keywords) {
    if (name === undefined) filled.unknown = true
    else filled.names.add(name)
  }
}

/** The parameters that are left for fixtures. */
export function requestedParameters(definition: FunctionDef, hasSelf: boolean, filled: Filled): Parameter[] {
  const all = definition.parameters.filter((parameter) => parameter.star === '').slice(hasSelf ? 1 : 0)
  return all
    .slice(filled.first, Math.max(0, all.length - filled.last))
    .filter((parameter) => !parameter.default && !filled.names.has(parameter.name))
}
