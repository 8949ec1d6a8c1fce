// Says a plan: the package manager's command where that has the same effect, and otherwise the edit.
import { posix } from 'node:path'
import { groupBy, uniqueBy } from '../collections.js'
import type { Command, Plan, Refresh, Task } from '../edits/editor.js'
import { clauseOf, idOf, type Section, type Step } from '../edits/step.js'
import type { Finding, Tree } from '../model.js'
import { messageOf, plainAdvice } from '../rules/advice.js'
import { code, plainPath, shellQuote } from '../text/strings.js'
import { isNameUnknown } from './plan.js'

/** A path of the tree, from the folder that `prefix` leads from. */
export const pathFrom = (prefix: string, path: string): string => posix.join(prefix, path).replace(/(?<=.)\/$/, '')

const argumentOf = (path: string): string => shellQuote(path.replace(/^-/, './-'))

/** One that runs elsewhere gets a subshell, so that the next can be pasted after it. */
export function commandLine({ folder, words }: Command, prefix: string): string {
  const [line, path] = [words.map(shellQuote).join(' '), pathFrom(prefix, folder)]
  return path === '.' ? line : `(cd ${argumentOf(path)} && ${line})`
}

export const commandLines = (refreshes: readonly Refresh[], prefix: string): string[] => [
  ...new Set(refreshes.flatMap(({ command }) => (command ? commandLine(command, prefix) : [])))
]

export const cautionsOf = (refreshes: readonly Refresh[], prefix: string): string[] => [
  ...new Set(refreshes.flatMap(({ caution }) => (caution ? clauseOf(caution, (file) => pathFrom(prefix, file)) : [])))
]

export function withAdvice(task: Task, plan: Plan, prefix: string): Finding {
  const { finding, remedy } = task
  const { action, scope } = finding.mend
  const refreshes = plan.refreshes.filter(({ isLock }) => !(isLock && plan.command))
  const refresh = commandLines(refreshes, prefix).join(' && ')
  const notes = [...reasonFor(task, plan, prefix), ...cautionsOf(refreshes, prefix), ...[remedy?.further ?? []].flat()]
  const mend: Finding['mend'] = {
    action,
    ...(scope && { scope }),
    advice: adviceOf(task, plan, prefix),
    ...(plan.command && { command: commandLine(plan.command, prefix) }),
    ...(plan.steps.length > 0 && { fix: fixCommand(finding, prefix) }),
    ...(refresh !== '' && { refresh }),
    ...(notes.length > 0 && { notes })
  }
  return { ...finding, mend, message: messageOf({ ...finding, mend }) }
}

/** Makes the paths in a finding's sentences lead from where `prefix` does. */
export function pathWriter(tree: Tree, prefix: string): (finding: Finding) => Finding {
  if (prefix === '') return (finding) => finding
  const files = new Set(tree.files)
  const inClause = (clause: string): string =>
    clause.replace(/`([^`]+?)(:\d+)?`/g, (whole, path: string, line?: string) =>
      files.has(path) ? code(pathFrom(prefix, path) + (line ?? '')) : whole
    )
  return (finding) => {
    const { use, doubt, unproved } = finding
    const file = use?.location.file ?? ''
    const moved = {
      ...finding,
      summary: finding.summary.replace(` ${plainPath(file)}:`, (same) =>
        use ? ` ${plainPath(pathFrom(prefix, file))}:` : same
      ),
      ...(doubt !== undefined && { doubt: inClause(doubt) }),
      ...(unproved !== undefined && { unproved: inClause(unproved) })
    }
    return { ...moved, message: messageOf(moved) }
  }
}

function fixCommand({ level }: Finding, prefix: string): string {
  const folder = pathFrom(prefix, '.')
  return [
    'realdeps fix',
    ...(level === 'error' ? [] : ['--warnings']),
    ...(folder === '.' ? [] : [argumentOf(folder)])
  ].join(' ')
}

/** A guess or an unknown name has said its reason already, and a command needs none. */
function reasonFor(task: Task, { refusal, command }: Plan, prefix: string): string[] {
  if (!refusal || command || task.finding.doubt !== undefined || isNameUnknown(task)) return []
  return [`do that by hand, because ${clauseOf(refusal, (file) => pathFrom(prefix, file))}`]
}

function adviceOf(task: Task, { steps, command, project }: Plan, prefix: string): string {
  const { finding, declarations } = task
  const { mend } = finding
  const pathOf = (file: string): string => plainPath(pathFrom(prefix, file))
  if (steps.length > 0 && !command) return editText(steps, mend.action === 'move', pathOf)
  if (mend.action === 'remove') {
    const files = new Set(declarations.map(({ location }) => pathOf(location.file)))
    return `remove it from ${listed(files.size > 0 ? [...files] : [pathOf(project.manifest)])}`
  }
  if (command) return plainAdvice(mend)
  const subject = isNameUnknown(task) ? 'the package that provides it' : 'it'
  return plainAdvice(mend, subject) + (mend.scope === 'runtime' ? ` in ${pathOf(project.manifest)}` : '')
}

const LONGEST_ENTRY = 120

const listed = (items: readonly string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1) ?? ''}`

function entryText(written: string): string {
  const line = written.replace(/\s*\\?\n\s*/g, ' ')
  return code(line.length > LONGEST_ENTRY ? `${line.slice(0, LONGEST_ENTRY)}…` : line)
}

function editText(steps: readonly Step[], isMove: boolean, pathOf: (file: string) => string): string {
  const added = steps.filter((step) => step.action === 'add')
  const replaced = steps.filter((step) => step.action === 'replace')
  const removed = steps.filter((step) => step.action === 'remove')
  const placesOf = (some: readonly Step[]): string => placesText(some, pathOf)
  const isAsItIs =
    isMove &&
    removed.length > 0 &&
    added.length > 0 &&
    added.every(({ written }) => removed.some((other) => other.written === written))
  if (isAsItIs && replaced.length === 0) {
    return `move ${listed(added.map(({ written }) => entryText(written)))} from ${placesOf(removed)} to ${placesOf(added)}`
  }
  return listed([
    ...[...groupBy(added, ({ section }) => idOf(section)).values()].map(
      (same) => `add ${listed(same.map(({ written }) => entryText(written)))} to ${placesOf(same)}`
    ),
    ...replaced.map(
      (step) => `change ${entryText(step.written)} to ${entryText(step.replacement)} in ${placesOf([step])}`
    ),
    ...(removed.length > 0 ? [`remove it from ${placesOf(removed)}`] : [])
  ])
}

/** "requirements.txt", or "`dependencies` and `devDependencies` of package.json". */
function placesText(steps: readonly Step[], pathOf: (file: string) => string): string {
  const sections: Section[] = uniqueBy(
    steps.map(({ section }) => section),
    idOf
  )
  const places = [...groupBy(sections, ({ file }) => file)].map(([file, inFile]) => {
    const lists = inFile.flatMap(({ path }) => (path.length > 0 ? code(path.join('.')) : []))
    return lists.length > 0 ? `${listed(lists)} of ${pathOf(file)}` : pathOf(file)
  })
  return listed(places)
}
