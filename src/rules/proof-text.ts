// A proof as one short line.
import type { Location } from '../model.js'
import type { NeedProof, Proof } from '../proof.js'
import { code, count, plainPath } from '../text/strings.js'

const MOST_STEPS = 4
const MOST_WORDS = 3

/** `prefix` is put before every path. */
export function proofText(proof: Proof, prefix = ''): string {
  switch (proof.kind) {
    case 'need':
      return routeText(proof, prefix) + (proof.install === undefined ? '' : `, which fails ${proof.install}`)
    case 'removal': {
      const { location, reason } = proof.use
      return `this change removes its last ${reason.startsWith('imports') ? 'import' : 'use'}, ${lineOf(location, prefix)}`
    }
    case 'search': {
      const words = [...proof.words.slice(0, MOST_WORDS).map(code), ...(proof.words.length > MOST_WORDS ? ['…'] : [])]
      return `a search of ${count(proof.files, 'file')} finds no ${words.join(' or ')}`
    }
  }
}

function routeText({ entry, steps }: NeedProof, prefix: string): string {
  const start = plainPath(prefix + entry.file)
  const use = steps.at(-1)
  if (!use) return `${start} ${entry.reason}`
  const need = `${lineOf(use.location, prefix)} ${use.reason}`
  if (steps.length === 1 && use.location.file === entry.file) return `${need}; the file ${entry.reason}`
  const between = steps
    .slice(0, -1)
    .filter(({ location }) => location.file !== entry.file)
    .map(({ location }) => lineOf(location, prefix))
  const shown = between.length + 2 > MOST_STEPS ? ['…', ...between.slice(-1)] : between
  return [start, ...shown, need].join(' → ')
}

export const lineOf = ({ file, line }: Location, prefix = ''): string => `${plainPath(prefix + file)}:${line}`
