// The last stage of a check: each finding gets its plan, and the advice that says it.
import { type Analysis, findingsOf } from '../analyze.js'
import type { Audit } from '../rules/audit.js'

/**
 * Commands, and paths in sentences, work from the folder that `prefix` leads from, and by default from the scanned one.
 * A result without a prefix can be advised again with one, and keeps its plans. Only a finding loads the code for editing.
 */
export async function advise(analysis: Analysis, prefix = ''): Promise<Analysis> {
  if (analysis.report.findings.length === 0) return analysis
  const [{ planOf }, { pathWriter, withAdvice }] = await Promise.all([import('./plan.js'), import('./wording.js')])
  const withPaths = pathWriter(analysis.tree, prefix)
  const audits: Audit[] = []
  for (const audit of analysis.audits) {
    const editor = audit.verdicts.length > 0 ? await audit.editor() : undefined
    const verdicts = audit.verdicts.map((verdict) => {
      const plan = verdict.plan ?? (editor && planOf(editor, audit.evidence.project, verdict))
      return plan ? { ...verdict, plan, finding: withPaths(withAdvice(verdict, plan, prefix)) } : verdict
    })
    audits.push({ ...audit, verdicts })
  }
  return { ...analysis, audits, report: { ...analysis.report, findings: findingsOf(audits) } }
}
