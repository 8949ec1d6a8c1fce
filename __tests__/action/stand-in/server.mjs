// A stand-in for GitHub on the loopback address: one private repository, over git and the API, with one pull request.
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { OPERATIONS, Refusal } from './operations.mjs'
import { GIT_ENV } from './repository.mjs'
import { route } from './routes.mjs'

export const REPOSITORY = 'example/shop'
export const TOKEN = 'stand-in-token-0123456789'
export const BASIC_TOKEN = Buffer.from(`x-access-token:${TOKEN}`).toString('base64')

export class StandIn {
  comments = []
  reviews = []
  reviewComments = []
  /** The operation of each request, in order. Git's are `git`, and GraphQL's `graphql`. */
  requests = []
  /** Requests that broke one of GitHub's rules. */
  violations = []
  login = 'github-actions[bot]'
  readOnly = false
  withoutPatch = []
  treeLimit = 100_000
  #faults = []
  #lastId = 0
  #server = createServer((request, response) => void this.#serve(request, response))

  constructor(repository) {
    this.repository = repository
  }

  /** The addresses are laid out as on GitHub Enterprise Server. */
  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening')
    this.url = `http://127.0.0.1:${this.#server.address().port}`
    this.addresses = {
      GITHUB_SERVER_URL: this.url,
      GITHUB_API_URL: `${this.url}/api/v3`,
      GITHUB_GRAPHQL_URL: `${this.url}/api/graphql`
    }
    return this
  }

  stop() {
    this.#server.close().closeAllConnections()
  }

  add(list, fields, login = this.login) {
    list.push({ id: ++this.#lastId, user: { login, type: login.endsWith('[bot]') ? 'Bot' : 'User' }, ...fields })
    return list.at(-1)
  }

  /**
   * Makes an operation fail, `times` times or always. `status` may also be `hang` or `reset`.
   * With `afterEffect` the operation is carried out first.
   */
  fail(operation, status, { times = Infinity, headers = {}, afterEffect = false } = {}) {
    this.#faults.push({ operation, status, times, headers, afterEffect })
  }

  count(operation) {
    return this.requests.filter((id) => id === operation).length
  }

  async #serve(request, response) {
    const body = await buffer(request)
    const send = ({ status = 200, headers = {}, data }) => {
      response.writeHead(status, { 'content-type': 'application/json', ...headers })
      response.end(Buffer.isBuffer(data) ? data : JSON.stringify(data))
    }
    try {
      const { id, perform } = this.#operationOf(request, new URL(request.url, this.url), body)
      this.requests.push(id)
      const fault = this.#faults.find((candidate) => candidate.operation === id && candidate.times-- > 0)
      if (!fault) return send(perform())
      if (fault.afterEffect) perform()
      if (fault.status === 'reset') request.socket.destroy()
      else if (fault.status !== 'hang') send({ ...fault, data: { message: 'A fault that the test asked for' } })
    } catch (error) {
      const status = error instanceof Refusal ? error.status : 404
      if (status === 422 || error.message.startsWith('No operation')) this.violations.push(error.message)
      send({ status, headers: error.headers, data: { message: error.message } })
    }
  }

  #operationOf(request, url, bytes) {
    if (url.pathname.startsWith(`/${REPOSITORY}/`)) return { id: 'git', perform: () => this.#git(request, url, bytes) }
    if (request.headers.authorization?.replace(/^\w+ /, '') !== TOKEN) throw new Refusal(401, 'Bad credentials')
    if (url.pathname === '/api/graphql') {
      return { id: 'graphql', perform: () => ({ data: { data: { viewer: { login: this.login } } } }) }
    }
    const body = bytes.length > 0 ? JSON.parse(bytes) : undefined
    const path = /^\/api\/v3(\/.*)/.exec(url.pathname)?.[1] ?? `outside the API: ${url.pathname}`
    const { id, parameters } = route(request.method, path, url.searchParams, body)
    const perform = () => {
      const { owner, repo } = parameters
      if (owner && `${owner}/${repo}` !== REPOSITORY) throw new Refusal(404, 'Not Found')
      if (this.readOnly && request.method !== 'GET') throw new Refusal(403, 'Resource not accessible by integration')
      const data = OPERATIONS[id](this, parameters, body)
      return Array.isArray(data) ? page(data, url) : { status: data === undefined ? 204 : 200, data }
    }
    return { id, perform }
  }

  #git(request, url, input) {
    const credentials = request.headersDistinct.authorization ?? []
    if (credentials.length > 1) throw new Refusal(400, 'Duplicate header: "Authorization"')
    if (credentials[0]?.replace(/^basic /i, '') !== BASIC_TOKEN) {
      throw new Refusal(401, 'Authentication failed', { 'www-authenticate': 'Basic realm="GitHub"' })
    }
    const env = {
      ...GIT_ENV,
      GIT_PROJECT_ROOT: this.repository.folder,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'],
      PATH_INFO: url.pathname.replace(`/${REPOSITORY}`, '/.git'),
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'],
      HTTP_CONTENT_ENCODING: request.headers['content-encoding']
    }
    const { stdout } = spawnSync('git', ['http-backend'], { env, input, maxBuffer: 1 << 28 })
    const end = stdout.indexOf('\r\n\r\n')
    const type = /^Content-Type: (.*)$/im.exec(stdout.toString('latin1', 0, end))?.[1] ?? 'text/plain'
    return { headers: { 'content-type': type }, data: stdout.subarray(end + 4) }
  }
}

function page(items, url) {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100)
  const number = Number(url.searchParams.get('page') ?? 1)
  const next = new URL(url)
  next.searchParams.set('page', number + 1)
  const headers = number * size < items.length ? { link: `<${next}>; rel="next"` } : {}
  return { headers, data: items.slice((number - 1) * size, number * size) }
}
