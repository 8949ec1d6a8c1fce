// Holds `replay` to `check --base`, which is run on a checkout of each change in a scratch clone.
// Usage: node scripts/check-replay.mjs [--last N] REPOSITORY...
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'

const CLI = resolve(process.env.REALDEPS_CLI ?? 'dist/cli/index.js')
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { last: { type: 'string', default: '200' } }
})

function realdeps(...args) {
  const run = spawnSync(process.execPath, [CLI, ...args, '--format', 'json'], { encoding: 'utf8', maxBuffer: 1 << 28 })
  if (run.stdout === '') throw new Error(`realdeps ${args.join(' ')}: ${run.stderr}`)
  return { status: run.status, ...JSON.parse(run.stdout) }
}

/** Each new finding in full, less the fields that only a replay has. */
const added = (findings) =>
  findings.filter((one) => one.new).map((one) => JSON.stringify({ ...one, blocks: undefined, fixedBy: undefined }))

/** Gives the number of changes on which the two differ. */
function compare(repository, scratch) {
  execFileSync('git', ['clone', '--quiet', '--shared', '--no-checkout', repository, scratch])
  const { changes } = realdeps('replay', repository, '--last', values.last)
  let [blocked, differing] = [0, 0]
  for (const change of changes) {
    // Git reports a failure for each large file that a partial clone lacks, and checks out the rest.
    spawnSync('git', ['checkout', '--quiet', '--force', '--detach', change.commit], { cwd: scratch })
    const check = realdeps('check', scratch, '--base', `${change.commit}^`)
    const [ours, theirs] = [added(change.findings), added(check.findings)]
    if (change.blocked || check.status === 1) blocked++
    const isSameVerdict = check.status === 2 ? change.problems.length > 0 : change.blocked === (check.status === 1)
    if (isSameVerdict && ours.join() === theirs.join()) continue
    differing++
    console.log(`${change.commit}: check --base exits with ${check.status}, and replay has blocked: ${change.blocked}`)
    for (const finding of ours) if (!theirs.includes(finding)) console.log(`  only replay: ${finding}`)
    for (const finding of theirs) if (!ours.includes(finding)) console.log(`  only check:  ${finding}`)
  }
  console.log(`${repository}: ${changes.length} changes, ${blocked} blocked by either, ${differing} differ`)
  return differing
}

for (const repository of positionals) {
  const scratch = mkdtempSync(join(tmpdir(), 'realdeps-replay-'))
  try {
    if (compare(resolve(repository), scratch) > 0) process.exitCode = 1
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
