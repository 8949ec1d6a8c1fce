import { setFlagsFromString } from 'node:v8'

/** By V8's version, since it complains on standard error of a flag that it does not know. */
const LATER_OPTIMISATION = new Map([
  ['11.3', '--interrupt-budget=1000000'],
  ['12.4', '--invocation-count-for-turbofan=30000'],
  ['13.6', '--invocation-count-for-turbofan=30000']
])

/** A run ends before most optimised code pays for its compilation, which by default is a quarter of the CPU time. */
export function tuneForShortRun(): void {
  const flag = LATER_OPTIMISATION.get(process.versions.v8.split('.', 2).join('.'))
  if (flag !== undefined) setFlagsFromString(flag)
}
