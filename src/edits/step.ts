// The words of editing: the lists of declarations in a file, and the steps that change them.
import type { Range } from '../model.js'
import { code } from '../text/strings.js'

/** A clause. The file is its subject, and is kept apart so that its path can lead from any folder. */
export interface Remark {
  file?: string | undefined
  text: string
}

export const clauseOf = ({ file, text }: Remark, pathOf = (path: string): string => path): string =>
  file === undefined ? text : `${code(pathOf(file))} ${text}`

/** Why there is no safe edit. */
export class Refusal extends Error implements Remark {
  constructor(
    readonly text: string,
    readonly file?: string
  ) {
    super(clauseOf({ file, text }))
  }
}

/** The name may not be a package's, and anyone can register it. */
export class UnsureName extends Refusal {}

/** The keys that lead to a list of declarations in its file. */
export type KeyPath = readonly string[]

export interface Entry extends Range {
  /** Left out for what is no package: an option, an included group. */
  name?: string
}

/**
 * A list of declarations, as parsed from one text. Its methods give the whole text after the change. For an index
 * above 0 they also take a text that has since changed further down the list, so many changes need one parse.
 */
export interface List {
  entries: readonly Entry[]
  /** Puts an entry before the one at `index`, or last. `comment` has the blanks before it. */
  insert(text: string, index: number, written: string, comment: string): string
  remove(text: string, index: number): string
}

/** Its methods throw a `Refusal`, or a `FileError` for text that cannot be parsed. */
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

export const idOf = ({ file, path }: Section): string => [file, ...path].join('\0')

/** One change to a list. It names its entry by the text, so steps can follow each other in any order. */
export type Step = Addition | Removal | Replacement

export interface Addition {
  action: 'add'
  section: Section
  name: string
  written: string
  comment?: string
}

export interface Removal {
  action: 'remove'
  section: Section
  written: string
}

export interface Replacement {
  action: 'replace'
  section: Section
  written: string
  replacement: string
}

export const removalOf = ({ section, written }: Pick<Step, 'section' | 'written'>): Removal => ({
  action: 'remove',
  section,
  written
})
