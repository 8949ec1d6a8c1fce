// realreq's `import=package` pairs, from flags and from a file.
import { FileError, UsageError } from '../errors.js'
import { code } from '../text/strings.js'
import { borrowBytes } from '../tree/bytes.js'
import { textOf } from '../tree/decode.js'

/** A flag wins over the file. */
export function readAliases(pairs: readonly string[], file: string | undefined): Map<string, string[]> {
  const lines = file === undefined ? [] : linesIn(file)
  return new Map([
    ...lines.flatMap((line, index) => (line === '' ? [] : [aliasOf(line, `${code(file ?? '')}, line ${index + 1}`)])),
    ...pairs.map((pair) => aliasOf(pair, '--alias'))
  ])
}

function linesIn(file: string): string[] {
  try {
    return textOf(borrowBytes(file))
      .split('\n')
      .map((line) => (line.split('#', 1)[0] ?? '').trim())
  } catch (error) {
    throw error instanceof FileError ? new UsageError(`${code(file)} ${error.message}`) : error
  }
}

function aliasOf(pair: string, where: string): [string, string[]] {
  const [module = '', name = '', ...rest] = pair.split('=').map((part) => part.trim())
  if (rest.length > 0 || !/^\S+$/.test(module) || !/^[\w@][\w./-]*$/.test(name)) {
    throw new UsageError(`${where}: ${code(pair)} is not of the form import=package`)
  }
  return [module, [name]]
}
