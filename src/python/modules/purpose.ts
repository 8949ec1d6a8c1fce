// What a manifest itself says about why it holds a package that the code never names.
import { orNothing } from '../../mentions/search.js'
import type { Declaration } from '../../model.js'
import { code } from '../../text/strings.js'
import { REQUIREMENTS } from '../known/requirements.js'
import { OFTEN_PINNED } from '../known/tools.js'
import { keyOf } from '../known/names.js'
import type { PythonProject } from '../projects/project.js'
import type { Parts } from './resolver.js'
import type { Source } from './sources.js'

const GIVES_A_REASON = /\b(?:by|for|dep|dependency|needs|requires|uses)\b/i
const GIVES_UP = /\b(?:replaced|superseded|no longer|unused|not (?:needed|used)|remove)/i
const INDIRECT_PINS = 5
const LONGEST_LINE = 300
const LOADS_PLUGINS = /^(?:pluggy|stevedore|entrypoints|catalogue|pkg_resources|importlib[._]metadata)\b/

export function doubtFromPurpose(declaration: Declaration, parts: Parts): string | undefined {
  if (isOwnPlugin(declaration, parts)) return 'its name suggests a plugin of this project'
  if (declaration.key.endsWith('-cli')) return 'its name suggests a command that people run by hand'
  return doubtFromComment(declaration, parts) ?? doubtFromConstraint(declaration, parts)
}

function isOwnPlugin({ key, scope }: Declaration, { project, sources }: Parts): boolean {
  if (project.name === undefined || !`-${key}`.includes(`-${keyOf(project.name)}-`)) return false
  const loadsPlugins = ({ imports }: Source): boolean =>
    imports.some(({ module, names }) => LOADS_PLUGINS.test(`${module}.${names[0] ?? ''}`))
  return scope === 'optional' || sources.all.some((source) => source.shipped && loadsPlugins(source))
}

/** Without a lock file, only the requirements of popular packages are known. */
function doubtFromConstraint({ key, spec }: Declaration, { project, graph }: Parts): string | undefined {
  if (spec === undefined || graph.resolve(key)) return undefined
  if (!OFTEN_PINNED.has(key) && !(spec.startsWith('==') && pinsIndirectly(project))) return undefined
  const popular = new Set([...REQUIREMENTS.rows()].flat(2))
  const opaque = project.declarations.find((one) => one.scope === 'runtime' && one.key !== key && !popular.has(one.key))
  return opaque && `${code(opaque.name)}, whose requirements are not known, could bring it in, so it may be a pin`
}

/** Its list pins several packages that others in it are known to require, as what is left of a `pip freeze` does. */
function pinsIndirectly({ declarations }: PythonProject): boolean {
  const required = new Set(declarations.flatMap(({ key }) => REQUIREMENTS.get(key)))
  const pins = declarations.filter(
    ({ key, scope, spec }) => scope === 'runtime' && spec?.startsWith('==') && required.has(key)
  )
  return pins.length >= INDIRECT_PINS
}

function doubtFromComment(declaration: Declaration, parts: Parts): string | undefined {
  const comment = commentOn(declaration, parts)
  if (!GIVES_A_REASON.test(comment) || GIVES_UP.test(comment)) return undefined
  const words = (comment.match(/\w+(?:[-.]\w+)*/g) ?? []).map(keyOf)
  const [user] = words.flatMap((key) => (key === declaration.key ? [] : (parts.providers.declared.get(key) ?? [])))
  return user && `its comment says that ${code(user.name)} needs it`
}

/** At the end of its line, or else alone on the line above. */
function commentOn({ location, range }: Declaration, { repository }: Parts): string {
  const text = orNothing(() => repository.context.tree.read(location.file)) ?? ''
  const after = text.slice(range.end, range.end + LONGEST_LINE)
  const before = text.slice(Math.max(0, range.start - LONGEST_LINE), range.start)
  return (/^[^\n#]*#(.*)/.exec(after) ?? /(?:^|\n)[ \t]*#(.*)\n[ \t-]*$/.exec(before))?.[1] ?? ''
}
