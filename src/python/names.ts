/** A distribution's name as PEP 503 compares it. */
export const keyOf = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, '-')
