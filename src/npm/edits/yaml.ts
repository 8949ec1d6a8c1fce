// A map of settings in pnpm-workspace.yaml. Entries are only ever taken out of it.
import { bracketList } from '../../edits/brackets.js'
import { lineList, removeLines } from '../../edits/lines.js'
import type { Format } from '../../edits/step.js'
import { entriesOf, get } from '../../formats/data.js'
import { parseYaml } from '../../formats/yaml.js'

export const yamlMap: Format = {
  pathAt: () => undefined,

  open(text, [key = '']) {
    const root = parseYaml(text)
    const map = get(root, key)
    const entries = entriesOf(map).map(({ key: name, start, end }) => ({ name, start, end }))
    if (map && text[map.start] === '{') return bracketList(text, map, entries, {})
    const heading = entriesOf(root).findLast((entry) => entry.key === key)
    const [only] = entries.length === 1 ? entries : []
    if (!only || !heading) return lineList(entries)
    // A key with nothing below it would be null.
    return { ...lineList(entries), remove: () => removeLines(text, { start: heading.start, end: only.end }) }
  }
}
