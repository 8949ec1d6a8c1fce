// Which files, classes and functions pytest collects.
import { folderOf, foldersUpFrom, isWithin, nameOf, relativeTo, resolvePath } from '../../../text/paths.js'
import { escapeRegExp } from '../../../text/strings.js'
import type { Discovery } from './config.js'

export interface Collector {
  isTestFile(file: string): boolean
  isTestClass(name: string): boolean
  isTestFunction(name: string): boolean
  /** A run without arguments gets to the file. */
  reaches(file: string): boolean
}

type Matcher = (text: string) => boolean

/** Python's `fnmatch`, in which `*` crosses folders. Each piece between stars is searched once, so it cannot blow up. */
export function fnmatch(pattern: string): Matcher {
  const pieces = pattern.split('*').map((piece, index, all) => {
    const source = piece.replace(/\[(!?)([\w-]{1,64})\]|./gs, (token, not?: string, set?: string) =>
      set !== undefined && isValidSet(set) ? `[${not ? '^' : ''}${set}]` : token === '?' ? '.' : escapeRegExp(token)
    )
    return new RegExp(index === all.length - 1 ? `${source}$` : source, index === 0 ? 'y' : 'g')
  })
  return (text) => {
    let position = 0
    for (const piece of pieces) {
      piece.lastIndex = position
      if (!piece.test(text)) return false
      position = piece.lastIndex
    }
    return true
  }
}

const isValidSet = (set: string): boolean =>
  [...set.matchAll(/(?=(.)-(.))/g)].every(([, from = '', to = '']) => from <= to)

/** More than anyone writes by hand: what lies beyond is not compiled. */
const LONGEST_PATTERN = 500

function anyOf(patterns: readonly string[], compile: (pattern: string) => Matcher): Matcher {
  const matchers = patterns.filter((pattern) => pattern.length <= LONGEST_PATTERN).map(compile)
  return (text) => matchers.some((matches) => matches(text))
}

const prefixOrGlob = (pattern: string): Matcher =>
  /[*?[]/.test(pattern) ? fnmatch(pattern) : (name) => name.startsWith(pattern)

/** A pattern without a slash is about the last name of a path. */
function nameOrPath(pattern: string): Matcher {
  const isPath = pattern.includes('/')
  const matches = fnmatch(isPath ? `*/${pattern.replace(/^\.\/|\/$/g, '')}` : pattern)
  return (path) => matches(isPath ? `/${path}` : nameOf(path))
}

/** Whether a path is, or lies in, one of these paths and patterns, which are relative to the folder. */
export function covers(folder: string, written: readonly string[]): Matcher {
  const paths = written.flatMap((path) => resolvePath(folder, path.split('::', 1)[0] ?? '') ?? [])
  const matches = anyOf(paths, (path) => fnmatch(path.replaceAll('**/', '*')))
  return (path) => paths.length > 0 && foldersUpFrom(path).some(matches)
}

/** `exists` tells whether a path is in the tree: pytest falls back to its root when no test path is. */
export function collectorOf(root: string, discovery: Discovery, exists: (path: string) => boolean): Collector {
  const testPaths = discovery.testPaths
    .flatMap((path) => resolvePath(root, path) ?? [])
    .filter((path) => /[*?[]/.test(path) || exists(path))
  const inTestPaths = covers('.', testPaths)
  const isIgnored = covers(root, discovery.ignored)
  const isUnvisited = anyOf(discovery.unvisited, nameOrPath)
  const isAboveTests = (file: string): boolean =>
    nameOf(file) === 'conftest.py' && testPaths.some((path) => isWithin(folderOf(file), path))
  return {
    isTestFile: anyOf(discovery.files, nameOrPath),
    isTestClass: anyOf(discovery.classes, prefixOrGlob),
    isTestFunction: anyOf(discovery.functions, prefixOrGlob),
    reaches: (file) =>
      (testPaths.length === 0 || inTestPaths(file) || isAboveTests(file)) &&
      !isIgnored(file) &&
      !foldersUpFrom(relativeTo(root, folderOf(file))).some((folder) => folder !== '.' && isUnvisited(folder))
  }
}
