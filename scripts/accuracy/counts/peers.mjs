// What deptry and fallow say of the forgotten changes. Like realdeps, they run with nothing installed.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { deptryPeer, nodePeers, NO_TELEMETRY } from '../../bench/downloads.mjs'
import { isAbout } from '../findings.mjs'
import { run } from '../git.mjs'
import { shareOf } from '../share.mjs'

const DEPTRY_RULES = { DEP001: 'missing', DEP002: 'unused', DEP003: 'missing', DEP004: 'missing' }
const FALLOW_RULES = {
  unlisted_dependencies: 'missing',
  dev_dependencies_in_production: 'missing',
  unused_dependencies: 'unused'
}

/** Both exit with 1 for findings. One that cannot run writes no report, and so stops nothing. */
const outputOf = (program, args, cwd) =>
  run(program, args, { cwd, env: { ...process.env, ...NO_TELEMETRY } }).catch((error) => error)

async function deptry(tree, project) {
  const report = join(tree, '.git', 'deptry.json')
  rmSync(report, { force: true })
  // -I keeps the scanned folder off Python's path.
  const args = ['-I', '-m', 'deptry', '.', '--json-output', report]
  await outputOf(join(deptryPeer(), 'bin/python'), args, join(tree, project))
  if (!existsSync(report)) return []
  return JSON.parse(readFileSync(report, 'utf8'))
    .filter(({ error }) => error.code in DEPTRY_RULES)
    .map(({ error, module }) => ({ rule: DEPTRY_RULES[error.code], package: module, project }))
}

async function fallow(tree, project) {
  const args = ['dead-code', '--no-cache', '--quiet', '--format', 'json']
  const { stdout } = await outputOf(join(nodePeers(), 'node_modules/.bin/fallow'), args, join(tree, project))
  const report = JSON.parse(stdout || '{}')
  return Object.entries(FALLOW_RULES).flatMap(([list, rule]) =>
    (report[list] ?? []).map(({ package_name }) => ({ rule, package: package_name, project }))
  )
}

const PEERS = { python: deptry, npm: fallow }

/** deptry names the module and not its package, so any new undeclared import counts for it. */
function isStopped(row, before, after) {
  const added = after.filter((finding) => !before.some((old) => isAbout(old, finding)))
  const rule = row.kind === 'added' ? 'missing' : 'unused'
  if (rule === 'missing' && row.peer === 'deptry') return added.some((finding) => finding.rule === rule)
  return added.some((finding) => isAbout(finding, { ...row, rule }))
}

export const peers = {
  table: 'forgotten',

  async measure(_build, repository, rows) {
    const peer = PEERS[repository.ecosystem]
    const observed = []
    for (const row of rows.map((one) => ({ ...one, peer: peer.name }))) {
      const before = await peer(await repository.checkOut(`${row.commit}^`), row.project)
      const after = await peer(await repository.checkOutForgetting(row.commit), row.project)
      observed.push({ ...row, isStopped: isStopped(row, before, after), failedBefore: before.length > 0 })
    }
    return observed
  },

  tally(rows) {
    const figures = [...new Set(rows.map(({ peer }) => peer))].flatMap((peer) => {
      const own = rows.filter((row) => row.peer === peer)
      const stopped = (kind) =>
        shareOf(
          own.filter((row) => row.kind === kind),
          (row) => row.isStopped
        )
      return [
        `${peer}: additions stopped ${stopped('added')}, removals ${stopped('removed')}`,
        `failed before the change ${shareOf(own, (row) => row.failedBefore)}`
      ]
    })
    return { figures, goals: {}, listed: {} }
  }
}
