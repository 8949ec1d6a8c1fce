import { groupBy } from '../collections.js'
import { patchFor } from '../fix/patch.js'
import { commandLines } from '../fix/wording.js'
import type { Tree } from '../model.js'
import type { FixPatch } from '../report/markdown-patch.js'
import { findingsToShow } from '../report/tally.js'
import { pathPrefix } from '../text/paths.js'
import type { Check } from './check.js'

/** The patch that fixes the errors to show, in the files of `head`. Nothing when no error has a safe edit. */
export async function patchOf(check: Check, head: Tree, folder: string): Promise<FixPatch | undefined> {
  const errors = findingsToShow(check.report, check.failOn).filter(({ level }) => level === 'error')
  const fixed = new Set(errors.filter(({ mend }) => mend.fix !== undefined))
  const verdicts = check.audits.flatMap((audit) => audit.verdicts).filter(({ finding }) => fixed.has(finding))
  const diff = patchFor(verdicts, head, pathPrefix(folder))
  if (diff === '') return undefined

  const commands: string[] = []
  for (const [ecosystem, own] of groupBy(verdicts, ({ finding }) => finding.ecosystem)) {
    const editor = await check.audits.find(({ evidence }) => evidence.project.ecosystem === ecosystem)?.editor()
    const refreshes = editor?.refreshesAfter(own.flatMap(({ plan }) => plan ?? [])) ?? []
    commands.push(...commandLines(refreshes, pathPrefix(folder)))
  }
  return { diff, fixed: [...fixed], left: errors.filter((finding) => !fixed.has(finding)), commands }
}
