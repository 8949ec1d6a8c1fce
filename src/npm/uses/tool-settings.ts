// What the settings of known tools load.
import { lazy, memoize } from '../../collections.js'
import { type Data, type DataString, entriesOf, get, isString, itemsOf, stringOf } from '../../formats/data.js'
import { readConfig } from '../../mentions/config-files.js'
import { orNothing, parsedOrNothing } from '../../mentions/search.js'
import { proofOfNeed } from '../../proof.js'
import { childOf, resolvePath } from '../../text/paths.js'
import { locationsIn } from '../../text/position.js'
import { code as quote } from '../../text/strings.js'
import type { NpmCode, NpmUse } from './code.js'
import { usesOfSpecifier } from './imports.js'
import { literalsOf } from '../source/config/literals.js'
import { valuesAt } from '../source/config/query.js'
import { isDeclared, lineageOf } from '../projects/declared.js'
import { wordsOf } from '../../text/table.js'
import { type Tool, TOOLS } from '../known/tools.js'
import { isPath, keyOf, packageNameOf } from '../known/names.js'
import { fileAt } from '../modules/resolve/files.js'

const SETTINGS_FOLDERS = ['.config', '.storybook', '.changeset']
const IS_CODE = /\.[cm]?[jt]s$/i
const toolsReading = memoize((path: string) => TOOLS.filter(({ files }) => files.test(path)))

export function configuredUses(code: NpmCode): NpmUse[] {
  const { context, project } = code
  const inFolders = SETTINGS_FOLDERS.flatMap((folder) =>
    context.files.filesIn(childOf(project.id, folder)).map((name) => `${folder}/${name}`)
  )
  const isInUse = (tool: Tool): boolean =>
    wordsOf(tool.packages).some((key) => isDeclared(project, key)) && !isSuperseded(code, tool)
  const inFiles = [...context.files.filesIn(project.id), ...inFolders].flatMap((path) =>
    toolsReading(path)
      .filter((tool) => isInUse(tool) && isWorthParsing(code, tool, childOf(project.id, path)))
      .flatMap((tool) => usesOf(code, tool, childOf(project.id, path), settingsIn(code, childOf(project.id, path))))
  )
  const inManifest = TOOLS.flatMap((tool) => {
    const settings = tool.key === undefined ? undefined : get(project.data, tool.key)
    return settings && isInUse(tool) ? usesOf(code, tool, project.manifest, settings) : []
  })
  return [...inFiles, ...inManifest, ...sharedSettingsUses(code)]
}

/** A shareable configuration is loaded by its users' tool, and so is all that it names. */
function sharedSettingsUses(code: NpmCode): NpmUse[] {
  const { context, project, build, packages } = code
  const tool = build.isDistributed ? TOOLS.find(({ shared }) => shared?.test(project.name ?? '')) : undefined
  const main = resolvePath(project.id, stringOf(get(project.data, 'main')) ?? 'index.js')
  const file = tool && main !== undefined ? fileAt(context.files, main) : undefined
  if (!tool || file === undefined) return []
  return usesOf(code, tool, file, settingsIn(code, file)).map((use) => {
    const isBroughtIn = !isDeclared(project, keyOf(use.name)) && packages.resolve(use.name) !== undefined
    const grounds = isBroughtIn
      ? { unproved: 'a configuration that it extends may bring it in' }
      : proofOfNeed({ file, reason: 'is a published configuration' }, [use])
    return { ...use, shipped: true, grounds }
  })
}

const isSuperseded = ({ context, project }: NpmCode, { supersededBy }: Tool): boolean =>
  supersededBy !== undefined &&
  lineageOf(project).some(({ id }) => context.files.filesIn(id).some((name) => supersededBy.test(name)))

/** Code is parsed only if one of its strings could name an undeclared package. The lazy search finds declared ones. */
function isWorthParsing({ context, project }: NpmCode, { loads }: Tool, file: string): boolean {
  if (context.exhaustive) return true
  const text = orNothing(() => context.tree.read(file)) ?? ''
  const strings = lazy(() => [...new Set(text.match(/(?<=['"`])[\w@][^\s'"`]{0,299}(?=['"`])/g))])
  return Object.entries(loads).some(([path, naming]) => {
    const key = /\w+(?=\W*$)/.exec(path)?.[0]
    if (key === undefined ? !/^\s*["']/.test(text) : !text.includes(key)) return false
    if (path.endsWith('{}') || !IS_CODE.test(file)) return true
    const names = strings().flatMap((value) => packageNameOf(naming(value) ?? '') ?? [])
    return names.some((name) => !isDeclared(project, keyOf(name)))
  })
}

export function settingsIn({ context: { tree } }: NpmCode, file: string): Data | undefined {
  return IS_CODE.test(file)
    ? parsedOrNothing(tree, file, literalsOf)
    : parsedOrNothing(tree, file, readConfig)?.documents[0]
}

/** A name, the names of a list, and the first of each `[name, options]` pair. */
export function namesAt(settings: Data | undefined, path: string): DataString[] {
  const values = valuesAt(settings, ...path.replace('{}', '').split('.').filter(Boolean))
  if (path.endsWith('{}')) {
    const enabled = values.flatMap(entriesOf).filter(({ value }) => value.kind !== 'scalar' || value.value !== false)
    return enabled.map(({ key, start, end }) => ({ kind: 'scalar', value: key, start, end }))
  }
  const items = values.flatMap((value) => (value.kind === 'list' ? value.items : value))
  return items.map((item) => itemsOf(item)[0] ?? item).filter(isString)
}

function usesOf(code: NpmCode, tool: Tool, file: string, settings: Data | undefined): NpmUse[] {
  const { context, project } = code
  const loaded = Object.entries(tool.loads).flatMap(([path, naming]) =>
    namesAt(settings, path).flatMap(({ value, start }) => {
      const specifier = isPath(value) || /^[<~$]|^@\/|\s|^$|^.{301}/.test(value) ? undefined : naming(value)
      return specifier === undefined ? [] : { specifier, value, start }
    })
  )
  if (loaded.length === 0) return []
  const locate = locationsIn(file, context.tree.read(file))
  const isLocal = (value: string): boolean =>
    [value, `plugins/${value}`].some((written) => {
      const path = resolvePath(project.id, written)
      return path !== undefined && (fileAt(context.files, path) !== undefined || context.files.hasFolder(path))
    })
  return loaded.flatMap(({ specifier, value, start }) => {
    const declared = isDeclared(project, keyOf(packageNameOf(specifier) ?? ''))
    // Most tools also take the full name of a package that does not follow their convention.
    const isFullName = !declared && specifier !== value && isDeclared(project, keyOf(packageNameOf(value) ?? ''))
    if (!declared && (isLocal(value) || (isFullName && !tool.alwaysExpands))) return []
    const sighting = {
      strength: 'required',
      shipped: false,
      location: locate(start),
      reason: `loads ${quote(value)}`
    } as const
    return usesOfSpecifier(code, specifier, sighting)
  })
}
