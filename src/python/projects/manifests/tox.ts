// The `deps` of tox's environments, in INI or TOML.
import { problemOf } from '../../../errors.js'
import { type Data, type DataString, entriesOf, get, isString, itemsOf, stringsOf } from '../../../formats/data.js'
import { parseIni } from '../../../formats/ini.js'
import type { Range } from '../../../model.js'
import type { Manifest, Placement } from './manifest.js'

const FACTORS = /^[\w!{][\w!{},. -]*:(?:\s+|(?=[-A-Za-z]))/
const REFERENCE = /\{\[([^[\]]+)\]([\w-]+)\}/g

const placementOf = (environment: string): Placement => ({ scope: 'dev', group: environment, section: 'environment' })

/** `shift` is where the INI text starts in the file. */
export function readToxIni(manifest: Manifest, ini: Data, shift = 0): void {
  const lists = new Map<Data | undefined, string>()
  for (const { key, value } of entriesOf(ini)) {
    if (/^testenv(?::|$)/.test(key)) lists.set(get(value, 'deps'), key.replace('testenv:', ''))
  }
  for (const [list, environment] of lists) {
    for (const { value, start } of stringsOf(list)) {
      const references = [...value.matchAll(REFERENCE)]
      for (const [, section = '', key = ''] of references) {
        const referenced = get(ini, section, key)
        if (!lists.has(referenced)) lists.set(referenced, environment)
      }
      const prefix =
        /^\{env:|^\S+:\/\//.test(value) && !/^[\w!{},.-]+:\s/.test(value) ? '' : (FACTORS.exec(value)?.[0] ?? '')
      const range = { start: shift + start + prefix.length, end: shift + start + value.length }
      if (references.length === 0) addDependency(manifest, value.slice(prefix.length), range, environment)
    }
  }
}

export function readToxTable(manifest: Manifest, tox: Data): void {
  const legacy = get(tox, 'legacy_tox_ini')
  if (isString(legacy)) readLegacyIni(manifest, legacy)

  const base = { key: 'testenv', value: get(tox, 'env_run_base') }
  for (const { key, value } of [base, ...entriesOf(get(tox, 'env'))]) {
    const items = itemsOf(get(value, 'deps')).flatMap(stringsOf)
    for (const item of items) addDependency(manifest, item.value, item, key)
  }
}

/** A fault in it concerns tox alone, and leaves the rest of pyproject.toml as good as it is. */
function readLegacyIni(manifest: Manifest, { value, start }: DataString): void {
  try {
    readToxIni(manifest, parseIni(value), Math.max(start, manifest.text.indexOf(value, start)))
  } catch (error) {
    manifest.faults.push({ ...problemOf(manifest.file, error), line: manifest.locate(start).line, scope: 'dev' })
  }
}

function addDependency(manifest: Manifest, line: string, range: Range, environment: string): void {
  // A version may come from a variable, and the name stands all the same.
  const written = line.replace(/(?<=[\w\]])\{env:.*/, '')
  if (!/\{(?!toxinidir|tox_?root|\/)/.test(written.replace(/(?<=[=<>])\{.*/, ''))) {
    manifest.addLine(written, range, placementOf(environment))
  }
}
