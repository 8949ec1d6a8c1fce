// The difference between two trees, as far as comparing their findings needs it.
import { lazy, memoize } from './collections.js'
import { orNothing } from './mentions/search.js'
import type { Location, Tree } from './model.js'
import { isWithin, nameOf, relativeTo } from './text/paths.js'
import { escapeRegExp } from './text/strings.js'

export class Change {
  private readonly headFiles = lazy(() => new Set(this.head.files))
  private readonly baseFiles = lazy(() => new Set(this.base.files))
  private readonly added = lazy(() => this.head.files.filter((file) => !this.baseFiles().has(file)))
  private readonly deleted = lazy(() => this.base.files.filter((file) => !this.headFiles().has(file)))

  constructor(
    private readonly head: Tree,
    private readonly base: Tree
  ) {}

  /** The line is in the head, and neither in the base's version of its file nor in a file that moved there. */
  addsLine({ file, line }: Location): boolean {
    return !this.baseLinesOf(file).has(textIn(this.head, file).split('\n')[line - 1] ?? '')
  }

  /** Whether a file names a package, on each side. It is for text that cannot be parsed. */
  names(file: string, name: string): { before: boolean; after: boolean } {
    const spellings = name
      .split(/[-_.]+/)
      .map(escapeRegExp)
      .join('[-_.]+')
    const word = new RegExp(`(?<![\\w/.-])${spellings}(?![\\w/.-])`, 'i')
    return {
      before: [...this.baseLinesOf(file)].some((line) => word.test(line)),
      after: word.test(textIn(this.head, file))
    }
  }

  /** The base's file was edited, or has left a folder. */
  editsOrRemoves(file: string, folder: string): boolean {
    if (this.headFiles().has(file)) return textIn(this.head, file) !== textIn(this.base, file)
    return !this.added().some((to) => isWithin(folder, to) && nameOf(to) === nameOf(file) && this.isAlike(file, to))
  }

  /** The first file is gone, and the second is new. */
  replaces(from: string, to: string): boolean {
    return !this.headFiles().has(from) && !this.baseFiles().has(to)
  }

  /** Most lines of a file in the base are those of one in the head. */
  isAlike(from: string, to: string): boolean {
    const linesOf = (text: string): Set<string> => new Set(text.split('\n').filter((line) => /\w/.test(line)))
    const [old, current] = [linesOf(textIn(this.base, from)), linesOf(textIn(this.head, to))]
    const shared = [...old].filter((line) => current.has(line)).length
    return shared * 2 > Math.max(old.size, current.size)
  }

  /** Most files that left one folder are now in the other. */
  movesFolder(from: string, to: string): boolean {
    const left = this.deleted().filter((file) => isWithin(from, file))
    const arrived = new Set(this.head.files.flatMap((file) => (isWithin(to, file) ? [relativeTo(to, file)] : [])))
    return left.filter((file) => arrived.has(relativeTo(from, file))).length * 2 > left.length
  }

  private readonly baseLinesOf = memoize((file: string) => {
    const origins = this.baseFiles().has(file) ? [file] : this.deleted().filter((one) => nameOf(one) === nameOf(file))
    return new Set(origins.flatMap((origin) => textIn(this.base, origin).split('\n')))
  })
}

const textIn = (tree: Tree, file: string): string => orNothing(() => tree.read(file)) ?? ''
