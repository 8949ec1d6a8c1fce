#!/usr/bin/env node
import { existsSync } from 'node:fs'
import manifest from '../../package.json' with { type: 'json' }
import { messageOf, UsageError } from '../errors.js'
import { tuneForShortRun } from '../short-run.js'
import { code, printable } from '../text/strings.js'
import { columns, type Command, flagHelp, parseInput, usageOf } from './command.js'
import { COMMANDS, loadCheck } from './commands.js'

const COULD_NOT_RUN = 2

async function main(args: string[]): Promise<number> {
  const [first = ''] = args
  if (first === 'help' && !existsSync(first)) return main([...args.slice(1, 2), '--help'])
  const named = (await COMMANDS.get(first)?.())?.command
  if (!named && /^[a-z]+$/.test(first) && !existsSync(first)) {
    throw new UsageError(`${code(first)} is neither a folder nor a command; use: ${[...COMMANDS.keys()].join(', ')}`)
  }
  const command = named ?? (await loadCheck()).command
  const input = parseInput(command, named ? args.slice(1) : args)
  if (input.flags.has('help')) console.log(named ? helpOf(named) : await overview())
  else if (input.flags.has('version')) console.log(manifest.version)
  else return command.run(input)
  return 0
}

const helpOf = (command: Command): string =>
  `${command.summary}\n\nUsage: ${usageOf(command)}\n\nFlags:\n${flagHelp(command)}`

async function overview(): Promise<string> {
  const commands = await Promise.all([...COMMANDS.values()].map(async (load) => (await load()).command))
  return [
    `${manifest.description}.`,
    `Usage:\n${columns(commands.map((command) => [usageOf(command), command.summary]))}`,
    `Flags of check, the default command:\n${flagHelp((await loadCheck()).command)}`,
    "Exit status: 0 passed, 1 failed, 2 could not run. For another command's flags: realdeps help COMMAND"
  ].join('\n\n')
}

// A reader such as `head` may close the pipe early, which is no fault.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined)

tuneForShortRun()
main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    const cause = printable(messageOf(error))
    console.error(`realdeps: ${error instanceof UsageError ? cause : `unexpected failure: ${cause}`}`)
    if (process.env.REALDEPS_DEBUG) console.error(error)
    process.exitCode = COULD_NOT_RUN
  }
)
