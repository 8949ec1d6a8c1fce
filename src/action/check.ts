import { type Analysis, analyze } from '../analyze.js'
import { compareWithBase } from '../compare.js'
import { UsageError } from '../errors.js'
import { advise } from '../fix/advise.js'
import type { Tree } from '../model.js'
import type { Options } from '../settings/options.js'
import { openDiskTree } from '../tree/disk.js'
import { askGit } from '../tree/git.js'
import { overlayTree } from '../tree/overlay.js'
import { changesByPullRequest } from './base/api.js'
import { baseCommit, type Checked, checkedCommit } from './base/commits.js'
import { CommitReader, isFailureToRead } from './base/reader.js'
import { type Sources, unlessUnobtainable, Unobtainable } from './base/sources.js'
import { inspectCheckout, placeArchive } from './checkout.js'
import type { Inputs } from './inputs.js'
import { log } from './log.js'

export interface Check extends Analysis {
  /** The commit whose files were checked. */
  commit?: string
  /** Why all findings are judged, though only new ones were to be. */
  withoutBase?: string
}

/** Finds the checkout, and prepares to read its repository's commits. */
export async function openReader(given: Omit<Sources, 'checkout'>, inputs: Inputs): Promise<CommitReader> {
  const { event, client } = given
  const sources = { ...given, checkout: inspectCheckout(inputs.workspace, inputs.root, event) }
  const reader = new CommitReader(sources)
  if (!sources.checkout.commit && client && event.commit !== undefined) {
    const snapshot = await reader.snapshotOf(event.commit).catch(unlessUnobtainable)
    if (snapshot) sources.checkout = placeArchive(sources.checkout, [...snapshot.keys()])
  }
  return reader
}

/** Analyses the files that the event is about, and their base when only new findings count. */
export async function runCheck(reader: CommitReader, { options, scope }: Inputs): Promise<Check> {
  if (scope === 'all') return checkAlone(reader, options)
  let checked: Checked | undefined
  try {
    checked = await checkedCommit(reader)
    const check = await checkChange(reader, checked, options)
    if (check.report.projects.length > 0) return check
    const onDisk = await checkAlone(reader, options)
    const isGenerated = onDisk.report.projects.length > 0
    return isGenerated ? { ...onDisk, withoutBase: withoutBase('no manifest is committed') } : check
  } catch (error) {
    if (!(error instanceof Unobtainable)) throw error
    const commit = reader.sources.event.pullRequest && checked?.commit
    return { ...(await checkAlone(reader, options, commit)), withoutBase: withoutBase(error.message) }
  }
}

const withoutBase = (reason: string): string => `The base is not available, so all findings are judged: ${reason}.`

/** Both sides are read from their commits, so nothing else in the workspace can be new. */
async function checkChange(reader: CommitReader, checked: Checked, options: Options): Promise<Check> {
  const { commit } = checked
  const base = await baseCommit(reader.sources, checked)
  try {
    // Advice is given here, where the files that it reads can still be obtained.
    const compared = await reader.withTrees([commit, base], async (head, earlier = head) =>
      advise(await compareWithBase(await analyze(head, options), earlier, base, options))
    )
    return { ...compared, commit }
  } catch (error) {
    const { client, event, checkout } = reader.sources
    if (!(error instanceof Unobtainable) || !client || !event.pullRequest) throw error
    const head = await checkAlone(reader, options, commit)
    try {
      const changes = await changesByPullRequest(client, checkout.folder, base, event.pullRequest.number)
      log(`Read commit ${base.slice(0, 7)} through the pull request's list of files.`)
      return { ...(await compareWithBase(head, overlayTree(head.tree, changes), base, options)), commit }
    } catch (failure) {
      if (!isFailureToRead(failure)) throw failure
      log(`Tried the pull request's list of files: ${failure.message}`)
      throw error
    }
  }
}

/** One side alone: a commit if one is given and can be read, and else the files on disk. */
async function checkAlone(reader: CommitReader, options: Options, given?: string): Promise<Check> {
  const { event, checkout } = reader.sources
  const check = async (tree: Tree, commit: string | undefined): Promise<Check> => ({
    ...(await advise(await analyze(tree, options))),
    commit
  })
  const checkCommit = (commit: string): Promise<Check> => reader.withTrees([commit], (tree) => check(tree, commit))

  // The pull request's files are read as data, and never put on disk.
  if (event.name === 'pull_request_target') {
    return checkedCommit(reader)
      .then(({ commit }) => checkCommit(commit))
      .catch(refuseToPass)
  }
  const isSparse = checkout.commit && askGit(checkout.top, 'config', '--bool', 'core.sparseCheckout') === 'true'
  const commit = given ?? (isSparse ? checkout.commit : undefined)
  const fromCommit = commit === undefined ? undefined : await checkCommit(commit).catch(unlessUnobtainable)
  return fromCommit ?? check(openDiskTree(checkout.root, checkout), checkout.commit ?? event.commit)
}

function refuseToPass(error: unknown): never {
  if (!(error instanceof Unobtainable)) throw error
  throw new UsageError(
    `The pull request was not checked: under pull_request_target its files are not in the checkout, and ${error.message}. ` +
      'Give the token `contents: read`, or run on pull_request.'
  )
}
