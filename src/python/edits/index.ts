// The changes of a Python project's manifests that fix a finding.
import { memoize } from '../../collections.js'
import type { Editor } from '../../edits/editor.js'
import { Lists } from '../../edits/lists.js'
import type { Context, Project } from '../../model.js'
import { keyOf } from '../known/names.js'
import { packageGraphOf } from '../packages/graph.js'
import type { PythonProject } from '../projects/project.js'
import { ProjectEditor } from './changes.js'
import { Origins } from './origin.js'
import { PipOptions } from './pip-options.js'
import { Refreshes } from './refresh.js'

export function editorOf(context: Context, surveyed: readonly Project[]): Editor {
  const projects = surveyed as readonly PythonProject[]
  const lists = new Lists(context.tree, keyOf)
  const graphOf = memoize((project: PythonProject) => packageGraphOf(context, project))
  const pip = new PipOptions(context.tree, lists)
  const origins = new Origins(context.tree, lists, projects)
  const refreshes = new Refreshes(lists, pip, graphOf)
  const editorFor = memoize(
    (project: PythonProject) => new ProjectEditor(project, { graph: graphOf(project), lists, pip, origins })
  )
  return {
    changeFor: (project, task) => editorFor(project as PythonProject).changeFor(task),
    refreshesAfter: (changes) => refreshes.after(changes)
  }
}
