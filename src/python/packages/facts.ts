// What is known about a package: from a lock file or installed metadata first, and from the rows in known/ otherwise.
import { groupBy, lazy, reachable } from '../../collections.js'
import type { Declaration, PackageKind } from '../../model.js'
import { declarationsFor } from '../projects/declared.js'
import { COMPANIONS } from '../known/companions.js'
import { CONTENTS, USUAL_EXTRAS } from '../known/contents.js'
import { ENTRY_POINT_HOSTS } from '../known/plugins.js'
import { REQUIREMENTS } from '../known/requirements.js'
import { SAME_MODULES, STUBS } from '../known/stubs.js'
import { fits } from '../../text/table.js'
import { DEVELOPMENT_TOOLS, HANDY_IN_DEVELOPMENT, NATIVE_IN_CONDA, PASSIVE } from '../known/tools.js'
import { presenceOf } from './stdlib.js'
import { rowOf } from '../known/distributions.js'
import { keyOf } from '../known/names.js'
import { addedByExtras } from './extras.js'
import type { PackageGraph } from './graph.js'
import type { PythonDeclaration, PythonProject } from '../projects/project.js'

type Package = Pick<Declaration, 'key' | 'extras'>

/** A project with its lock files and environment. */
interface Installation {
  project: PythonProject
  graph: PackageGraph
}

/** The stubs for each AWS service are named after their generator. */
const partsPrefixOf = (key: string): string => key.replace(/^boto3-stubs(?:-lite)?$/, 'mypy-boto3')

/** What the rows say that a metapackage or a declaration's extras install. */
export function knownContentsOf({ key, extras = [] }: Package): string[] {
  if (extras.length === 0 && CONTENTS.get(key).length === 0) return []
  const entries = reachable([key, ...extras.map((extra) => `${key}[${keyOf(extra)}]`)], (entry) => CONTENTS.get(entry))
  // An extra is mostly named after what it installs: `celery[redis]`, `psycopg[pool]`, `mkdocstrings[python]`.
  const byName = extras
    .map(keyOf)
    .filter((extra) => !/^(?:all|full|standard|dev|tests?|docs?)$/.test(extra))
    .flatMap((extra) => [extra, `${partsPrefixOf(key)}-${extra}`, ...USUAL_EXTRAS.get(extra)])
  const keys = [...entries].map((entry) => entry.replace(/\[.*/, ''))
  return [...new Set([...keys, ...byName])].filter((one) => one !== key)
}

export const knownRequirementsOf = (key: string): readonly string[] => [...REQUIREMENTS.get(key), ...CONTENTS.get(key)]

const requiredByRows = lazy(() => new Set([...REQUIREMENTS.rows().values(), ...CONTENTS.rows().values()].flat()))

export const isCommonlyRequired = (key: string): boolean => requiredByRows().has(key)

/** A lock file with edges tells them, or the package is popular enough for the rows to. */
export function areRequirementsKnown(key: string, { project, graph }: Installation): boolean {
  const resolved = graph.resolve(key)
  if (resolved && (project.manager !== 'pipenv' || resolved.requires().length > 0)) return true
  return knownRequirementsOf(key).length > 0 || isCommonlyRequired(key) || DEVELOPMENT_TOOLS.has(key)
}

const resolvedRequirementsOf = ({ key, extras }: Package, installation: Installation): string[] =>
  installation.graph
    .resolve(key, extras)
    ?.requires()
    .map((one) => one.key) ?? []

export function contentsOf(declaration: Package, installation: Installation): string[] {
  const added = declaration.extras?.length ? addedByExtras(declaration, installation.graph) : []
  return [...new Set([...added, ...knownContentsOf(declaration)])]
}

/** Some lock files list packages without what they require, so an empty answer from one is no answer. */
export function pinnableBy(declaration: Package, installation: Installation): string[] {
  const resolved = resolvedRequirementsOf(declaration, installation)
  return resolved.length > 0 ? resolved : [...REQUIREMENTS.get(declaration.key), ...knownContentsOf(declaration)]
}

/** The keys of the packages that may load a group of entry points: `flake8.extension`, `opentelemetry_propagator`. */
export function hostsOfGroup(group: string): string[] {
  if (/^(?:console|gui)_scripts$/.test(group)) return []
  const [word = ''] = group.split(/[._]/, 1)
  return [keyOf(group.split('.', 1)[0] ?? ''), keyOf(word), ...ENTRY_POINT_HOSTS.get(word)]
}

const hostsOfPlugin = (key: string, installation: Installation): string[] =>
  (installation.graph.installed().get(key)?.entryPoints() ?? []).flatMap(({ group }) => hostsOfGroup(group))

/** By host, the declared packages whose installed entry points it loads. */
const installedPlugins = new WeakMap<Installation, Map<string, { key: string }[]>>()

export function companionsOf(key: string, installation: Installation): string[] {
  const declared = (): string[] => declarationsFor(installation.project).map((one) => one.key)
  let plugins = installedPlugins.get(installation)
  if (!plugins) {
    const pairs = declared().flatMap((plugin) =>
      hostsOfPlugin(plugin, installation).map((host) => ({ host, key: plugin }))
    )
    installedPlugins.set(installation, (plugins = groupBy(pairs, ({ host }) => host)))
  }
  // Which plugins of these tools are in use shows in their configuration.
  const found = /^(?:pytest|mkdocs|sphinx|markdown)$/.test(key) ? [] : (plugins.get(key) ?? [])
  return [
    ...COMPANIONS.get(key).flatMap((name) =>
      name.includes('*') ? declared().filter((one) => fits(name, one)) : [name]
    ),
    ...found.map((plugin) => plugin.key)
  ]
}

const STUB_NAME =
  /^(?:types|mypy)-(boto3|aiobotocore|aioboto3)(?:-.+)?$|^types-(.+)$|^(.+)-(?:stubs(?:-lite|-full)?|types)$/

/** These only look like stub packages. */
const NOT_STUBS = /^(?:annotated|pydantic-extra|sqlalchemy-.+|.+-api|eth|mcp|aws-lambda|lsprotocol)-types$/

export function stubbedBy(key: string): string[] {
  const [, client, prefixed, suffixed] = NOT_STUBS.test(key) ? [] : (STUB_NAME.exec(key) ?? [])
  const name = client ?? prefixed ?? suffixed
  return [...new Set([...(name === undefined ? [] : [name, ...SAME_MODULES.get(name)]), ...STUBS.get(key)])]
}

export function kindOf(declaration: PythonDeclaration, installation: Installation): PackageKind {
  const { key, scope, conda, borrowed } = declaration
  if (borrowed || (conda && NATIVE_IN_CONDA.has(key))) return 'passive'
  if (DEVELOPMENT_TOOLS.has(key)) return 'tool'
  if (conda && !rowOf(key)?.modules?.length && !installation.graph.installed().has(key)) return 'passive'
  // Whether the standard library's module is in use is not tracked.
  if (stubbedBy(key).some((name) => presenceOf(name, {}) !== undefined)) return 'tool'
  if (PASSIVE.has(key)) return 'passive'
  if (scope !== 'dev') return 'library'
  const extendsTool = (): boolean =>
    hostsOfPlugin(key, installation).some((host) => /^(?:flake8|tox|hatch|poetry|pdm|pylsp|mdformat)$/.test(host))
  return (HANDY_IN_DEVELOPMENT.has(key) && stubbedBy(key).length === 0) || extendsTool() ? 'tool' : 'library'
}
