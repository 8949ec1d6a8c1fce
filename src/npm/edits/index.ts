// The changes of a package.json that fix a finding.
import { groupBy, memoize, uniqueBy } from '../../collections.js'
import type { Change, Editor, Task } from '../../edits/editor.js'
import { Lists, type Written } from '../../edits/lists.js'
import { type Addition, Refusal, removalOf } from '../../edits/step.js'
import type { Context, Declaration, Project } from '../../model.js'
import { keyOf } from '../known/names.js'
import { packageGraphOf } from '../packages/graph.js'
import { isPackageName } from '../projects/manifest.js'
import type { NpmPackage, NpmProject } from '../projects/project.js'
import { Commands } from './commands.js'
import { json, memberOf } from './json.js'
import { Leftovers } from './leftovers.js'
import { Specs } from './specs.js'

export function editorOf(context: Context, surveyed: readonly Project[]): Editor {
  const projects = surveyed as readonly NpmProject[]
  const lists = new Lists(context.tree, keyOf)
  const graphOf = (project: NpmProject): ReturnType<typeof packageGraphOf> => packageGraphOf(context, project, projects)
  const commands = new Commands(context)
  const specs = new Specs(context, projects, graphOf, commands)
  const leftovers = new Leftovers(context, projects, graphOf, lists)
  const declaredIn = memoize((project: NpmProject) => groupBy(project.declarations, ({ key }) => key))

  const writtenOf = (project: NpmProject, declaration: Declaration): Written =>
    lists.writtenOf(declaration, project, json)

  function additionOf({ manifest }: NpmProject, field: string, name: string, spec: string): Addition {
    const written = memberOf(lists.textOf(manifest), name, JSON.stringify(spec))
    const addition: Addition = {
      action: 'add',
      section: { file: manifest, format: json, path: [field] },
      name,
      written
    }
    lists.tryOut(addition)
    return addition
  }

  function add(project: NpmProject, field: string, task: Task): Change {
    const name = task.finding.package
    if (!isPackageName(name)) throw new Refusal('that is no name of a package')
    const spec = specs.forAddition(project, field, task)
    const command = commands.add(project, field, name, spec)
    if (spec) return { project, steps: [additionOf(project, field, name, spec.written)], command }
    return { project, steps: [], command, refusal: { text: 'no lock file or installed package gives its version' } }
  }

  // No manager's `add` moves a declaration without taking the newest version that it allows.
  function move(project: NpmProject, field: string, moved: Declaration, leaving: readonly Declaration[]): Change {
    const removals = leaving.map((one) => removalOf(writtenOf(project, one)))
    const present = declaredIn(project)
      .get(moved.key)
      ?.find(({ group }) => group === field)
    if ([...leaving, present ?? moved].some(({ spec }) => spec !== moved.spec)) {
      throw new Refusal('gives it two different versions, and only one could stay', project.manifest)
    }
    if (present) return { project, steps: removals }
    return { project, steps: [additionOf(project, field, moved.name, moved.spec ?? '*'), ...removals] }
  }

  function remove(project: NpmProject, removed: Declaration, leaving: readonly Declaration[]): Change {
    const settings = leftovers.of(project, removed)
    const steps = [...leaving.map((one) => removalOf(writtenOf(project, one))), ...settings]
    // A manager's `remove` leaves those settings, and takes a peer of the same name along.
    const isSame = settings.length === 0 && leaving.length === declaredIn(project).get(removed.key)?.length
    return { project, steps, command: isSame ? commands.remove(project, removed.name) : undefined }
  }

  return {
    changeFor(owner, task) {
      const project = owner as NpmProject
      const { action, scope } = task.finding.mend
      const field = scope === 'dev' ? 'devDependencies' : 'dependencies'
      if (action === 'add') return add(project, field, task)
      const own = task.declarations.filter(({ location }) => location.file === project.manifest)
      const [first] = own
      if (!first) return { project, steps: [] }
      return action === 'move' ? move(project, field, first, own) : remove(project, first, own)
    },

    pinsOf({ name, declarations: [declaration], resolved }) {
      const found: NpmPackage | undefined = resolved
      const version = found?.version ?? /^=?(\d+\.\d+\.\d+[\w.+-]*)$/.exec(declaration?.spec ?? '')?.[1]
      const target = found?.aliasOf === undefined ? name : `${name}@npm:${found.aliasOf}`
      const source = found?.outsideRegistry ? 'left out' : undefined
      return [{ requirement: version ? `${target}@${version}` : target, version, source }]
    },

    refreshesAfter(changes) {
      const locked = uniqueBy(
        changes.map(({ project }) => project as NpmProject),
        ({ lockFile }) => lockFile
      )
      return locked.flatMap((project) => commands.install(project) ?? []).map((command) => ({ command, isLock: true }))
    }
  }
}
