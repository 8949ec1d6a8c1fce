// What an image installs beside the runtime declarations: groups, extras, other lists, and packages by name.
import type { Deployment } from '../../deployment/index.js'
import { parsedOrNothing } from '../../mentions/search.js'
import type { Context } from '../../model.js'
import { nameOf } from '../../text/paths.js'
import { keyOf } from '../known/names.js'
import { parseRequirement } from '../projects/manifests/requirement.js'
import { parseRequirementsFile } from '../projects/manifests/requirements-file.js'
import type { PythonProject } from '../projects/project.js'

const INSTALLER = /^(?:pip[\d.]*|uv|poetry|pdm|pipenv|conda|(?:micro)?mamba)$/
const VERB = /^(?:install|sync|wheel|export)$/
const NAMES_GROUPS = /^(?:--(?:group|only-group|with|only|extras?|categories)|-[EG])$/
const NAMES_LIST = /^(?:-r|--requirements?)$/
const SECTIONS_BY_OPTION: Record<string, string> = { '--all-extras': 'extra', '--all-groups': 'group' }

/** The keys of those packages. `startsProject` tells that the lists which it installs serve this project. */
export function installedBy(
  { tree, files }: Context,
  deployment: Deployment,
  project: PythonProject,
  startsProject: boolean
): Set<string> {
  const keys = new Set<string>()
  const declared = new Set(project.declarations.map(({ key }) => key))
  const groups = new Set<string>()
  const sections = new Set<string | undefined>()
  for (const { words } of deployment.builds()) {
    const verb = words.findIndex((word) => VERB.test(word))
    if (!words.slice(0, Math.max(verb, 0)).some((word) => INSTALLER.test(nameOf(word)))) continue
    const args = words.slice(verb + 1).flatMap((word) => word.split(/(?<=^--[\w-]+)=/))
    for (const [index, word] of args.entries()) {
      const option = args[index - 1] ?? ''
      const named = NAMES_GROUPS.test(option) ? word : /\[([\w, -]+)\]$/.exec(word)?.[1]
      for (const group of named?.split(/[ ,]+/) ?? []) groups.add(keyOf(group))
      if (Object.hasOwn(SECTIONS_BY_OPTION, word)) sections.add(SECTIONS_BY_OPTION[word])
      if (NAMES_LIST.test(option)) {
        const file = startsProject ? deployment.pathsBehind(word).find((path) => files.has(path)) : undefined
        const list = file === undefined ? undefined : parsedOrNothing(tree, file, parseRequirementsFile)
        // A lock file also holds what merely arrives with the declarations.
        const isLock = project.lockFiles.includes(file ?? '')
        for (const { key } of list?.declarations ?? []) {
          if (!isLock || declared.has(key)) keys.add(key)
        }
      } else if (!NAMES_GROUPS.test(option)) keys.add(keyOf(parseRequirement(word)?.name ?? ''))
    }
  }
  for (const { key, group, section } of project.declarations) {
    if (group !== undefined && (groups.has(keyOf(group)) || sections.has(section ?? ''))) keys.add(key)
  }
  return keys
}
