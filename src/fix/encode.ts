// Puts edited text back into the bytes of its file: the same encoding, byte order mark and line ends.
import { diffArrays } from 'diff'
import { decode, type Decoded } from '../tree/decode.js'
import { commonest } from '../edits/lists.js'
import { Refusal } from '../edits/step.js'

/** With their ends. */
export const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []

/** `edited` has LF line ends. Lines that did not change keep their bytes. */
export function encodeLike(original: Buffer, edited: string): Buffer {
  const decoded = decode(original)
  if (!encode(decoded).equals(original)) throw new Refusal(`its encoding, ${decoded.encoding}, cannot be written`)
  const text = withLineEnds(decoded.text, edited)
  const bytes = encode({ ...decoded, text })
  if (decode(bytes).text !== text) throw new Refusal(`the entry cannot be written in ${decoded.encoding}`)
  return bytes
}

function withLineEnds(original: string, edited: string): string {
  if (!original.includes('\r')) return edited
  const lines = linesOf(original)
  const usual = commonest(original.match(/\r\n?|\n/g) ?? []) ?? '\n'
  let next = 0
  return diffArrays(
    lines.map((line) => line.replace(/\r\n?/, '\n')),
    linesOf(edited)
  )
    .flatMap(({ added, removed, value }) => {
      if (added) return value.map((line) => line.replace('\n', usual))
      next += value.length
      return removed ? [] : lines.slice(next - value.length, next)
    })
    .join('')
}

function encode({ text, encoding, byteOrderMark }: Decoded): Buffer {
  const whole = byteOrderMark ? `\uFEFF${text}` : text
  if (encoding === 'utf-8') return Buffer.from(whole)
  if (encoding === 'utf-16le') return Buffer.from(whole, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(whole, 'utf16le').swap16()
  // Node has no encoder for code pages, but a table of single bytes can be read off the decoder.
  const decoder = new TextDecoder(encoding)
  const bytes = new Map(Array.from({ length: 256 }, (_, byte) => [decoder.decode(Uint8Array.of(byte)), byte]))
  return Buffer.from(Array.from(whole, (character) => bytes.get(character) ?? 0))
}
