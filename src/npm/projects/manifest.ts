// What one package.json says.
import { FileError } from '../../errors.js'
import { type DataMap, entriesOf, get, itemsOf, scalarOf, stringOf } from '../../formats/data.js'
import { parseJson } from '../../formats/json.js'
import type { Declaration, Parser, Problem, Scope } from '../../model.js'
import { locationsIn } from '../../text/position.js'
import { code } from '../../text/strings.js'
import { APP_FRAMEWORKS } from '../known/bundlers.js'
import { EXTENSIBLE } from '../known/kinds.js'
import { keyOf } from '../known/names.js'
import { entryRefusal, syntaxRefusal } from './refusals.js'

export interface Manifest {
  data: DataMap
  name?: string
  declarations: Declaration[]
  published: boolean
  incomplete?: string
  /** What npm would say of it. */
  refusals?: { syntax?: Problem; entry?: Problem }
}

const FIELDS = new Map<string, Scope>([
  ['dependencies', 'runtime'],
  ['optionalDependencies', 'optional'],
  ['peerDependencies', 'peer'],
  ['devDependencies', 'dev']
])

/** Also keeps out the keys that people use as comments, such as `//`. */
export const isPackageName = (name: string): boolean => /^(?:@[\w~][\w.~-]*\/[\w.~-]|[\w~$])[\w.~$-]*$/.test(name)

export const parseManifest: Parser<Manifest> = (text, file) => {
  const data = parseJson(text)
  if (data.kind !== 'map') throw new FileError('is not a JSON object', 1)
  const name = stringOf(get(data, 'name'))
  const isPrivate = [true, 'true'].some((value) => value === scalarOf(get(data, 'private')))
  const malformed = [...FIELDS.keys()].find((field) => itemsOf(get(data, field)).length > 0)
  return {
    data,
    name,
    declarations: declarationsOf(data, file, text).filter(
      (one) => one.key !== keyOf(name ?? '') || isNamesake(one, isPrivate)
    ),
    published: name !== undefined && !isPrivate,
    incomplete: malformed && `${code(malformed)} in ${code(file)} is a list, not an object`,
    refusals: { syntax: syntaxRefusal(text, file), entry: entryRefusal(data, text, file) }
  }
}

/** An app is often named after its framework, and still installs that from the registry. */
const isNamesake = ({ key, spec = '' }: Declaration, isPrivate: boolean): boolean =>
  isPrivate &&
  (EXTENSIBLE.has(key) || APP_FRAMEWORKS.includes(key)) &&
  !/^(?:workspace|file|link|portal):|^\./.test(spec)

function declarationsOf(data: DataMap, file: string, text: string): Declaration[] {
  const locate = locationsIn(file, text)
  const declarationsIn = (group: string, scope: Scope): Declaration[] =>
    entriesOf(get(data, group))
      .filter(({ key }) => isPackageName(key))
      .map(({ key: name, value, start, end }) => ({
        name,
        key: keyOf(name),
        scope,
        group,
        location: locate(start),
        range: { start, end },
        spec: stringOf(value)
      }))
  // Yarn and pnpm take a name that is only in peerDependenciesMeta as an optional peer of any version.
  const impliedPeers = declarationsIn('peerDependenciesMeta', 'peer').filter(
    ({ name }) => !get(data, 'peerDependencies', name)
  )
  return [...[...FIELDS].flatMap(([group, scope]) => declarationsIn(group, scope)), ...impliedPeers]
}

const PROJECT_FIELDS = [...FIELDS.keys(), 'workspaces', 'scripts', 'bin']

/** It only tells Node or a bundler how to load the files beside it, or redirects a subpath of the package above. */
export function isMarker({ data, name }: Manifest, hasProjectAbove: boolean): boolean {
  const keys = data.entries.map(({ key }) => key)
  if (!hasProjectAbove) return keys.length > 0 && keys.every((key) => key === 'type')
  if (PROJECT_FIELDS.some((field) => keys.includes(field))) return false
  const redirects = ['main', 'module', 'types', 'typings'].some((key) => stringOf(get(data, key))?.startsWith('../'))
  return name === undefined || !isPackageName(name) || redirects
}

/** Text that a project generator fills in. */
export const hasPlaceholder = (text: string): boolean =>
  /<%|\{%|\{\{\s{0,3}[#.\w]|^__\w+__$|^\$\{?\w|^%\w+%$/.test(text)
