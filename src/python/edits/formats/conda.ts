// environment.yml: the list of conda packages, and pip's list within it.
import { type Data, entriesOf, get, isString, itemsOf, textsOf } from '../../../formats/data.js'
import { parseYaml } from '../../../formats/yaml.js'
import type { Range } from '../../../model.js'
import { type Entry, type Format, type List, Refusal } from '../../../edits/step.js'
import { bracketList } from '../../../edits/brackets.js'
import { absentList, leadOf, lineAfter, lineList, removeLines, splice } from '../../../edits/lines.js'

export const PIP_LIST = ['dependencies', 'pip']

export const conda: Format = {
  pathAt(text, offset) {
    const { packages, pip } = listsOf(text)
    const holds = (list: Data | undefined): boolean =>
      itemsOf(list).some((item) => isString(item) && item.start === offset)
    return holds(packages) ? ['dependencies'] : holds(pip) ? PIP_LIST : undefined
  },

  open(text, path) {
    const { packages, pipItem, pip } = listsOf(text)
    if (!packages) throw new Refusal('the file has no list of dependencies')
    if (path.length === 1) return sequenceOf(text, packages)
    if (pipItem && pip?.kind === 'list') return sequenceOf(text, pip)
    return absentList((_text, _index, written, comment) => withPipList(text, packages, pipItem, written + comment))
  }
}

function listsOf(text: string): Partial<Record<'packages' | 'pipItem' | 'pip', Data>> {
  const packages = get(parseYaml(text), 'dependencies')
  const pipItem = itemsOf(packages).find((item) => get(item, 'pip'))
  return { packages, pipItem, pip: get(pipItem, 'pip') }
}

/** The range of a nested list or map takes in the newline after it. */
function entryOf(text: string, item: Data): Entry {
  const name = isString(item) ? /^(?:.*::)?(\w[\w.-]*)/.exec(item.value)?.[1] : undefined
  return { name, start: item.start, end: item.start + text.slice(item.start, item.end).trimEnd().length }
}

function sequenceOf(text: string, list: Data): List {
  const entries = itemsOf(list).map((item) => entryOf(text, item))
  if (text[list.start] === '[') return bracketList(text, list, entries, {})
  const [only] = entries.length === 1 ? entries : []
  return only ? { ...lineList(entries), remove: () => emptied(text, only) } : lineList(entries)
}

/** A key with nothing below it is null, which conda takes for no list. */
function emptied(text: string, entry: Range): string {
  const root = parseYaml(text)
  const pairs = [root, ...itemsOf(get(root, 'dependencies'))].flatMap(entriesOf)
  const key = pairs.findLast(({ start, end }) => start < entry.start && entry.start < end)
  const colon = text.indexOf(':', key?.start) + 1
  return splice(removeLines(text, entry), colon, colon, ' []')
}

function withPipList(text: string, packages: Data, pipItem: Data | undefined, written: string): string {
  const last = itemsOf(packages).at(-1)
  if (!last || text[packages.start] === '[') throw new Refusal('its dependencies are not written one a line')
  const dash = leadOf(text, (pipItem ?? last).start)
  const item = `${' '.repeat(dash.length)}- ${written}`
  if (pipItem) return lineAfter(text, pipItem.start, item)
  // conda warns of a pip list in an environment that does not ask for pip.
  const hasPip = textsOf(packages).some((name) => /^(?:.*::)?pip(?![\w.-])/.test(name))
  return lineAfter(text, entryOf(text, last).end, `${hasPip ? '' : `${dash}pip\n`}${dash}pip:\n${item}`)
}
