// The changes of a Python project's manifests that fix a finding.
import { memoize } from '../../collections.js'
import type { Editor } from '../../edits/editor.js'
import { Lists } from '../../edits/lists.js'
import type { Context, Project } from '../../model.js'
import { keyOf } from '../known/names.js'
import { packageGraphOf } from '../packages/graph.js'
import type { PythonProject } from '../projects/project.js'
import { changeFor } from './changes.js'
import { linesToKeep, pinsOf } from './listing.js'
import { Manifests } from './manifests.js'
import { Origins } from './origin.js'
import { PipOptions } from './pip-options.js'
import { Refreshes } from './refresh.js'

export function editorOf(context: Context, surveyed: readonly Project[]): Editor {
  const projects = surveyed as readonly PythonProject[]
  const lists = new Lists(context.tree, keyOf)
  const graphOf = memoize((project: PythonProject) => packageGraphOf(context, project))
  const pip = new PipOptions(context.tree, lists)
  const origins = new Origins(context.tree, lists, projects)
  const refreshes = new Refreshes(context.tree, lists, pip, graphOf)
  const manifestsOf = memoize((project: PythonProject) => new Manifests(project, graphOf(project), lists, pip))
  return {
    changeFor: (project, task) => changeFor(manifestsOf(project as PythonProject), task, origins),
    refreshesAfter: (changes) => refreshes.after(changes),
    locked: (project, key, extras) => graphOf(project as PythonProject).locked(key, extras),
    pinsOf: (listed, prefix) => pinsOf(listed, lists, prefix),
    linesToKeep
  }
}
