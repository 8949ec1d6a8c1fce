import type { Parser, Tree } from '../model.js'

const PROGRESS_AFTER_MS = 1000
const PROGRESS_EVERY_MS = 100
const CLEAR_LINE = '\r\u001B[K'

const isTerminal = (stream: Pick<NodeJS.WriteStream, 'isTTY'>): boolean => stream.isTTY && process.env.TERM !== 'dumb'

export const wantsColour = (): boolean => isTerminal(process.stdout) && !process.env.NO_COLOR

/**
 * Runs work on a tree and, on a terminal, shows how far it has come once it takes long.
 * The analysis never yields to a timer, so the tree's own reads drive the line.
 */
export async function withProgress<T>(
  tree: Tree,
  work: (tree: Tree) => Promise<T>,
  stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
  now = (): number => performance.now()
): Promise<T> {
  if (!isTerminal(stream)) return work(tree)
  const seen = new Set<string>()
  let due = PROGRESS_AFTER_MS
  const tick = (file: string): void => {
    seen.add(file)
    if (now() < due) return
    due = now() + PROGRESS_EVERY_MS
    stream.write(`${CLEAR_LINE}realdeps: read ${seen.size} of ${tree.files.length} files`)
  }
  try {
    return await work({
      ...tree,
      read: (file) => (tick(file), tree.read(file)),
      parsed: <R>(file: string, parse: Parser<R>) => (tick(file), tree.parsed(file, parse))
    })
  } finally {
    if (due > PROGRESS_AFTER_MS) stream.write(CLEAR_LINE)
  }
}
