// The options of setup.cfg and tox.ini that hold one requirement a line.
import { type DataEntry, entriesOf, get, stringsOf } from '../../../formats/data.js'
import { parseIni } from '../../../formats/ini.js'
import { code } from '../../../text/strings.js'
import { type Format, Refusal } from '../../../edits/step.js'
import { appendBlock, indentAt, leadOf, lineAfter, lineEnd, lineList, splice } from '../../../edits/lines.js'
import { nameInRequirement } from './requirements.js'

const spelled = (option: string): string => option.toLowerCase().replaceAll('-', '_')

export const ini: Format = {
  pathAt(text, offset) {
    const holds = ({ start, end }: DataEntry): boolean => start <= offset && offset < end
    const section = parseIni(text).entries.find(holds)
    const option = entriesOf(section?.value).find(holds)
    return section && option && [section.key, option.key]
  },

  open(parsed, [name = '', key = '']) {
    const section = get(parseIni(parsed), name)
    const option = entriesOf(section).findLast((entry) => spelled(entry.key) === spelled(key))
    const entries = stringsOf(option?.value).map(({ value, start }) => {
      const written = (value.split(/\s#/, 1)[0] ?? '').trimEnd()
      return { name: nameInRequirement(written), start, end: start + written.length }
    })
    const below = lineList(entries.filter(({ start }) => leadOf(parsed, start).trim() === ''))
    const besideKey = entries.length - below.entries.length
    const indent = /\n([ \t]+)\S/.exec(parsed)?.[1] ?? '    '
    return {
      entries,
      insert(text, index, written, comment) {
        const line = written + comment
        if (!section) return appendBlock(text, `[${name}]\n${key} =\n${indent}${line}`)
        if (!option) return lineAfter(text, section.end, `${key} =\n${indent}${line}`)
        const [next] = below.entries
        if (next && (besideKey === 0 || index > besideKey))
          return below.insert(text, index - besideKey, written, comment)
        // On one line a semicolon separates entries. With a second line it would start a marker.
        if (!next && /^file:|;/.test(parsed.slice(option.value.start, option.end))) {
          throw new Refusal(`${code(key)} is not written one requirement a line`)
        }
        const lead = next ? leadOf(parsed, next.start) : indentAt(text, option.start) + indent
        return lineAfter(text, option.start, lead + line)
      },
      remove(text, index) {
        const entry = entries[index]
        if (!entry || index >= besideKey) return below.remove(text, index - besideKey)
        const lead = leadOf(text, entry.start)
        return splice(text, entry.start - (lead.length - lead.trimEnd().length), lineEnd(text, entry.end))
      }
    }
  }
}
