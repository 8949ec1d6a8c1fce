import type { Range } from '../model.js'

/** Why a finding is left as it is, as a clause. */
export class Refusal extends Error {}

/** One change to a file. It finds its place anew, so that steps can follow each other in any order. */
export interface Step {
  file: string
  /** Throws a `Refusal`, or a `FileError` for text that cannot be parsed. A new file's text is empty. */
  apply(text: string): string
}

/** The keys that lead to a list of declarations in its file. */
export type KeyPath = readonly string[]

export interface Entry extends Range {
  /** Left out for what is no package: an option, an included group. */
  name?: string
}

/** A list of declarations in one text. Its methods give the whole text after the change. */
export interface List {
  entries: readonly Entry[]
  /** Puts an entry before the one at `index`, or last. `comment` has the blanks before it. */
  insert(index: number, written: string, comment: string): string
  remove(entry: Entry): string
}

export interface Format {
  /** The list that holds the entry at an offset. */
  pathAt(text: string, offset: number): KeyPath | undefined
  /** A list that the text lacks has no entries, and is made by `insert`. */
  open(text: string, path: KeyPath): List
}

export interface Section {
  file: string
  format: Format
  path: KeyPath
}
