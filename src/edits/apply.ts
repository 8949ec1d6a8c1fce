// Carries out steps on a file's text. Each list is parsed a few times, however many of its entries change.
import { compareText, groupBy, uniqueBy } from '../collections.js'
import { FileError } from '../errors.js'
import { splice } from './lines.js'
import { type Addition, type Entry, idOf, Refusal, type Section, type Step } from './step.js'

/** The steps are all for one file, and a new file's text is empty. Throws a `Refusal`. */
export function applySteps(original: string, steps: readonly Step[]): string {
  const [first] = steps
  if (!first) return original
  let text = original
  try {
    // Adding comes first, so that a new list is placed by the lists as they are.
    const additions = steps.filter((step) => step.action === 'add')
    for (const [section, same] of bySection(additions)) text = add(text, section, same)
    const others = steps.filter((step) => step.action !== 'add')
    for (const [section, same] of bySection(others)) text = change(text, section, same)
    // This proves that the result parses.
    first.section.format.open(text, first.section.path)
    return text
  } catch (error) {
    if (error instanceof FileError) throw new Refusal(`would not parse: ${error.message}`, first.section.file)
    throw error
  }
}

function* bySection<T extends Step>(steps: readonly T[]): Generator<[Section, T[]]> {
  for (const same of groupBy(steps, ({ section }) => idOf(section)).values()) if (same[0]) yield [same[0].section, same]
}

const textOf = (text: string, { start, end }: Entry): string => text.slice(start, end)

function add(original: string, { format, path }: Section, additions: readonly Addition[]): string {
  let list = format.open(original, path)
  // Projects can share a file, and each may lack the same package.
  const present = new Set(list.entries.map((entry) => textOf(original, entry)))
  const fresh = uniqueBy(additions, ({ written }) => written).filter(({ written }) => !present.has(written))
  const order = orderOf(list.entries)
  const [first, ...rest] = order ? fresh.sort((a, b) => order(a.name, b.name)) : fresh
  if (!first) return original

  let text = list.insert(original, placesIn(list.entries, order)(first.name), first.written, first.comment ?? '')
  if (rest.length === 0) return text
  list = format.open(text, path)
  const placeOf = placesIn(list.entries, order)
  for (const { name, written, comment = '' } of rest.reverse()) {
    text = list.insert(text, Math.max(1, placeOf(name)), written, comment)
  }
  return text
}

function change(original: string, { format, path }: Section, steps: readonly Exclude<Step, Addition>[]): string {
  const byText = new Map(steps.map((step) => [step.written, step]))
  const list = format.open(original, path)
  const lastFirst = [...list.entries.entries()].sort(([, a], [, b]) => b.start - a.start)
  let text = original
  let removesFirst = false
  for (const [index, entry] of lastFirst) {
    const step = byText.get(textOf(original, entry))
    if (step?.action === 'replace') text = splice(text, entry.start, entry.end, step.replacement)
    else if (step && index > 0) text = list.remove(text, index)
    else if (step) removesFirst = true
  }
  // How the first entry goes depends on whether any other is left.
  return removesFirst ? format.open(text, path).remove(text, 0) : text
}

type Order = (a: string, b: string) => number

const ORDERS: Order[] = [
  (a, b) => compareText(a.toLowerCase(), b.toLowerCase()),
  (a, b) => a.localeCompare(b, 'en'),
  (a, b) => compareText(a.toLowerCase().replace(/[-_.]+/g, '-'), b.toLowerCase().replace(/[-_.]+/g, '-')),
  // Sorted as whole lines, `a-b==1` comes before `a==1`.
  (a, b) => compareText(`${a.toLowerCase()}=`, `${b.toLowerCase()}=`),
  compareText
]

function orderOf(entries: readonly Entry[]): Order | undefined {
  const names = entries.flatMap((entry) => entry.name ?? [])
  return ORDERS.find((order) => names.every((next, index) => order(names[index - 1] ?? next, next) <= 0))
}

/** A name's index: in order if the list is sorted, and otherwise last. */
function placesIn(entries: readonly Entry[], order: Order | undefined): (name: string) => number {
  const named = entries.flatMap(({ name }, index) => (name === undefined ? [] : [{ name, index }]))
  return (name) => {
    if (!order) return entries.length
    let [low, high] = [0, named.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (order(name, named[middle]?.name ?? '') < 0) high = middle
      else low = middle + 1
    }
    return named[low]?.index ?? entries.length
  }
}
