// The fields of a package.json.
import { type Data, entriesOf, get } from '../../formats/data.js'
import { parseJson } from '../../formats/json.js'
import { code } from '../../text/strings.js'
import { type Format, type List, Refusal } from '../step.js'
import { bracketList } from './brackets.js'
import { indentAt } from './lines.js'

export const json: Format = {
  pathAt(text, offset) {
    const field = entriesOf(parseJson(text)).find(({ start, end }) => start <= offset && offset < end)
    return field && [field.key]
  },

  open(text, [field = '']) {
    const root = parseJson(text)
    const object = get(root, field)
    if (object?.kind === 'map') return membersOf(text, root, object)
    if (object) throw new Refusal(`${code(field)} is not an object`)
    return {
      entries: [],
      insert: (...entry) => json.open(withField(text, root, field), [field]).insert(...entry),
      remove: () => text
    }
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

function withField(text: string, root: Data, field: string): string {
  const fields = entriesOf(root).map(({ key }) => key)
  const first = fields.findIndex((key) => key.endsWith('Dependencies'))
  const main = fields.indexOf('dependencies')
  const index = field === 'dependencies' && first >= 0 ? first : main >= 0 ? main + 1 : fields.length
  return membersOf(text, root, root).insert(index, memberOf(text, field, '{}'), '')
}
