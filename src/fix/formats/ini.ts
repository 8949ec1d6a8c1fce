// The options of setup.cfg and tox.ini that hold one requirement a line.
import { type DataEntry, entriesOf, get, stringsOf } from '../../formats/data.js'
import { parseIni } from '../../formats/ini.js'
import { code } from '../../text/strings.js'
import { type Format, Refusal } from '../step.js'
import { appendBlock, indentAt, leadOf, lineAfter, lineAmong, lineEnd, removeLines, splice } from './lines.js'
import { nameInRequirement } from './requirements.js'

const spelled = (option: string): string => option.toLowerCase().replaceAll('-', '_')

export const ini: Format = {
  pathAt(text, offset) {
    const holds = ({ start, end }: DataEntry): boolean => start <= offset && offset < end
    const section = parseIni(text).entries.find(holds)
    const option = entriesOf(section?.value).find(holds)
    return section && option && [section.key, option.key]
  },

  open(text, [name = '', key = '']) {
    const section = get(parseIni(text), name)
    const option = entriesOf(section).findLast((entry) => spelled(entry.key) === spelled(key))
    const entries = stringsOf(option?.value).map(({ value, start }) => {
      const written = (value.split(/\s#/, 1)[0] ?? '').trimEnd()
      return { name: nameInRequirement(written), start, end: start + written.length }
    })
    const isBesideKey = (offset: number): boolean => leadOf(text, offset).trim() !== ''
    const indent = /\n([ \t]+)\S/.exec(text)?.[1] ?? '    '
    return {
      entries,
      insert(index, written, comment) {
        const line = written + comment
        if (!section) return appendBlock(text, `[${name}]\n${key} =\n${indent}${line}`)
        if (!option) return lineAfter(text, section.end, `${key} =\n${indent}${line}`)
        const below = entries.filter(({ start }) => !isBesideKey(start))
        const beside = entries.length - below.length
        if (below.length > 0) return lineAmong(text, below, Math.max(0, index - beside), line)
        // On one line a semicolon separates entries. With a second line it would start a marker.
        if (/^file:|;/.test(text.slice(option.value.start, option.end))) {
          throw new Refusal(`${code(key)} is not written one requirement a line`)
        }
        return lineAfter(text, option.start, indentAt(text, option.start) + indent + line)
      },
      remove(entry) {
        if (!isBesideKey(entry.start)) return removeLines(text, entry)
        const lead = leadOf(text, entry.start)
        return splice(text, entry.start - (lead.length - lead.trimEnd().length), lineEnd(text, entry.end))
      }
    }
  }
}
