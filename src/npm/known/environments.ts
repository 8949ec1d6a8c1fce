import { isPath } from './names.js'

const VITEST_BUILT_IN = new Map([
  ['jsdom', 'jsdom'],
  ['happy-dom', 'happy-dom'],
  ['edge-runtime', '@edge-runtime/vm']
])

/** What a test runner loads for the name of an environment. Nothing when it is built in, local or ambiguous. */
export function environmentSpecifier(runner: string, name: string): string | undefined {
  if (name === 'node' || name === 'jest-environment-node' || isPath(name) || name.startsWith('<')) return undefined
  if (runner === 'vitest') return VITEST_BUILT_IN.get(name)
  if (name === 'jsdom') return 'jest-environment-jsdom'
  return /^@|^jest-environment-/.test(name) ? name : undefined
}
