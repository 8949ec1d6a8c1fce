// Finds a request's operation in GitHub's OpenAPI description, and holds the request to its schema.
import Ajv from 'ajv'
import { readFileSync } from 'node:fs'
import { Refusal } from './operations.mjs'

const { operations } = JSON.parse(readFileSync(new URL('openapi.generated.json', import.meta.url), 'utf8'))
const ajv = new Ajv({ strict: false })

/** GitHub ignores a misspelt key, which here is a fault. */
function closed(schema) {
  if (schema.items) return { ...schema, items: closed(schema.items) }
  if (!schema.properties) return schema
  const properties = Object.entries(schema.properties).map(([name, property]) => [name, closed(property)])
  return { ...schema, properties: Object.fromEntries(properties), additionalProperties: false }
}

const ROUTES = Object.entries(operations).map(([id, { method, path, query, body }]) => {
  const pattern = path.replace(/\{(\w+)\}/g, (_, name) => `(?<${name}>${name === 'path' ? '.+' : '[^/]+'})`)
  return { id, method, query, pattern: new RegExp(`^${pattern}$`), validate: body && ajv.compile(closed(body)) }
})

export function route(method, path, query, body) {
  const match = ROUTES.find((candidate) => candidate.method === method && candidate.pattern.test(path))
  if (!match) throw new Refusal(404, `No operation is ${method} ${path}`)
  const unknown = [...query.keys()].find((name) => !match.query.includes(name))
  if (unknown) throw new Refusal(422, `${match.id} has no parameter ${unknown}`)
  if (match.validate && !match.validate(body)) throw new Refusal(422, ajv.errorsText(match.validate.errors))
  const named = Object.entries(match.pattern.exec(path).groups ?? {})
  const parameters = Object.fromEntries([...query, ...named.map(([name, value]) => [name, decodeURIComponent(value)])])
  return { id: match.id, parameters }
}
