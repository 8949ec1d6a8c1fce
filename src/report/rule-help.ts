import type { Level, Rule } from '../model.js'
import { DEFAULT_LEVELS } from '../rules/levels.js'

export interface RuleHelp {
  level: Level
  title: string
  description: string
  help: string
}

const rule = (id: Rule, title: string, description: string, help: string): RuleHelp => ({
  level: DEFAULT_LEVELS[id],
  title,
  description,
  help
})

export const RULE_HELP: Record<Rule, RuleHelp> = {
  missing: rule(
    'missing',
    'Missing dependency',
    'A shipped file requires a package that is not declared.',
    'Add the package to the runtime dependencies. If the code works without it, guard the import.'
  ),
  transitive: rule(
    'transitive',
    'Transitive dependency',
    'A shipped file requires a package that is not declared, and that is installed only because another one needs it.',
    'Add the package to the runtime dependencies: the other package can drop it, or change its version, at any time.'
  ),
  'should-be-runtime': rule(
    'should-be-runtime',
    'Dev dependency in shipped code',
    'A shipped file requires a package that is declared for development only.',
    'Move the package to the runtime dependencies, or mark the file as dev in the settings if it does not ship.'
  ),
  unused: rule(
    'unused',
    'Unused dependency',
    'A runtime declaration has no use.',
    'Remove the declaration. If it is needed in a way that the repository does not show, ignore it in the settings.'
  ),
  'missing-dev': rule(
    'missing-dev',
    'Missing dev dependency',
    'Only dev files or type-only uses require a package that is not declared.',
    'Add the package to the dev dependencies.'
  ),
  'unused-dev': rule(
    'unused-dev',
    'Unused dev dependency',
    'A dev declaration has no use, and is neither a tool that people run by hand nor a plugin that acts by being installed.',
    'Remove the declaration.'
  ),
  'should-be-dev': rule(
    'should-be-dev',
    'Runtime dependency for development only',
    'A runtime declaration serves only dev files, or is a development tool that nothing shipped uses.',
    'Move the package to the dev dependencies, so that production does not install it.'
  ),
  stdlib: rule(
    'stdlib',
    'Standard library module declared',
    'A Python declaration is in the standard library of every version of Python that the project supports.',
    'Remove the declaration: the package of that name is an old backport, or something else altogether.'
  )
}
