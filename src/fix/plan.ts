// The one plan for a finding, from which `fix`, suggestions, patches and messages all come.
import type { Change, Editor, Plan, Task } from '../edits/editor.js'
import { Refusal } from '../edits/step.js'
import { FileError } from '../errors.js'
import type { Project } from '../model.js'

/** Anyone can register a name that is only an import's. */
export const isNameUnknown = ({ finding, uses }: Task): boolean =>
  finding.mend.action === 'add' && finding.via === undefined && uses[0]?.nameUnknown === true

export function planOf(editor: Editor, project: Project, task: Task): Plan {
  const change = changeOf(editor, project, task)
  return { ...change, refreshes: change.steps.length > 0 ? editor.refreshesAfter([change]) : [] }
}

function changeOf(editor: Editor, project: Project, task: Task): Change {
  const { doubt } = task.finding
  try {
    if (doubt !== undefined) throw new Refusal(`it is a guess: ${doubt}`)
    if (isNameUnknown(task)) throw new Refusal('the name of its package is not known')
    const change = editor.changeFor(project, task)
    if (change.steps.length === 0 && !change.refusal) throw new Refusal('its declaration belongs to another project')
    return change
  } catch (error) {
    if (error instanceof FileError) return { project, steps: [], refusal: { text: error.message } }
    if (error instanceof Refusal) return { project, steps: [], refusal: error }
    throw error
  }
}
