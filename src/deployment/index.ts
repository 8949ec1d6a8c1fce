// What the repository's images and process lists start in production, and what the images install.
import { posix } from 'node:path'
import { getOrSet, lazy, memoize } from '../collections.js'
import { roleOfFolder } from '../layout.js'
import { type Command, commandsIn } from '../mentions/commands.js'
import { parsedOrNothing } from '../mentions/search.js'
import type { Context, FileIndex } from '../model.js'
import { childOf, folderOf, foldersUpFrom, isWithin, nameOf, resolvePath } from '../text/paths.js'
import { type ImageLayout, imageLayoutOf, isInDevStage } from './dockerfile.js'

export interface DeployedCommand extends Command {
  /** The Dockerfile, Procfile or start script that holds it. */
  file: string
  /** Its script branches, so it may serve development too. */
  isConditional: boolean
}

export interface Deployment {
  /** A Dockerfile or a Procfile. */
  file: string
  /** The folder that its relative paths start from: the build context, or the Procfile's own. */
  folder: string
  /** What production runs, with the commands of the shell scripts that those name. */
  starts(): readonly DeployedCommand[]
  /** What the image runs as it is built: `pip install`, `npm ci`. */
  builds(): readonly DeployedCommand[]
  /** What its stages start from: `python:3.12-slim`. */
  baseImages(): readonly string[]
  /** The paths in the tree that a path in a command can mean, the likeliest first. They need not exist. */
  pathsBehind(word: string): readonly string[]
}

const DEPLOYMENT_FILE = /(?:^|[/.-])(?:(?:docker|container)file(?:[._-](?!dockerignore)[^/]+)?|procfile[^/]*)$/i
const TEST_RUNNER = /^(?:pytest|unittest|tox|nox|coverage|jest|vitest|mocha)$/
const BRANCH = /^[ \t]*(?:if|case)\b/m
/** How deep an image may keep the project, where its Dockerfile does not show it: `/usr/src/app`. */
const USUAL_DEPTHS = [1, 2, 3]
const NO_LAYOUT: ImageLayout = { copies: [], workdirs: [], stages: [] }

const cache = new WeakMap<Context, readonly Deployment[]>()

/** Every image and process list outside dev folders. Each is read only when it is asked something. */
export function deploymentsOf(context: Context): readonly Deployment[] {
  return getOrSet(cache, context, () =>
    context.files.all
      .filter((file) => DEPLOYMENT_FILE.test(file) && roleOfFolder(folderOf(file)) === 'shipped')
      .map((file) => deploymentOf(context, file))
  )
}

function deploymentOf({ tree, files }: Context, file: string): Deployment {
  const layout = lazy(() => parsedOrNothing(tree, file, imageLayoutOf) ?? NO_LAYOUT)
  const folder = lazy(() => buildContextOf(files, file, layout()))
  const pathsBehind = memoize((word: string) => [
    ...copiedPaths(files, folder(), layout(), word),
    ...usualPaths(folder(), word)
  ])
  const commandsOf = (holder: string, isConditional: boolean): DeployedCommand[] =>
    (parsedOrNothing(tree, holder, commandsIn) ?? [])
      .filter(({ words }) => words.length > 0 && !words.some((word) => TEST_RUNNER.test(word)))
      .map((command) => ({ ...command, file: holder, isConditional }))
  const own = lazy(() => commandsOf(file, false).filter(({ line }) => !isInDevStage(layout(), line)))

  const starts = lazy(() => {
    const commands = own().filter(({ shipped }) => shipped)
    const read = new Set<string>()
    for (const { words, isConditional } of commands) {
      for (const word of words.filter((one) => /\.(?:ba)?sh$/.test(one))) {
        const script = pathsBehind(word).find((path) => files.has(path))
        if (script === undefined || read.has(script)) continue
        read.add(script)
        for (const command of commandsOf(script, isConditional || parsedOrNothing(tree, script, branches) === true)) {
          commands.push(command)
        }
      }
    }
    return commands
  })
  return {
    file,
    get folder() {
      return folder()
    },
    starts,
    builds: () => (isForDevelopment(file) ? [] : own().filter(({ shipped }) => !shipped)),
    baseImages: () => layout().stages.flatMap(({ base, isDev }) => (isDev ? [] : base)),
    pathsBehind
  }
}

const branches = (script: string): boolean => BRANCH.test(script)

const isForDevelopment = (file: string): boolean =>
  /(?:^|[._-])(?:dev|devel|development|local|tests?|e2e|ci|docs?)(?:[._-]|$)/i.test(nameOf(file))

/** The command that builds an image names its context. Here it is the nearest folder that has most of what is copied. */
function buildContextOf(files: FileIndex, file: string, { copies }: ImageLayout): string {
  const sources = copies.map(({ source }) => source).filter((source) => /\w/.test(source))
  const score = (folder: string): number =>
    sources.flatMap((source) => resolvePath(folder, source) ?? []).filter((path) => exists(files, path)).length
  return foldersUpFrom(folderOf(file)).reduce((best, folder) => (score(folder) > score(best) ? folder : best))
}

const exists = (files: FileIndex, path: string): boolean => files.has(path) || files.hasFolder(path)

/** Follows a path inside the image back through the instructions that copied it there, the last one first. */
function copiedPaths(files: FileIndex, context: string, { copies, workdirs }: ImageLayout, word: string): string[] {
  const paths: string[] = []
  for (const target of new Set([...workdirs, '/'].map((workdir) => posix.resolve(workdir, word)))) {
    for (const { source, destination } of copies.toReversed()) {
      const origin = resolvePath(context, source)
      if (origin === undefined || (destination !== '/' && !isWithin(destination, target))) continue
      const rest = posix.relative(destination, target)
      if (!files.has(origin)) paths.push(rest === '' ? origin : childOf(origin, rest))
      else if (rest === nameOf(origin) || (rest === '' && !workdirs.includes(target))) paths.push(origin)
    }
  }
  return paths
}

function usualPaths(folder: string, word: string): string[] {
  const parts = word.split('/')
  const paths = word.startsWith('/') ? USUAL_DEPTHS.map((depth) => parts.slice(depth + 1).join('/')) : [word]
  return paths.flatMap((path) => resolvePath(folder, path) ?? [])
}
