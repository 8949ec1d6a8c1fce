// The floor for any checker in Node: list a folder and read its files.
import { readdirSync, readFileSync } from 'node:fs'

function charactersIn(folder) {
  let total = 0
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`
    total += entry.isDirectory() ? charactersIn(path) : readFileSync(path, 'utf8').length
  }
  return total
}

console.log(charactersIn('.'))
