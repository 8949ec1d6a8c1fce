import { type Dirent, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { Folder } from '../model.js'
import { childOf, folderOf } from '../text/paths.js'
import { isInside, realPathOf } from './folder.js'
import { type IgnoreTest, isIgnored, withGitignore } from './gitignore.js'

export const NEVER_LISTED = new Set([
  ...['.git', '.hg', '.svn', 'node_modules', '.pnpm-store', 'site-packages', '__pypackages__', '__pycache__'],
  ...['.venv', '.tox', '.nox', '.pixi', '.direnv', '.mypy_cache', '.pytest_cache', '.ruff_cache']
])

/** A folder with one of these in it is an environment, whatever its name. */
export const ENVIRONMENT_MARKS = new Set(['pyvenv.cfg', 'conda-meta'])

export const isNeverListed = (path: string): boolean => path.split('/').some((name) => NEVER_LISTED.has(name))

/** The files below a folder on disk, and what was left out. */
export class Listing {
  readonly files: string[] = []
  /** Files and folders that a .gitignore matches. */
  readonly ignored: string[] = []
  /** Listed files that are links to somewhere outside the root. */
  readonly escapingLinks = new Set<string>()
  /** Folders whose content is elsewhere: links, submodules, and those that cannot be read. */
  private readonly opaque = new Set<string>()
  private readonly tests = new Map<string, IgnoreTest>()

  constructor(
    private readonly root: string,
    private readonly reader: Folder,
    private readonly above: IgnoreTest
  ) {
    this.walk('.', above)
  }

  ignores(path: string): boolean {
    const testIn = (folder: string): IgnoreTest =>
      this.tests.get(folder) ?? (folder === '.' ? this.above : testIn(folderOf(folder)))
    return isIgnored(path, testIn, this.opaque)
  }

  addFile(path: string): void {
    const real = realPathOf(join(this.root, path))
    if (real === undefined) return
    if (!statSync(real).isFile()) this.opaque.add(path)
    else {
      this.files.push(path)
      if (!isInside(this.root, real)) this.escapingLinks.add(path)
    }
  }

  private walk(folder: string, inherited: IgnoreTest): void {
    const entries = this.entriesOf(folder)
    if (folder !== '.' && entries.some(({ name }) => ENVIRONMENT_MARKS.has(name))) return
    // A submodule is empty until it is checked out, and then has a .git file.
    if (folder !== '.' && (entries.length === 0 || entries.some((entry) => entry.name === '.git' && entry.isFile()))) {
      this.opaque.add(folder)
      return
    }
    const test = this.ignoreTestOf(folder, entries, inherited)
    for (const entry of entries) {
      if (NEVER_LISTED.has(entry.name)) continue
      const path = childOf(folder, entry.name)
      if (test(entry.isDirectory() ? `${path}/` : path)) this.ignored.push(path)
      else if (entry.isFile()) this.files.push(path)
      else if (entry.isDirectory()) this.walk(path, test)
      else if (entry.isSymbolicLink()) this.addFile(path)
    }
  }

  private ignoreTestOf(folder: string, entries: readonly Dirent[], inherited: IgnoreTest): IgnoreTest {
    if (!entries.some(({ name }) => name === '.gitignore')) return inherited
    const test = withGitignore(inherited, folder, this.reader.read(childOf(folder, '.gitignore')) ?? '')
    this.tests.set(folder, test)
    return test
  }

  private entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(`${this.root}/${folder}`, { withFileTypes: true })
    } catch {
      return []
    }
  }
}
