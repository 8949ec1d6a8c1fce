/**
 * A scanned regular expression is never run, as it could take for ever. One that is a fixed start or a choice of
 * them, and then anything, is read as patterns; others are left out.
 */
export function patternsOfRegExp(source: string): string[] {
  const [, before = '', choices = '', after = '', rest = ''] =
    /^\^?((?:[\w@~#/:-]|\\\W)*)(?:\((?:\?:)?([\w@~|-]+)\))?((?:[\w@~#/:-]|\\\W)*)(.*)$/s.exec(source.slice(0, 500)) ??
    []
  return choices.split('|').flatMap((choice) => {
    const start = `${before}${choice}${after}`.replaceAll('\\', '')
    if (start === '' || start.startsWith('.')) return []
    return rest === '$' ? start : `${rest.startsWith('?') ? start.slice(0, -1) : start}*`
  })
}
