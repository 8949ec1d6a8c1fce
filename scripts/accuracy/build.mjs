// A build of realdeps, run as a process. Its reports are kept by its content, so new verdicts are counted at once.
import { createHash } from 'node:crypto'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { git, run } from './git.mjs'

const REPLAYED_CHANGES = '200'
const CHECK_TIMEOUT_MS = 300_000

export class Build {
  #home

  /** The build is copied, so that a rebuild during a long count does not mix two builds. */
  static inFolder(dist, cache) {
    const folder = join(dist, 'cli')
    if (!existsSync(join(folder, 'index.js'))) throw new Error(`${dist} is no build: it lacks cli/index.js`)
    const hash = createHash('sha256')
    const files = readdirSync(folder, { recursive: true }).filter((name) => /\.(js|txt)$/.test(name))
    for (const name of files.sort()) hash.update(name).update(readFileSync(join(folder, name)))

    const home = join(cache, 'builds', hash.digest('hex').slice(0, 16))
    cpSync(folder, join(home, 'cli'), { recursive: true, force: false })
    writeFileSync(join(home, 'package.json'), '{ "type": "module" }\n')
    return new Build(home)
  }

  /** The dist/ that is committed at a revision of the repository in the working folder. */
  static async atRevision(revision, cache) {
    const id = await git('.', 'rev-parse', '--verify', '--end-of-options', `${revision}:dist`).catch(() => {
      throw new Error(`${revision} is no commit with a dist/ folder`)
    })
    const dist = join(cache, 'revisions', id)
    mkdirSync(dist, { recursive: true })
    await git('.', 'archive', '--output', `${dist}.tar`, id)
    await run('tar', ['-xf', `${dist}.tar`, '-C', dist])
    return Build.inFolder(dist, cache)
  }

  constructor(home) {
    this.#home = home
  }

  async findingsAt(repository, revision) {
    const report = await this.#kept(repository, `at-${revision}`, async () =>
      this.#report('check', await repository.checkOut(revision))
    )
    return report.findings
  }

  findingsAddedBy(repository, commit) {
    return this.#kept(repository, `added-${commit}`, async () => this.#newIn(await repository.checkOut(commit)))
  }

  findingsOnForgetting(repository, commit) {
    return this.#kept(repository, `forgotten-${commit}`, async () =>
      this.#newIn(await repository.checkOutForgetting(commit))
    )
  }

  async replayedChanges(repository) {
    const report = await this.#kept(repository, `replay-${repository.pinned}`, async () =>
      this.#report('replay', await repository.checkOut(repository.pinned), '--last', REPLAYED_CHANGES)
    )
    return report.changes
  }

  async #newIn(tree) {
    const { findings } = await this.#report('check', tree, '--base', 'HEAD^')
    return findings.filter((finding) => finding.new)
  }

  async #report(command, tree, ...flags) {
    const args = [join(this.#home, 'cli/index.js'), command, tree, '--format', 'json', ...flags]
    const timeout = command === 'check' ? CHECK_TIMEOUT_MS : 0
    const { stdout } = await run(process.execPath, args, { timeout }).catch((error) => {
      const hasFindings = error.code === 1 && error.stdout !== ''
      if (hasFindings) return error
      throw new Error(`${command} ended with ${error.code ?? error.signal}: ${error.stderr?.trim().split('\n')[0]}`)
    })
    return JSON.parse(stdout)
  }

  async #kept(repository, name, make) {
    const path = join(this.#home, 'reports', repository.folderName, `${name}.json`)
    if (existsSync(path)) return JSON.parse(readFileSync(path, 'utf8'))
    const value = await make()
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(`${path}.part`, JSON.stringify(value))
    renameSync(`${path}.part`, path)
    return value
  }
}
