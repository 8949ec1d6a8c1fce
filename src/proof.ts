// A proof makes a finding an error, and a doubt makes it a guess. With neither it is a warning.
import type { Location } from './model.js'

export interface Step {
  location: Location
  /** What the location does, to follow `file:line`: "imports `yaml`". Names from the repository go in backticks. */
  reason: string
}

/** A file that ships or starts without being imported. */
export interface Entry {
  file: string
  /** Why, to follow the file's name: "is the `bin` of package.json". */
  reason: string
}

/** Production runs a use, and an install lacks its package. */
export interface NeedProof {
  kind: 'need'
  entry: Entry
  /** The imports that lead from the entry to the use, which is the last step. */
  steps: Step[]
  /** The install that breaks, unless every one does: "without the `yaml` extra", "on Python 3.13". */
  install?: string
}

/** The change under review removed a package's last use. */
export interface RemovalProof {
  kind: 'removal'
  /** Its location is in the base. */
  use: Step
}

/** None of the words by which a package can be used occurs in the project. */
export interface SearchProof {
  kind: 'search'
  words: string[]
  /** How many were searched. */
  files: number
}

export type Proof = NeedProof | RemovalProof | SearchProof

export interface Unproved {
  /** What keeps a proof from holding, as a clause: "no entry loads the file". */
  unproved: string
}

export const isUnproved = (result: object): result is Unproved => 'unproved' in result

/** A specific sign against a finding: one about this package or this use. */
export interface Doubt {
  id: string
  /** As a clause, to follow "a guess, because". */
  reason: string
  /** It speaks against `unused`, but not once a change removes the package's last use. */
  yieldsToRemoval?: boolean
}

export interface DoubtRow<Subject> extends Omit<Doubt, 'reason'> {
  /** The reason, when the sign is there. */
  reason: (subject: Subject) => string | undefined
}

/** The first row that applies. One that holds against a removal goes before those that do not. */
export function firstDoubt<Subject>(rows: readonly DoubtRow<Subject>[], subject: Subject): Doubt | undefined {
  for (const row of rows.toSorted((a, b) => Number(a.yieldsToRemoval ?? false) - Number(b.yieldsToRemoval ?? false))) {
    const reason = row.reason(subject)
    if (reason !== undefined) return { ...row, reason }
  }
  return undefined
}

/** Copies only what belongs in a report, since entries, edges and uses carry more. */
export const proofOfNeed = ({ file, reason }: Entry, steps: readonly Step[], install?: string): NeedProof => ({
  kind: 'need',
  entry: { file, reason },
  steps: steps.map((step) => ({ location: step.location, reason: step.reason })),
  ...(install === undefined ? {} : { install })
})
