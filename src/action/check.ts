import { analyze } from '../analyze.js'
import { compareWithBase } from '../compare.js'
import { UsageError } from '../errors.js'
import type { Report, Tree } from '../model.js'
import type { Audit } from '../rules/audit.js'
import type { FailOn } from '../settings/options.js'
import { baseCommit, type Checked, pullRequestOnDisk } from './base/commits.js'
import { type Sources, Unobtainable } from './base/sources.js'
import { treeAt } from './base/tree-at.js'
import type { Inputs } from './inputs.js'

export interface Check {
  report: Report
  failOn: FailOn
  audits: Audit[]
  /** The files that were checked, and their commit. */
  tree: Tree
  commit?: string
  /** Why all findings are judged, though only new ones were to be. */
  withoutBase?: string
}

interface Subject {
  tree: Tree
  commit?: string
  checked?: Checked
}

/** Analyses the files that the event is about, and their base when only new findings count. */
export async function runCheck(sources: Sources, { options, scope }: Inputs): Promise<Check> {
  const { tree, commit, checked } = await subjectOf(sources)
  const check = { ...(await analyze(tree, options)), commit }
  if (scope === 'all') return check
  try {
    const base = await baseCommit(sources, checked)
    const baseTree = await treeAt(sources, base, tree === sources.disk ? sources.event.pullRequest?.number : undefined)
    return { ...(await compareWithBase(check, baseTree, base, options)), commit }
  } catch (error) {
    if (!(error instanceof Unobtainable)) throw error
    return { ...check, withoutBase: `The base is not available, so all findings are judged: ${error.message}.` }
  }
}

async function subjectOf(sources: Sources): Promise<Subject> {
  const { event, checkout, disk } = sources
  const checked = event.pullRequest && pullRequestOnDisk(sources, event.pullRequest)
  if (checked || event.name !== 'pull_request_target') {
    return { tree: disk, commit: checkout.commit ?? event.commit, checked }
  }
  // This event checks out the default branch. The pull request's files are read as data, and never put on disk.
  try {
    const head = event.pullRequest?.head
    if (head === undefined) throw new Unobtainable('the event names no head commit')
    return { tree: await treeAt(sources, head), commit: head, checked: { head } }
  } catch (error) {
    if (!(error instanceof Unobtainable)) throw error
    throw new UsageError(
      `The pull request was not checked: under pull_request_target its files are not in the checkout, and ${error.message}. ` +
        'Give the token `contents: read`, or run on pull_request.'
    )
  }
}
