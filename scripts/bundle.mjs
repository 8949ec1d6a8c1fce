// Builds dist/: the Action at its top, and the command line in dist/cli/.
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { createRequire } from 'node:module'

const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js')
const bundles = { 'src/action/index.ts': 'dist', 'src/cli/index.ts': 'dist/cli' }

// ncc leaves the chunks of earlier builds behind.
rmSync('dist', { recursive: true, force: true })
for (const [entry, folder] of Object.entries(bundles)) {
  const options = ['--out', folder, '--license', 'licenses.txt', '--minify', '--target', 'es2022', '--no-cache']
  execFileSync(process.execPath, [ncc, 'build', entry, ...options], { stdio: 'inherit' })
}
