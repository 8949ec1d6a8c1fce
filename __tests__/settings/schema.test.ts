import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { toJsonSchema } from '@valibot/to-json-schema'
import { Ajv } from 'ajv'
import { settingsSchema } from '../../src/settings/schema.js'

const FILE = 'realdeps.schema.json'
const shipped = () => JSON.parse(readFileSync(FILE, 'utf8'))

// To write the file again: UPDATE_SCHEMA=1 npm test -- schema && npm run format
test('the shipped JSON Schema is that of the settings', () => {
  const schema = { title: 'realdeps settings', ...toJsonSchema(settingsSchema()) }
  if (process.env.UPDATE_SCHEMA) writeFileSync(FILE, JSON.stringify(schema, null, 2))
  expect(shipped()).toEqual(schema)
})

test('an editor can validate with it', () => {
  const isValid = new Ajv().compile(shipped())
  expect(isValid({ ignore: ['a'], rules: { unused: 'off' }, aliases: { yaml: 'PyYAML' } })).toBe(true)
  expect(isValid({ ignores: ['a'] })).toBe(false)
  expect(isValid({ rules: { unused: 'loud' } })).toBe(false)
})
