// The files that may run or configure a project: its own, and the deployment and CI files of the folders above it.
import { roleOfFolder } from '../../layout.js'
import { holdsCommands } from '../../mentions/commands.js'
import { isConfigFile } from '../../mentions/values.js'
import { childOf, folderOf, foldersUpFrom, isWithin } from '../../text/paths.js'
import type { PythonCode } from './code.js'

export interface Surroundings {
  files: readonly string[]
  commandFiles: readonly string[]
  configFiles: readonly string[]
  isShipped: (file: string) => boolean
}

const OPERATIONS_FOLDER =
  /^(?:\.(?:github|gitlab|circleci|buildkite|devcontainer|docker|ci|ebextensions|platform)|ci|bin|scripts?|docker|dockerfiles|compose|deploy\w*|infra\w*|ops|k8s|kubernetes|helm|charts)$/i

export function surroundingsOf(code: PythonCode): Surroundings {
  const { files: index } = code.context
  const { folder } = code.project
  const outer = foldersUpFrom(folder)
    .slice(1)
    .flatMap((above) => [
      ...index.filesIn(above).map((name) => childOf(above, name)),
      ...index
        .foldersIn(above)
        .filter((name) => OPERATIONS_FOLDER.test(name))
        .flatMap((name) => index.below(childOf(above, name)))
    ])
    .filter((file) => !isWithin(folder, file))
  const files = [...code.files, ...outer]
  const isNoSource = (file: string): boolean => !file.endsWith('.py')
  return {
    files,
    commandFiles: files.filter(isNoSource).filter(holdsCommands),
    // Above a project, a manifest is another project's and any other configuration may be.
    configFiles: [
      ...code.files.filter(isNoSource),
      ...outer.filter((file) => /compose|(?:^|\/)\.env|mkdocs/i.test(file))
    ].filter(isConfigFile),
    isShipped: (file) => (isWithin(folder, file) ? code.isShipped(file) : roleOfFolder(folderOf(file)) === 'shipped')
  }
}
