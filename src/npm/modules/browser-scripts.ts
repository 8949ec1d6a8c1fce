// A folder named `scripts` mostly serves development, but some apps keep the browser's code in one.
import { orNothing } from '../../mentions/search.js'
import type { Context } from '../../model.js'
import { childOf, resolvePath } from '../../text/paths.js'
import type { NpmProject } from '../projects/project.js'
import type { Build } from './bundling.js'

const PAGE_FOLDERS = ['.', 'src']
const LOADED_BY_PAGE = /(?<=\ssrc=["']\/?)(?:[\w.-]{1,80}\/){0,8}scripts\/[\w./-]{1,200}/g
const NAMED_BY_BUNDLER = /(?<=['"](?:\.\/)?)(?:src|app|assets|client)\/scripts\/[\w./-]{1,200}/g

/** The files in such a folder at which a bundled app's page or bundler starts. */
export function browserScriptsOf({ files, tree }: Context, project: NpmProject, build: Build): string[] {
  if (!build.isBundled || build.isLibrary) return []
  const pathsIn = (text: string | undefined, pattern: RegExp, folder: string): string[] =>
    (text?.includes('scripts/') ? (text.match(pattern) ?? []) : []).flatMap((path) => resolvePath(folder, path) ?? [])
  const ofPages = PAGE_FOLDERS.map((name) => resolvePath(project.id, name) ?? project.id).flatMap((folder) => {
    const page = childOf(folder, 'index.html')
    return pathsIn(files.has(page) ? orNothing(() => tree.read(page)) : undefined, LOADED_BY_PAGE, folder)
  })
  return [...ofPages, ...build.recipes.flatMap((recipe) => pathsIn(recipe, NAMED_BY_BUNDLER, project.id))]
}
