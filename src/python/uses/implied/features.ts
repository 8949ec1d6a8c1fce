// Finds the features of libraries that need another package: `fastapi.Form`, `read_excel(engine="openpyxl")`.
import { uniqueBy } from '../../../collections.js'
import type { Parser } from '../../../model.js'
import { positionsIn } from '../../../text/position.js'
import { code, detach } from '../../../text/strings.js'
import { CALL_FEATURES, type CallFeature, CHOICES, NAMED_FEATURES, SETTING_FEATURES } from '../../known/features.js'
import { rootOf } from '../../known/names.js'
import { dottedName, keywordOf } from '../../source/syntax/index.js'
import { excerptOf } from '../../source/excerpt.js'
import { type Need, prefixesOf } from './need.js'
import { type Occurrences, occurrencesIn, type Occurrence } from '../../source/occurrences.js'
import { mayUseFeature } from './candidates.js'

type Found = Omit<Need, 'line' | 'column'> & { offset: number }

const choicesOf = (kind: string | undefined): (readonly string[])[] =>
  [...CHOICES.rows()].flatMap(([choice, packages]) => (choice.startsWith(`${kind ?? ''}/`) ? [packages] : []))

export const featuresIn: Parser<Need[]> = (text) => {
  const excerpt = excerptOf(text, mayUseFeature)
  return excerpt === '' ? [] : located(featuresOf(occurrencesIn(excerpt)), excerpt)
}

function featuresOf(occurrences: Occurrences): Found[] {
  const imported = new Set(occurrences.imports.map(({ name }) => rootOf(name)))
  return [
    ...occurrences.imports.flatMap((place) => namedFeature(place.name, place, 'imports')),
    ...occurrences.references.flatMap((place) => namedFeature(place.name ?? '', place, 'uses')),
    ...occurrences.calls.flatMap((call) =>
      CALL_FEATURES.filter((row) => imported.has(row.host) && row.callees.includes(call.name)).flatMap((row) =>
        callFeature(row, call, occurrences)
      )
    ),
    ...settingFeatures(occurrences)
  ]
}

/** The first place of each need. */
export function located(found: readonly Found[], text: string): Need[] {
  const positionAt = positionsIn(text)
  return uniqueBy(found, (need) => `${need.certainty} ${need.module ?? need.packages?.join() ?? ''}`).map(
    ({ offset, reason, module, ...need }) => ({
      ...need,
      ...positionAt(offset),
      reason: detach(reason),
      module: module && detach(module)
    })
  )
}

const certaintyAt = (place: Occurrence): Need['certainty'] =>
  place.caught ? 'possible' : place.conditional ? 'likely' : 'certain'

export function namedFeature(name: string, place: Occurrence, verb: string): Found[] {
  const feature = prefixesOf(name).find((prefix) => NAMED_FEATURES.get(prefix).length > 0)
  if (feature === undefined) return []
  const reason = `${verb} ${code(feature)}`
  return [
    {
      host: rootOf(feature),
      packages: NAMED_FEATURES.get(feature),
      certainty: certaintyAt(place),
      reason,
      offset: place.offset
    }
  ]
}

const choiceIn = (text: string): string => (/^([\w+-]+):\/\//.exec(text)?.[1] ?? text).toLowerCase()

function callFeature(row: CallFeature, call: Occurrences['calls'][number], occurrences: Occurrences): Found[] {
  const { node, offset } = call
  if (/^(?:self|cls)\.\w+$/.test(dottedName(node.callee) ?? '')) return []
  const [keyword = '', position = -1] = row.argument ?? []
  const argument = keywordOf(node, keyword) ?? node.args[position]
  const text = occurrences.textOf(argument)
  const base = { host: row.host, offset, reason: `calls ${code(call.name.slice(call.name.lastIndexOf('.') + 1))}` }
  const anyChoice = choicesOf(row.choices).map((packages) => ({ ...base, packages, certainty: 'possible' as const }))
  if (text === undefined || text === 'auto') {
    const isLeftOut = text !== undefined || (!argument && node.keywords.every(({ name }) => name !== undefined))
    if (!isLeftOut || !row.otherwise) return row.choices === 'csv' && isLeftOut ? [] : anyChoice
    return [{ ...base, packages: row.otherwise.split(' '), certainty: certaintyAt(call) }]
  }
  const choice = choiceIn(text)
  const packages = CHOICES.get(`${row.choices ?? ''}/${choice}`)
  const reason = `${base.reason} with ${code(choice)}`
  return packages.length === 0 ? [] : [{ ...base, packages, reason, certainty: certaintyAt(call) }]
}

export const settingFeatures = (occurrences: Occurrences): Found[] => occurrences.strings.flatMap(settingFeature)

function settingFeature(string: Occurrences['strings'][number]): Found[] {
  const label = string.labels.at(-1) ?? ''
  const row = SETTING_FEATURES.find(({ name }) => name === label)
  const choice = choiceIn(string.text)
  const packages = row ? CHOICES.get(`${row.choices}/${choice}`) : []
  if (!row || packages.length === 0) return []
  // Of several classes of settings, such as one for tests, only one is ever loaded.
  const isSet = string.direct && !/dev|test|local|docker/i.test(string.within ?? '')
  const reason = `sets ${code(label)} to ${code(choice)}`
  return [
    {
      host: row.host,
      packages,
      certainty: isSet && !string.conditional ? certaintyAt(string) : 'possible',
      isSetting: true,
      reason,
      offset: string.offset
    }
  ]
}
