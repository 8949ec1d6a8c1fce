/** A distribution's name as PEP 503 compares it. */
export const keyOf = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, '-')

/** A name without its separators, to compare a package's with a module's or a folder's. */
export const squash = (name: string): string => name.replace(/[-_.]/g, '').toLowerCase()

/** The top-level module of a dotted path. */
export const rootOf = (module: string): string => {
  const dot = module.indexOf('.')
  return dot < 0 ? module : module.slice(0, dot)
}

/** A dotted name and each one that it lies below, longest first. */
export function prefixesOf(name: string): string[] {
  const parts = name.split('.', 12)
  return parts.map((_, index) => parts.slice(0, parts.length - index).join('.'))
}
