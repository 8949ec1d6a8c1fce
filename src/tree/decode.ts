import { isAscii, isUtf8 } from 'node:buffer'
import { AbsentContent, FileError } from '../errors.js'

export interface Decoded {
  /** Without the byte order mark, and with the file's own line ends. */
  text: string
  /** A name that `TextDecoder` knows. */
  encoding: string
  byteOrderMark: boolean
}

export class LfsPointer extends AbsentContent {
  /** The SHA-256 of the file that it stands for. */
  readonly digest: string | undefined

  constructor(text: string) {
    super('is a Git LFS pointer, not the file itself; check out with LFS')
    this.digest = /^oid sha256:([0-9a-f]{64})/m.exec(text)?.[1]
  }
}

const BYTE_ORDER_MARKS = [
  { encoding: 'utf-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', bytes: [0xff, 0xfe] },
  { encoding: 'utf-16be', bytes: [0xfe, 0xff] }
]

/** Python's names for the encodings that `TextDecoder` calls something else. */
const PYTHON_CODECS = new Map([
  ['latin-1', 'latin1'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['mac-roman', 'macintosh']
])

/** How much of a file's start shows whether it is text. */
const SNIFFED = 512

export function decode(bytes: Buffer): Decoded {
  const mark = BYTE_ORDER_MARKS.find((known) => known.bytes.every((byte, index) => bytes[index] === byte))
  const encoding = mark?.encoding ?? unmarkedEncoding(bytes)
  const body = mark ? bytes.subarray(mark.bytes.length) : bytes
  const text = encoding === 'utf-8' ? body.toString('utf8') : new TextDecoder(encoding).decode(body)
  return { text, encoding, byteOrderMark: mark !== undefined }
}

/** A file's bytes as every parser gets them: decoded, and with LF line ends. */
export function textOf(bytes: Buffer): string {
  const text = isAscii(bytes) && !bytes.subarray(0, SNIFFED).includes(0) ? bytes.toString('latin1') : decodeText(bytes)
  if (text.startsWith('version https://git-lfs.github.com/spec/')) throw new LfsPointer(text)
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

function decodeText(bytes: Buffer): string {
  const { text } = decode(bytes)
  // Source code can hold a stray NUL in a string; binary data and UTF-32 are full of them.
  if (text.slice(0, SNIFFED).split('\0').length > 4) throw new FileError('is not UTF-8, UTF-16 or other plain text')
  return text
}

function unmarkedEncoding(bytes: Buffer): string {
  if (bytes.length >= 4 && bytes.length % 2 === 0) {
    if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le'
    if (bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0) return 'utf-16be'
  }
  if (isUtf8(bytes)) return 'utf-8'
  // Package names are ASCII, so any single-byte code page gives the same result.
  return declaredEncoding(bytes) ?? 'windows-1252'
}

/** PEP 263. It matters for multi-byte encodings, whose second bytes can look like quotes and backslashes. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const firstLines = bytes.toString('latin1', 0, 512).split('\n', 2).join('\n')
  const codec = /^[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/m.exec(firstLines)?.[1]?.toLowerCase().replaceAll('_', '-')
  if (codec === undefined) return undefined
  try {
    return new TextDecoder(PYTHON_CODECS.get(codec) ?? codec).encoding
  } catch {
    return undefined
  }
}

/** The first line of a file whose start `read` gives. Empty when it cannot be read. */
export function firstLineOf(read: (length: number) => Buffer): string {
  try {
    return decode(read(256)).text.split(/[\r\n]/, 1)[0] ?? ''
  } catch (error) {
    if (error instanceof FileError) return ''
    throw error
  }
}
