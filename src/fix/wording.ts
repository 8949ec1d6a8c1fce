// Says a plan: the package manager's command where that has the same effect, and otherwise the edit.
import { posix } from 'node:path'
import { groupBy } from '../collections.js'
import type { Command, Plan, Refresh, Task } from '../edits/editor.js'
import { clauseOf, idOf, type Step, UnsureName } from '../edits/step.js'
import type { Finding, Tree } from '../model.js'
import { messageOf, plainAdvice } from '../rules/advice.js'
import type { Options } from '../settings/options.js'
import { pathBetween } from '../text/paths.js'
import { code, plainPath, shellQuote, withoutCredentials } from '../text/strings.js'

/**
 * Where the user stands: what leads from there to the scanned folder, such as `svc/`. If that is a member of a
 * workspace, the tree starts above it, and `member` leads from the tree's root to it.
 */
export type Standpoint = string | { prefix: string; member: string }

/** A path of the tree as the user would type it. */
export function pathFrom(from: Standpoint, path: string): string {
  const joined = typeof from === 'string' ? [from, path] : [from.prefix, pathBetween(from.member, path)]
  return posix.join(...joined).replace(/(?<=.)\/$/, '')
}

const argumentOf = (path: string): string => shellQuote(path.replace(/^-/, './-'))

/** One that runs elsewhere gets a subshell, so that the next can be pasted after it. */
export function commandLine({ folder, words }: Command, from: Standpoint): string {
  const [line, path] = [words.map(shellQuote).join(' '), pathFrom(from, folder)]
  return path === '.' ? line : `(cd ${argumentOf(path)} && ${line})`
}

export const commandLines = (refreshes: readonly Refresh[], from: Standpoint): string[] => [
  ...new Set(refreshes.flatMap(({ command }) => (command ? commandLine(command, from) : [])))
]

export const cautionsOf = (refreshes: readonly Refresh[], from: Standpoint): string[] => [
  ...new Set(refreshes.flatMap(({ caution }) => (caution ? clauseOf(caution, (file) => pathFrom(from, file)) : [])))
]

/** Without `fix`, `realdeps fix` would leave the edit whatever the plan. */
export function withAdvice(task: Task, plan: Plan, from: Standpoint, fix: string | undefined): Finding {
  const { finding, remedy } = task
  const { action, scope } = finding.mend
  const refreshes = plan.refreshes.filter(({ isLock }) => !(isLock && plan.command))
  const refresh = commandLines(refreshes, from).join(' && ')
  const notes = [...reasonFor(task, plan, from), ...cautionsOf(refreshes, from), ...[remedy?.further ?? []].flat()]
  const mend: Finding['mend'] = {
    action,
    ...(scope && { scope }),
    advice: adviceOf(task, plan, from),
    ...(plan.command && { command: commandLine(plan.command, from) }),
    ...(fix !== undefined && plan.steps.length > 0 && { fix }),
    ...(refresh !== '' && { refresh }),
    ...(notes.length > 0 && { notes })
  }
  return { ...finding, mend, message: messageOf({ ...finding, mend }) }
}

/** Makes the paths in a finding's sentences lead from where the user stands. */
export function pathWriter(tree: Tree, from: Standpoint): (finding: Finding) => Finding {
  if (pathFrom(from, '.') === '.') return (finding) => finding
  const files = new Set(tree.files)
  const inClause = (clause: string): string =>
    clause.replace(/`([^`]+?)(:\d+)?`/g, (whole, path: string, line?: string) =>
      files.has(path) ? code(pathFrom(from, path) + (line ?? '')) : whole
    )
  return (finding) => {
    const { use, doubt, unproved } = finding
    const file = use?.location.file ?? ''
    const moved = {
      ...finding,
      summary: finding.summary.replace(` ${plainPath(file)}:`, (same) =>
        use ? ` ${plainPath(pathFrom(from, file))}:` : same
      ),
      ...(doubt !== undefined && { doubt: inClause(doubt) }),
      ...(unproved !== undefined && { unproved: inClause(unproved) })
    }
    return { ...moved, message: messageOf(moved) }
  }
}

/** It repeats what the check was told to leave out, or it would remove a package that the user has ignored. */
export function fixCommand({ level }: Finding, from: Standpoint, options: Options): string {
  const { ignore = [], exclude = [], peerSettings } = options
  const folder = pathFrom(typeof from === 'string' ? from : from.prefix, '.')
  return [
    'realdeps fix',
    ...(level === 'error' ? [] : ['--warnings']),
    ...ignore.map((glob) => `--ignore=${shellQuote(glob)}`),
    ...exclude.map((pattern) => `--exclude=${shellQuote(pattern)}`),
    ...(peerSettings === undefined ? [] : [`--peer-settings=${peerSettings}`]),
    ...(folder === '.' ? [] : [argumentOf(folder)])
  ].join(' ')
}

/** A guess or an unknown name has said its reason already, and a command needs none. */
function reasonFor({ finding, uses }: Task, { refusal, command }: Plan, from: Standpoint): string[] {
  if (!refusal || command || finding.doubt !== undefined || uses[0]?.nameUnknown) return []
  const reason = clauseOf(refusal, (file) => pathFrom(from, file))
  return [refusal instanceof UnsureName ? reason : `do that by hand, because ${reason}`]
}

function adviceOf(task: Task, { steps, command, project, refusal }: Plan, from: Standpoint): string {
  const { finding, declarations } = task
  const { mend } = finding
  const pathOf = (file: string): string => plainPath(pathFrom(from, file))
  if (steps.length > 0 && !command) return editText(steps, mend.action === 'move', pathOf)
  if (mend.action === 'remove') {
    const files = new Set(declarations.map(({ location }) => pathOf(location.file)))
    return `remove it from ${listed(files.size > 0 ? [...files] : [pathOf(project.manifest)])}`
  }
  if (command) return plainAdvice(mend)
  const subject = refusal instanceof UnsureName ? 'the package that provides it' : 'it'
  return plainAdvice(mend, subject) + (mend.scope === 'runtime' ? ` in ${pathOf(project.manifest)}` : '')
}

const LONGEST_ENTRY = 120

const listed = (items: readonly string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1) ?? ''}`

function entryText(written: string): string {
  const line = withoutCredentials(written.replace(/\s*\\?\n\s*/g, ' '))
  return code(line.length > LONGEST_ENTRY ? `${line.slice(0, LONGEST_ENTRY)}…` : line)
}

function editText(steps: readonly Step[], isMove: boolean, pathOf: (file: string) => string): string {
  const added = steps.filter((step) => step.action === 'add')
  const replaced = steps.filter((step) => step.action === 'replace')
  const removed = steps.filter((step) => step.action === 'remove')
  const placesOf = (some: readonly Step[]): string => placesText(some, pathOf)
  const isAsItIs = added.every(({ written }) => removed.some((other) => other.written === written))
  if (isMove && added.length > 0 && isAsItIs && replaced.length === 0) {
    const entries = listed(added.map(({ written }) => entryText(written)))
    const isOneFile = steps.every(({ section }) => section.file === added[0]?.section.file)
    return `move ${entries} from ${isOneFile ? listsText(removed) : placesOf(removed)} to ${placesOf(added)}`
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

const listsText = (steps: readonly Step[]): string =>
  listed([...new Set(steps.flatMap(({ section: { path } }) => (path.length > 0 ? code(path.join('.')) : [])))])

/** "requirements.txt", or "`dependencies` and `devDependencies` in package.json". */
function placesText(steps: readonly Step[], pathOf: (file: string) => string): string {
  const byFile = [...groupBy(steps, ({ section }) => section.file)]
  return listed(byFile.map(([file, own]) => [listsText(own), pathOf(file)].filter(Boolean).join(' in ')))
}
