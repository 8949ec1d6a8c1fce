// The fields of a package.json.
import { type Data, entriesOf, get, itemsOf, stringOf } from '../../formats/data.js'
import { parseJson } from '../../formats/json.js'
import { code } from '../../text/strings.js'
import { type Format, type List, Refusal } from '../../edits/step.js'
import { bracketList } from '../../edits/brackets.js'
import { absentList, indentAt } from '../../edits/lines.js'

export const json: Format = {
  pathAt(text, offset) {
    const field = entriesOf(parseJson(text)).find(({ start, end }) => start <= offset && offset < end)
    return field && [field.key]
  },

  open(text, path) {
    const root = parseJson(text)
    const holder = get(root, ...path)
    if (holder?.kind === 'map') return membersOf(text, root, holder)
    if (holder?.kind === 'list') return namesOf(text, holder)
    return absentList((_text, ...entry) => {
      const [field = ''] = path
      if (holder) throw new Refusal(`${code(field)} is not an object`)
      const made = withField(text, root, field)
      return json.open(made, path).insert(made, ...entry)
    })
  }
}

/** A member, with the colon spaced as the file has it. */
export function memberOf(text: string, key: string, value: string): string {
  const colon = /^\s*\{\s*"[^"]*"([ \t]*:[ \t]*)/.exec(text)?.[1] ?? ': '
  return JSON.stringify(key) + colon + value
}

function membersOf(text: string, root: Data, object: Data): List {
  const [first] = entriesOf(root)
  const isOneLine = first !== undefined && !text.slice(root.start, root.end).includes('\n')
  const indent = isOneLine ? undefined : (first && indentAt(text, first.start)) || '  '
  const entries = entriesOf(object).map(({ key, start, end }) => ({
    name: key.startsWith('/') ? undefined : key,
    start,
    end
  }))
  return bracketList(text, object, entries, { indent })
}

function namesOf(text: string, array: Data): List {
  const entries = itemsOf(array).map((item) => ({ name: stringOf(item), start: item.start, end: item.end }))
  return bracketList(text, array, entries, {})
}

function withField(text: string, root: Data, field: string): string {
  const fields = entriesOf(root).map(({ key }) => key)
  const first = fields.findIndex((key) => key.endsWith('Dependencies'))
  const main = fields.indexOf('dependencies')
  const index = field === 'dependencies' && first >= 0 ? first : main >= 0 ? main + 1 : fields.length
  return membersOf(text, root, root).insert(text, index, memberOf(text, field, '{}'), '')
}
