// The last stage of a check: each finding gets its plan, and the advice that says it.
import { type Analysis, findingsOf } from '../analyze.js'
import type { Audit } from '../rules/audit.js'
import type { Standpoint } from './wording.js'

/**
 * Commands, and paths in sentences, work from where the user stands, which by default is the scanned folder. Such a
 * default result can be advised again from elsewhere, and keeps its plans. Only a finding loads the code for editing.
 */
export async function advise(analysis: Analysis, from: Standpoint = ''): Promise<Analysis> {
  if (analysis.report.findings.length === 0) return analysis
  const { planOf } = await import('./plan.js')
  const { fixCommand, pathWriter, withAdvice } = await import('./wording.js')
  const { unreadSettingsOf } = await import('./harm.js')
  const withPaths = pathWriter(analysis.tree, from)
  const audits: Audit[] = []
  for (const audit of analysis.audits) {
    const editor = audit.verdicts.length > 0 ? await audit.editor() : undefined
    const isFixable = unreadSettingsOf(analysis, audit.evidence.project) === undefined
    const verdicts = audit.verdicts.map((verdict) => {
      const plan = verdict.plan ?? (editor && planOf(editor, audit.evidence.project, verdict))
      const fix = isFixable ? fixCommand(verdict.finding, from, analysis.options) : undefined
      return plan ? { ...verdict, plan, finding: withPaths(withAdvice(verdict, plan, from, fix)) } : verdict
    })
    audits.push({ ...audit, verdicts })
  }
  return { ...analysis, audits, report: { ...analysis.report, findings: findingsOf(audits) } }
}
