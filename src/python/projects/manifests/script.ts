// Inline script metadata (PEP 723).
import { FileError } from '../../../errors.js'
import { type Data, get, stringOf } from '../../../formats/data.js'
import { parseToml } from '../../../formats/toml.js'
import type { Parser } from '../../../model.js'
import { Manifest, RUNTIME } from './manifest.js'
import { readUv } from './uv.js'

export const parseScript: Parser<Manifest> = (text, file) => {
  const manifest = new Manifest(file, text)
  const toml = metadataOf(text)
  if (toml === undefined) return manifest
  const data = parseBlock(toml)
  manifest.startsProject = true
  manifest.manager = 'uv'
  manifest.supports(stringOf(get(data, 'requires-python')))
  manifest.addAll(get(data, 'dependencies'), RUNTIME)
  const uv = get(data, 'tool', 'uv')
  if (uv) readUv(manifest, uv)
  return manifest
}

/** The block's TOML, with blanks in place of all else before its end, so that offsets and lines are the file's. */
function metadataOf(text: string): string | undefined {
  const opening = /^# \/\/\/ script[ \t]*$/m.exec(text)
  // A block in a docstring or another string is an example.
  if (!opening || (text.slice(0, opening.index).match(/"""|'''/g)?.length ?? 0) % 2 === 1) return undefined
  const start = opening.index + opening[0].length + 1
  const lines = text.slice(start).split('\n')
  const code = lines.findIndex((line) => !line.startsWith('#'))
  const comments = code < 0 ? lines : lines.slice(0, code)
  const closing = comments.findIndex((line) => line.trimEnd() === '# ///')
  if (closing < 0) return undefined
  const content = comments.slice(0, closing).map((line) => ` ${line.slice(1)}`)
  return text.slice(0, start).replace(/[^\n]/g, ' ') + content.join('\n')
}

function parseBlock(toml: string): Data {
  try {
    return parseToml(toml)
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    throw new FileError(`its script metadata is ${error.message.replace(/ \(the file.*/, '')}`, error.line)
  }
}
