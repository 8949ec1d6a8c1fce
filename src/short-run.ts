// Once a flag has changed, Node compiles its own modules anew, so the large one that runs git is loaded before.
import 'node:child_process'
import { setFlagsFromString } from 'node:v8'

/** By V8's version, since it complains on standard error of a flag that it does not know. */
const LATER_OPTIMISATION = new Map([
  ['11.3', '--interrupt-budget=1000000'],
  ['12.4', '--invocation-count-for-turbofan=30000'],
  ['13.6', '--invocation-count-for-turbofan=30000']
])

/**
 * V8 would skim each function and parse it again when it is called, and compile each pattern for its interpreter and
 * again for the processor. A run calls most of what it loads.
 */
const COMPILE_ONCE = '--no-lazy --regexp-tier-up-ticks=0'

/** V8 would double its space for new objects after each of the first collections, and copy the survivors each time. */
const FEWER_COLLECTIONS = '--semi-space-growth-factor=16'

/** A run ends before most optimised code pays for its compilation, which by default is a quarter of the CPU time. */
export function tuneForShortRun(): void {
  const flag = LATER_OPTIMISATION.get(process.versions.v8.split('.', 2).join('.'))
  if (flag !== undefined) setFlagsFromString(`${flag} ${COMPILE_ONCE} ${FEWER_COLLECTIONS}`)
}
