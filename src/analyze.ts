// Tree ─► projects ─► declarations and uses ─► rules ─► Report
import { compareText } from './collections.js'
import { type Mode, startRun } from './context.js'
import {
  type Context,
  type Ecosystem,
  type EcosystemId,
  type Finding,
  type Problem,
  type Report,
  RULES,
  type Tree
} from './model.js'
import { type Audit, audit } from './rules/audit.js'
import type { FailOn, Options } from './settings/options.js'
import { SettingsPolicy } from './settings/policy.js'
import { OPTIONS_SOURCE } from './settings/settings.js'
import { folderOf, isWithin } from './text/paths.js'

export interface Analysis {
  tree: Tree
  options: Options
  report: Report
  audits: Audit[]
  failOn: FailOn
  /** The tree has the file, and the settings leave it out. */
  isExcluded(file: string): boolean
  settingsFor: Context['settingsFor']
  settingsProblems: readonly Problem[]
}

/** An ecosystem's code is loaded only for a tree with a file that `signs` matches. */
const ECOSYSTEMS: readonly { id: EcosystemId; signs: RegExp; load: () => Promise<Ecosystem> }[] = [
  {
    id: 'python',
    signs:
      /(?:\.(?:py[iwx]?|ipynb)|pyproject\.toml|pixi\.toml|setup\.cfg|pipfile|environment[^/]*\.ya?ml)$|req.*\.(?:txt|in|pip)$/i,
    load: async () => (await import('./python/index.js')).python
  },
  { id: 'npm', signs: /package\.json$/i, load: async () => (await import('./npm/index.js')).npm }
]

const NO_MANIFEST: Problem = {
  file: '.',
  message:
    'no manifest found: looked for package.json, pyproject.toml, requirements*.txt, setup.py, setup.cfg, Pipfile and environment.yml',
  fatal: true
}

export async function analyze(tree: Tree, options: Options = {}, mode: Mode = {}): Promise<Analysis> {
  const { context, settings, problems, settingsProblems, filesWithComments } = startRun(tree, options, mode)
  const policy = new SettingsPolicy(tree, settings)
  const { member = '.' } = options
  const audits = (await ecosystemsOf(context, mode))
    .flatMap((ecosystem) => audit(ecosystem, context, policy))
    .filter(({ evidence }) => isWithin(member, evidence.project.id))

  const bearsOnMember = ({ file, fatal }: Omit<Problem, 'message'>): boolean =>
    isWithin(member, file) || (isWithin(folderOf(file), member) && (fatal === true || /lock/i.test(file)))
  const isFatal = (): boolean => [...problems.values()].some((one) => one.fatal && bearsOnMember(one))
  if (audits.length === 0 && !isFatal()) context.problem(NO_MANIFEST)
  const declaring = audits.flatMap(({ evidence }) => evidence.project.declarations.map(({ location }) => location.file))
  const report: Report = {
    version: 1,
    findings: findingsOf(audits),
    problems: [...problems.values()].filter(bearsOnMember).sort((a, b) => compareText(a.file, b.file)),
    projects: audits.map(({ evidence }) => {
      const { ecosystem, id, manifest } = evidence.project
      return { ecosystem, project: id, manifest, sources: [...evidence.sources()] }
    }),
    ignored: audits.flatMap(({ ignored }) => ignored),
    // An ignore may belong to a project that could not be checked.
    notices: isFatal()
      ? []
      : policy
          .staleIgnores(new Set([...filesWithComments, ...declaring]))
          .filter(({ file }) => file === OPTIONS_SOURCE || isWithin(member, file))
  }
  return {
    tree,
    options,
    report,
    audits,
    failOn: options.failOn ?? settings.valueAt(member, 'fail-on') ?? 'error',
    isExcluded: (file) => !context.files.has(file) && tree.files.includes(file),
    settingsFor: context.settingsFor,
    settingsProblems: settingsProblems.filter(({ file }) => bearsOnMember({ file, fatal: true }))
  }
}

export const findingsOf = (audits: readonly Audit[]): Finding[] =>
  audits.flatMap(({ verdicts }) => verdicts.map(({ finding }) => finding)).sort(compareFindings)

function ecosystemsOf({ files, settingsFor }: Context, mode: Mode): Promise<Ecosystem[]> {
  const namesRequirements = settingsFor('.').requirements.runtime.length > 0
  const present = ECOSYSTEMS.filter(({ id, signs }) =>
    mode.ecosystem
      ? id === mode.ecosystem
      : files.all.some((file) => signs.test(file)) || (id === 'python' && namesRequirements)
  )
  return Promise.all(present.map(({ load }) => load()))
}

const compareFindings = (a: Finding, b: Finding): number =>
  compareText(a.project, b.project) ||
  compareText(a.ecosystem, b.ecosystem) ||
  compareText(a.level, b.level) ||
  RULES.indexOf(a.rule) - RULES.indexOf(b.rule) ||
  compareText(a.package.toLowerCase(), b.package.toLowerCase())
