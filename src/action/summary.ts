// The report in Markdown, for the comment and for the job summary.
import { appendFileSync } from 'node:fs'
import { messageOf } from '../errors.js'
import type { FixPatch } from '../report/markdown-patch.js'
import { type MarkdownOptions, renderMarkdown } from '../report/markdown.js'
import type { Check } from './check.js'
import type { WorkflowEvent } from './event.js'
import type { Note } from './log.js'

/** GitHub takes 65,536 characters. This leaves room for the marker. */
const COMMENT_BYTES = 65_000
/** GitHub drops a job summary of over 1 MiB. */
const SUMMARY_BYTES = 1_000_000

interface Subject {
  check: Check
  event: WorkflowEvent
  folder: string
  patch?: FixPatch
}

/** Links lead to the commit that was checked, where the report's lines are right. */
function optionsOf({ check, event, folder, patch }: Subject): MarkdownOptions & { footer: string[] } {
  const { report, failOn, commit, withoutBase } = check
  const repositoryUrl = `${event.serverUrl}/${event.repository}`
  const link = (id: string): string => `[${id.slice(0, 7)}](${repositoryUrl}/commit/${id})`
  return {
    failOn,
    folder,
    patch,
    filesUrl: commit && event.repository ? `${repositoryUrl}/blob/${commit}` : undefined,
    subject: event.pullRequest ? 'pull request' : 'change',
    remarks: withoutBase ? [withoutBase] : [],
    footer: report.base ? [`compared with ${link(report.base.commit)}`] : []
  }
}

export function commentOf(subject: Subject): string {
  const { runUrl } = subject.event
  const summary = runUrl ? `[job summary](${runUrl})` : 'job summary'
  const options = optionsOf(subject)
  return renderMarkdown(subject.check.report, {
    ...options,
    maxBytes: COMMENT_BYTES,
    footer: [...options.footer, summary],
    fullReport: `the ${summary}`
  })
}

export function writeSummary(subject: Subject): Note[] {
  const file = process.env.GITHUB_STEP_SUMMARY
  if (!file) return []
  const markdown = renderMarkdown(subject.check.report, {
    ...optionsOf(subject),
    guesses: true,
    maxBytes: SUMMARY_BYTES,
    fullReport: 'the log, and in the file that the output `report` names'
  })
  try {
    appendFileSync(file, markdown)
    return []
  } catch (error) {
    return [{ severity: 'warning', message: `The job summary could not be written: ${messageOf(error)}` }]
  }
}
