// An npm registry and two Python indexes on the loopback address, with made-up packages.
// Each has version 1.0.0, and after `release()` also 1.1.0, so that an upgrade shows.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { writeFiles } from '../write-files.mjs'

/** The names are those of real Python packages, so that realdeps knows their modules. */
export const ROLES = { carrier: 'arrow', carried: 'humanize', idle: 'toolz', dev: 'tabulate', runtime: 'inflection' }
export const REQUIRES = {
  arrow: ['humanize'],
  humanize: ['wcwidth'],
  tabulate: ['cachetools'],
  inflection: ['tenacity']
}
const NAMES = [...new Set([...Object.values(ROLES), ...Object.values(REQUIRES).flat()])]

const digest = (algorithm, bytes, encoding) => createHash(algorithm).update(bytes).digest(encoding)

const manifestOf = (name, version) => ({
  name,
  version,
  dependencies: Object.fromEntries((REQUIRES[name] ?? []).map((other) => [other, '^1.0.0']))
})

function tarball(folder, name, version) {
  writeFiles(folder, { 'package/package.json': manifestOf(name, version), 'package/index.js': '' })
  return execFileSync('tar', ['-cz', 'package'], { cwd: folder })
}

/** Its summary says which index it came from. */
function wheel(folder, name, version, index) {
  const info = `${name}-${version}.dist-info`
  const requires = (REQUIRES[name] ?? []).map((other) => `Requires-Dist: ${other}>=1\n`).join('')
  const files = {
    [`${name}/__init__.py`]: '',
    [`${info}/METADATA`]: `Metadata-Version: 2.1\nName: ${name}\nVersion: ${version}\nSummary: ${index}\n${requires}`,
    [`${info}/WHEEL`]: 'Wheel-Version: 1.0\nGenerator: realdeps\nRoot-Is-Purelib: true\nTag: py3-none-any\n'
  }
  const record = Object.entries(files).map(
    ([path, text]) => `${path},sha256=${digest('sha256', text, 'base64url')},${text.length}\n`
  )
  writeFiles(folder, { ...files, [`${info}/RECORD`]: `${record.join('')}${info}/RECORD,,\n` })
  execFileSync('python3', ['-I', '-S', '-m', 'zipfile', '-c', 'out.zip', name, info], { cwd: folder })
  return readFileSync(join(folder, 'out.zip'))
}

export async function startRegistry(scratch) {
  let versions = ['1.0.0']
  const archives = new Map()
  function archive(index, name, version) {
    const id = `${index}-${name}-${version}`
    if (!archives.has(id))
      archives.set(id, (index === 'npm' ? tarball : wheel)(join(scratch, id), name, version, index))
    return archives.get(id)
  }

  function packument(name) {
    const entryOf = (version) => {
      const bytes = archive('npm', name, version)
      const dist = {
        tarball: `${url}/npm/${name}/-/${name}-${version}.tgz`,
        shasum: digest('sha1', bytes, 'hex'),
        integrity: `sha512-${digest('sha512', bytes, 'base64')}`
      }
      return [version, { ...manifestOf(name, version), dist }]
    }
    // Some managers pass over a version that is only hours old.
    const time = Object.fromEntries(versions.map((version) => [version, '2020-01-01T00:00:00.000Z']))
    const all = Object.fromEntries(versions.map(entryOf))
    return JSON.stringify({ name, 'dist-tags': { latest: versions.at(-1) }, versions: all, time })
  }

  function page(index, name) {
    const links = versions.map((version) => {
      const file = `${name}-${version}-py3-none-any.whl`
      const hash = digest('sha256', archive(index, name, version), 'hex')
      return `<a href="${url}/${index}/${name}/${file}#sha256=${hash}">${file}</a>`
    })
    return `<!DOCTYPE html><html><body>${links.join('\n')}</body></html>`
  }

  function answer(path) {
    const [, index, name, ...rest] = path.split('/')
    if (!NAMES.includes(name) || (index === 'private' && ![ROLES.dev, ROLES.runtime].includes(name))) return undefined
    const version = /-(\d+\.\d+\.\d+)[-.]/.exec(rest.join('/'))?.[1]
    if (version) return ['application/octet-stream', archive(index, name, version)]
    return index === 'npm' ? ['application/json', packument(name)] : ['text/html', page(index, name)]
  }

  const server = createServer((request, response) => {
    const [type, body] = answer(request.url.split('?')[0]) ?? ['text/plain', '']
    const headers = { 'content-type': type, 'content-length': Buffer.byteLength(body), 'cache-control': 'no-store' }
    response.writeHead(body === '' ? 404 : 200, headers).end(body)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const url = `http://127.0.0.1:${server.address().port}`
  return {
    url,
    withdraw: () => (versions = ['1.0.0']),
    release: () => (versions = ['1.0.0', '1.1.0']),
    stop: () => server.close().closeAllConnections()
  }
}
