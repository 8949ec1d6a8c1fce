// Rewrites each case's expected findings and snapshot from what realdeps says now. Review the diff before you commit it.
// Usage: npm run cases:update [-- -t PATTERN]
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'

const jest = createRequire(import.meta.url).resolve('jest/bin/jest')
const flags = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning']
const args = ['--runTestsByPath', '__tests__/cases.test.ts', '--updateSnapshot', ...process.argv.slice(2)]
const env = { ...process.env, UPDATE_CASES: '1' }
process.exitCode = spawnSync(process.execPath, [...flags, jest, ...args], { env, stdio: 'inherit' }).status ?? 1
