// The manifests of one project, with what is worked out once for all its findings.
import { groupBy, memoize } from '../../collections.js'
import type { Lists, Written } from '../../edits/lists.js'
import type { Addition } from '../../edits/step.js'
import { keyOf } from '../known/names.js'
import type { PackageGraph } from '../packages/graph.js'
import type { PythonDeclaration, PythonProject } from '../projects/project.js'
import { EntryWriter } from './entries.js'
import type { PipOptions } from './pip-options.js'
import { formatOf, type TargetList, Targets } from './targets.js'
import { ToolSettings } from './tool-settings.js'

export class Manifests {
  readonly targets: Targets
  readonly settings: ToolSettings
  private readonly declared: ReadonlyMap<string, readonly PythonDeclaration[]>

  constructor(
    readonly project: PythonProject,
    readonly graph: PackageGraph,
    private readonly lists: Lists,
    readonly pip: PipOptions
  ) {
    this.targets = new Targets(project, lists)
    this.settings = new ToolSettings(lists)
    this.declared = groupBy(project.declarations, ({ key }) => key)
  }

  readonly writerOf = memoize(
    (target: TargetList) => new EntryWriter(target, this.lists.textOf(target.file), this.project)
  )

  declarationsOf(key: string): readonly PythonDeclaration[] {
    return this.declared.get(key) ?? []
  }

  entriesOf(target: TargetList, name: string): Written[] {
    return this.lists.find(target, keyOf(name))
  }

  /** Throws a `Refusal`. */
  writtenOf(declaration: PythonDeclaration): Written {
    return this.lists.writtenOf(declaration, this.project, formatOf(this.project, declaration.location.file))
  }

  /** Throws a `Refusal`. */
  additionOf(section: TargetList, name: string, written: string, comment = ''): Addition {
    const addition: Addition = { action: 'add', section, name, written, comment }
    this.pip.refuseUnlessHashesFit(section, written)
    this.lists.tryOut(addition)
    return addition
  }
}
