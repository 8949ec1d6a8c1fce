// Environment markers (PEP 508).
import { LIMITS } from '../../../limits.js'
import { keyOf } from '../../known/names.js'

/** The values of the variables that are known. */
export type MarkerVariables = ReadonlyMap<string, string>

/** Nothing stands for "cannot be told". */
type Truth = boolean | undefined

const TOKEN = /"[^"]*"|'[^']*'|[<>=!~]+|[\w.]+|\S/g
const VERSION = /^\d+(?:\.\d+)*(?:\.\*)?/

/** False only where the marker is known to be. */
export function mayHold(marker: string, variables: MarkerVariables, extras: readonly string[] = []): boolean {
  const tokens = marker.match(TOKEN) ?? []
  return ['', ...extras].some((extra) => new MarkerReader(tokens, variables, keyOf(extra)).either(0) !== false)
}

class MarkerReader {
  private index = 0

  constructor(
    private readonly tokens: readonly string[],
    private readonly variables: MarkerVariables,
    private readonly extra: string
  ) {}

  either(depth: number): Truth {
    const parts = [this.both(depth)]
    while (this.take('or')) parts.push(this.both(depth))
    return parts.includes(true) ? true : parts.includes(undefined) ? undefined : false
  }

  private both(depth: number): Truth {
    const parts = [this.comparison(depth)]
    while (this.take('and')) parts.push(this.comparison(depth))
    return parts.includes(false) ? false : parts.includes(undefined) ? undefined : true
  }

  private comparison(depth: number): Truth {
    if (depth > LIMITS.nesting) return undefined
    if (this.take('(')) {
      const inner = this.either(depth + 1)
      return this.take(')') ? inner : undefined
    }
    const left = this.next()
    const operator = this.take('not') ? `not ${this.next()}` : this.next()
    const right = this.next()
    const [a, b] = [this.valueOf(left), this.valueOf(right)]
    if (a === undefined || b === undefined) return undefined
    return left === 'extra' || right === 'extra' ? compare(keyOf(a), operator, keyOf(b)) : compare(a, operator, b)
  }

  private valueOf(token: string): string | undefined {
    if (/^["']/.test(token)) return token.slice(1, -1)
    return token === 'extra' ? this.extra : this.variables.get(token.replaceAll('.', '_'))
  }

  private next(): string {
    return this.tokens[this.index++] ?? ''
  }

  private take(token: string): boolean {
    const found = this.tokens[this.index] === token
    if (found) this.index++
    return found
  }
}

function compare(left: string, operator: string, right: string): Truth {
  if (operator === 'in' || operator === 'not in') return right.includes(left) === (operator === 'in')
  const order =
    VERSION.test(left) && VERSION.test(right) ? compareVersions(left, right) : left < right ? -1 : Number(left > right)
  if (operator === '~=') return order >= 0 && compareVersions(left, right.replace(/\.\d+$/, '.*')) === 0
  if (!/^(?:[<>]=?|[!=]=|===)$/.test(operator)) return undefined
  return operator === '!=' ? order !== 0 : operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=')
}

/** By release numbers. A `*` on the right matches all that follows. */
function compareVersions(left: string, right: string): number {
  const [a = [], b = []] = [left, right].map((version) => VERSION.exec(version)?.[0].split('.'))
  for (let index = 0; index < Math.max(a.length, b.length) && b[index] !== '*'; index++) {
    const difference = Number(a[index] ?? 0) - Number(b[index] ?? 0)
    if (difference !== 0) return difference
  }
  return 0
}

const SYSTEMS: Partial<Record<NodeJS.Platform, string>> = { linux: 'Linux', darwin: 'Darwin', win32: 'Windows' }

/** For a Python on a platform. `version` is as full as it is known: `3.12` or `3.12.4`. */
export function markerVariables(platform: NodeJS.Platform, version?: string, isPyPy = false): MarkerVariables {
  const machine = { x64: platform === 'win32' ? 'AMD64' : 'x86_64', arm64: platform === 'linux' ? 'aarch64' : 'arm64' }
  const values = {
    sys_platform: platform,
    os_name: platform === 'win32' ? 'nt' : 'posix',
    platform_system: SYSTEMS[platform],
    platform_machine: process.arch === 'x64' || process.arch === 'arm64' ? machine[process.arch] : undefined,
    python_version: version?.split('.', 2).join('.'),
    python_full_version: version,
    implementation_name: isPyPy ? 'pypy' : 'cpython',
    platform_python_implementation: isPyPy ? 'PyPy' : 'CPython'
  }
  return new Map(
    Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, value] as const]))
  )
}
