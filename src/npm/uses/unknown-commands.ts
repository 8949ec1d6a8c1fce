// Commands that only a lock file or `node_modules` can tie to their package, and a guess where neither does.
import { code } from '../../text/strings.js'
import { lineageOf } from '../projects/declared.js'
import { TAKE_NO_PACKAGES } from '../known/commands.js'
import { managerOperands, programOf } from '../projects/commands.js'
import { scriptsOf } from '../projects/scripts.js'
import type { Search } from './search.js'
import { likelyCommandsOf } from '../known/spellings.js'

/** It may have to read a lock file. Returns whether that gave any package a further command. */
export function learnCommands(search: Search): boolean {
  let learned = false
  for (const sought of search.open) {
    const recorded = search.code.packages.resolve(sought.key)?.commands ?? []
    const further = recorded.filter((command) => !sought.commands.includes(command))
    search.addCommands(sought, further)
    learned ||= further.length > 0
  }
  return learned
}

const GENERIC_PART = /^(?:cli|node|core|plugin|config|test|tests|build|server|scripts?|types?|utils?|tools?|run)$/
const partsOf = (name: string): string[] =>
  name.split(/[@/._-]/).filter((part) => part.length > 2 && !GENERIC_PART.test(part))

/** A script's program that no declaration accounts for goes to a package of a like name whose commands are unknown. */
export function noteStrayCommands(search: Search): void {
  const { packages, project } = search.code
  const unknown = search.open.filter(({ key, seen }) => {
    const resolved = packages.resolve(key)
    return !seen && !key.startsWith('@types/') && resolved?.commands === undefined && resolved?.hasCommands !== false
  })
  if (unknown.length === 0) return
  const scripts = scriptsOf(search.code.context, project)
  for (const script of scripts) {
    for (const { words } of script.commands()) {
      const operands = managerOperands(words)
      const [word = ''] = operands
        ? operands.isScript
          ? []
          : operands.words
        : words.filter((one) => !/^npx$|^-/.test(one))
      const program = programOf(word)
      if (word !== program || TAKE_NO_PACKAGES.has(program) || scripts.some(({ name }) => operands && name === program))
        continue
      const parts = partsOf(program)
      const alike = unknown.filter(({ installs, seen }) => {
        const own = partsOf(installs)
        const isAbbreviated = program.length > 2 && installs.replace(/(\w)[^/-]*|\W/g, '$1').endsWith(program)
        return !seen && (isAbbreviated || parts.some((part) => own.includes(part)))
      })
      if (alike.length === 0 || isAccountedFor(search, program)) continue
      for (const sought of alike) {
        const shipped = sought.isRuntime
        search.add(sought, { location: script.location(), shipped }, `runs ${code(program)}, which may be its command`)
      }
    }
  }
}

const isAccountedFor = ({ code: { project } }: Search, program: string): boolean =>
  lineageOf(project).some(({ declarations }) => declarations.some(({ key }) => likelyCommandsOf(key).includes(program)))
