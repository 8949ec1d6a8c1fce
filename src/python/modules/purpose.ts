// What a manifest itself says about why it holds a package that the code never names.
import { orNothing } from '../../mentions/search.js'
import type { Declaration } from '../../model.js'
import { code } from '../../text/strings.js'
import { keyOf } from '../names.js'
import type { Parts } from './resolver.js'

const GIVES_A_REASON = /\b(?:by|for|dep|dependency|needs|requires|uses)\b/i
const GIVES_UP = /\b(?:replaced|superseded|no longer|unused|not (?:needed|used)|remove)/i
const LONGEST_LINE = 300

export function doubtFromPurpose(declaration: Declaration, parts: Parts): string | undefined {
  const { name } = parts.project
  if (name !== undefined && declaration.scope === 'optional' && `-${declaration.key}`.includes(`-${keyOf(name)}-`)) {
    return 'its name suggests a plugin of this project'
  }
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
