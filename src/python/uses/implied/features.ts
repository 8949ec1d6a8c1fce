// Finds the features of libraries that need another package: `fastapi.Form`, `read_excel(engine="openpyxl")`.
import { uniqueBy } from '../../../collections.js'
import type { Parser } from '../../../model.js'
import { positionsIn } from '../../../text/position.js'
import { code, detach } from '../../../text/strings.js'
import { CHOICES, NAMED_FEATURES } from '../../known/features.js'
import { prefixesOf } from '../../known/names.js'
import { excerptOf } from '../../source/excerpt.js'
import { type CallOccurrence, type Occurrence, type Occurrences, occurrencesIn } from '../../source/occurrences.js'
import { type Expression, keywordOf } from '../../source/syntax/index.js'
import { mayUseFeature } from './candidates.js'
import { withoutHandledFailures } from './handlers.js'
import type { Need } from './need.js'
import { alternativesIn, choicesOf, type ChoosingCall, choosingCalls, choosingSettings, hostOf } from './rows.js'

/** A need before its offset is turned into a position. */
export type Found = Omit<Need, 'line' | 'column'> & { offset: number }

export const MODULE_PATH = /^[A-Za-z_][\w.]{0,200}(?=$|:\w+$)/

export const featuresIn: Parser<{ inCode: Need[]; inSettings: Need[] }> = (text) => {
  const excerpt = excerptOf(text, mayUseFeature)
  const occurrences = occurrencesIn(excerpt)
  const inCode = [
    ...occurrences.imports.flatMap((one) => namedFeature(one.name, one, 'imports')),
    ...occurrences.references.flatMap((one) => namedFeature(one.name ?? '', one, 'uses')),
    ...occurrences.calls.flatMap((call) => featuresOfCall(call, occurrences))
  ]
  const needsOf = (found: Found[]): Need[] => firstOfEach(withoutHandledFailures(located(found, excerpt), text))
  return { inCode: needsOf(inCode), inSettings: needsOf(settingFeatures(occurrences)) }
}

export function located(found: readonly Found[], text: string): Need[] {
  const positionAt = positionsIn(text)
  return found.map(({ offset, reason, module, ...need }) => ({
    ...need,
    ...positionAt(offset),
    reason: detach(reason),
    module: module && detach(module)
  }))
}

export const firstOfEach = (needs: readonly Need[]): Need[] =>
  uniqueBy(needs, ({ strength, guard, method, module, packages }) => [strength, guard, method, module, packages].join())

/** What all the needs that one occurrence shows have in common. */
export function foundAt({ offset, conditional, inFunction }: Occurrence, host: string, reason: string): Found {
  const guard = conditional ? 'branch' : inFunction ? 'function' : undefined
  return { host, strength: 'required', guard, reason, offset }
}

const needing = (values: readonly string[] | undefined, found: Found): Found[] =>
  alternativesIn(values ?? []).map((packages) => ({ ...found, packages }))

export function namedFeature(name: string, occurrence: Occurrence, verb: string): Found[] {
  const feature = prefixesOf(name).find((prefix) => NAMED_FEATURES.rows().has(prefix))
  if (feature === undefined) return []
  return needing(NAMED_FEATURES.rows().get(feature), foundAt(occurrence, feature, `${verb} ${code(feature)}`))
}

function featuresOfCall(call: CallOccurrence, occurrences: Occurrences): Found[] {
  const { name, word, receiver } = call
  const base = foundAt(call, name ?? '', `calls ${code(word)}`)
  const chosenIn = (callee: string, found: Found): Found[] =>
    (choosingCalls().get(callee) ?? []).flatMap((row) => chosenByArgument(row, call, occurrences, found))
  if (name !== undefined) return chosenIn(name, base)
  if (!call.isMethod) return []
  return [...occurrences.modules].flatMap((module) => {
    const feature = `${module}.*.${word}`
    const isTraced = receiver !== undefined && prefixesOf(receiver).includes(module)
    const found = { ...base, host: hostOf(feature), method: isTraced ? undefined : detach(word) }
    return [...needing(NAMED_FEATURES.rows().get(feature), found), ...chosenIn(feature, found)]
  })
}

function chosenByArgument(row: ChoosingCall, { node }: CallOccurrence, occurrences: Occurrences, base: Found): Found[] {
  const found = { ...base, host: hostOf(row.name) }
  const argument = keywordOf(node, row.keyword) ?? node.args[row.position ?? -1]
  const texts = itemsOf(argument).map((item) => occurrences.textOf(item))
  if (row.kind === 'module') {
    const modules = texts.flatMap((text) => MODULE_PATH.exec(text ?? '')?.[0] ?? []).filter((one) => one.includes('.'))
    return modules.map((module) => ({ ...found, module, reason: `${found.reason} with ${code(module)}` }))
  }

  const anyChoice = choicesOf(row.kind).map(({ packages }): Found => ({ ...found, packages, strength: 'possible' }))
  const isLeftOut = !argument && node.keywords.every(({ name }) => name !== undefined)
  if (isLeftOut) {
    const values = CHOICES.get(`${row.kind}/-`)
    return values.includes('?') ? anyChoice : needing(values, found)
  }
  if (texts.length === 0 || texts.includes(undefined)) return anyChoice
  return texts.flatMap((text, index) => {
    const choice = choiceIn(text ?? '')
    const reason = `${found.reason} with ${code(choice)}`
    return needing(CHOICES.rows().get(`${row.kind}/${choice}`), {
      ...found,
      reason,
      strength: index === 0 ? 'required' : 'possible'
    })
  })
}

function itemsOf(argument: Expression | undefined): readonly Expression[] {
  if (argument === undefined) return []
  return argument.kind === 'list' || argument.kind === 'tuple' ? argument.items : [argument]
}

const choiceIn = (text: string): string => (/^([\w+-]+):\/\//.exec(text)?.[1] ?? text).toLowerCase()

export function settingFeatures({ strings }: Occurrences): Found[] {
  // The items of one list share their array of labels.
  const firsts = new Set(uniqueBy(strings, ({ labels }) => labels))
  return strings.flatMap((string) => {
    const row = choosingSettings().get(string.labels.at(-1) ?? '')
    if (!row) return []
    const choice = choiceIn(string.text)
    // Of several classes of settings, such as one for tests, only one is ever loaded.
    const isForDevelopment = /dev|test|local|docker/i.test(string.within ?? '')
    const isSet = string.direct && firsts.has(string) && !string.conditional && !isForDevelopment
    const found = foundAt(string, row.host, `sets ${code(row.name)} to ${code(choice)}`)
    return needing(CHOICES.rows().get(`${row.values.join()}/${choice}`), {
      ...found,
      strength: isSet ? 'required' : 'possible'
    })
  })
}
