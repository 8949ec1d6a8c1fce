// The contents of files by their ids, and what was parsed from them. All the commits of a run share one store.
import { getOrSet } from '../collections.js'
import { AbsentContent, FileError } from '../errors.js'
import type { Parser } from '../model.js'
import { refuseSize } from './bytes.js'
import { LfsPointer, textOf } from './decode.js'
import { type GitObject, readObjects } from './objects.js'

export class AbsentBlob extends AbsentContent {
  constructor() {
    super('cannot be read: its content is not in this clone')
  }
}

export interface BlobSources {
  /** The repository whose objects are read. */
  top?: string
  /** A content that is at hand without git. The bytes need to stay valid only until the next call. */
  copyOf?: (id: string, path: string) => Buffer | undefined
  /** The file that a Git LFS pointer stands for. */
  largeFile?: (digest: string, path: string) => Buffer | undefined
}

interface Scan {
  parse: Parser<unknown>
  file: string
  result: unknown
}

const KEPT_CHARACTERS = 32 * 1024 * 1024
const READ_AHEAD_BYTES = 16 * 1024 * 1024
/** Some parsers are made for a set of package names, so a long history brings ever new ones. */
const SCANS_PER_BLOB = 32

export class Blobs {
  private readonly texts = new Map<string, string>()
  private readonly refusals = new Map<string, FileError>()
  private readonly scans = new Map<string, Scan[]>()
  private readonly readAhead = new Map<string, GitObject>()
  private keptCharacters = 0
  private bytesAhead = 0

  constructor(private readonly sources: BlobSources) {}

  /** Throws a `FileError`. If git has to be started, it also reads the contents that `likelyNext` names. */
  text(id: string, path: string, likelyNext: () => readonly string[]): string {
    const known = this.texts.get(id) ?? this.refusals.get(id)
    if (known instanceof FileError) throw known
    if (known !== undefined) return known
    try {
      const text = this.decode(this.sources.copyOf?.(id, path) ?? this.objectBytes(id, likelyNext), path)
      if (this.keptCharacters + text.length <= KEPT_CHARACTERS) {
        this.texts.set(id, text)
        this.keptCharacters += text.length
        this.readAhead.delete(id)
      }
      return text
    } catch (error) {
      if (error instanceof FileError && !(error instanceof AbsentBlob)) this.refusals.set(id, error)
      throw error
    }
  }

  /** `Tree.parsed` for one content. A parser's refusal is remembered too. */
  parsed<T>(id: string, file: string, parse: Parser<T>, read: () => string): T {
    const scans = getOrSet(this.scans, id, (): Scan[] => [])
    let scan = scans.find((one) => one.parse === parse && one.file === file)
    if (!scan) {
      scan = { parse, file, result: resultOf(parse, read(), file) }
      if (scans.push(scan) > SCANS_PER_BLOB) scans.shift()
    }
    if (scan.result instanceof FileError) throw scan.result
    return scan.result as T
  }

  /** Whether `text` can answer without git. */
  has(id: string): boolean {
    return this.texts.has(id) || this.readAhead.has(id) || this.refusals.has(id)
  }

  /** Reads contents ahead, with one start of git. */
  expect(ids: readonly string[]): void {
    const [first, ...others] = ids.filter((id) => !this.has(id))
    if (first === undefined || this.sources.top === undefined) return
    if (this.bytesAhead > READ_AHEAD_BYTES) this.dropReadAhead()
    for (const [id, object] of readObjects(this.sources.top, [first, ...others])) {
      this.readAhead.set(id, object)
      if (typeof object === 'object') this.bytesAhead += object.length
    }
  }

  /** With it goes the memory of what was absent, which a fetch may have brought since. */
  dropReadAhead(): void {
    this.readAhead.clear()
    this.bytesAhead = 0
  }

  /** Frees a content that no commit to come is likely to have. */
  forget(id: string): void {
    this.keptCharacters -= this.texts.get(id)?.length ?? 0
    for (const store of [this.texts, this.refusals, this.scans, this.readAhead]) store.delete(id)
  }

  private objectBytes(id: string, likelyNext: () => readonly string[]): Buffer {
    if (!this.readAhead.has(id) && this.sources.top !== undefined) this.expect([id, ...likelyNext()])
    const object = this.readAhead.get(id)
    if (typeof object === 'number') refuseSize(object)
    if (typeof object !== 'object') throw new AbsentBlob()
    return object
  }

  private decode(bytes: Buffer, path: string): string {
    try {
      return textOf(bytes)
    } catch (error) {
      const content = error instanceof LfsPointer && error.digest && this.sources.largeFile?.(error.digest, path)
      if (content) return textOf(content)
      throw error
    }
  }
}

function resultOf(parse: Parser<unknown>, text: string, file: string): unknown {
  try {
    return parse(text, file)
  } catch (error) {
    if (error instanceof FileError) return error
    throw error
  }
}
