import { advise } from '../fix/advise.js'
import { renderText } from '../report/text.js'
import { pathPrefix } from '../text/paths.js'
import { EXIT_STATUS, verdictOf } from '../verdict.js'
import { writeAnnotations } from './annotations.js'
import { openReader, runCheck } from './check.js'
import { readEvent } from './event.js'
import { GitHubClient } from './github/client.js'
import { readHead } from './head.js'
import { readInputs } from './inputs.js'
import { log, type Note } from './log.js'
import { writeOutputs, writeSarif } from './outputs.js'
import { patchOf } from './patch.js'
import { postToPullRequest } from './pull-request.js'
import { commentOf, writeSummary } from './summary.js'

/** The whole step. Returns its exit status. */
export async function runAction(): Promise<number> {
  const event = readEvent(process.env)
  const inputs = readInputs(event)
  const { token } = inputs
  const client = token && event.repository ? new GitHubClient(event, token) : undefined
  const reader = await openReader({ event, token, client }, inputs)
  const { folder } = reader.sources.checkout
  const prefix = pathPrefix(folder)

  const analysis = await runCheck(reader, inputs)
  // The JSON report's paths start at the checked folder. Those that people read start at the repository's root.
  const inFolder = { ...analysis, ...(await advise(analysis)) }
  const check = { ...inFolder, ...(await advise(inFolder, prefix)) }
  const { report, failOn, withoutBase } = check

  // What needs nothing of GitHub comes first, so that it stands whatever GitHub does.
  log(renderText(report, { failOn, prefix }))
  writeOutputs(inFolder)
  if (inputs.sarifFile) writeSarif(check, inputs.sarifFile, folder)

  const ownHead = await readHead(reader, check)
  const head = ownHead ?? check.tree
  const subject = { check, event, folder, head, patch: await patchOf(check, head, folder) }
  const notes: Note[] = writeSummary(subject)
  if (withoutBase) notes.push({ severity: 'warning', message: withoutBase })

  const pull = event.pullRequest
  const run = { ...subject, inputs, lacksHead: !ownHead }
  const posted = pull && client && (await postToPullRequest(client, pull, { ...run, markdown: commentOf(subject) }))
  if (pull && !client) log('Without a github-token, nothing is posted to the pull request.')
  writeAnnotations(subject, [...notes, ...(posted?.notes ?? [])], posted?.causes ?? [])
  return EXIT_STATUS[verdictOf(report, failOn).outcome]
}
