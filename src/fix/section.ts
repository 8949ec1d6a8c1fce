// Adds and removes entries of a list in any format.
import { compareText } from '../collections.js'
import type { Declaration, Project, Tree } from '../model.js'
import { code } from '../text/strings.js'
import { lineEnd } from './formats/lines.js'
import { type Entry, type Format, Refusal, type Section, type Step } from './step.js'

/** A declaration as its file has it. */
export interface Written {
  section: Section
  text: string
  /** The comment after it on its line, with the blanks before. */
  comment: string
}

export function sectionOf(declaration: Declaration, format: Format | undefined, tree: Tree): Section | undefined {
  const { file } = declaration.location
  const path = format?.pathAt(tree.read(file), declaration.range.start)
  return format && path && { file, format, path }
}

export function writtenOf(declaration: Declaration, project: Project, format: Format | undefined, tree: Tree): Written {
  const { file } = declaration.location
  if (declaration.generated) throw new Refusal(`${code(file)} is generated`)
  if (!format) throw new Refusal(`${code(file)} is code, which is never edited`)
  const text = tree.read(file)
  const section = sectionOf(declaration, format, tree)
  const entry = section && format.open(text, section.path).entries.find((one) => holds(one, declaration))
  const isShared = project.declarations.some(
    (other) => entry && other.key !== declaration.key && other.location.file === file && holds(entry, other)
  )
  if (!section || !entry || isShared) throw new Refusal(`its entry in ${code(file)} cannot be changed on its own`)
  const rest = text.slice(entry.end, lineEnd(text, entry.end))
  const comment = /^[ \t]*,?$/.test(rest.split('#', 1)[0]?.trimEnd() ?? '') ? rest.replace(/^[ \t]*,/, '') : ''
  return { section, text: text.slice(entry.start, entry.end), comment: comment.includes('#') ? comment : '' }
}

const holds = (entry: Entry, { range }: Declaration): boolean => entry.start <= range.start && range.start < entry.end

/** Removes the first entry that `isMeant`, if there still is one. */
export const removal = ({ file, format, path }: Section, isMeant: (text: string, entry: Entry) => boolean): Step => ({
  file,
  apply(text) {
    const list = format.open(text, path)
    const entry = list.entries.find((one) => isMeant(text.slice(one.start, one.end), one))
    return entry ? list.remove(entry) : text
  }
})

export const removalOf = (written: Written): Step => removal(written.section, (text) => text === written.text)

export const addition = ({ file, format, path }: Section, name: string, written: string, comment = ''): Step => ({
  file,
  apply(text) {
    const list = format.open(text, path)
    // Projects can share a file, and each may lack the same package.
    if (list.entries.some(({ start, end }) => text.slice(start, end) === written)) return text
    return list.insert(placeAmong(list.entries, name), written, comment)
  }
})

const ORDERS: ((a: string, b: string) => number)[] = [
  (a, b) => compareText(a.toLowerCase(), b.toLowerCase()),
  (a, b) => a.localeCompare(b, 'en'),
  (a, b) => compareText(a.toLowerCase().replace(/[-_.]+/g, '-'), b.toLowerCase().replace(/[-_.]+/g, '-')),
  // Sorted as whole lines, `a-b==1` comes before `a==1`.
  (a, b) => compareText(`${a.toLowerCase()}=`, `${b.toLowerCase()}=`),
  compareText
]

/** In order if the list is sorted in any usual way, and otherwise last. */
function placeAmong(entries: readonly Entry[], name: string): number {
  const names = entries.flatMap((entry) => entry.name ?? [])
  const compare = ORDERS.find((order) => names.every((next, index) => order(names[index - 1] ?? next, next) <= 0))
  const place = compare ? entries.findIndex((entry) => entry.name !== undefined && compare(name, entry.name) < 0) : -1
  return place < 0 ? entries.length : place
}

/** The most frequent value; of equals, the first. */
export function commonest<T>(values: Iterable<T>): T | undefined {
  const counts = new Map<T, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0]
}
