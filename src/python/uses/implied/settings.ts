// What settings written in Python make their framework load: Django's, Celery's, Scrapy's and Sphinx's conf.py.
import { groupBy, lazy, reachable } from '../../../collections.js'
import type { Parser } from '../../../model.js'
import { code } from '../../../text/strings.js'
import { fits } from '../../../text/table.js'
import { type Occurrence, occurrencesIn, type StringOccurrence } from '../../source/occurrences.js'
import { chosenBySettings, moduleIn, namedFeature, needAt } from './features.js'
import { withGuards } from './guards.js'
import type { ImpliedLoad } from './need.js'
import { choosingSettings, loadingSettings } from './rows.js'

const assignsSetting = lazy(() => {
  const loading = loadingSettings().map(({ name }) => name)
  return new RegExp(`^(?:${loading.join('|')})\\b|\\b(?:${[...choosingSettings().keys()].join('|')})\\b`, 'm')
})

const alwaysRuns = ({ conditional, inBlock }: Occurrence): boolean => !conditional && !inBlock

export const settingsIn: Parser<ImpliedLoad[]> = (text) => {
  if (!assignsSetting().test(text)) return []
  const occurrences = occurrencesIn(text)
  const references = occurrences.references.filter((one) => one.direct && alwaysRuns(one) && one.labels.length === 1)
  const partsOf = groupBy(references, ({ labels }) => labels[0])
  const stringsOf = groupBy(occurrences.strings.filter(alwaysRuns), ({ labels }) => labels[0])

  const needs = chosenBySettings(occurrences)
  for (const { host, name, values: keys } of loadingSettings()) {
    const variables = reachable([name], (variable) => partsOf.get(variable)?.map(({ written }) => written) ?? [])
    for (const string of [...variables].flatMap((variable) => stringsOf.get(variable) ?? [])) {
      const module = standsUnder(keys, string) ? moduleIn(string.text) : ''
      // Where a setting also chooses, a word without a dot is a short name, such as gunicorn's `sync`.
      if (module === '' || (choosingSettings().has(name) && !module.includes('.'))) continue
      needs.push({ ...needAt(string, host, `names ${code(module)} in ${code(string.labels[0] ?? '')}`), module })
      needs.push(...namedFeature(module, string, 'chooses').map((need) => ({ ...need, host })))
    }
  }
  return withGuards(needs, text)
}

function standsUnder(keys: readonly string[], { labels, direct, isKey }: StringOccurrence): boolean {
  if (isKey) return labels.length === 1 && keys.includes('<keys>')
  if (!direct || labels.some((label) => /\w\(\)$/.test(label))) return false
  return labels.length === 1 || keys.some((key) => fits(key, labels.at(-1) ?? ''))
}
