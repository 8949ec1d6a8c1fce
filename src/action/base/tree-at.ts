import type { Tree } from '../../model.js'
import { changesSince, GitError } from '../../tree/git.js'
import { type Changes, overlayTree } from '../../tree/overlay.js'
import { ApiError } from '../github/api-error.js'
import { log } from '../log.js'
import { changesByPullRequest, changesByTree } from './api-changes.js'
import { fetchCommits, fetchOmittedFiles, hasCommit } from './fetch.js'
import { type Sources, Unobtainable } from './sources.js'
import { withinSparseCheckout } from './sparse.js'

type Way = [name: string, read: () => Changes | Promise<Changes>]

/**
 * The checked folder as it is at a commit, by the cheapest way that works. Throws `Unobtainable`.
 * `undoes` is the number of the pull request, when that is all that separates the files on disk from the commit.
 */
export async function treeAt(sources: Sources, commit: string, undoes?: number): Promise<Tree> {
  const { checkout, client, disk } = sources
  const local = (): Changes => changesSince(checkout.root, commit)
  const fetched = (): Changes => {
    if (!hasCommit(checkout.root, commit)) fetchCommits(sources, [commit])
    fetchOmittedFiles(sources, commit)
    return local()
  }
  const ways: Way[] = []
  if (checkout.commit) ways.push(['local git objects', local], ['git fetch', fetched])
  if (client) ways.push(['the REST API', () => changesByTree(client, sources, commit)])
  if (client && undoes !== undefined) {
    ways.push(["the pull request's list of files", () => changesByPullRequest(client, sources, commit, undoes)])
  }

  const failures: string[] = []
  for (const [name, read] of ways) {
    try {
      const tree = overlayTree(disk, withinSparseCheckout(sources, await read()))
      log(`Read commit ${commit.slice(0, 7)} through ${name}.`)
      return tree
    } catch (error) {
      if (!(error instanceof GitError || error instanceof ApiError || error instanceof Unobtainable)) throw error
      if (read !== local) failures.push(`${name}: ${error.message}`)
    }
  }
  for (const failure of failures) log(`Tried ${failure}`)
  const how = [checkout.commit && 'with git', client && 'through the API'].filter(Boolean).join(' or ')
  throw new Unobtainable(`commit ${commit.slice(0, 7)} could not be read ${how || 'without git or a token'}`)
}
