// Projects that are made up, each to show one cost alone. They lie outside any repository, whose .gitignore would count.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const scratch = mkdtempSync(join(tmpdir(), 'realdeps-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

function project(name, files) {
  const folder = join(scratch, name)
  mkdirSync(folder, { recursive: true })
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text)
  return folder
}

const lines = (items) => `${items.join('\n')}\n`

export const ECOSYSTEMS = {
  Python: {
    files: (declared, code) => ({ 'requirements.txt': lines(declared), 'app.py': code }),
    load: (name) => `import ${name}`,
    known: 'requests'
  },
  JavaScript: {
    files: (declared, code) => {
      const dependencies = Object.fromEntries(declared.map((name) => [name, '^1.0.0']))
      return { 'package.json': JSON.stringify({ name: 'app', dependencies }, null, 2), 'index.js': code }
    },
    load: (name) => `require('${name}')`,
    known: 'express'
  }
}

export const twoLines = () => project('two-lines', ECOSYSTEMS.Python.files(['requests'], 'import requests\n'))

export const emptyScript = () => join(project('empty', { 'empty.cjs': '' }), 'empty.cjs')

/** Half of the declarations are unused, and a tenth as many imports are undeclared. Each call writes it anew. */
export function withDeclarations(ecosystem, count) {
  const { files, load } = ECOSYSTEMS[ecosystem]
  const names = (stem, length) => Array.from({ length }, (_, index) => `${stem}${index}x`)
  const [used, unused] = ['used', 'spare'].map((stem) => names(stem, count / 2))
  const code = lines([...used, ...names('absent', count / 10)].map(load))
  return project(`${ecosystem}-${count}`, files([...used, ...unused], code))
}

/** A million statements in 7 MiB. A load in a block below them can only be judged by reading that far. */
export function withLongScript(ecosystem, hasLoad) {
  const { files, load, known } = ECOSYSTEMS[ecosystem]
  const last = ecosystem === 'Python' ? `if a:\n    ${load(known)}\n` : `if (a) ${load(known)}\n`
  return project(`${ecosystem}-long`, files([known], 'a=f(1)\n'.repeat(2 ** 20) + (hasLoad ? last : '')))
}
