// Pipenv has no command that locks an edited Pipfile and keeps the versions: `pipenv lock` upgrades all of them.
// `upgrade` without a name locks only what is new to a section, and `uninstall` drops what a section no longer needs.
import type { Refresh } from '../../edits/editor.js'
import type { Step } from '../../edits/step.js'
import { get, isRecord, itemsOf, stringOf } from '../../formats/data.js'
import { parseJsonValue } from '../../formats/json.js'
import { parseToml } from '../../formats/toml.js'
import type { Parser } from '../../model.js'
import { code } from '../../text/strings.js'
import { keyOf } from '../known/names.js'

/** By key, the packages that Pipfile.lock installs in production. */
export const parseDefaultKeys: Parser<ReadonlySet<string>> = (text) => {
  const lock = parseJsonValue(text)
  return new Set(Object.keys(isRecord(lock) && isRecord(lock.default) ? lock.default : {}).map(keyOf))
}

/** The index that an entry without one is fetched from. */
export const firstSourceOf: Parser<string | undefined> = (text) =>
  stringOf(get(itemsOf(get(parseToml(text), 'source'))[0], 'name'))

const nameIn = ({ written }: Step): string => /\w[\w.-]*/.exec(written.replace(/^\[[^.]*\./, ''))?.[0] ?? ''

export function pipenvRefreshes(folder: string, steps: readonly Step[], inProduction: ReadonlySet<string>): Refresh[] {
  const run = (...words: string[]): Refresh => ({ command: { folder, words: ['pipenv', ...words] }, isLock: true })
  if (steps.some(({ action, section }) => action === 'replace' || !/^(?:dev-)?packages$/.test(section.path.join()))) {
    return [{ ...run('lock'), caution: { text: '`pipenv lock` upgrades every package that is not pinned' } }]
  }
  const namesOf = (action: Step['action'], list: string): string[] =>
    steps.filter((step) => step.action === action && step.section.path[0] === list).map(nameIn)
  const [added, addedToDev] = [namesOf('add', 'packages'), namesOf('add', 'dev-packages')]
  const removed = namesOf('remove', 'packages').filter(without(added))
  const removedFromDev = namesOf('remove', 'dev-packages').filter(without([...added, ...addedToDev]))

  const upgraded = added.filter((name) => !inProduction.has(keyOf(name))).map(code)
  const text = `Pipenv cannot keep versions there: it upgrades ${upgraded.join(', ')} and what that requires, unless pinned`
  const isMovedToDev = removed.length > removed.filter(without(addedToDev)).length
  return [
    ...(added.length + addedToDev.length > 0
      ? [{ ...run('upgrade', '--dev'), ...(upgraded.length > 0 && { caution: { text } }) }]
      : []),
    ...(removed.length > 0 ? [run('uninstall', ...removed)] : []),
    ...(removedFromDev.length > 0 ? [run('uninstall', '--dev', ...removedFromDev)] : []),
    // `uninstall` has also taken it out of the environment.
    ...(isMovedToDev ? [run('sync', '--dev')] : [])
  ]
}

function without(names: readonly string[]): (name: string) => boolean {
  const keys = new Set(names.map(keyOf))
  return (name) => !keys.has(keyOf(name))
}
