const LARGEST_TEXT = 128 * 1024
const BUDGET = 16 * 1024 * 1024

/** Keeps the first texts that are read, since the search for a use reads many of them again. */
export function keepingTexts(read: (file: string) => string): (file: string) => string {
  const texts = new Map<string, string>()
  let room = BUDGET
  return (file) => {
    const kept = texts.get(file)
    if (kept !== undefined) return kept
    const text = read(file)
    if (text.length <= Math.min(room, LARGEST_TEXT)) {
      texts.set(file, text)
      room -= text.length
    }
    return text
  }
}
