import { setFlagsFromString } from 'node:v8'

/** By V8's version, since it complains on standard error of a flag that it does not know. */
const LATER_OPTIMISATION = new Map([
  ['11.3', '--interrupt-budget=1000000'],
  ['12.4', '--invocation-count-for-turbofan=30000'],
  ['13.6', '--invocation-count-for-turbofan=30000']
])

/** V8 would compile each pattern for its interpreter, and after one use again for the processor. */
const COMPILE_PATTERNS_ONCE = '--regexp-tier-up-ticks=0'

/**
 * A run ends before most optimised code pays for its compilation, which by default is a quarter of the CPU time.
 * Call this late: once a flag has changed, Node no longer takes its own modules from its code cache.
 */
export function tuneForShortRun(): void {
  const flag = LATER_OPTIMISATION.get(process.versions.v8.split('.', 2).join('.'))
  if (flag !== undefined) setFlagsFromString(`${flag} ${COMPILE_PATTERNS_ONCE}`)
}
