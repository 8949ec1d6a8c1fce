import { messageOf, UsageError } from '../errors.js'
import { tuneForShortRun } from '../short-run.js'
import { annotate } from './log.js'
import { runAction } from './run.js'

tuneForShortRun()
try {
  process.exitCode = await runAction()
} catch (error) {
  annotate('error', error instanceof UsageError ? error.message : `realdeps could not run: ${messageOf(error)}`)
  process.exitCode = 2
}
