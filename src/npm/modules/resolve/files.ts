// From a path as code writes it to a file of the tree.
import type { FileIndex } from '../../../model.js'
import { childOf } from '../../../text/paths.js'

const EXTENSIONS = [
  'ts',
  'tsx',
  'js',
  'jsx',
  'mjs',
  'cjs',
  'mts',
  'cts',
  'vue',
  'svelte',
  'd.ts',
  'json',
  'scss',
  'css'
]

/** TypeScript files are imported by the name that they have once compiled. */
const COMPILED_EXTENSION = /(?:\.d\.[cm]?ts|\.[cm]?jsx?)$/

export function fileAt(files: FileIndex, path: string): string | undefined {
  if (files.has(path)) return path
  const stems = [path.replace(COMPILED_EXTENSION, ''), ...(files.hasFolder(path) ? [childOf(path, 'index')] : [])]
  for (const stem of stems) {
    const extension = EXTENSIONS.find((candidate) => files.has(`${stem}.${candidate}`))
    if (extension !== undefined) return `${stem}.${extension}`
  }
  return undefined
}

/** Without a query or fragment. A leading `#` starts a subpath import instead. */
export const withoutQuery = (specifier: string): string => specifier.replace(/(?<=.)[?#].*/s, '')

/** What follows the last `node_modules` of a path. */
export const pastNodeModules = (path: string): string | undefined => /^(?:.*\/)?node_modules\/(.+)/.exec(path)?.[1]
