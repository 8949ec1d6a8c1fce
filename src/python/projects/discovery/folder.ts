// Reads the manifests of one folder, each with the reader of its format.
import { parseIni } from '../../../formats/ini.js'
import { parseToml } from '../../../formats/toml.js'
import type { Data } from '../../../formats/data.js'
import type { Parser, Tree } from '../../../model.js'
import { parseCondaEnvironment } from '../manifests/conda.js'
import { parseHatchToml } from '../manifests/hatch.js'
import { Manifest, wholeText } from '../manifests/manifest.js'
import { parseNoxfile } from '../manifests/nox.js'
import { parsePipfile } from '../manifests/pipfile.js'
import { parsePixiToml } from '../manifests/pixi.js'
import { readPyproject } from '../manifests/pyproject.js'
import { scopeOfList } from '../manifests/scopes.js'
import { readSetupCfg } from '../manifests/setup-cfg.js'
import { parseSetupPy } from '../manifests/setup-py.js'
import { readToxIni, readToxTable } from '../manifests/tox.js'
import type { Candidates } from './candidates.js'
import type { ProjectDraft } from './draft.js'

type Reader = (tree: Tree, file: string) => Manifest

const fromText =
  (parse: Parser<Manifest>): Reader =>
  (tree, file) =>
    tree.parsed(file, parse)

/** For files that hold the configuration of tools too, so that they are parsed once for all. */
const fromData =
  (parse: Parser<Data>, read: (manifest: Manifest, data: Data) => void): Reader =>
  (tree, file) => {
    const manifest = new Manifest(file, tree.parsed(file, wholeText))
    read(manifest, tree.parsed(file, parse))
    return manifest
  }

/** In order of authority. */
const PROJECT_READERS = Object.entries({
  'pyproject.toml': fromData(parseToml, readPyproject),
  'setup.cfg': fromData(parseIni, readSetupCfg),
  'setup.py': fromText(parseSetupPy),
  pipfile: fromText(parsePipfile),
  'pixi.toml': fromText(parsePixiToml)
})

const ENVIRONMENT_READERS = Object.entries({
  'hatch.toml': fromText(parseHatchToml),
  'tox.ini': fromData(parseIni, readToxIni),
  'tox.toml': fromData(parseToml, readToxTable),
  'noxfile.py': fromText(parseNoxfile)
})

export function readProjectFiles(draft: ProjectDraft, { manifests }: Candidates): void {
  const { tree } = draft.context
  for (const [name, read] of PROJECT_READERS) {
    const file = manifests.get(name)
    if (file === undefined) continue
    const isEssential = name !== 'setup.cfg' || describesPackage(draft, file)
    const manifest = draft.attempt(file, isEssential, () => read(tree, file))
    if (manifest) draft.manifests.push(manifest)
  }
}

const describesPackage = (draft: ProjectDraft, file: string): boolean =>
  /^\[(?:metadata|options)\b/m.test(draft.attempt(file, true, () => draft.context.tree.parsed(file, wholeText)) ?? '')

export function readEnvironmentFiles(draft: ProjectDraft, { manifests }: Candidates): void {
  for (const [name, read] of ENVIRONMENT_READERS) {
    const file = manifests.get(name)
    const manifest = file === undefined ? undefined : draft.attempt(file, false, () => read(draft.context.tree, file))
    if (manifest) draft.manifests.push(manifest)
  }
}

export function readCondaEnvironments(draft: ProjectDraft, { environments }: Candidates): void {
  for (const { file, label, isConventional } of environments) {
    const manifest = draft.attempt(file, isConventional, () => draft.context.tree.parsed(file, parseCondaEnvironment))
    const scope = scopeOfList(label.replace(/environment|conda|\benv\b/g, ''))
    if (manifest?.startsProject) draft.environments.push({ manifest, place: { scope } })
  }
}
