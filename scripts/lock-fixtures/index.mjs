// Writes __tests__/fixtures/locks: small projects with the lock files and lists that the real managers write for them.
// Usage: node scripts/lock-fixtures/index.mjs [PATTERN]
// It needs the registries, and on PATH: npm, pnpm, yarn1, yarn4, bun, uv, poetry (with export), pdm, pipenv, pip-compile.
import { exec } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { npmFixtures, TARBALL } from './npm.mjs'
import { pythonFixtures } from './python.mjs'

const OUTPUT = join('__tests__', 'fixtures', 'locks')
const env = {
  ...process.env,
  PIP_FIND_LINKS: undefined,
  CI: undefined,
  PDM_CHECK_UPDATE: 'false',
  PIPENV_VENV_IN_PROJECT: '1'
}
const run = (command, cwd) => promisify(exec)(command, { cwd, env })
const textOf = (content) => (typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`)

/** Runs a command among some files, and gives the bytes of those that it wrote. */
async function outputsOf({ files, command, outputs }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lock-fixture-')))
  try {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), textOf(content))
    }
    await run(command, folder)
    return outputs.map((path) => ({ path, folder, bytes: readFileSync(join(folder, path)) }))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** One of the many lines that list a package's archives or their hashes. */
const isArchive = (line = '') =>
  /^ +(?:\{ ?(?:url|file|name) = .*sha256.*|"sha256:00",|--hash=sha256:00 \\)$/.test(line)

/** Keeps the shape of a file, without hosts, paths of this machine, long hashes and all but one archive of a package. */
const trimmed = (text, folder) =>
  text
    .replaceAll(folder, '/project')
    .replace(/http:\/\/127\.0\.0\.1:\d+/g, 'https://files.example')
    .replace(/https:\/\/(?!files\.example)[^/\s"]+/g, 'https://registry.example')
    .replace(/sha(1|512)-[\w+/=]+/g, 'sha$1-00')
    .replace(/[\da-f]{32,}/g, '00')
    .split('\n')
    .filter((line, index, lines) => !(isArchive(line) && isArchive(lines[index - 1])))
    .join('\n')

const [tarball] = await outputsOf(TARBALL)
const server = createServer((_, response) => response.end(tarball.bytes))
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
const address = `http://127.0.0.1:${server.address().port}/${tarball.path}`

mkdirSync(OUTPUT, { recursive: true })
for (const [name, fixture] of Object.entries({ ...npmFixtures(address), ...pythonFixtures })) {
  if (!new RegExp(process.argv[2] ?? '').test(name)) continue
  try {
    const outputs = await outputsOf(fixture)
    const files = { ...fixture.files, ...Object.fromEntries(outputs.map(({ path, bytes }) => [path, String(bytes)])) }
    const sections = Object.entries(files).map(([path, content]) => `-- ${path} --\n${textOf(content).trimEnd()}\n`)
    const text = `Written by scripts/lock-fixtures with: ${fixture.command}\n${sections.join('')}`
    writeFileSync(join(OUTPUT, `${name}.txtar`), trimmed(text, outputs[0].folder))
    console.log(name)
  } catch (error) {
    console.error(`${name}: ${error.message}${error.stdout ?? ''}`)
    process.exitCode = 1
  }
}
server.close()
