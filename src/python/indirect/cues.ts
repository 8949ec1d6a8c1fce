// Weaker signs that a package is loaded: words in code, names of files, templates and entry points.
import { groupBy, lazy, reachable } from '../../collections.js'
import { filesContaining, orNothing } from '../../mentions/search.js'
import type { Declaration } from '../../model.js'
import { nameOf } from '../../text/paths.js'
import { locationsIn } from '../../text/position.js'
import { code, escapeRegExp } from '../../text/strings.js'
import { hostsOfGroup, knownContentsOf, knownRequirementsOf } from '../facts.js'
import { FILE_CUES, WORD_CUES } from '../known/cues.js'
import { fits } from '../known/table.js'
import { DEVELOPMENT_TOOLS } from '../known/tools.js'
import { rootOf } from '../modules/table.js'
import { keyOf } from '../names.js'
import { declarationsFor } from '../declared.js'
import type { Surroundings } from './surroundings.js'
import type { Targets } from './targets.js'

export function findByWords(targets: Targets): void {
  const { sources, project } = targets.code
  const hosts = lazy(() => {
    const declared = declarationsFor(project).flatMap((one) => [one.key, ...knownContentsOf(one)])
    const imported = new Set(sources.flatMap(({ imports }) => imports.map(({ module }) => module)))
    return reachable([...declared, ...[...imported].map((module) => keyOf(rootOf(module)))], knownRequirementsOf)
  })
  const wanted = targets.wanted()
  const cues = [...WORD_CUES.rows()].flatMap(([cue, packages]) => {
    const slash = cue.indexOf('/')
    const loaded = wanted.filter(({ key }) => packages.some((pattern) => fits(pattern, key)))
    return loaded.length > 0 && hosts().has(cue.slice(0, slash)) ? [{ word: cue.slice(slash + 1), loaded }] : []
  })
  if (cues.length === 0) return
  const byWord = groupBy(cues, ({ word }) => word)
  const bounded = (word: string): string => escapeRegExp(word).replace(/^(?=\w)|(?<=\w)$/g, '\\b')
  const pattern = new RegExp(`#.*|${[...byWord.keys()].map(bounded).join('|')}`, 'g')
  for (const { file, shipped } of sources) {
    const open = new Set(targets.wanted(shipped))
    if (!cues.some(({ loaded }) => loaded.some((one) => open.has(one)))) continue
    const text = orNothing(() => targets.code.textOf(file)) ?? ''
    const locationAt = locationsIn(file, text)
    for (const { 0: word, index } of text.matchAll(pattern)) {
      for (const { loaded } of byWord.get(word) ?? [])
        targets.add(loaded, locationAt(index), shipped, `uses ${code(word)}, which can load it`)
    }
  }
}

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
