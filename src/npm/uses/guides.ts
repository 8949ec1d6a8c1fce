// What a package's documentation tells its users to install.
import { filesContaining } from '../../mentions/search.js'
import { lineOf } from '../../rules/proof-text.js'
import { isWithin } from '../../text/paths.js'
import { lineAt } from '../../text/position.js'
import { escapeRegExp } from '../../text/strings.js'
import type { NpmCode } from './code.js'

/** Where a published project's own pages, or the repository's, give a command that installs the package. */
export function guideToInstall({ context, project }: NpmCode, name: string): string | undefined {
  if (!project.published) return undefined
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
