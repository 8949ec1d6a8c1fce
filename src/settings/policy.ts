// Applies ignores and levels to findings, and keeps track of the ignores that did nothing.
import { parsedOrNothing } from '../mentions/search.js'
import { type Level, type Location, type Problem, type Project, type Rule, RULES, type Tree } from '../model.js'
import type { Policy } from '../rules/audit.js'
import type { Fault } from '../rules/fault.js'
import { folderOf } from '../text/paths.js'
import { code } from '../text/strings.js'
import { type IgnoreComment, ignoreCommentsIn } from './comments.js'
import type { Ignore, Layer } from './layer.js'
import type { Settings } from './settings.js'

export class SettingsPolicy implements Policy {
  private readonly matched = new Set<Ignore | IgnoreComment>()

  constructor(
    private readonly tree: Tree,
    private readonly settings: Settings
  ) {}

  levelOf(project: Project, rule: Rule): Level | 'off' | undefined {
    return this.layersOf(project).find(({ levels }) => levels?.[rule])?.levels?.[rule]
  }

  silencerOf(project: Project, fault: Fault): string | undefined {
    const names = namesOf(fault)
    let silencer: string | undefined
    for (const { file, ignores = [] } of this.layersOf(project)) {
      for (const ignore of ignores) {
        if (!covers(ignore.rules, fault.rule) || !names.some(ignore.matches)) continue
        this.matched.add(ignore)
        silencer ??= file
      }
    }
    return silencer
  }

  silencerAt(project: Project, rule: Rule, { file, line }: Location): string | undefined {
    const comment = this.commentsIn(file).find(
      ({ first, last, rules, isOurs }) =>
        first <= line && line <= last && covers(rules, rule) && (isOurs || this.settings.honoursPeers(homeOf(project)))
    )
    if (!comment) return this.layersOf(project).find(({ mutes }) => mutes?.(file))?.file
    this.matched.add(comment)
    return file
  }

  /** Our own ignores that silenced nothing. Those of other checkers answer to other findings. */
  staleIgnores(filesWithComments: Iterable<string>): Problem[] {
    const inSettings = this.settings.ownLayers().flatMap(({ file, ignores = [] }) =>
      ignores
        .filter((ignore) => !this.matched.has(ignore))
        .map(({ pattern, line }) => ({
          file,
          message: `the ignore ${code(pattern)} matches no finding; remove it`,
          ...(line === undefined ? {} : { line })
        }))
    )
    const inComments = [...filesWithComments].flatMap((file) =>
      this.commentsIn(file)
        .filter((comment) => comment.isOurs && (!this.matched.has(comment) || comment.unknown.length > 0))
        .map(({ line, unknown: [unknown] }) => ({
          file,
          message:
            unknown === undefined
              ? 'this ignore comment matches no finding; remove it'
              : `this ignore comment names ${code(unknown)}, which is no rule; the rules are: ${RULES.join(', ')}`,
          line
        }))
    )
    return [...inSettings, ...inComments]
  }

  private commentsIn(file: string): readonly IgnoreComment[] {
    return parsedOrNothing(this.tree, file, ignoreCommentsIn) ?? []
  }

  private layersOf(project: Project): Layer[] {
    return this.settings.layersFor(homeOf(project)).filter(({ peerOf }) => !peerOf || peerOf === project.ecosystem)
  }
}

/** A script with inline metadata is its own manifest. */
const homeOf = ({ id, manifest }: Project): string => (id === manifest ? folderOf(id) : id)

/** A lock file turns `missing` into `transitive`, which must not undo an ignore. */
const covers = (rules: readonly Rule[] | undefined, rule: Rule): boolean =>
  !rules || rules.includes(rule) || (rule === 'transitive' && rules.includes('missing') && rules.length === 1)

/** An ignore may name the package, or the module that the code imports. */
function namesOf({ name, uses }: Fault): string[] {
  const modules = uses.flatMap(({ reason }) => /^imports (?:\w+ )*`([^`]+)`/.exec(reason)?.[1] ?? [])
  return [...new Set([name, ...modules, ...modules.map((module) => module.replace(/^(\w+)\..*/, '$1'))])]
}
