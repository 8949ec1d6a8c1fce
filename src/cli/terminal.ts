import type { Parser, Tree } from '../model.js'

const PROGRESS_AFTER_MS = 1000
const PROGRESS_EVERY_MS = 100
const CLEAR_LINE = '\r\u001B[K'

const isTerminal = (stream: Pick<NodeJS.WriteStream, 'isTTY'>): boolean => stream.isTTY && process.env.TERM !== 'dumb'

export const wantsColour = (): boolean => isTerminal(process.stdout) && !process.env.NO_COLOR

type Stream = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>

export interface ProgressLine {
  show(text: () => string): void
  clear(): void
}

/** A line that a terminal shows once the work takes long. */
export function progressLine(stream: Stream = process.stderr, now = (): number => performance.now()): ProgressLine {
  let due = PROGRESS_AFTER_MS
  return {
    show(text) {
      if (!isTerminal(stream) || now() < due) return
      due = now() + PROGRESS_EVERY_MS
      stream.write(`${CLEAR_LINE}realdeps: ${text()}`)
    },
    clear() {
      if (due > PROGRESS_AFTER_MS) stream.write(CLEAR_LINE)
    }
  }
}

/** Runs work on a tree. The analysis never yields to a timer, so the tree's own reads drive the line. */
export async function withProgress<T>(
  tree: Tree,
  work: (tree: Tree) => Promise<T>,
  stream: Stream = process.stderr,
  now?: () => number
): Promise<T> {
  if (!isTerminal(stream)) return work(tree)
  const line = progressLine(stream, now)
  const seen = new Set<string>()
  const tick = (file: string): void => {
    seen.add(file)
    line.show(() => `read ${seen.size} of ${tree.files.length} files`)
  }
  try {
    return await work({
      ...tree,
      read: (file) => (tick(file), tree.read(file)),
      parsed: <R>(file: string, parse: Parser<R>) => (tick(file), tree.parsed(file, parse))
    })
  } finally {
    line.clear()
  }
}
