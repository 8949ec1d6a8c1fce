// Weaker signs that a package is loaded: words in code, names of files, templates and entry points.
import { groupBy, lazy, memoize, reachable } from '../../collections.js'
import { filesContaining } from '../../mentions/search.js'
import type { Declaration, Parser } from '../../model.js'
import { nameOf } from '../../text/paths.js'
import { locationsIn, type Position, positionsIn } from '../../text/position.js'
import { code, detach, escapeRegExp } from '../../text/strings.js'
import { hostsOfGroup, knownContentsOf, knownRequirementsOf } from '../packages/facts.js'
import { FILE_CUES, WORD_CUES } from '../known/cues.js'
import { fits } from '../../text/table.js'
import { DEVELOPMENT_TOOLS } from '../known/tools.js'
import { keyOf, rootOf } from '../known/names.js'
import { declarationsFor } from '../projects/declared.js'
import { parsedSource } from './implied/need.js'
import type { Surroundings } from './surroundings.js'
import type { WantedPackages } from './wanted-packages.js'

/** The words that make a library load the package with this key. */
const cuesFor = memoize((key: string): { host: string; word: string }[] => {
  const { byKey, patterns } = cuesByPackage()
  const rows = [...(byKey.get(key) ?? []), ...patterns.filter(({ loads }) => fits(loads, key))]
  return rows.map(({ cue }) => ({ host: cue.slice(0, cue.indexOf('/')), word: cue.slice(cue.indexOf('/') + 1) }))
})

const cuesByPackage = lazy(() => {
  const rows = [...WORD_CUES.rows()].flatMap(([cue, packages]) => packages.map((loads) => ({ cue, loads })))
  return { byKey: groupBy(rows, ({ loads }) => loads), patterns: rows.filter(({ loads }) => loads.includes('*')) }
})

export function findByWords(wanted: WantedPackages): void {
  const { sources, project } = wanted.code
  const hosts = lazy(() => {
    const declared = declarationsFor(project).flatMap((one) => [one.key, ...knownContentsOf(one)])
    return reachable(
      [...declared, ...[...wanted.code.importedModules()].map((module) => keyOf(rootOf(module)))],
      knownRequirementsOf
    )
  })
  const cues = wanted
    .remaining()
    .flatMap((declaration) => cuesFor(declaration.key).map((cue) => ({ ...cue, declaration })))
    .filter(({ host }) => hosts().has(host))
  if (cues.length === 0) return
  const byWord = groupBy(cues, ({ word }) => word)
  const parse = placesOfWords([...byWord.keys()].sort(longestFirst).map(asWholeWord).join('|'))
  const isOpen = (shipped: boolean): boolean =>
    wanted.remaining(shipped).some((one) => cues.some(({ declaration }) => declaration === one))
  let open = { shipped: isOpen(true), dev: isOpen(false) }
  for (const { file, shipped } of sources) {
    if (!(shipped ? open.shipped : open.dev)) continue
    const places = parsedSource(wanted.code, file, parse) ?? []
    for (const { word, line, column } of places) {
      const loaded = (byWord.get(word) ?? []).map(({ declaration }) => declaration)
      wanted.add(loaded, { file, line, column }, shipped, `uses ${code(word)}, which can load it`)
    }
    if (places.length > 0) open = { shipped: isOpen(true), dev: isOpen(false) }
  }
}

const longestFirst = (a: string, b: string): number => b.length - a.length

const asWholeWord = (word: string): string => escapeRegExp(word).replace(/^(?=\w)|(?<=\w)$/g, '\\b')

/** Outside comments. One parser for each set of words, so that its results are cached. */
const placesOfWords = memoize((alternatives: string): Parser<(Position & { word: string })[]> => {
  const anyWord = new RegExp(alternatives)
  const commentOrWord = new RegExp(`#.*|(${alternatives})`, 'g')
  return (text) => {
    if (!anyWord.test(text)) return []
    const positionAt = positionsIn(text)
    return [...text.matchAll(commentOrWord)].flatMap(({ 1: word, index }) =>
      word === undefined ? [] : { word: detach(word), ...positionAt(index) }
    )
  }
})

export function findByFileNames(wanted: WantedPackages, { files, isShipped }: Surroundings): void {
  for (const declaration of wanted.remaining()) {
    const patterns = FILE_CUES.get(declaration.key)
    for (const file of patterns.length > 0 ? files : []) {
      if (!patterns.some((pattern) => fits(pattern, nameOf(file)))) continue
      const shipped = !DEVELOPMENT_TOOLS.has(declaration.key) && (isShipped(file) || !file.includes('/'))
      wanted.add([declaration], { file, line: 1, column: 1 }, shipped, 'is a file that it reads')
    }
  }
}

/** `{% load crispy_forms_tags %}`: a library of tags is named after its app. */
export function findInTemplates(wanted: WantedPackages): void {
  const { context, project } = wanted.code
  const apps = wanted.remaining().filter(({ key }) => /django|wagtail|^sorl-|thumbnails$/.test(key))
  const templates =
    apps.length > 0 ? project.files.filter((file) => /(?:^|\/)templates\/.*\.(?:html|txt|xml)$/i.test(file)) : []
  for (const { file, text } of filesContaining(context.tree, templates, ['load '])) {
    const locationAt = locationsIn(file, text)
    for (const { 1: libraries = '', index } of text.matchAll(/\{#[^#\n]{0,500}#\}|\{% *load ([\w. ]{1,500})/g)) {
      for (const library of libraries.replace(/.* from /, '').match(/\S+/g) ?? []) {
        const found = wanted
          .providing(library.replace(/_(?:tags|filters|extras)$/, ''))
          .filter((one) => apps.includes(one))
        wanted.add(found, locationAt(index), true, `loads the tags ${code(library)}`)
      }
    }
  }
}

export function findInEntryPoints(wanted: WantedPackages): void {
  for (const { group, target, location } of wanted.code.project.entryPoints) {
    const module = target.split(':', 1)[0]?.trim() ?? ''
    const isOwn = wanted.code.fileOfModule(module, 0, location.file) !== undefined
    const providers: readonly Declaration[] = isOwn ? [] : wanted.providing(module)
    wanted.add(providers, location, true, `has an entry point into ${code(module)}`)
    wanted.add(wanted.withKeys(hostsOfGroup(group)), location, true, `is a plugin in the group ${code(group)}`)
  }
}
