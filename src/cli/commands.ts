import type { Command } from './command.js'

/** The default command. */
export const loadCheck = (): Promise<{ command: Command }> => import('./check.js')

/** Each is loaded only when it is run. */
export const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ['check', loadCheck],
  ['list', () => import('./list.js')],
  ['why', () => import('./why.js')],
  ['fix', () => import('./fix.js')],
  ['replay', () => import('./replay.js')]
])
