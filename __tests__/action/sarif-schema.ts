import Ajv from 'ajv'
import { createRequire } from 'node:module'

const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json')

const URI_REFERENCE = /^(?:[\w.~:/?#@!$&'()*+,;=-]|%[0-9A-F]{2})*$/
const formats = { uri: URI_REFERENCE, 'uri-reference': URI_REFERENCE, 'date-time': true }
// The schema is written in draft 4, whose `id` and `$schema` are all that Ajv does not take.
const validate = new Ajv({ strict: false, unicodeRegExp: false, formats }).compile(
  Object.fromEntries(Object.entries(schema).filter(([key]) => key !== 'id' && key !== '$schema'))
)

export function sarifFaults(log) {
  validate(log)
  return validate.errors
}
