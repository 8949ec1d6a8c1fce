import type { Command } from './command.js'

export const command: Command = {
  name: 'list',
  usage: 'list [DIR]',
  summary: 'list',
  flags: {},
  maxArguments: 1,
  run: () => Promise.resolve(2)
}
