// The analysis of one commit, and the step to its parent.
import { type Analysis, analyze } from '../analyze.js'
import type { Options } from '../settings/options.js'
import { folderOf, isWithin } from '../text/paths.js'
import { type Difference, formerFolder, undo } from '../tree/snapshot.js'
import { openSnapshotTree, type SnapshotFolder, type SnapshotTree } from '../tree/snapshot-tree.js'

export interface State {
  source: SnapshotFolder
  tree: SnapshotTree
  analysis: Analysis
}

export async function analyzeState(source: SnapshotFolder, options: Options): Promise<State> {
  const tree = openSnapshotTree(source)
  return { source, tree, analysis: await analyze(tree, options) }
}

/** The state before a change. It is the same object when the change touched nothing that the analysis saw. */
export async function parentState(head: State, differences: readonly Difference[], options: Options): Promise<State> {
  const { snapshot, folder, blobs } = head.source
  if (!differences.some((difference) => wasSeen(difference, head))) {
    undo(snapshot, differences)
    return head
  }
  blobs.expect(differences.flatMap(({ path, before }) => (before && head.tree.asked.has(path) ? [before.id] : [])))
  const earlier = undo(new Map(snapshot), differences)
  return analyzeState({ snapshot: earlier, folder: formerFolder(folder, snapshot, earlier), blobs }, options)
}

function wasSeen({ path, before, after }: Difference, { source: { folder }, tree }: State): boolean {
  if (tree.asked.has(path)) return true
  // The analysis sees the names in its folder, and asks for some in the folders above it.
  const changesNames = before?.kind !== after?.kind
  return changesNames && (isWithin(folder, path) || isWithin(folderOf(path), folder))
}

/**
 * A state's analysis, for a comparison with the other side. A changed file that only the other side can read is taken
 * from there, or else all its imports would seem to come or go.
 */
export async function evenWith(
  other: State,
  state: State,
  changed: ReadonlySet<string>,
  options: Options
): Promise<Analysis> {
  const lacking = ({ tree }: State): string[] => [...tree.absent, ...tree.pointers]
  const isOneSided = (path: string): boolean =>
    changed.has(path) && other.source.snapshot.has(path) && !lacking(other).includes(path)
  if (!lacking(state).some(isOneSided)) return state.analysis
  return analyze(openSnapshotTree({ ...state.source, otherSide: other.tree }), options)
}
