// Reads pytest's command line, wherever it is written.
import { type PluginName, pluginNameOf } from '../../known/pytest-names.js'

export interface Word {
  text: string
  offset: number
}

export interface Arguments {
  asks: { pluginName: PluginName; offset: number }[]
  /** What `-p` loads. */
  plugins: Word[]
  /** What `--ignore` and `--ignore-glob` leave out. */
  ignored: string[]
}

const TAKES_VALUE = new Set(['-k', '-m', '-W', '-p', '-o', '--override-ini', '--ignore', '--ignore-glob', '--deselect'])

/** Splits as a shell does, without comments. Offsets count from `start`. */
export const splitWords = (text: string, start = 0): Word[] =>
  [...text.matchAll(/#.*|(?:[^\s"']+|"[^"]*"?|'[^']*'?){1,99}/g)]
    .filter(([word]) => !word.startsWith('#'))
    .map(({ 0: word, index }) => ({ text: word.replace(/["']/g, ''), offset: start + index }))

export function readArguments(words: readonly Word[]): Arguments {
  const found: Arguments = { asks: [], plugins: [], ignored: [] }
  for (let next = 0; next < words.length;) {
    const { text = '', offset = 0 } = words[next++] ?? {}
    const [, option, attached = ''] = /^(--[^=]+|-\w)=?(.*)/s.exec(text) ?? []
    if (option === undefined) continue
    const value = TAKES_VALUE.has(option) && attached === '' ? (words[next++]?.text ?? '') : attached
    const isOverride = option === '-o' || option === '--override-ini'
    const pluginName = isOverride ? pluginNameOf('key', value.split('=', 1)[0] ?? '') : pluginNameOf('option', option)
    if (pluginName) found.asks.push({ pluginName, offset })
    else if (option === '-p' && /^[\w.-]+$/.test(value)) found.plugins.push({ text: value, offset })
    else if (option.startsWith('--ignore') && TAKES_VALUE.has(option)) found.ignored.push(value)
  }
  return found
}
