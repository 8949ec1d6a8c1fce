// The one plan for a finding, from which `fix`, suggestions, patches and messages all come.
import type { Change, Editor, Plan, Task } from '../edits/editor.js'
import { Refusal, UnsureName } from '../edits/step.js'
import { FileError } from '../errors.js'
import type { Project } from '../model.js'

export function planOf(editor: Editor, project: Project, task: Task): Plan {
  const change = changeOf(editor, project, task)
  return { ...change, refreshes: change.steps.length > 0 ? editor.refreshesAfter([change]) : [] }
}

function changeOf(editor: Editor, project: Project, task: Task): Change {
  const { doubt, mend, via } = task.finding
  const isNameUnknown = mend.action === 'add' && via === undefined && task.uses[0]?.nameUnknown
  try {
    if (isNameUnknown) throw new UnsureName('the name of its package is not known')
    if (doubt !== undefined) throw new (mend.action === 'add' ? UnsureName : Refusal)(`it is a guess: ${doubt}`)
    const change = editor.changeFor(project, task)
    if (change.steps.length === 0 && !change.refusal) throw new Refusal('its declaration belongs to another project')
    return change
  } catch (error) {
    if (error instanceof FileError) return { project, steps: [], refusal: { text: error.message } }
    if (error instanceof Refusal) return { project, steps: [], refusal: error }
    throw error
  }
}
