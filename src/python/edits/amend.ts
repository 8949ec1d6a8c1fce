// A declaration that is there and does not do: it lacks an extra or a ceiling, or its marker leaves out a Python.
import { Refusal, type Step } from '../../edits/step.js'
import type { Remedy } from '../../model.js'
import type { PythonDeclaration } from '../projects/project.js'
import type { Manifests } from './manifests.js'
import { compareVersions } from './pins.js'

const PYTHON_CLAUSE = /python(?:_full)?_version\s*[<>=!~]+\s*(["'])[^"']*\1/g

const testsOnlyPython = (marker: string): boolean => /^(?:and|or|[\s()])*$/.test(marker.replace(PYTHON_CLAUSE, ''))

/** None when a further entry is the way. Throws a `Refusal`. */
export function amendSteps(
  manifests: Manifests,
  own: readonly PythonDeclaration[],
  remedy: Remedy | undefined
): Step[] {
  if (remedy?.scope === 'build') return []
  const all = remedy?.extra ? manifests.declarationsOf(remedy.extra.of) : own
  const runtime = all.filter(({ scope }) => scope === 'runtime')
  const meant = remedy?.extra && runtime.length === 0 ? all.filter(({ scope }) => scope !== 'build') : runtime
  return meant.flatMap((declaration): Step[] => {
    const demand = amended(declaration, remedy, meant.length === 1)
    if (!demand) return []
    const from = manifests.writtenOf(declaration)
    const isTable = from.section.path[1] === 'poetry'
    const keys = isTable ? manifests.settings.poetryKeysOf(declaration.key, from) : []
    const replacement = manifests.writerOf(manifests.targets.holding(from.section)).rewrite(demand, from, keys)
    return [{ action: 'replace', section: from.section, written: from.written, replacement }]
  })
}

function amended(
  declaration: PythonDeclaration,
  remedy: Remedy | undefined,
  isOnlyEntry: boolean
): PythonDeclaration | undefined {
  const { extras = [], spec = '', marker } = declaration
  if (remedy?.extra) return { ...declaration, extras: [...extras, remedy.extra.name] }
  if (remedy?.spec !== undefined && remedy.marker === undefined) {
    return { ...declaration, spec: withCeiling(spec, remedy.spec) }
  }
  const canWiden = isOnlyEntry && marker !== undefined && testsOnlyPython(marker)
  return canWiden ? { ...declaration, marker: undefined } : undefined
}

function withCeiling(spec: string, ceiling: string): string {
  if (spec === '' || spec === '*') return ceiling
  const floor = /^>=?\s*([\d.]+)$/.exec(spec)?.[1]
  if (floor !== undefined && compareVersions(floor, ceiling.replace(/^\D+/, '')) < 0) return `${spec},${ceiling}`
  throw new Refusal(`its version constraint has to agree with \`${ceiling}\``)
}
