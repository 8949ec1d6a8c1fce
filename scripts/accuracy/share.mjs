/** A part of a whole. It prints as "3 of 40 (7.5%)". Nothing out of nothing misses no goal. */
export function share(part, whole) {
  return {
    isAtLeast: (goal) => whole === 0 || part / whole >= goal,
    isAtMost: (goal) => whole === 0 || part / whole <= goal,
    toString: () => (whole === 0 ? '0 of 0' : `${part} of ${whole} (${Number(((100 * part) / whole).toPrecision(3))}%)`)
  }
}

export const shareOf = (items, test) => share(items.filter(test).length, items.length)
