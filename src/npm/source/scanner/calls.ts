// A name that is plainly called is a value, so TypeScript keeps its import. Seeing that takes no parser.
import { lazy } from '../../../collections.js'
import { matchesInCode, type CodeOutline } from './outline.js'

/** `new A(`, `= a(`, `@A(` and `a.b(`. A bare `a(` may be a method's signature. */
const CALLEE =
  /\((?<=(?:\b(?:new|await|return) |=>? |\s@)([\w$]{1,80})\(|(?:[^.\s/]\s{1,80}|[(!])([\w$]{1,80})(?:\.[\w$]{1,80}){1,4}\()/g

/** Whether the code calls any of the names that an import's bindings, such as `a, { b as c }`, bring in. */
export function callTest(code: string, outline: CodeOutline): (bindings: string) => boolean {
  const called = lazy(() => new Set(matchesInCode(CALLEE, code, outline).map(([, name, object]) => name ?? object)))
  return (bindings) =>
    bindings
      .replace(/\/\/.*/g, '')
      .split(/[{},]/)
      .map((binding) => binding.trim().split(/\s+/))
      .some((words) => words[0] !== 'type' && called().has(words.at(-1)))
}
