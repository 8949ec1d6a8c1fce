/** V8 keeps a whole text alive for as long as a slice of it lives. Copy a slice before a scan result keeps it. */
export const detach = (slice: string): string => (slice.length < 13 ? slice : ` ${slice}`.slice(1))

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')

/** One word for a POSIX shell. */
export const shellQuote = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`

/** Text from a scanned repository as one line without control or direction characters. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, '\uFFFD')

/** Marks a name inside a message. Reports rely on the backticks being balanced. */
export const code = (name: string): string => `\`${printable(name).replaceAll('`', "'")}\``

export const count = (amount: number, noun: string, plural = `${noun}s`): string =>
  `${amount} ${amount === 1 ? noun : plural}`

/** One line that a CI runner cannot take for a workflow command. */
export const logSafe = (text: string): string =>
  printable(text)
    .replaceAll('##[', '## [')
    .replace(/^(\s*):(?=:)/, '$1: ')

/** A path for a sentence in which backticks mark code. */
export const plainPath = (file: string): string => printable(file).replaceAll('`', "'")

/** For text that is shown in a comment or a log, and may hold an address with a password or token. */
export const withoutCredentials = (text: string): string => text.replace(/(?<=https?:\/\/)[^\s/@]+@/g, '***@')
