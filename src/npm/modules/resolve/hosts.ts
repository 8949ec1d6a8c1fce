import { builtinModules } from 'node:module'
import { get } from '../../../formats/data.js'
import type { Context } from '../../../model.js'
import { childOf } from '../../../text/paths.js'
import { isDeclared } from '../../projects/declared.js'
import { type Host, HOSTS } from '../../known/hosts.js'
import type { NpmProject } from '../../projects/project.js'

const BUILT_IN = new Set(builtinModules)

/** Node serves it without the `node:` prefix. */
export const isBuiltIn = (specifier: string): boolean => BUILT_IN.has(specifier)

export const covers = (name: string, specifier: string): boolean =>
  specifier.startsWith(name) && (specifier.length === name.length || specifier[name.length] === '/')

/** The modules that the project's frameworks and hosts serve. */
export function hostedModulesOf(context: Context, project: NpmProject): string[] {
  const isPresent = ({ packages, engines, files }: Host): boolean =>
    (!packages && !engines && !files) ||
    packages?.some((name) => isDeclared(project, name)) === true ||
    engines?.some((name) => get(project.data, 'engines', name)) === true ||
    files?.some((name) => context.files.has(childOf(project.id, name))) === true
  return HOSTS.filter(isPresent).flatMap(({ modules }) => modules)
}
