// What settings written in Python make their framework load: Django's, Sphinx's conf.py, Flask's and Celery's URLs.
import { groupBy, reachable } from '../../../collections.js'
import type { Parser } from '../../../model.js'
import { code } from '../../../text/strings.js'
import { DJANGO_KEYS, DJANGO_SETTINGS, READERS_OF_SETTINGS, SETTING_FEATURES } from '../../known/features.js'
import { SPHINX_THEMES } from '../../known/plugins.js'
import { located, namedFeature, settingFeatures } from './features.js'
import type { Need } from './need.js'
import { type Occurrences, occurrencesIn, type Occurrence } from '../../source/occurrences.js'

const DOTTED_PATH = /^[A-Za-z_][\w.]{0,200}$/
const ASSIGNS_SETTING = new RegExp(
  `^(?:${DJANGO_SETTINGS.join('|')})\\b|\\b(?:${SETTING_FEATURES.map(({ name }) => name).join('|')})\\b`,
  'm'
)

const alwaysRuns = (place: Occurrence): boolean => place.direct && !place.conditional && !place.caught && !place.within

/** The strings that always end up in one of the settings, through other variables too. */
function stringsOf(occurrences: Occurrences, settings: readonly string[]): Occurrences['strings'] {
  const parts = groupBy(
    occurrences.references.filter((place) => alwaysRuns(place) && place.labels.length === 1),
    (place) => place.labels[0]
  )
  const variables = reachable(settings, (name) => parts.get(name)?.map(({ written }) => written) ?? [])
  return occurrences.strings.filter(
    (string) => alwaysRuns(string) && variables.has(string.labels[0] ?? '') && DOTTED_PATH.test(string.text)
  )
}

export const settingsIn: Parser<Need[]> = (text) => {
  if (!ASSIGNS_SETTING.test(text)) return []
  const occurrences = occurrencesIn(text)
  const paths = stringsOf(occurrences, DJANGO_SETTINGS).filter(
    ({ labels }) =>
      labels.length === 1 || (DJANGO_KEYS.test(labels.at(-1) ?? '') && !labels.some((label) => label.endsWith(')')))
  )
  const loaded = paths.flatMap((path) => {
    const reason = `names ${code(path.text)} in ${code(path.labels[0] ?? '')}`
    const host = READERS_OF_SETTINGS.get(path.labels[0] ?? '') ?? 'django'
    const module = { host, module: path.text, certainty: 'certain' as const, reason, offset: path.offset }
    return [module, ...namedFeature(path.text, path, 'chooses').map((need) => ({ ...need, host: 'django' }))]
  })
  return located([...loaded, ...settingFeatures(occurrences)], text)
}

export const sphinxSettingsIn: Parser<Need[]> = (text) => {
  if (!/^(?:extensions|html_theme)\b/m.test(text)) return []
  const occurrences = occurrencesIn(text)
  const base = { host: 'sphinx', certainty: 'certain' as const }
  const extensions = stringsOf(occurrences, ['extensions'])
    .filter(({ labels, text }) => labels.length === 1 && !text.startsWith('sphinx.'))
    .map(({ text, offset }) => ({ ...base, module: text, reason: `loads the extension ${code(text)}`, offset }))
  const themes = stringsOf(occurrences, ['html_theme'])
    .slice(-1)
    .map(({ text, offset }) => ({
      ...base,
      packages: SPHINX_THEMES.get(text),
      reason: `sets the theme ${code(text)}`,
      offset
    }))
  return located([...extensions, ...themes], text)
}
