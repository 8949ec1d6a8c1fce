// Copies the request schemas of the operations that the Action uses out of GitHub's OpenAPI description.
// Usage: node scripts/action/extract-openapi.mjs DIR, where DIR is the unpacked npm package @octokit/openapi.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const OPERATIONS = new Set([
  'users/get-authenticated',
  'issues/list-comments',
  'issues/create-comment',
  'issues/update-comment',
  'issues/delete-comment',
  'pulls/get',
  'pulls/list-files',
  'pulls/list-review-comments',
  'pulls/create-review',
  'pulls/update-review-comment',
  'pulls/delete-review-comment',
  'repos/compare-commits-with-basehead',
  'repos/get-content',
  'git/get-commit',
  'git/get-tree',
  'git/get-blob'
])

const source = process.argv[2]
if (!source) throw new Error('Usage: node scripts/action/extract-openapi.mjs DIR')
const read = (file) => JSON.parse(readFileSync(join(source, file), 'utf8'))
const description = read('generated/api.github.com.json')

/** With references followed, and without the prose. */
function plain(node) {
  if (Array.isArray(node)) return node.map(plain)
  if (typeof node !== 'object' || node === null) return node
  if (node.$ref)
    return plain(
      node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], description)
    )
  const kept = Object.entries(node).filter(([key]) => !/^(description|examples?|x-.*)$/.test(key))
  return Object.fromEntries(kept.map(([key, value]) => [key, plain(value)]))
}

const operations = {}
for (const [path, methods] of Object.entries(description.paths)) {
  for (const [method, { operationId, parameters = [], requestBody }] of Object.entries(methods)) {
    if (!OPERATIONS.has(operationId)) continue
    operations[operationId] = {
      method: method.toUpperCase(),
      path,
      query: plain(parameters).flatMap((parameter) => (parameter.in === 'query' ? [parameter.name] : [])),
      body: plain(requestBody?.content['application/json'].schema)
    }
  }
}

const target = fileURLToPath(new URL('../../__tests__/action/stand-in/', import.meta.url))
const extract = { source: `@octokit/openapi ${read('package.json').version}`, operations }
writeFileSync(join(target, 'openapi.generated.json'), `${JSON.stringify(extract, undefined, 2)}\n`)
copyFileSync(join(source, 'LICENSE'), join(target, 'openapi.LICENSE'))
