// What it takes to report on one member of a workspace, as if its folder had been scanned.
import type { Analysis } from '../analyze.js'
import { FileError } from '../errors.js'
import { type Data, get, isRecord, textsOf } from '../formats/data.js'
import { parseJson } from '../formats/json.js'
import { parseToml } from '../formats/toml.js'
import { parseYaml } from '../formats/yaml.js'
import type { Folder, Report } from '../model.js'
import { proofText } from '../rules/proof-text.js'
import { OPTIONS_SOURCE } from '../settings/settings.js'
import { globTest } from '../text/globs.js'
import { pathBetween, resolvePath } from '../text/paths.js'

/** Whether the folder, or one directly in it, is a member of the workspace that one of these files describes. */
export function holdsMember(root: Folder, files: readonly string[], folder: string): boolean {
  const candidates = [folder, ...root.list(folder).map((name) => `${folder}/${name}`)]
  return files.some((file) => {
    const patterns = patternsIn(file, root.read(file) ?? '')
    const matcherOf = (written: readonly string[]): ((path: string) => boolean) =>
      globTest(written.flatMap((pattern) => resolvePath('.', pattern) ?? []))
    const isListed = matcherOf(patterns.filter((pattern) => !pattern.startsWith('!')))
    const isExcluded = matcherOf(patterns.flatMap((pattern) => (pattern.startsWith('!') ? pattern.slice(1) : [])))
    const manifest = file === 'pyproject.toml' ? file : 'package.json'
    return candidates.some((path) => isListed(path) && !isExcluded(path) && root.list(path).includes(manifest))
  })
}

function patternsIn(file: string, text: string): string[] {
  let data: Data | undefined
  try {
    data = (file.endsWith('.toml') ? parseToml : file.endsWith('.json') ? parseJson : parseYaml)(text)
  } catch (error) {
    if (!(error instanceof FileError)) throw error
  }
  if (file === 'package.json') return [get(data, 'workspaces'), get(data, 'workspaces', 'packages')].flatMap(textsOf)
  if (file !== 'pyproject.toml') return textsOf(get(data, 'packages'))
  const workspace = get(data, 'tool', 'uv', 'workspace') ?? get(data, 'tool', 'rye', 'workspace')
  return [...textsOf(get(workspace, 'members')), ...textsOf(get(workspace, 'exclude')).map((pattern) => `!${pattern}`)]
}

const PATH_FIELDS = new Set(['file', 'manifest', 'project', 'by', 'sources'])

/** The analysis with the paths of its report leading from the member's folder. */
export function narrowedTo(member: string, analysis: Analysis): Analysis {
  const { tree, report } = analysis
  const fromRoot = (file: string): string => resolvePath(member, file) ?? file
  return {
    ...analysis,
    report: reportFrom(member, report),
    tree: {
      ...tree,
      read: (file) => tree.read(fromRoot(file)),
      parsed: (file, parse) => tree.parsed(fromRoot(file), parse)
    }
  }
}

function reportFrom(member: string, report: Report): Report {
  function moved(value: unknown, field: string): unknown {
    if (Array.isArray(value)) return value.map((item) => moved(item, field))
    if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, moved(item, key)]))
    if (typeof value !== 'string' || !PATH_FIELDS.has(field)) return value
    const isPath = field === 'sources' ? !value.startsWith('the ') : value !== OPTIONS_SOURCE
    return isPath ? pathBetween(member, value) : value
  }
  const result = moved(report, '') as Report
  for (const { proof } of [...result.findings, ...(result.base?.mended ?? [])]) if (proof) proof.text = proofText(proof)
  return result
}
