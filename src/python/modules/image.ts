// Packages that a project's container image installs by name, beside those of its manifest.
import { commandsIn } from '../../mentions/commands.js'
import { parsedOrNothing } from '../../mentions/search.js'
import type { Context } from '../../model.js'
import { childOf, foldersUpFrom } from '../../text/paths.js'
import { parseRequirement } from '../projects/manifests/requirement.js'
import { keyOf } from '../known/names.js'

const IMAGE_FILE = /^(?:Dockerfile|Containerfile)(?![\w.-]*(?:dev|test|docs|ci))/i

/** By key, the file that installs a package. */
export function installedInImage({ files, tree }: Context, project: string): Map<string, string> {
  const installers = new Map<string, string>()
  for (const folder of foldersUpFrom(project).flatMap((above) => [above, childOf(above, 'docker')])) {
    for (const name of files.filesIn(folder).filter((one) => IMAGE_FILE.test(one))) {
      const file = childOf(folder, name)
      for (const { words } of parsedOrNothing(tree, file, commandsIn) ?? []) {
        for (const key of keysInstalledBy(words)) installers.set(key, file)
      }
    }
  }
  return installers
}

function keysInstalledBy(words: readonly string[]): string[] {
  const verb = words.findIndex((word) => word === 'install' || word === 'wheel')
  if (verb < 0 || !words.slice(0, verb).some((word) => /(?:^|\/)(?:pip[\d.]*|conda|(?:micro)?mamba)$/.test(word)))
    return []
  return words.slice(verb + 1).flatMap((word) => {
    const name = parseRequirement(word)?.name
    return name === undefined ? [] : keyOf(name)
  })
}
