// Retries and waits, with patience short enough for a test.
import { afterEach, beforeEach, expect, test } from '@jest/globals'
import { GitHubClient } from '../../src/action/github/client.js'
import { Comment } from '../../src/action/github/identity.js'
import { readEvent } from '../../src/action/event.js'
import { REPOSITORY, StandIn, TOKEN } from './stand-in/server.mjs'

const LIST = 'issues/list-comments'
const CREATE = 'issues/create-comment'

let hub
beforeEach(async () => {
  hub = await new StandIn().start()
  Object.assign(process.env, hub.addresses)
})
afterEach(() => hub.stop())

function connect(patience = {}) {
  const event = { repository: REPOSITORY, apiUrl: hub.addresses.GITHUB_API_URL }
  const client = new GitHubClient(event, TOKEN, { reply: 30_000, backoff: 1, total: 30_000, ...patience })
  const list = () => client.list('GET {repo}/issues/1/comments', Comment)
  const post = () =>
    client.create('POST {repo}/issues/1/comments', { body: 'Hello' }, async () => (await list()).length > 0)
  return { list, post }
}

test.each([
  [500, {}],
  ['reset', {}],
  [429, { 'retry-after': '0' }],
  [403, { 'retry-after': '0' }],
  [403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }]
])('%s %j is retried, and posts once', async (status, headers) => {
  hub.fail(CREATE, status, { times: 2, headers })
  await connect().post()
  expect([hub.count(CREATE), hub.comments.length]).toEqual([3, 1])
})

test.each([401, 403, 404, 422])('%s is not retried', async (status) => {
  hub.fail(LIST, status)
  await expect(connect().list()).rejects.toThrow(String(status))
  expect(hub.requests).toHaveLength(1)
})

test('a lasting fault gets three attempts', async () => {
  hub.fail(LIST, 503)
  await expect(connect().list()).rejects.toThrow('503')
  expect(hub.requests).toHaveLength(3)
})

test.each([502, 'reset'])('a post that takes effect and then fails with %s is not sent again', async (status) => {
  hub.fail(CREATE, status, { afterEffect: true })
  await connect().post()
  expect(hub.count(CREATE)).toBe(1)
})

test('nor is it when we cannot tell whether it took effect', async () => {
  hub.fail(CREATE, 500, { afterEffect: true })
  hub.fail(LIST, 500)
  await expect(connect().post()).rejects.toThrow('500')
  expect(hub.count(CREATE)).toBe(1)
})

test('nor when it was never answered, since it may yet take effect', async () => {
  hub.fail(CREATE, 'hang')
  await expect(connect({ reply: 1000 }).post()).rejects.toThrow('did not answer')
  expect(hub.count(CREATE)).toBe(1)
})

test('once its patience is spent, it sends nothing more', async () => {
  hub.fail(LIST, 'hang')
  const { list, post } = connect({ total: 300 })
  await expect(list()).rejects.toThrow('did not answer')
  await expect(post()).rejects.toMatchObject({ kind: 'abandoned' })
  expect(hub.count(CREATE)).toBe(0)
})

test('a reply of another form is an error, and not an empty list', async () => {
  hub.fail(LIST, 200)
  await expect(connect().list()).rejects.toMatchObject({ kind: 'invalid' })
})

test("GraphQL stays on the API's host when the runner names only that", () => {
  const { graphqlUrl } = readEvent({ GITHUB_API_URL: 'https://git.example.com/api/v3/' })
  expect(graphqlUrl).toBe('https://git.example.com/api/graphql')
})
