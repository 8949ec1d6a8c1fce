import type { Command } from './command.js'

/** Each is loaded only when it is run. */
export const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ['check', () => import('./check.js')],
  ['list', () => import('./list.js')],
  ['why', () => import('./why.js')],
  ['fix', () => import('./fix.js')],
  ['replay', () => import('./replay.js')]
])
