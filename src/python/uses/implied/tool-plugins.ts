// The plugins that the configuration of MkDocs and mypy loads.
import type { Parser } from '../../../model.js'
import { type ConfigValue, configValuesIn } from '../../../mentions/values.js'
import { code } from '../../../text/strings.js'
import { MKDOCS_PLUGINS, MYPY_PLUGINS } from '../../known/plugins.js'
import { rootOf } from '../../known/names.js'
import { moduleIn } from './features.js'
import type { ImpliedLoad } from './need.js'

export const MKDOCS_FILE = /(?:^|\/)(?:mkdocs|zensical)[\w.-]*\.(?:ya?ml|toml)$/i
export const MYPY_FILE = /(?:^|\/)(?:\.?mypy\.ini|setup\.cfg|pyproject\.toml)$/i

/** The `section/name` of a theme, plugin or Markdown extension that a value of mkdocs.yml switches on. */
export function mkdocsEntryOf({ keys, text, isKey }: ConfigValue): string | undefined {
  const [section, below, deeper] = keys
  if (section === 'theme') return !isKey && (below ?? 'name') === 'name' && !deeper ? `theme/${text}` : undefined
  if (below !== undefined) return undefined
  return section === 'plugins' || section === 'markdown_extensions' ? `${section}/${rootOf(text)}` : undefined
}

export const mkdocsPluginsIn: Parser<ImpliedLoad[]> = (text, file) =>
  configValuesIn(text, file).flatMap((value) => {
    const { line, column } = value
    const packages = MKDOCS_PLUGINS.get(mkdocsEntryOf(value) ?? '')
    const reason = `switches on ${code(value.text)}`
    return packages.length === 0 ? [] : [{ host: 'mkdocs', packages, strength: 'required', reason, line, column }]
  })

export const mypyPluginsIn: Parser<ImpliedLoad[]> = (text, file) => {
  if (!/^[ \t]*(?:mypy\.)?plugins *[=:]/m.test(text) || !text.includes('mypy')) return []
  const needs: ImpliedLoad[] = []
  for (const { keys, isKey, text: plugins, line, column } of configValuesIn(text, file)) {
    if (isKey || keys.slice(-2).join() !== 'mypy,plugins') continue
    for (const module of plugins.split(',').map((plugin) => moduleIn(plugin.trim()))) {
      if (module === '' || module.endsWith('.py')) continue
      const packages = MYPY_PLUGINS.get(rootOf(module))
      const target = packages.length > 0 ? { packages } : { module }
      needs.push({
        host: 'mypy',
        ...target,
        strength: 'required',
        reason: `loads the plugin ${code(module)}`,
        line,
        column
      })
    }
  }
  return needs
}
