// Work trees of a measured repository. They borrow its clone's objects, so a folder of clones is only read.
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { git, succeeds } from './git.mjs'

const MANIFESTS = ['package.json', 'pyproject.toml', 'setup.cfg', 'setup.py', 'npm-shrinkwrap.json']

function isManifestOrLock(path) {
  const name = basename(path)
  return MANIFESTS.includes(name) || /requirements.*\.(txt|in)$/.test(name) || /[.-]lock(b|\.json|\.yaml)?$/.test(name)
}

export class Repository {
  #clones
  #cache

  /** `clones` is a folder of clones. Without one, the repository is cloned into `cache`. */
  constructor({ repo, ecosystem, commit }, { clones, cache }) {
    this.name = repo
    this.ecosystem = ecosystem
    this.pinned = commit
    this.folderName = repo.replace('/', '+')
    this.#clones = clones
    this.#cache = cache
  }

  /** The path of a work tree at a commit. All commits but the pinned one share a tree, which each call moves. */
  async checkOut(revision) {
    const tree = join(this.#cache, revision === this.pinned ? 'pinned' : 'history', this.folderName)
    await this.#borrowObjects(tree)
    const commit = await git(tree, 'rev-parse', '--verify', `${revision}^{commit}`).catch(() => {
      throw new Error(`the clone lacks ${revision}`)
    })
    // Git reports a failure for each large file that a partial clone lacks, and checks out the rest.
    await succeeds(git(tree, 'checkout', '--quiet', '--force', '--detach', commit))
    if ((await git(tree, 'rev-parse', 'HEAD')) !== commit) throw new Error(`could not check out ${revision}`)
    await git(tree, 'clean', '--quiet', '--force', '-dx')
    return tree
  }

  /** A work tree of the change as it would be had its author left the manifests and lock files alone. */
  async checkOutForgetting(commit) {
    const tree = await this.checkOut(commit)
    const modified = await git(tree, 'diff', '--name-only', '-z', '--no-renames', '--diff-filter=M', 'HEAD^', 'HEAD')
    for (const path of modified.split('\0').filter(isManifestOrLock)) {
      const restored = await succeeds(git(tree, '--literal-pathspecs', 'checkout', 'HEAD^', '--', path))
      if (!restored) await git(tree, '--literal-pathspecs', 'rm', '--quiet', '--force', '--', path)
    }
    return tree
  }

  async #borrowObjects(tree) {
    const source = this.#clones === undefined ? await this.#ownClone() : this.#givenClone()
    mkdirSync(tree, { recursive: true })
    if (!existsSync(join(tree, '.git'))) await git(tree, 'init', '--quiet')
    writeFileSync(join(tree, '.git/objects/info/alternates'), `${join(source, 'objects')}\n`)
    if (existsSync(join(source, 'shallow'))) copyFileSync(join(source, 'shallow'), join(tree, '.git/shallow'))
  }

  #givenClone() {
    const folder = resolve(this.#clones, this.folderName)
    const candidates = [folder, join(folder, 'repo')].flatMap((clone) => [join(clone, '.git'), clone])
    const found = candidates.find((candidate) => existsSync(join(candidate, 'objects')))
    if (found === undefined) throw new Error(`${folder} holds no clone`)
    return found
  }

  async #ownClone() {
    const clone = join(this.#cache, 'clones', this.folderName)
    mkdirSync(clone, { recursive: true })
    if (!existsSync(join(clone, 'objects'))) await git(clone, 'init', '--quiet', '--bare')
    const ref = `refs/pinned/${this.pinned}`
    if (!(await succeeds(git(clone, 'rev-parse', '--verify', ref)))) {
      await git(clone, 'fetch', '--quiet', '--no-tags', `https://github.com/${this.name}.git`, `${this.pinned}:${ref}`)
    }
    return clone
  }
}
