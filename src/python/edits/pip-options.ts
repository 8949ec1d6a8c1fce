// What a requirements file says beside its entries. It holds for each of them, and would not follow one that leaves.
import { memoize, reachable } from '../../collections.js'
import type { Lists } from '../../edits/lists.js'
import { type Addition, Refusal, type Section } from '../../edits/step.js'
import { parsedOrNothing } from '../../mentions/search.js'
import type { Tree } from '../../model.js'
import { folderOf } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { parseRequirementsFile, type RequirementsFile } from '../projects/manifests/requirements-file.js'
import type { PythonProject } from '../projects/project.js'
import { requirements } from './formats/requirements.js'

const SOURCE_OPTION =
  /^[ \t]*(-[if]|--(?:index-url|extra-index-url|find-links|no-index|trusted-host))[ \t=]*([^\s#]*)/gm
const LONG_NAMES = new Map([
  ['-i', '--index-url'],
  ['-f', '--find-links']
])

export class PipOptions {
  constructor(
    private readonly tree: Tree,
    private readonly lists: Lists
  ) {}

  /** A file and those that it includes or takes constraints from, at any depth. */
  readonly filesReadWith = memoize((file: string): string[] => [
    ...reachable([file], (current) => {
      const list = this.listAt(current)
      return [...(list?.includes.flatMap(({ path }) => path ?? []) ?? []), ...(list?.constraints ?? [])]
    })
  ])

  readonly keysIn = memoize((file: string) => new Set(this.listAt(file)?.declarations.map(({ key }) => key)))

  /** With one hash in a list, pip wants one for everything that it installs. */
  refuseUnlessHashesFit(target: Section, written: string): void {
    const wantsHash = target.format === requirements && this.hasHashes(target.file)
    if (wantsHash === written.includes('--hash')) return
    throw new Refusal(wantsHash ? 'would want a hash for it' : 'has no hashes, and pip takes all or none', target.file)
  }

  refuseUnlessOptionsFollow(project: PythonProject, key: string, from: Section, target: Section): void {
    if (from.format !== requirements) return
    const kept = target.format === requirements ? this.filesReadWith(target.file) : []
    const left = this.filesReadWith(from.file).filter((file) => !kept.includes(file))
    const isConstraint = (file: string): boolean =>
      !project.manifests.includes(file) && !project.lockFiles.includes(file)
    const constraint = left.find((file) => isConstraint(file) && this.keysIn(file).has(key))
    if (constraint !== undefined) throw new Refusal('constrains it, and the other list does not read that', constraint)

    const carried = this.optionsToCarry(from, target).map(({ written }) => written)
    const present = [...kept.flatMap(this.optionsIn), ...carried]
    for (const file of left.filter((one) => !project.lockFiles.includes(one))) {
      const lost = this.optionsIn(file).find((option) => !present.includes(option))
      // The address may hold a password, so the message leaves it out.
      if (lost !== undefined)
        throw new Refusal(`has a ${code(lost.replace(/ .*/, ''))} that the other list lacks`, file)
    }
  }

  /** A list that is made for the move can start with the same options, since they bear on no other entry. */
  optionsToCarry(from: Section, target: Section): Addition[] {
    const isNew = from.format === requirements && target.format === requirements && !this.lists.has(target.file)
    if (!isNew || folderOf(from.file) !== folderOf(target.file)) return []
    return this.optionsIn(from.file).map((written) => ({ action: 'add', section: target, name: '', written }))
  }

  private readonly optionsIn = memoize((file: string): string[] =>
    [...(this.listAt(file)?.text ?? '').matchAll(SOURCE_OPTION)].map(([, flag = '', value = '']) =>
      `${LONG_NAMES.get(flag) ?? flag} ${value}`.trimEnd()
    )
  )

  readonly hasHashes = memoize((file: string) => /^[^#\n]*--(?:hash|require-hashes)\b/m.test(this.lists.textOf(file)))

  private listAt(file: string): RequirementsFile | undefined {
    const isList = this.lists.has(file) && !/\.(?:toml|cfg|py)$/i.test(file)
    return isList ? parsedOrNothing(this.tree, file, parseRequirementsFile) : undefined
  }
}
