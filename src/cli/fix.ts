import type { Command } from './command.js'

export const command: Command = {
  name: 'fix',
  usage: 'fix [DIR]',
  summary: 'fix',
  flags: {},
  maxArguments: 1,
  run: () => Promise.resolve(2)
}
