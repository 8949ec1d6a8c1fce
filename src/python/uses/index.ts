// Uses without an import.
export { impliedUses } from './implied/index.js'
export { mentionsOf } from './mentions.js'
