// Uses without an import.
export { impliedUses } from './implied.js'
export { mentionsOf } from './mentions.js'
