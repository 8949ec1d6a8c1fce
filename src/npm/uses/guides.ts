// What a package's documentation tells its users to install.
import { filesContaining } from '../../mentions/search.js'
import type { Unproved } from '../../proof.js'
import { lineOf } from '../../rules/proof-text.js'
import { isWithin } from '../../text/paths.js'
import { lineAt } from '../../text/position.js'
import { escapeRegExp } from '../../text/strings.js'
import type { NpmCode } from './code.js'

/** The place of a command that installs the package, in the project's own pages or in the repository's. */
export function guideToInstall({ context, project }: NpmCode, name: string): string | undefined {
  const isGuide = (file: string): boolean =>
    /\.mdx?$/i.test(file) &&
    !/change(?:log|set)|history|contributing/i.test(file) &&
    (isWithin(project.id, file) || /(?:^|\/)docs?\/|^[^/]+$/.test(file))
  const command = new RegExp(
    String.raw`\b(?:npm|yarn|pnpm|bun) (?:i|install|add) (?:.{0,200} )?${escapeRegExp(name)}(?![\w/-])`
  )
  for (const { file, text } of filesContaining(context.tree, context.files.all.filter(isGuide), [name])) {
    const offset = text.search(command)
    if (offset >= 0) return lineOf({ file, line: lineAt(text, offset), column: 1 })
  }
  return undefined
}

/** Users who follow the guide have the package. */
export function leftToUsers(code: NpmCode, name: string): Unproved | undefined {
  const guide = code.project.published ? guideToInstall(code, name) : undefined
  return guide === undefined ? undefined : { unproved: `${guide} tells users to install it` }
}
