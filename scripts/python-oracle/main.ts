// Compares the Python scanner with CPython's `ast`, over a standard library or over some folders.
// Usage: npx ncc build scripts/python-oracle/main.ts -t -o .cache/python-oracle
//        node .cache/python-oracle/index.js [--python PATH] [--quick] [FOLDER...]
import { parseArgs } from 'node:util'
import { compareWithAst } from './compare.js'

const QUICK_FILES = 300

const { values, positionals } = parseArgs({
  options: { python: { type: 'string', default: 'python3' }, quick: { type: 'boolean' } },
  allowPositionals: true
})
const { disagreements, ...totals } = compareWithAst(values.python, positionals, values.quick ? QUICK_FILES : 0)
for (const line of disagreements) console.log(line)
console.log({ ...totals, disagreements: disagreements.length })
process.exitCode = disagreements.length > 0 || totals.files === 0 ? 1 : 0
