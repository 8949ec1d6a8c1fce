// The commands that a published package runs as its users install it. They have none of its dev packages.
import { get } from '../../formats/data.js'
import { proofOfNeed } from '../../proof.js'
import { code as quote } from '../../text/strings.js'
import { FETCHERS, INSTALL_TOOLS, MANIFEST_EDITORS } from '../known/commands.js'
import { PASSIVE } from '../known/kinds.js'
import { programOf, toolCallOf } from '../projects/commands.js'
import { lineageOf } from '../projects/declared.js'
import { isInstallScript, type Script, scriptsOf, withCalledScripts } from '../projects/scripts.js'
import type { NpmCode, NpmUse } from './code.js'
import { likelyCommandsOf } from '../known/spellings.js'

/** `a || true`, `if`, `test -d .git && a` and `is-ci || a` allow for a command that is not there. */
const BRANCH = /\|\||(?:^|[;&]\s*)(?:if|test|\[\[?|command|which|is-ci|case) |;\s*(?:exit 0|true)/

export function installScriptUses(code: NpmCode): NpmUse[] {
  const { context, project, build } = code
  const scripts = scriptsOf(context, project)
  const hooks = scripts.filter((script) => isInstallScript(script) && isPlain(script))
  if (hooks.length === 0 || !build.isDistributed || publishesAnotherManifest(code)) return []
  return withCalledScripts(hooks, scripts.filter(isPlain)).flatMap((script) =>
    script.commands().flatMap(({ words }): NpmUse | [] => {
      const program = programOf(words[0])
      const [tool = ''] = toolCallOf(words)
      const isScript = program !== tool && scripts.some(({ name }) => name === tool)
      const name = FETCHERS.has(program) || isScript ? undefined : packageOfCommand(code, tool)
      if (name === undefined) return []
      const step = { location: script.location(), reason: `runs ${quote(tool)} when the package is installed` }
      const grounds = proofOfNeed({ file: project.manifest, reason: 'is that of a published package' }, [step])
      return { name, keys: [name], strength: 'required', shipped: true, grounds, ...step }
    })
  )
}

const isPlain = ({ text }: Script): boolean => !BRANCH.test(text)

function publishesAnotherManifest({ project }: NpmCode): boolean {
  const edits = lineageOf(project).some(({ declarations }) => declarations.some(({ key }) => MANIFEST_EDITORS.has(key)))
  const scripts = ['prepack', 'prepublishOnly'].map((name) => JSON.stringify(get(project.data, 'scripts', name) ?? ''))
  return (
    edits || get(project.data, 'publishConfig', 'directory') !== undefined || /pinst|pkg delete/.test(scripts.join())
  )
}

/** One that production gets goes first. */
function packageOfCommand({ project }: NpmCode, command: string): string | undefined {
  const giving = lineageOf(project)
    .flatMap(({ declarations }) => declarations)
    .filter(({ key }) => likelyCommandsOf(key).includes(command))
  const key = (giving.find(({ scope }) => scope !== 'dev') ?? giving[0])?.key
  if (key !== undefined) return PASSIVE.has(key) || PASSIVE.has(command) ? undefined : key
  return INSTALL_TOOLS.has(command) ? command : undefined
}
