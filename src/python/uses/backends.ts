// Packages that another library loads for the project, where no row names the pair.
import { getOrSet, memoize } from '../../collections.js'
import type { Declaration } from '../../model.js'
import { code } from '../../text/strings.js'
import { declarationsFor } from '../projects/declared.js'
import { pinnableBy } from '../packages/facts.js'
import { COMPANIONS } from '../known/companions.js'
import { ORDINARY_WORDS } from '../known/words.js'
import { squash } from '../known/names.js'
import { ownerOf } from './implied/need.js'
import type { WantedPackages } from './wanted-packages.js'

/** An adapter is named after what it adapts: `gql.transport.aiohttp`, `from aiogram.storage import RedisStorage`. */
export function findInAdapters(wanted: WantedPackages): void {
  const byWord = new Map<string, Declaration[]>()
  for (const declaration of wanted.remaining()) {
    const words = new Set([declaration.key, ...wanted.code.modulesOf(declaration)].map(squash))
    for (const word of words) {
      if (word.length > 3 && !ORDINARY_WORDS.has(word)) getOrSet(byWord, word, () => []).push(declaration)
    }
  }
  const knownWordsIn = memoize((name: string) => leadingWordsOf(name).filter((word) => byWord.has(word)))
  const isOfLibrary = memoize((module: string) => ownerOf(wanted.code, module) !== undefined)
  for (const { file, shipped, imports } of byWord.size > 0 ? wanted.code.sources : []) {
    for (const { module, level, names, line, column } of imports) {
      if (level > 0 || !isOfLibrary(module)) continue
      const classes = names.filter((name) => /^[A-Z].*[a-z]/.test(name) || byWord.has(name))
      const words = [...module.split('.').slice(1), ...classes].flatMap(knownWordsIn)
      const owner = words.length > 0 ? ownerOf(wanted.code, module) : undefined
      if (owner === undefined) continue
      // A word of the library's own name points to no other: `ruamel.yaml`.
      const adapted = words.flatMap((word) => (squash(owner).includes(word) ? [] : (byWord.get(word) ?? [])))
      wanted.add(adapted, { file, line, column }, shipped, `takes an adapter for it from ${code(module)}`)
    }
  }
}

/** `msg`, `msgspec` and `msgspecwriter` for `MsgSpecWriter`. A module's name counts only as a whole. */
function leadingWordsOf(name: string): string[] {
  const starts = [...name.slice(0, 60).matchAll(/(?<=.)[A-Z][a-z]/g)].map(({ index }) => index)
  return [...starts, name.length].map((end) => squash(name.slice(0, end)))
}

/** Modules that protoc writes are often built and not committed, but need its packages all the same. */
export function findBehindGenerated(wanted: WantedPackages): void {
  if (wanted.withKeys(['protobuf', 'grpcio']).length === 0) return
  for (const { file, shipped, imports } of wanted.code.sources) {
    for (const { module, names, line, column } of imports) {
      for (const name of [module, ...names].filter((one) => /_pb2(?:_grpc)?$/.test(one))) {
        const packages = wanted.withKeys(name.endsWith('_grpc') ? ['protobuf', 'grpcio'] : ['protobuf'])
        wanted.add(packages, { file, line, column }, shipped, `imports the generated ${code(name)}`)
      }
    }
  }
}

/** A library that is built on another takes over its backends, as one on SQLAlchemy does the drivers. */
export function findBehindLibraries(wanted: WantedPackages): void {
  const remaining = new Set(wanted.remaining().map(({ key }) => key))
  const backendsOf = memoize((host: string) => wanted.withKeys(COMPANIONS.get(host)))
  for (const library of declarationsFor(wanted.code.project)) {
    if (library.scope === 'build' || remaining.has(library.key)) continue
    for (const host of pinnableBy(library, wanted.code)) {
      const backends = backendsOf(host).filter(({ scope }) => scope === 'dev' || library.scope !== 'dev')
      if (backends.length === 0) continue
      const reason = `declares ${code(library.name)}, which brings ${code(host)}, which can load it`
      wanted.add(backends, library.location, library.scope !== 'dev', reason)
    }
  }
}
