// Puts together what a project's manifests declare.
import { getOrSet } from '../../../collections.js'
import { parsedOrNothing } from '../../../mentions/search.js'
import type { Scope } from '../../../model.js'
import { keyOf } from '../../known/names.js'
import type { PythonDeclaration } from '../project.js'
import type { Manifest, Placement } from '../manifests/manifest.js'
import { parseRequirementsFile } from '../manifests/requirements-file.js'
import { isNamedForDevelopment, isPrincipal, isStronger } from '../manifests/scopes.js'
import { generatedEntriesOf } from './generated.js'
import type { RequirementsLists } from './lists.js'
import type { ProjectDraft } from './draft.js'

/** A file with the declarations that it adds to a project. */
export interface DeclaringFile {
  manifest: Manifest
  declarations: PythonDeclaration[]
  /** What overrules the scope of its entries. */
  place?: Placement
  generated: boolean
}

export function declaringFilesOf(draft: ProjectDraft, lists: RequirementsLists): DeclaringFile[] {
  const fileOf = (manifest: Manifest, place?: Placement, generated = new Set<PythonDeclaration>()): DeclaringFile => ({
    manifest,
    place,
    generated: generated.size > 0,
    declarations: manifest.declarations.map((one) => ({
      ...one,
      ...place,
      ...(generated.has(one) && { generated: true })
    }))
  })
  // Beside a package's own list, a conda environment is the one that it is developed in.
  const isPackage = draft.isPackage && draft.declaresItself
  return [
    ...draft.manifests.map((manifest) => fileOf(manifest)),
    ...[...lists.placed.values()].map(({ list, place }) => fileOf(list, place, new Set(generatedEntriesOf(list)))),
    ...draft.environments.map(({ manifest, place }) => fileOf(manifest, isPackage ? { scope: 'dev' } : place))
  ]
}

export function declarationsOf(
  draft: ProjectDraft,
  declaring: readonly DeclaringFile[],
  name: string | undefined
): PythonDeclaration[] {
  const ownKey = keyOf(name ?? '')
  const all = declaring
    .flatMap(({ declarations }) => declarations)
    .filter(({ key, path }) => key !== ownKey && path !== draft.folder)
  for (const one of all) if (one.nameGuessed) takeLockedName(draft, one)
  const scopes = groupScopes(draft, all, ownKey)

  // A build script can use one entry in several lists.
  const byPosition = new Map<string, PythonDeclaration>()
  for (const one of all) {
    one.scope = (one.group === undefined ? undefined : scopes.get(keyOf(one.group))) ?? one.scope
    const position = `${one.location.file} ${one.range.start} ${one.key}`
    if (isStronger(one.scope, getOrSet(byPosition, position, () => one).scope)) byPosition.set(position, one)
  }
  return [...byPosition.values()]
}

/** A compiled list names the package that its source gives by an address alone. */
function takeLockedName({ context, compiled }: ProjectDraft, declaration: PythonDeclaration): void {
  const repository = repositoryOf(declaration, context.tree.read(declaration.location.file))
  for (const file of compiled.keys()) {
    const list = parsedOrNothing(context.tree, file, parseRequirementsFile)
    const named = list?.declarations.filter(({ remote, nameGuessed }) => remote && !nameGuessed)
    const locked = named?.find((one) => repositoryOf(one, list?.text ?? '') === repository)
    if (locked && repository) Object.assign(declaration, { name: locked.name, key: locked.key, nameGuessed: false })
  }
}

/** The address in an entry, without the revision, which compiling replaces by a commit. */
const repositoryOf = ({ range }: PythonDeclaration, text: string): string | undefined =>
  /:\/\/(?:[^/@\s]+@)?(\S+)/
    .exec(text.slice(range.start, range.end))?.[1]
    ?.replace(/(?:\.git)?(?:@[^@:#]*)?(?=#|$)/, '')

/** The scopes that the settings give to groups, and that the groups of an app take when it declares in them alone. */
function groupScopes(
  draft: ProjectDraft,
  declarations: readonly PythonDeclaration[],
  ownKey: string
): Map<string, Scope> {
  const scopes = new Map<string, Scope>()
  if (!declarations.some(({ scope }) => scope === 'runtime') && !draft.isPackage) {
    const groups = new Set(
      declarations.flatMap(({ section, group }) => (section === 'group' && group ? [keyOf(group)] : []))
    )
    const possible = [...groups].filter((group) => group === ownKey || !isNamedForDevelopment(group))
    for (const group of possible) {
      scopes.set(group, possible.length === 1 || isPrincipal(group) || group === ownKey ? 'runtime' : 'optional')
    }
  }
  const { groups } = draft.context.settingsFor(draft.folder)
  for (const scope of ['runtime', 'dev'] as const) for (const group of groups[scope]) scopes.set(keyOf(group), scope)
  return scopes
}
