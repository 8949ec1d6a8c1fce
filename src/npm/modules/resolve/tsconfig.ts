// The compiler options that bear on imports, from tsconfig.json, jsconfig.json and what they extend or refer to.
import { posix } from 'node:path'
import { memoize, reachable } from '../../../collections.js'
import { isRecord } from '../../../formats/data.js'
import { parseJsonValue } from '../../../formats/json.js'
import { LIMITS } from '../../../limits.js'
import { orNothing, parsedOrNothing } from '../../../mentions/search.js'
import type { Context } from '../../../model.js'
import { childOf, folderOf, foldersUpFrom, resolvePath } from '../../../text/paths.js'
import { isPath, keyOf, packageNameOf } from '../../known/names.js'
import type { NpmProject } from '../../projects/project.js'

export interface Tsconfig {
  /** As written, and inherited. */
  options: Readonly<Record<string, unknown>>
  /** These are paths in the tree. */
  baseUrl?: string
  outDir?: string
  /** The folder of the file that sets `paths`. */
  pathsFolder?: string
  /** A file in its `extends` chain that cannot be read, and may define aliases. */
  unread?: string
}

const CONFIG_NAME = /^[jt]sconfig(?:[.-].+)?\.json$/i

const fieldOf = (value: unknown, key: string): unknown => (isRecord(value) ? value[key] : undefined)
export const textsIn = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string')

export class Tsconfigs {
  private readonly loaded = new Map<string, Tsconfig>()

  constructor(
    private readonly context: Context,
    private readonly projectsByName: ReadonlyMap<string, NpmProject>
  ) {}

  /**
   * Those in the folder and above it, nearest first. Which of them includes a file is not worked out.
   * Folders with the same answer get the same list.
   */
  readonly over: (folder: string) => readonly Tsconfig[] = memoize((folder: string) => {
    const above = folder === '.' ? [] : this.over(folderOf(folder))
    const own = this.inFolder(folder)
    return own.length === 0 ? above : [...own, ...above]
  })

  /** The nearest configuration that sets an option decides it for a file. */
  setting(option: string, file: string): Tsconfig | undefined {
    return this.over(folderOf(file)).find(({ options }) => options[option] !== undefined)
  }

  /** Those in the folder, the main one first, and those that they refer to under other names. */
  inFolder(folder: string): Tsconfig[] {
    const names = this.context.files.filesIn(folder).filter((name) => CONFIG_NAME.test(name))
    const files = names.sort((a, b) => a.length - b.length).map((name) => childOf(folder, name))
    return [...reachable(files, (file) => this.referencesOf(file))].map((file) => this.load(file, 0))
  }

  /** A reference to a folder is another project, whose options apply to the files there. */
  private referencesOf(file: string): string[] {
    return [fieldOf(this.read(file), 'references')]
      .flat()
      .flatMap((reference) => textsIn(fieldOf(reference, 'path')))
      .flatMap((path) => resolvePath(folderOf(file), path) ?? [])
      .filter((path) => !path.endsWith('/tsconfig.json') && this.context.files.has(path))
  }

  private read(file: string): unknown {
    const { files, tree } = this.context
    if (files.has(file)) return parsedOrNothing(tree, file, parseJsonValue)
    const text = tree.unlisted.read(file)
    return text === undefined ? undefined : orNothing(() => parseJsonValue(text))
  }

  private load(file: string, depth: number): Tsconfig {
    const known = this.loaded.get(file)
    if (known) return known
    const data = depth > LIMITS.includeDepth ? undefined : this.read(file)
    let config: Tsconfig = data === undefined ? { options: {}, unread: file } : { options: {} }
    // Whatever leads back to this file finds it empty.
    this.loaded.set(file, config)
    const folder = folderOf(file)
    const bases = textsIn(fieldOf(data, 'extends')).map((written): Tsconfig => {
      const base = this.locate(written, folder)
      if (base !== undefined) return this.load(base, depth + 1)
      return isPath(written) && !/node_modules|\.(?:nuxt|svelte-kit|astro|expo)\//.test(written)
        ? { options: {}, unread: written }
        : { options: {} }
    })
    for (const layer of [...bases, ownLayer(fieldOf(data, 'compilerOptions'), folder)])
      config = { ...config, ...layer, options: { ...config.options, ...layer.options } }
    this.loaded.set(file, config)
    return config
  }

  private locate(written: string, folder: string): string | undefined {
    const name = packageNameOf(written)
    const sibling = name === undefined ? undefined : this.projectsByName.get(keyOf(name))
    const paths =
      name === undefined
        ? [resolvePath(folder, written)]
        : sibling
          ? [resolvePath(sibling.id, `.${written.slice(name.length)}`)]
          : foldersUpFrom(folder).map((above) => resolvePath(above, `node_modules/${written}`))
    return paths
      .flatMap((path) => (path === undefined ? [] : [path, `${path}.json`, childOf(path, 'tsconfig.json')]))
      .find((path) => this.context.files.has(path) || (path.endsWith('.json') && this.read(path) !== undefined))
  }
}

function ownLayer(options: unknown, folder: string): Tsconfig {
  if (!isRecord(options)) return { options: {} }
  const layer: Tsconfig = { options }
  if (typeof options.baseUrl === 'string') layer.baseUrl = posix.join(folder, options.baseUrl, '.').replace(/\/$/, '')
  if (typeof options.outDir === 'string') layer.outDir = resolvePath(folder, options.outDir)
  if (isRecord(options.paths)) layer.pathsFolder = folder
  return layer
}

export const emitsCode = ({ options }: Tsconfig): boolean =>
  options.noEmit !== true && options.emitDeclarationOnly !== true
