import { memoize } from './collections.js'
import { AbsentContent, problemOf } from './errors.js'
import type { Context, EcosystemId, Parser, Problem, ProjectSettings, Tree } from './model.js'
import { mayHoldOurComment } from './settings/comments.js'
import type { Options } from './settings/options.js'
import { Settings } from './settings/settings.js'
import { childOf, foldersUpFrom } from './text/paths.js'
import { indexFiles } from './tree/file-index.js'

/** How `why` and `list` look further than `check`. */
export interface Mode extends Partial<Pick<Context, 'exhaustive' | 'assumeProject'>> {
  /** They win over those in the settings. */
  aliases?: ProjectSettings['aliases'] | undefined
  ecosystem?: EcosystemId | undefined
}

/** The context of one analysis, with what is noted on the way. */
export interface Run {
  context: Context
  settings: Settings
  problems: ReadonlyMap<string, Problem>
  /** Those of files that hold only settings, or whose settings are invalid. */
  settingsProblems: readonly Problem[]
  filesWithComments: ReadonlySet<string>
}

/** Looks for our comments while a file's text is at hand, so that no file is read twice for them. */
const noting = memoize((parse: Parser<unknown>): Parser<{ value: unknown; hasComment: boolean }> => (text, file) => ({
  value: parse(text, file),
  hasComment: mayHoldOurComment(text)
}))

export function startRun(tree: Tree, options: Options, mode: Mode = {}): Run {
  const problems = new Map<string, Problem>()
  const filesWithComments = new Set<string>()
  const absentSources = new Set<string>()
  const problem = (found: Problem): void => {
    const known = problems.get(found.file)
    if (!known || (found.fatal && !known.fatal)) problems.set(found.file, found)
  }
  const settingsProblems: Problem[] = []
  const settings = new Settings(tree, options, (found) => {
    settingsProblems.push(found)
    problem(found)
  })
  const ownEnv = environmentIn(settings, options.member ?? '.')

  const context: Context = {
    tree,
    files: indexFiles(settings.files),
    settingsFor: memoize((folder: string) => {
      const found = settings.forProject(folder)
      return mode.aliases ? { ...found, aliases: new Map([...found.aliases, ...mode.aliases]) } : found
    }),
    scan<T>(file: string, parse: Parser<T>): T | undefined {
      try {
        const { value, hasComment } = tree.parsed(file, noting(parse))
        if (hasComment) filesWithComments.add(file)
        return value as T
      } catch (error) {
        if (error instanceof AbsentContent) absentSources.add(file)
        problem(problemOf(file, error))
        return undefined
      }
    },
    absentSources,
    problem,
    env: options.env ?? (ownEnv === undefined ? undefined : tree.locate(ownEnv)),
    exhaustive: mode.exhaustive ?? false,
    assumeProject: mode.assumeProject ?? false
  }
  return { context, settings, problems, settingsProblems, filesWithComments }
}

/** The `env` setting leads from the folder of the file that holds it. */
function environmentIn(settings: Settings, folder: string): string | undefined {
  const path = settings.valueAt(folder, 'env')
  const holder = foldersUpFrom(folder).findLast((above) => settings.valueAt(above, 'env') === path)
  return path === undefined ? undefined : childOf(holder ?? '.', path)
}
