// pixi.toml, or [tool.pixi].
import { type Data, entriesOf, get } from '../../../formats/data.js'
import { parseToml } from '../../../formats/toml.js'
import type { Parser } from '../../../model.js'
import { addCondaPackage } from './conda.js'
import { Manifest, type Placement, RUNTIME } from './manifest.js'
import { requirementOfEntry } from './package-table.js'
import { isNamedForDevelopment, scopeOfGroup } from './scopes.js'

export const parsePixiToml: Parser<Manifest> = (text, file) => {
  const manifest = new Manifest(file, text)
  readPixi(manifest, parseToml(text))
  // pixi manages environments of other languages too.
  manifest.startsProject = /\bpython\b|pypi-dependencies/.test(text)
  return manifest
}

export function readPixi(manifest: Manifest, pixi: Data): void {
  manifest.manager = 'pixi'
  // Beside a package's own list, these tables describe the environment that it is developed in.
  const isEnvironment = manifest.isPackage && manifest.declarations.some(({ scope }) => scope === 'runtime')
  readFeature(manifest, pixi, isEnvironment ? { scope: 'optional', section: 'environment' } : RUNTIME)
  readFeature(manifest, get(pixi, 'package'), RUNTIME)
  const { versions } = manifest
  for (const { key, value } of entriesOf(get(pixi, 'feature'))) {
    const scope = scopeOfGroup(key) === 'runtime' ? 'runtime' : isNamedForDevelopment(key) ? 'dev' : 'optional'
    readFeature(manifest, value, { scope, group: key, section: 'environment' })
  }
  // A feature's interpreter is one of several that are tested.
  manifest.versions = versions
}

function readFeature(manifest: Manifest, feature: Data | undefined, place: Placement): void {
  for (const tables of [feature, ...entriesOf(get(feature, 'target')).map(({ value }) => value)]) {
    for (const { key, value } of entriesOf(tables)) {
      const isBuild = key === 'host-dependencies' || key === 'build-dependencies'
      const isConda = isBuild || key === 'dependencies' || key === 'run-dependencies'
      for (const entry of isConda || key === 'pypi-dependencies' ? entriesOf(value) : []) {
        const requirement = requirementOfEntry(entry)
        if (!isConda || requirement.source !== undefined) manifest.declare(requirement, entry, place)
        else
          addCondaPackage(
            manifest,
            `${entry.key} ${requirement.spec ?? ''}`,
            entry,
            isBuild ? { scope: 'build' } : place
          )
      }
    }
  }
}
