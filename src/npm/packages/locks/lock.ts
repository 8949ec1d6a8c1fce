import { FileError } from '../../../errors.js'
import { code } from '../../../text/strings.js'

/** A lock file or `node_modules`. Ids mean nothing outside it. Its methods may throw a `FileError`. */
export interface Lock {
  /** The package that a project gets by a name. `folder` leads from the lock file to the project. */
  locate(importer: Importer, name: string): string | undefined
  entry(id: string): LockEntry | undefined
}

export interface Importer {
  folder: string
  /** The project's own name. */
  name?: string
  /** The range with which it declares the package. */
  spec?: string
}

export interface LockEntry {
  /** Its own name, where the source records one. */
  name?: string
  version?: string
  outsideRegistry?: boolean
  /** It is no download but this folder, which leads from the lock file. */
  link?: string
  peers?: readonly string[]
  commands?: readonly string[]
  hasCommands?: boolean
  /** What installing it brings in, each by the name under which it is imported. */
  needs(): readonly Need[]
}

export interface Need {
  name: string
  id: string
}

export const linkTo = (folder: string): LockEntry => ({ link: folder, needs: () => [] })

export function needsAmong(names: Iterable<string>, locate: (name: string) => string | undefined): Need[] {
  return [...new Set(names)].flatMap((name) => {
    const id = locate(name)
    return id === undefined ? [] : [{ name, id }]
  })
}

/** Splits `@scope/name@rest` after the name. */
export function splitDescriptor(descriptor: string): [name: string, rest: string] {
  const at = descriptor.indexOf('@', 1)
  return at < 0 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)]
}

export const isRepositoryOrFile = (address = ''): boolean => /^(?:git|file:|https:\/\/codeload\.)/.test(address)

export const cutShort = (name: string): FileError =>
  new FileError(`has no whole entry for ${code(name)} (the file seems to be cut short)`)
