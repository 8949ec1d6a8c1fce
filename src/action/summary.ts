import { appendFileSync } from 'node:fs'
import { messageOf } from '../errors.js'
import { renderMarkdown } from '../report/markdown.js'
import type { Check } from './check.js'
import type { WorkflowEvent } from './event.js'
import type { Note } from './log.js'

/** GitHub drops a job summary of over 1 MiB. */
const SUMMARY_BYTES = 1_000_000

/** The report for a comment or the job summary. Its links lead to the commit that was checked, where its lines are right. */
export function markdownOf(check: Check, event: WorkflowEvent, folder: string, maxBytes: number): string {
  const { report, failOn, commit, withoutBase } = check
  const repositoryUrl = `${event.serverUrl}/${event.repository}`
  const link = (id: string): string => `[${id.slice(0, 7)}](${repositoryUrl}/commit/${id})`
  const summary = event.runUrl ? `[job summary](${event.runUrl})` : 'job summary'
  const isComment = maxBytes < SUMMARY_BYTES
  return renderMarkdown(report, {
    failOn,
    folder,
    maxBytes,
    filesUrl: commit && event.repository ? `${repositoryUrl}/blob/${commit}` : undefined,
    subject: event.pullRequest ? 'pull request' : 'change',
    remarks: withoutBase ? [withoutBase] : [],
    footer: [...(report.base ? [`compared with ${link(report.base.commit)}`] : []), ...(isComment ? [summary] : [])],
    fullReport: isComment ? `the ${summary}` : 'the log, and in the file that the output `report` names'
  })
}

export function writeSummary(check: Check, event: WorkflowEvent, folder: string): Note[] {
  const file = process.env.GITHUB_STEP_SUMMARY
  try {
    if (file) appendFileSync(file, markdownOf(check, event, folder, SUMMARY_BYTES))
    return []
  } catch (error) {
    return [{ severity: 'warning', message: `The job summary could not be written: ${messageOf(error)}` }]
  }
}
