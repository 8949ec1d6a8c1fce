// Strict pytest must fail for want of each plugin that a case expects to be missing, and for want of nothing else,
// even without those that it expects to be unused.
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { importTypeScript, keyOf } from './environment.mjs'

/** What pytest says when something that a plugin should add is not there. */
const LACKS = new RegExp(
  [
    "fixture '\\w+' not found",
    "recursive dependency involving fixture '\\w+'",
    "'\\w+' not found in `markers`",
    'unrecognized arguments: .*',
    'Unknown config option: .*',
    'Missing required plugins: .*',
    'Error importing plugin "[\\w.]+"',
    "unknown hook '\\w+'"
  ].join('|')
)

/** A case says this when pytest refuses it for a reason that realdeps must not put down to a plugin. */
const EXEMPT = 'Strict pytest refuses this'

export async function checkCases(environment, scratch, rows) {
  const { CASE_NAMES, readCase } = await importTypeScript('__tests__/support/cases.ts')
  const plugins = rows.map((row) => keyOf(row.name))
  return CASE_NAMES.filter((name) => dirname(name) === 'pytest').flatMap((name) => {
    if (readFileSync(join('__tests__', 'cases', name), 'utf8').includes(EXEMPT)) return []
    const { files, expectations } = readCase(name)
    const folder = writeCase(scratch, files)
    const expected = (wanted) =>
      expectations.filter(({ rule, degree }) => rule === wanted && degree !== 'guess').map((one) => keyOf(one.package))
    const missing = expected('missing-dev').filter((key) => plugins.includes(key))
    const kept = declaredIn(files).filter((key) => plugins.includes(key) && !expected('unused-dev').includes(key))
    const complete = [...kept, ...missing]
    const run = (chosen) => {
      // Workers would load every plugin of the environment.
      const serial = chosen.includes('pytest-xdist') ? ['-n0'] : []
      const { status, output } = environment.pytest(folder, chosen, ['--strict-markers', '--strict-config', ...serial])
      return { status, lack: LACKS.exec(output)?.[0] }
    }

    const { status, lack } = run(complete)
    const faults = lack
      ? [`with every plugin: ${lack}`]
      : status === null || status === 3 || status === 4
        ? ['pytest does not start']
        : []
    const whole = { title: `${name} lacks nothing more (exit ${status})`, faults }
    const parts = missing.map((key) => {
      const without = run(complete.filter((other) => other !== key))
      const faults = without.status !== 0 && without.lack ? [] : ['pytest does not miss it']
      return { title: `${name} without ${key}: ${without.lack ?? 'no complaint'}`, faults }
    })
    return [...parts, whole]
  })
}

/** The cases declare plugins in pyproject.toml, each list on one line. */
const declaredIn = (files) =>
  ((files['pyproject.toml'] ?? '').match(/^(?:dev|dependencies) = .*/gm) ?? [])
    .flatMap((line) => [...line.matchAll(/"([\w.-]+)/g)])
    .map(([, name]) => keyOf(name))

function writeCase(scratch, files) {
  const folder = mkdtempSync(join(scratch, 'case-'))
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  return folder
}
