// Finds the features of libraries that need another package: `fastapi.Form`, `read_excel(engine="openpyxl")`.
import { memoize, uniqueBy } from '../../../collections.js'
import type { Parser } from '../../../model.js'
import { code, detach } from '../../../text/strings.js'
import { CHOICES, NAMED_FEATURES } from '../../known/features.js'
import { prefixesOf } from '../../known/names.js'
import { excerptOf } from '../../source/excerpt.js'
import { type CallOccurrence, type Occurrence, type Occurrences, occurrencesIn } from '../../source/occurrences.js'
import { keywordOf } from '../../source/syntax/index.js'
import { withGuards } from './guards.js'
import type { ImpliedLoad } from './need.js'
import { alternativesIn, choicesOf, choosingCalls, choosingSettings, knownMethods } from './rows.js'

const patternOf = memoize((alternatives: string) => new RegExp(`\\b(?:${alternatives})\\b`, 'i'))

/**
 * Reads the statements that hold any of some words, as in `Form|true&http2`, where `true` counts only in a file that
 * has `http2`. One parser for each set, so that its results are cached.
 */
export const featuresNear = memoize((written: string): Parser<ImpliedLoad[]> => {
  const clues = written.split('|').map((clue) => clue.split('&'))
  return (text) => {
    const has = memoize((word: string) => text.includes(word))
    const words = new Set(clues.filter((clue) => clue.slice(1).every(has)).map(([word]) => word))
    const anyWord = patternOf([...words].join('|'))
    if (words.size === 0 || !anyWord.test(text)) return []
    const occurrences = occurrencesIn(excerptOf(text, (statement) => anyWord.test(statement)))
    const needs = [
      ...occurrences.imports.flatMap((one) => namedFeature(one.name, one, 'imports')),
      ...occurrences.references.flatMap((one) => namedFeature(one.name ?? '', one, 'uses')),
      ...occurrences.calls.flatMap((call) => featuresOfCall(call, occurrences)),
      ...chosenBySettings(occurrences)
    ]
    return withGuards(needs, text)
  }
})

/** What all the needs that one occurrence shows have in common. */
export function needAt({ line, column, conditional }: Occurrence, host: string, reason: string): ImpliedLoad {
  return { host, strength: 'required', guard: conditional ? 'branch' : undefined, reason: detach(reason), line, column }
}

/** The module that a string such as `shop.tasks:run` names. */
export const moduleIn = (text = ''): string => detach(/^[A-Za-z_][\w.]{0,200}(?=$|:\w+$)/.exec(text)?.[0] ?? '')

const needing = (values: readonly string[] | undefined, need: ImpliedLoad): ImpliedLoad[] =>
  alternativesIn(values).map((packages) => ({ ...need, packages }))

export function namedFeature(name: string, occurrence: Occurrence, verb: string): ImpliedLoad[] {
  const feature = prefixesOf(name).find((prefix) => NAMED_FEATURES.rows().has(prefix))
  if (feature === undefined) return []
  return needing(NAMED_FEATURES.rows().get(feature), needAt(occurrence, feature, `${verb} ${code(feature)}`))
}

function featuresOfCall(call: CallOccurrence, occurrences: Occurrences): ImpliedLoad[] {
  const { name, word, receiver = '' } = call
  if (name === undefined ? !call.isMethod || !knownMethods().has(word) : !choosingCalls().has(name)) return []
  const reason = `calls ${code(word)}`
  if (name !== undefined) return chosenByArguments(name, call, occurrences, needAt(call, name, reason))
  return [...occurrences.modules].flatMap((module) => {
    const feature = `${module}.*.${word}`
    const need = { ...needAt(call, module, reason), method: prefixesOf(receiver).includes(module) ? undefined : word }
    return [
      ...needing(NAMED_FEATURES.rows().get(feature), need),
      ...chosenByArguments(feature, call, occurrences, need)
    ]
  })
}

function chosenByArguments(
  callee: string,
  { node }: CallOccurrence,
  occurrences: Occurrences,
  need: ImpliedLoad
): ImpliedLoad[] {
  return (choosingCalls().get(callee) ?? []).flatMap(({ keyword, position, kind }): ImpliedLoad[] => {
    const argument = keywordOf(node, keyword) ?? node.args[position]
    const items = argument?.kind === 'list' || argument?.kind === 'tuple' ? argument.items : [argument]
    const texts = items.map((item) => occurrences.textOf(item))
    if (kind === 'module') {
      const modules = texts.map(moduleIn).filter((module) => module.includes('.'))
      return modules.map((module) => ({ ...need, module, reason: `${need.reason} with ${code(module)}` }))
    }
    const isLeftOut = !argument && node.keywords.every(({ name }) => name !== undefined)
    if (isLeftOut && !CHOICES.get(`${kind}/-`).includes('?')) return needing(CHOICES.get(`${kind}/-`), need)
    if (texts.includes(undefined))
      return choicesOf(kind).map(({ packages }) => ({ ...need, packages, strength: 'possible' }))
    return texts.flatMap((text = '', index) =>
      chosen(kind, text, index === 0, { ...need, reason: `${need.reason} with` })
    )
  })
}

export function chosenBySettings({ strings }: Occurrences): ImpliedLoad[] {
  // The items of one list share their array of labels.
  const firsts = new Set(uniqueBy(strings, ({ labels }) => labels))
  return strings.flatMap((string) => {
    const row = choosingSettings().get(string.labels.at(-1) ?? '')
    if (!row) return []
    // Of several classes of settings, such as one for tests, only one is ever loaded.
    const isSet = string.direct && firsts.has(string) && !/dev|test|local|docker/i.test(string.within ?? '')
    const need = { ...needAt(string, row.host, `sets ${code(row.name)} to`), isSetting: true }
    return chosen(row.values.join(), string.text, isSet, need)
  })
}

function chosen(kind: string, text: string, isCertain: boolean, need: ImpliedLoad): ImpliedLoad[] {
  const choice = (/^([\w+-]+):\/\//.exec(text)?.[1] ?? text).toLowerCase()
  const reason = detach(`${need.reason} ${code(choice)}`)
  return needing(CHOICES.rows().get(`${kind}/${choice}`), {
    ...need,
    reason,
    strength: isCertain ? 'required' : 'possible'
  })
}
