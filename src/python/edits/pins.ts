// Version constraints: in the style of a list, and from Poetry's notation to the standard one.
import { commonest } from '../../edits/lists.js'
import { Refusal } from '../../edits/step.js'

/** A constraint with its versions blanked: `==_`, `(>=_,<_)`. Nothing when it sets no example. */
function shapeOf(spec = ''): string | undefined {
  const shape = spec.replace(/\d[\w.*+!-]*/g, '_')
  if (shape === '' || shape === '*') return ''
  return /^\(?(?:(?:==|>=|~=|\^|~)? ?_|>= ?_, ?< ?_)\)?$/.test(shape) ? shape : undefined
}

/** The shape that most of the constraints have. In a tie, a pin wins over the bare name. */
export function shapeAmong(specs: readonly (string | undefined)[]): string | undefined {
  const shapes = specs.flatMap((spec) => shapeOf(spec) ?? [])
  return commonest([...shapes.filter(Boolean), ...shapes.filter((other) => other === '')])
}

/** Empty without a version. */
export function pinned(shape: string, version: string | undefined): string {
  // A local version, such as 2.1.0+cpu, is not on the index.
  const release = /^\d[\w.!-]*/.exec(version ?? '')?.[0]
  if (release === undefined) return ''
  // `~=` takes two numbers at least.
  const lowest = shape.includes('~=') && !release.includes('.') ? `${release}.0` : release
  return shape.replace('_', lowest).replace('_', ceilingOf(release, '^'))
}

export const compareVersions = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true })

/** The first version that Poetry's `^` or `~` leaves out. */
function ceilingOf(version: string, operator: string): string {
  const numbers = (/^[\d.]*\d/.exec(version)?.[0] ?? '0').split('.').map(Number)
  const firstAboveZero = numbers.findIndex((number) => number > 0)
  const wanted = operator === '~' ? 1 : firstAboveZero < 0 ? Infinity : firstAboveZero
  const raised = Math.min(wanted, numbers.length - 1)
  return [...numbers.slice(0, raised), (numbers[raised] ?? 0) + 1].join('.')
}

/** As PEP 440 writes it. */
export function standardSpecOf(spec = ''): string {
  if (spec.includes('|')) throw new Refusal('its version constraint has no standard form')
  const clauses = spec.replace(/[()]/g, '').match(/[<>=!~^]*\s*[^\s,<>=!~^][^\s,]*/g) ?? []
  return clauses
    .map((clause) => clause.replace(/\s/g, ''))
    .filter((clause) => clause !== '*')
    .map((clause) => {
      const [, operator, version] = /^([~^])(\d.*)/.exec(clause) ?? []
      if (operator && version) return `>=${version},<${ceilingOf(version, operator)}`
      return clause.replace(/^=?(?=\d)/, '==')
    })
    .join(',')
}
