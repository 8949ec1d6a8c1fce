// Times whole processes by turns, and prints a row of the table for each pair.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { NO_TELEMETRY } from './downloads.mjs'

export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`)

/** `folder` may be a function, for a command that changes its input and needs it made anew. */
export function measure({ folder, command }) {
  const cwd = typeof folder === 'function' ? folder() : folder
  // Node 20 reads that file of certificates at every start, whatever it runs.
  const env = { ...process.env, ...NO_TELEMETRY, NODE_EXTRA_CA_CERTS: undefined }
  const script = join(import.meta.dirname, 'measure.py')
  return JSON.parse(execFileSync('python3', [script, ...command], { cwd, env, encoding: 'utf8' }))
}

export const cell = ({ seconds, megabytes }) => `${seconds.toFixed(3)} s, ${megabytes.toFixed(0)} MB`

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

export class Comparisons {
  /** By what realdeps was timed beside. */
  #ratios = new Map()

  /** `clock` is `seconds` or `processor`. */
  constructor(runs, clock) {
    this.runs = runs
    this.clock = clock
  }

  /**
   * Times `ours` beside each of `others`, by name. A first round fills the file cache, unless there is only one.
   * A command that does the same work many `times` is given the time of one.
   */
  add(input, ours, others, runs = this.runs) {
    const sides = [ours, ...Object.values(others)]
    const rounds = Array.from({ length: runs > 1 ? runs + 1 : 1 }, () => sides.map(measure)).slice(-runs)
    const [our, ...theirs] = sides.map(({ times = 1 }, side) => ({
      seconds: median(rounds.map((round) => round[side][this.clock])) / times,
      megabytes: Math.max(...rounds.map((round) => round[side].megabytes)),
      // Every tool here exits with 1 for findings.
      failed: rounds.some((round) => ![0, 1].includes(round[side].status))
    }))
    for (const [index, beside] of Object.keys(others).entries()) {
      const pair = [our, theirs[index]]
      const ratio = pair.some(({ failed }) => failed) ? undefined : our.seconds / theirs[index].seconds
      if (ratio) this.#ratios.set(beside, [...(this.#ratios.get(beside) ?? []), ratio])
      row(beside, input, ratio?.toFixed(2) ?? '-', ...pair.map((side) => (side.failed ? 'could not run' : cell(side))))
    }
  }

  /** Prints the geometric mean of each kind of row so far. */
  summarise() {
    for (const [beside, ratios] of this.#ratios) {
      const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length)
      const range = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`
      if (ratios.length > 1) row(beside, `geometric mean of ${ratios.length}`, `${mean.toFixed(2)} (${range})`, '', '')
    }
  }
}
