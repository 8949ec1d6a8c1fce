// Why an import that nothing declares or resolves might be no package after all.
import { lazy, memoize } from '../../collections.js'
import { filesContaining } from '../../mentions/search.js'
import { childOf, folderOf, nameOf, relativeTo } from '../../text/paths.js'
import { code, escapeRegExp } from '../../text/strings.js'
import { lineageOf } from '../declared.js'
import { keyOf } from '../names.js'
import type { NpmProject, PackageGraph } from '../project.js'
import type { Repository } from '../repository.js'
import { fileAt } from './files.js'
import { toolConfigsOf } from './tool-aliases.js'

const SOURCE_ROOTS = ['.', 'src', 'app', 'lib', 'client', 'source', 'app/javascript', 'resources/js', 'assets/js']
const ALIAS_WORD = /alias|resolveId|onResolve|importmap|externals|paths\b|moduleNameMapper|virtual/i
const GENERATED_NAME = /(?:^|[/@._-])(?:virtual|generated|gen|codegen)(?:$|[/._-])|^@?[^/]*[A-Z]/
const SERVED_AS_IS = /(?:^|\/)(?:public|static|www|wwwroot)\//

/** Returns a function that gives the doubt about a package's name, as a clause. */
export function importDoubter(
  { context, projectsByName, tsconfigs }: Repository,
  project: NpmProject,
  graph: PackageGraph
): (name: string, specifier: string, file: string) => string | undefined {
  const { files, tree } = context
  const textsOf = (candidates: string[], needles: string[]): { file: string; text: string }[] => [
    ...filesContaining(tree, candidates, needles)
  ]
  const ambient = lazy(() =>
    textsOf(
      project.files.filter((file) => file.endsWith('.d.ts')),
      ['declare module']
    )
  )
  const configs = lazy(() => {
    const pages = project.files.filter((file) => /\.html?$|(?:^|\/)importmap\.rb$/.test(file))
    return [
      ...textsOf(lineageOf(project).flatMap(toolConfigsOf), ["'", '"']).filter(({ text }) => ALIAS_WORD.test(text)),
      ...textsOf(pages, ['importmap', 'pin "'])
    ]
  })
  const isKnown = memoize((name: string) => projectsByName.has(keyOf(name)) || graph.resolve(name) !== undefined)

  const ownFile = (specifier: string): string | undefined => {
    const paths = SOURCE_ROOTS.map((root) => childOf(project.id, childOf(root, specifier.replace(/^@|\/$/g, ''))))
    return paths.map((path) => fileAt(files, path)).find((file) => file !== undefined)
  }

  const aboutName = memoize((name: string): string | undefined => {
    const quoted = escapeRegExp(name)
    const scope = name.startsWith('@') ? `|${escapeRegExp(folderOf(name))}(?:\\\\?\\/(?:[(*.$]|['"\`])|['"\`])` : ''
    const asKey = new RegExp(
      `['"\`^](?:${quoted}(?:\\/\\*?|\\$)?['"]\\]?\\s*(?::|=[^=])${scope})|[{,]\\s{0,80}${quoted}\\s*:|(?:pin|===|\\.set\\(|alias\\() ?['"]${quoted}['"]`
    )
    const config = configs().find(({ text }) => asKey.test(text))
    if (config) return `${code(config.file)} may make it an alias`
    if (isKnown(name)) return undefined
    const declaration = new RegExp(`declare module ['"](?:${quoted}['"/]${scope})`)
    const declaring = ambient().find(({ text }) => declaration.test(text))
    if (declaring) return `${code(declaring.file)} declares the module, which a build or host may provide`
    const stem = name.replace(/^@/, '').replace(/\/.*/, '')
    if (
      GENERATED_NAME.test(name) ||
      ['.', 'src'].some((root) => tree.ignores(`${childOf(project.id, childOf(root, stem))}/`))
    )
      return 'it may be generated or an alias'
    const configured = project.files.find((file) => /^(?:vite|webpack)\./.test(nameOf(file)))
    const folder = SOURCE_ROOTS.map((root) => childOf(project.id, childOf(root, stem))).find((path) =>
      files.hasFolder(path)
    )
    return folder !== undefined && configured !== undefined ? `it may be an alias of ${code(folder)}` : undefined
  })

  return (name, specifier, file) => {
    const doubt = aboutName(name)
    if (doubt !== undefined || isKnown(name)) return doubt
    const unread = tsconfigs.over(folderOf(file)).find((config) => config.unread !== undefined)?.unread
    if (unread !== undefined) return `${code(unread)} cannot be read, and may make it an alias`
    // `src/redis.js` is more often a wrapper of the package than what `redis` stands for.
    const own = ownFile(specifier)
    if (own !== undefined && own !== file && (specifier.includes('/') || nameOf(own).startsWith('index.')))
      return `it may be an alias of ${code(own)}`
    return SERVED_AS_IS.test(relativeTo(project.id, file)) ? 'a browser may load the file as it is' : undefined
  }
}
