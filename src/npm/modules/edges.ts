// The edges of the module graph: which files a file loads, where, and under which condition. They may leave the project.
import { memoize } from '../../collections.js'
import type { Edge } from '../../graph/module-graph.js'
import type { Context } from '../../model.js'
import { extensionOf, folderOf, nameOf, resolvePath } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import type { NpmProject } from '../projects/project.js'
import { SOURCE_EXTENSIONS } from '../source/scanner/blocks.js'
import type { Import, Scan } from '../source/scanner/imports.js'
import { type HeadScan, scanHead, scanLoads } from '../source/scanner/index.js'
import { fileAt, sourcePathsOf, stylesheetAt, withoutQuery } from './resolve/files.js'
import type { Resolver } from './resolve/resolver.js'

export interface ImportEdge extends Edge {
  /** The importer can do without it. */
  isGuarded: boolean
  /** It names what a build makes of the file. */
  isBuilt: boolean
}

const SHEBANG = /^#!.*\b(?:node|nodejs|tsx|ts-node|bun|zx|babel-node)\b/

export function isSourceFile({ tree }: Context, file: string): boolean {
  const extension = extensionOf(file)
  return extension === '' ? SHEBANG.test(tree.firstLine(file)) : SOURCE_EXTENSIONS.has(extension)
}

/** What a specifier and the file that it leads to have in common. */
export const stemOf = (path: string): string =>
  nameOf(
    path.replace(/(?:\/_?index)?(?:\.(?:[cm]?[jt]sx?|vue|svelte|s?css|less))?(?:\?[\w&=-]{0,40})?$|\/$/, '')
  ).replace(/^_/, '')

/** Its stem says nothing about its file. */
export const isOpaque = (specifier: string): boolean => /^#|(?:^|\/)\.\.?\/?$/.test(specifier)

/** All that a file may import, confirmed or not. */
export const specifiersIn = ({ paths, imports, leads }: HeadScan): string[] => [
  ...[...paths, ...imports].map(({ specifier }) => specifier),
  ...leads
]

export class Edges {
  constructor(
    private readonly context: Context,
    private readonly project: NpmProject,
    private readonly resolver: Resolver
  ) {}

  readonly from = memoize((file: string) => this.where(file, () => true))

  /** Only those whose specifier is wanted, which spares resolving the others and parsing the file for them. */
  where(file: string, isWanted: (specifier: string) => boolean): ImportEdge[] {
    const { paths = [], imports = [] } = this.scanOf(file, isWanted) ?? {}
    return [...paths, ...imports]
      .filter(({ specifier, strength }) => strength !== 'type' && isWanted(specifier))
      .flatMap((found) => this.of(file, found))
  }

  of(file: string, found: Import): ImportEdge[] {
    const { specifier, strength, line, column } = found
    const isGuarded = strength === 'possible'
    return this.targetsOf(file, found).map(({ to, isBuilt }) => ({
      to,
      isBuilt,
      isGuarded,
      when: isGuarded ? 'condition' : found.when,
      location: { file, line, column },
      reason: `imports ${code(specifier)}`
    }))
  }

  private targetsOf(
    file: string,
    { specifier, form, strength }: Pick<Import, 'specifier' | 'form' | 'strength'>
  ): { to: string; isBuilt: boolean }[] {
    const { files } = this.context
    const path = specifier.startsWith('.') ? resolvePath(folderOf(file), specifier) : undefined
    if (form === 'start') {
      // Any file of the folder may be meant, which is worth knowing where the importer can do without it.
      const folder = strength === 'possible' && specifier.endsWith('/') && path !== folderOf(file) ? path : undefined
      return (folder === undefined ? [] : files.below(folder)).map((to) => ({ to, isBuilt: false }))
    }
    const beside = form === 'style' ? stylesheetAt(files, folderOf(file), withoutQuery(specifier)) : undefined
    const written = beside ?? this.resolver.fileOf(specifier, file)
    if (written !== undefined && !/(?:^|\/)dist\//.test(written)) return [{ to: written, isBuilt: false }]
    const sources = path === undefined ? [] : sourcePathsOf(this.project.id, path)
    const source = sources.map((one) => fileAt(files, one)).find((one) => one !== undefined)
    const to = source ?? written
    return to === undefined ? [] : [{ to, isBuilt: source !== undefined }]
  }

  /** The cheapest scan that has every wanted import of a file. */
  private scanOf(file: string, isWanted: (specifier: string) => boolean): Scan | undefined {
    const leadsToFile = (specifier: string): boolean =>
      isWanted(specifier) &&
      (specifier.endsWith('/') || this.targetsOf(file, { specifier, form: 'module', strength: 'required' }).length > 0)
    const head = this.headOf(file)
    const isOpen = head && (head.unsure || head.leads.some(leadsToFile))
    return (isOpen ? this.context.scan(file, scanLoads) : undefined) ?? head
  }

  headOf(file: string): HeadScan | undefined {
    return isSourceFile(this.context, file) ? this.context.scan(file, scanHead) : undefined
  }
}
