// hatch.toml, or [tool.hatch].
import { type Data, entriesOf, get, itemsOf, stringOf, textsOf } from '../../../formats/data.js'
import { parseToml } from '../../../formats/toml.js'
import type { Parser } from '../../../model.js'
import { folderOf, nameOf } from '../../../text/paths.js'
import { Manifest, type Placement, placementOfExtra, RUNTIME } from './manifest.js'

const DEPENDENCY_KEYS = ['dependencies', 'extra-dependencies']

export const parseHatchToml: Parser<Manifest> = (text, file) => {
  const manifest = new Manifest(file, text)
  readHatch(manifest, parseToml(text))
  return manifest
}

export function readHatch(manifest: Manifest, hatch: Data): void {
  for (const { key, value } of entriesOf(get(hatch, 'envs'))) {
    manifest.manager ??= 'hatch'
    readEnvironment(manifest, value, { scope: 'dev', group: key, section: 'environment' })
  }
  readRequirementsHook(manifest, get(hatch, 'metadata', 'hooks', 'requirements_txt'))
  for (const build of [get(hatch, 'build'), get(hatch, 'build', 'targets', 'wheel')]) readBuild(manifest, build)
}

function readEnvironment(manifest: Manifest, environment: Data, place: Placement): void {
  const overrides = entriesOf(get(environment, 'overrides')).flatMap(({ value }) => entriesOf(value))
  for (const table of [environment, ...overrides.map(({ value }) => value)]) {
    for (const item of DEPENDENCY_KEYS.flatMap((key) => itemsOf(get(table, key)))) {
      manifest.addAll(get(item, 'value') ?? item, place)
    }
  }
  const members = itemsOf(get(environment, 'workspace', 'members')).flatMap((item) =>
    textsOf(get(item, 'path') ?? item)
  )
  if (members.length > 0)
    manifest.workspace = { members: [...(manifest.workspace?.members ?? []), ...members], exclude: [] }
}

function readRequirementsHook(manifest: Manifest, hook: Data | undefined): void {
  if (!hook) return
  const files = get(hook, 'files') ?? get(hook, 'filename')
  manifest.includeAll(files, RUNTIME)
  if (textsOf(files).length === 0 && manifest.defersDependencies) manifest.include('requirements.txt', hook, RUNTIME)
  manifest.defersDependencies = false
  for (const { key, value } of entriesOf(get(hook, 'optional-dependencies')))
    manifest.includeAll(value, placementOfExtra(key))
}

function readBuild(manifest: Manifest, build: Data | undefined): void {
  for (const path of textsOf(get(build, 'packages')).map((written) => written.replace(/^\.?\/|\/$/g, ''))) {
    manifest.addPath(manifest.sourceRoots, folderOf(path))
    if (/^\w+$/.test(nameOf(path))) manifest.modules.push(nameOf(path))
  }
  const sources = get(build, 'sources')
  const stripped = entriesOf(sources).flatMap(({ key, value }) => (stringOf(value) === '' ? [key] : []))
  for (const path of [...textsOf(sources), ...stripped]) manifest.addPath(manifest.sourceRoots, path)
  for (const { value } of entriesOf(get(build, 'hooks')))
    manifest.addAll(get(value, 'dependencies'), { scope: 'build' })
}
