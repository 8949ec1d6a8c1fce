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
import { rootOf } from '../modules/table.js'
import { keyOf } from '../names.js'
import { declarationsFor } from '../projects/declared.js'
import { parsedSource } from './needs.js'
import type { Surroundings } from './surroundings.js'
import type { Targets } from './targets.js'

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

export function findByWords(targets: Targets): void {
  const { sources, project } = targets.code
  const hosts = lazy(() => {
    const declared = declarationsFor(project).flatMap((one) => [one.key, ...knownContentsOf(one)])
    return reachable(
      [...declared, ...[...targets.code.importedModules()].map((module) => keyOf(rootOf(module)))],
      knownRequirementsOf
    )
  })
  const cues = targets
    .wanted()
    .flatMap((declaration) => cuesFor(declaration.key).map((cue) => ({ ...cue, declaration })))
    .filter(({ host }) => hosts().has(host))
  if (cues.length === 0) return
  const byWord = groupBy(cues, ({ word }) => word)
  const parse = placesOfWords([...byWord.keys()].sort(longestFirst).map(asWholeWord).join('|'))
  const isOpen = (shipped: boolean): boolean =>
    targets.wanted(shipped).some((one) => cues.some(({ declaration }) => declaration === one))
  let open = { shipped: isOpen(true), dev: isOpen(false) }
  for (const { file, shipped } of sources) {
    if (!(shipped ? open.shipped : open.dev)) continue
    const places = parsedSource(targets.code, file, parse) ?? []
    for (const { word, line, column } of places) {
      const loaded = (byWord.get(word) ?? []).map(({ declaration }) => declaration)
      targets.add(loaded, { file, line, column }, shipped, `uses ${code(word)}, which can load it`)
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

export function findByFileNames(targets: Targets, { files, isShipped }: Surroundings): void {
  for (const declaration of targets.wanted()) {
    const patterns = FILE_CUES.get(declaration.key)
    for (const file of patterns.length > 0 ? files : []) {
      if (!patterns.some((pattern) => fits(pattern, nameOf(file)))) continue
      const shipped = !DEVELOPMENT_TOOLS.has(declaration.key) && (isShipped(file) || !file.includes('/'))
      targets.add([declaration], { file, line: 1, column: 1 }, shipped, 'is a file that it reads')
    }
  }
}

/** `{% load crispy_forms_tags %}`: a library of tags is named after its app. */
export function findInTemplates(targets: Targets): void {
  const { context, project } = targets.code
  const apps = targets.wanted().filter(({ key }) => /django|wagtail|^sorl-|thumbnails$/.test(key))
  const templates =
    apps.length > 0 ? project.files.filter((file) => /(?:^|\/)templates\/.*\.(?:html|txt|xml)$/i.test(file)) : []
  for (const { file, text } of filesContaining(context.tree, templates, ['load '])) {
    const locationAt = locationsIn(file, text)
    for (const { 1: libraries = '', index } of text.matchAll(/\{#[^#\n]{0,500}#\}|\{% *load ([\w. ]{1,500})/g)) {
      for (const library of libraries.replace(/.* from /, '').match(/\S+/g) ?? []) {
        const found = targets
          .providing(library.replace(/_(?:tags|filters|extras)$/, ''))
          .filter((one) => apps.includes(one))
        targets.add(found, locationAt(index), true, `loads the tags ${code(library)}`)
      }
    }
  }
}

export function findInEntryPoints(targets: Targets): void {
  for (const { group, target, location } of targets.code.project.entryPoints) {
    const module = target.split(':', 1)[0]?.trim() ?? ''
    const isOwn = targets.code.fileOfModule(module, 0, location.file) !== undefined
    const providers: readonly Declaration[] = isOwn ? [] : targets.providing(module)
    targets.add(providers, location, true, `has an entry point into ${code(module)}`)
    targets.add(targets.withKeys(hostsOfGroup(group)), location, true, `is a plugin in the group ${code(group)}`)
  }
}
