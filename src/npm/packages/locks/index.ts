import type { Parser } from '../../../model.js'
import { nameOf } from '../../../text/paths.js'
import { parseBunLock } from './bun.js'
import type { Lock } from './lock.js'
import { parsePackageLock } from './package-lock.js'
import { parsePnpmLock } from './pnpm.js'
import { parseYarnLock } from './yarn.js'

const PARSERS = new Map<string, Parser<Lock>>([
  ['package-lock.json', parsePackageLock],
  ['npm-shrinkwrap.json', parsePackageLock],
  ['pnpm-lock.yaml', parsePnpmLock],
  ['yarn.lock', parseYarnLock],
  ['bun.lock', parseBunLock]
])

/** Nothing for bun.lockb, which is binary. */
export const lockParserOf = (file: string): Parser<Lock> | undefined => PARSERS.get(nameOf(file).toLowerCase())
