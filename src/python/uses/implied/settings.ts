// What settings written in Python make their framework load: Django's, Celery's, Scrapy's and Sphinx's conf.py.
import { groupBy, lazy, reachable } from '../../../collections.js'
import type { Parser } from '../../../model.js'
import { code } from '../../../text/strings.js'
import { fits } from '../../../text/table.js'
import { LOADING_SETTINGS } from '../../known/features.js'
import { SPHINX_THEMES } from '../../known/plugins.js'
import { type Occurrence, type Occurrences, occurrencesIn, type StringOccurrence } from '../../source/occurrences.js'
import { firstOfEach, type Found, foundAt, located, MODULE_PATH, namedFeature, settingFeatures } from './features.js'
import { withoutHandledFailures } from './handlers.js'
import type { Need } from './need.js'
import { choosingSettings, type Setting, settingsOf } from './rows.js'

const loadingSettings = lazy(() => settingsOf(LOADING_SETTINGS.rows()))

const assignsSetting = lazy(() => {
  const loading = loadingSettings().map(({ name }) => name)
  return new RegExp(`^(?:${loading.join('|')})\\b|\\b(?:${[...choosingSettings().keys()].join('|')})\\b`, 'm')
})

const alwaysRuns = ({ conditional, inTry, within }: Occurrence): boolean => !conditional && !inTry && !within

/** For any variable, the strings that always end up in it, through other variables too. */
function stringFinder({ references, strings }: Occurrences): (variable: string) => StringOccurrence[] {
  const parts = groupBy(
    references.filter((one) => one.direct && alwaysRuns(one) && one.labels.length === 1),
    ({ labels }) => labels[0]
  )
  const byVariable = groupBy(
    strings.filter((one) => (one.direct || one.isKey) && alwaysRuns(one)),
    ({ labels }) => labels[0]
  )
  return (variable) => {
    const variables = reachable([variable], (name) => parts.get(name)?.map(({ written }) => written) ?? [])
    return [...variables].flatMap((name) => byVariable.get(name) ?? [])
  }
}

function isLoadedBy({ name, values: keys }: Setting, { labels, isKey, text }: StringOccurrence): boolean {
  // Elsewhere a word without a dot is a short name, such as gunicorn's `sync`.
  if (!text.includes('.') && name !== 'INSTALLED_APPS' && name !== 'DATABASES') return false
  if (isKey) return labels.length === 1 && keys.includes('<keys>')
  if (labels.some((label) => /\w\(\)$/.test(label))) return false
  return labels.length === 1 || keys.some((key) => fits(key, labels.at(-1) ?? ''))
}

function loadedBy(setting: Setting, string: StringOccurrence): Found[] {
  const [module] = MODULE_PATH.exec(string.text) ?? []
  if (module === undefined || !isLoadedBy(setting, string)) return []
  const { host } = setting
  const reason = `names ${code(module)} in ${code(string.labels[0] ?? '')}`
  const features = namedFeature(module, string, 'chooses').map((found) => ({ ...found, host }))
  return [{ ...foundAt(string, host, reason), module }, ...features]
}

export const settingsIn: Parser<Need[]> = (text) => {
  if (!assignsSetting().test(text)) return []
  const occurrences = occurrencesIn(text)
  const stringsIn = stringFinder(occurrences)
  const loaded = loadingSettings().flatMap((setting) =>
    stringsIn(setting.name).flatMap((one) => loadedBy(setting, one))
  )
  const chosen = settingFeatures(occurrences)
  return firstOfEach(withoutHandledFailures(located([...loaded, ...chosen], text), text))
}

export const sphinxSettingsIn: Parser<Need[]> = (text) => {
  if (!/^(?:extensions|html_theme)\b/m.test(text)) return []
  const stringsIn = stringFinder(occurrencesIn(text))
  const extensions = stringsIn('extensions')
    .filter(({ labels, text }) => labels.length === 1 && MODULE_PATH.test(text) && !text.startsWith('sphinx.'))
    .map((one) => ({ ...foundAt(one, 'sphinx', `loads the extension ${code(one.text)}`), module: one.text }))
  const themes = stringsIn('html_theme')
    .slice(-1)
    .map((one) => ({
      ...foundAt(one, 'sphinx', `sets the theme ${code(one.text)}`),
      packages: SPHINX_THEMES.get(one.text)
    }))
  return firstOfEach(located([...extensions, ...themes], text))
}
