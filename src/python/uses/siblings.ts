// What the repository's own packages show about each other, where no table describes them.
import { memoize } from '../../collections.js'
import type { Use } from '../../model.js'
import type { Repository } from '../modules/repository.js'
import type { PythonProject } from '../projects/project.js'

export class Siblings {
  constructor(
    private readonly repository: Repository,
    private readonly importsOf: (project: PythonProject) => readonly Use[]
  ) {}

  /** Keys of what a package in the tree requires. */
  requirementsOf(key: string): string[] {
    const declarations = this.repository.localPackage(key, undefined)?.declarations ?? []
    return declarations.flatMap((one) => (one.scope === 'runtime' ? one.key : []))
  }

  /** Keys of what a package in the tree imports but leaves for its users to install. */
  readonly backendsOf = memoize((key: string): string[] => {
    const project = this.repository.localPackage(key, undefined)
    if (!project) return []
    const required = new Set(this.requirementsOf(key))
    const left = this.importsOf(project).filter(
      ({ shipped, strength, keys }) => shipped && strength !== 'type' && !keys.some((one) => required.has(one))
    )
    return [...new Set(left.flatMap(({ keys }) => keys))]
  })
}
