// The files that production starts: those behind entry points, and those that an image or a process list runs.
import { commandsIn } from '../../mentions/commands.js'
import { parsedOrNothing } from '../../mentions/search.js'
import type { Context } from '../../model.js'
import { childOf, resolvePath } from '../../text/paths.js'
import type { PythonProject } from '../projects/project.js'
import type { OwnCode } from './own-code.js'

const STARTS_PRODUCTION = /^(?:Dockerfile|Containerfile|Procfile)$/i
const TEST_RUNNER = /^(?:pytest|unittest|tox|nox|coverage)$/
/** A start script that branches may serve development too. */
const BRANCHES = /^[ \t]*(?:if|case)\b/m
/** How deep an image may keep the project: `/usr/src/app`. */
const IMAGE_DEPTHS = [1, 2, 3]

export function entryFilesOf(context: Context, { folder, entryPoints }: PythonProject, own: OwnCode): string[] {
  const { files, tree } = context
  const filesAmong = (words: readonly string[]): string[] =>
    words.flatMap((word) => pathsBehind(word, folder).find((path) => files.has(path)) ?? [])

  const starters = files.filesIn(folder).filter((name) => STARTS_PRODUCTION.test(name))
  const started = starters.flatMap((name) => wordsRunBy(context, childOf(folder, name)))
  const startScripts = filesAmong(started).filter(
    (file) => file.endsWith('.sh') && parsedOrNothing(tree, file, isStraight) === true
  )
  const targets = [
    ...entryPoints.map(({ target }) => target.trim()),
    ...started,
    ...startScripts.flatMap((file) => wordsRunBy(context, file))
  ]
  const modules = targets.flatMap((target) => {
    const parts = /^[\w.]+(?=$|[ :])/.exec(target)?.[0].split('.')
    return (parts && own.find(parts, [])?.file) ?? []
  })
  return [...filesAmong(targets), ...modules]
}

const isStraight = (script: string): boolean => !BRANCHES.test(script)

const wordsRunBy = ({ tree }: Context, file: string): string[] =>
  (parsedOrNothing(tree, file, commandsIn) ?? [])
    .filter(({ shipped, words }) => shipped && !words.some((word) => TEST_RUNNER.test(word)))
    .flatMap(({ words }) => words)

/** An absolute path is one inside the image. */
function pathsBehind(word: string, folder: string): string[] {
  const parts = word.split('/')
  const paths = word.startsWith('/') ? IMAGE_DEPTHS.map((depth) => parts.slice(depth + 1).join('/')) : [word]
  return paths.flatMap((path) => resolvePath(folder, path) ?? [])
}
