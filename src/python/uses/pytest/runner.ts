// `hatch test` makes an environment that has pytest and a few plugins without any declaration.
import { lazy } from '../../../collections.js'
import { get } from '../../../formats/data.js'
import { parseToml } from '../../../formats/toml.js'
import { commandsIn, holdsCommands } from '../../../mentions/commands.js'
import { filesContaining, parsedOrNothing } from '../../../mentions/search.js'
import type { PythonCode } from '../code.js'
import { HATCH_TEST_PACKAGES } from '../../known/pytest-words.js'
import { lineageOf } from './loading.js'

/** Whether the test runner's own environment has a package. */
export function runnerOf(code: PythonCode): (key: string) => boolean {
  const runs = lazy(() => runsHatchTest(code))
  return (key) => HATCH_TEST_PACKAGES.includes(key) && runs()
}

function runsHatchTest({ context: { tree, files }, project }: PythonCode): boolean {
  const manifests = lineageOf(project).flatMap((one) => one.manifests.filter((file) => file.endsWith('.toml')))
  const withHatch = [...filesContaining(tree, manifests, ['hatch'])].map(({ file }) => file)
  for (const data of withHatch.map((file) => parsedOrNothing(tree, file, parseToml))) {
    const environment = get(get(data, 'tool', 'hatch') ?? data, 'envs', 'hatch-test')
    // `dependencies` replaces the defaults, where `extra-dependencies` adds to them.
    if (environment) return !get(environment, 'dependencies')
  }
  if (withHatch.length === 0) return false
  const scripts = [...files.below('.github'), ...files.filesIn('.')].filter(holdsCommands)
  return [...filesContaining(tree, scripts, ['hatch test'])].some(({ file }) =>
    parsedOrNothing(tree, file, commandsIn)?.some(({ words }) => words.includes('hatch') && words.includes('test'))
  )
}
