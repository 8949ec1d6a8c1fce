// environment.yml, and the match specifications that conda and pixi share.
import { get, isString, itemsOf } from '../../../formats/data.js'
import { syntaxError } from '../../../formats/guard.js'
import { parseYaml } from '../../../formats/yaml.js'
import type { Parser, Range } from '../../../model.js'
import { keyOf } from '../../known/names.js'
import { CONDA_FOUNDATION, DISTRIBUTION_OF_CONDA_PACKAGE } from '../../known/conda-names.js'
import { Manifest, type Placement, RUNTIME } from './manifest.js'

export const parseCondaEnvironment: Parser<Manifest> = (text, file) => {
  const manifest = new Manifest(file, text)
  // Programs keep their own settings under this name too.
  if (!/^["']?dependencies["']?[ \t]*:/m.test(text)) return manifest
  if (/^[ \t]*\{%/m.test(text)) {
    manifest.lacks(RUNTIME, 'is a template')
    return manifest
  }
  // YAML takes a no-break space for part of a name, which hides the entry.
  const pasted = text.search(/^[ -]*\u00a0|^[\w ]+:\u00a0/m)
  if (pasted >= 0) throw syntaxError('YAML', 'unexpected character', text, pasted)
  const dependencies = get(parseYaml(text), 'dependencies')
  manifest.startsProject = dependencies?.kind === 'list'
  manifest.manager = 'conda'
  for (const item of itemsOf(dependencies)) {
    if (isString(item)) addCondaPackage(manifest, item.value, item, RUNTIME)
    else manifest.addAll(get(item, 'pip'), RUNTIME)
  }
  const packages = manifest.declarations.filter((declaration) => declaration.conda)
  const isExport = packages.length >= 10 && packages.every(({ spec = '' }) => /^==?\d/.test(spec))
  if (isExport && packages.some(({ key }) => /^(?:ca-certificates|openssl|libffi)$/.test(key))) {
    for (const declaration of manifest.declarations) declaration.generated = true
  }
  return manifest
}

/** `channel::name=version=build` */
export function addCondaPackage(manifest: Manifest, written: string, range: Range, place: Placement): void {
  const bare = written.slice(written.includes('::') ? written.indexOf('::') + 2 : 0).trim()
  const name = /^\w[\w.-]*/.exec(bare)?.[0]
  if (name === undefined) return
  const spec = bare.slice(name.length).trim()
  const key = keyOf(name)
  if (key === 'python') manifest.supports(spec.replace(/(?<=[\d*])=.*/, ''))
  if (CONDA_FOUNDATION.has(key)) return
  const more = { conda: true, key: DISTRIBUTION_OF_CONDA_PACKAGE.get(key)[0] ?? key }
  manifest.declare({ name, ...(spec === '' ? {} : { spec }) }, range, place, more)
}
