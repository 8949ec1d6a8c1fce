import { renderText } from '../report/text.js'
import { EXIT_STATUS, verdictOf } from '../verdict.js'
import { writeAnnotations } from './annotations.js'
import { openReader, runCheck } from './check.js'
import { readEvent } from './event.js'
import { GitHubClient } from './github/client.js'
import { readInputs } from './inputs.js'
import { log, type Note } from './log.js'
import { writeOutputs, writeSarif } from './outputs.js'
import { postToPullRequest } from './pull-request.js'
import { writeSummary } from './summary.js'

/** The whole step. Returns its exit status. */
export async function runAction(): Promise<number> {
  const event = readEvent(process.env)
  const inputs = readInputs(event)
  const { token } = inputs
  const client = token && event.repository ? new GitHubClient(event, token) : undefined
  const reader = await openReader({ event, token, client }, inputs)
  const { checkout } = reader.sources

  const check = await runCheck(reader, inputs)
  const { report, failOn, withoutBase } = check
  const { folder } = checkout

  // What needs no token comes first, so that it stands whatever GitHub does.
  log(renderText(report, { failOn, prefix: folder === '.' ? '' : `${folder}/` }))
  writeOutputs(check)
  if (inputs.sarifFile) writeSarif(check, inputs.sarifFile, folder)
  const notes: Note[] = writeSummary(check, event, folder)
  if (withoutBase) notes.push({ severity: 'warning', message: withoutBase })

  const pull = event.pullRequest
  const posted = pull && client && (await postToPullRequest(client, pull, { event, inputs, checkout, check }))
  if (pull && !client) log('Without a github-token, nothing is posted to the pull request.')
  writeAnnotations(report, folder, [...notes, ...(posted?.notes ?? [])], posted?.causes ?? [])
  return EXIT_STATUS[verdictOf(report, failOn).outcome]
}
