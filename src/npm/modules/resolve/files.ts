// From a path as code writes it to a file of the tree.
import type { FileIndex } from '../../../model.js'
import { childOf, folderOf, isWithin, nameOf, relativeTo, resolvePath } from '../../../text/paths.js'

const EXTENSIONS = 'ts tsx js jsx mjs cjs mts cts vue svelte d.ts json scss css'.split(' ')
const STYLE_ENDINGS = ['', '.scss', '.sass', '.less', '.css', '.styl', '/index.scss', '/_index.scss', '/index.less']
const OUTPUT_FOLDER = /^(?:dist|build|out|lib|es|esm|cjs)\b/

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

/** A stylesheet names its neighbours without `./`, and Sass leaves out the `_` of a partial. */
export function stylesheetAt(files: FileIndex, folder: string, specifier: string): string | undefined {
  const path = resolvePath(folder, specifier)
  if (path === undefined) return undefined
  return [path, childOf(folderOf(path), `_${nameOf(path)}`)]
    .flatMap((stem) => STYLE_ENDINGS.map((ending) => stem + ending))
    .find((file) => files.has(file))
}

/** The paths from which a project's build may make one, the likeliest first: `src/run.js` for `dist/esm/run.js`. */
export function sourcePathsOf(project: string, output: string): string[] {
  const parts = isWithin(project, output) ? relativeTo(project, output).split('/') : []
  const inside = OUTPUT_FOLDER.test(parts[0] ?? '') ? [parts.slice(1), parts.slice(2)] : []
  return inside
    .filter((rest) => rest.length > 0)
    .flatMap((rest) => ['src', 'source', '.', 'lib'].map((root) => childOf(project, childOf(root, rest.join('/')))))
}

/** Without a query or fragment. A leading `#` starts a subpath import instead. */
export const withoutQuery = (specifier: string): string => specifier.replace(/(?<=.)[?#].*/s, '')

/** What follows the last `node_modules` of a path. */
export const pastNodeModules = (path: string): string | undefined => /^(?:.*\/)?node_modules\/(.+)/.exec(path)?.[1]
