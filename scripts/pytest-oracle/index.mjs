// Holds the table of pytest plugins, and the cases in __tests__/cases/pytest, to real pytest.
// Usage: node scripts/pytest-oracle/index.mjs [--env FOLDER] [rows] [cases]
// It installs every plugin with pip into FOLDER, which it keeps, or into a temporary one. PYTHON chooses the interpreter.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { checkCases } from './cases.mjs'
import { environmentWith, importTypeScript } from './environment.mjs'
import { checkBundles, checkFormer, checkRows } from './rows.mjs'

/** What plugins and cases need and do not install themselves. */
const SUPPORT = [
  'pytest>=9.2',
  'django',
  'flask',
  'fastapi',
  'sanic',
  'twisted',
  'psycopg-binary',
  'PySide6-Essentials'
]
/** pytest-tornado imports pkg_resources, and snapshottest's last final release imports imp. */
const PINS = ['setuptools<80', 'snapshottest>=1.0.0a1']

const { values, positionals } = parseArgs({ options: { env: { type: 'string' } }, allowPositionals: true })
const wants = (part) => positionals.length === 0 || positionals.includes(part)
const { PLUGIN_ROWS, PLUGIN_BUNDLES } = await importTypeScript('src/python/known/pytest-plugins.ts')
const scratch = mkdtempSync(join(tmpdir(), 'pytest-oracle-'))
try {
  const folder = resolve(values.env ?? join(scratch, 'env'))
  const environment = environmentWith(folder, [...PLUGIN_ROWS.map((row) => row.name), ...SUPPORT, ...PINS])
  const results = [
    ...(wants('rows') ? checkRows(environment, PLUGIN_ROWS) : []),
    ...(wants('rows') ? checkFormer(scratch, PLUGIN_ROWS) : []),
    ...(wants('rows') ? checkBundles(environment, PLUGIN_BUNDLES) : []),
    ...(wants('cases') ? await checkCases(environment, scratch, PLUGIN_ROWS) : [])
  ]
  for (const { title, faults } of results) {
    console.log(`${faults.length === 0 ? 'ok  ' : 'FAIL'} ${title}${faults.map((fault) => `\n     ${fault}`).join('')}`)
  }
  const failed = results.filter(({ faults }) => faults.length > 0).length
  console.log(`${results.length - failed} passed, ${failed} failed`)
  process.exitCode = failed > 0 ? 1 : 0
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
