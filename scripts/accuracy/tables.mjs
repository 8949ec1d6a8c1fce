// A set is a folder of tab-separated tables. docs/accuracy.md explains their columns and verdicts.
import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const UNJUDGED = '?'
const ERROR_VERDICTS = ['breaks', 'luck', 'dead', 'policy', 'paired', 'false', UNJUDGED]

const COLUMNS = {
  repos: ['repo', 'ecosystem', 'commit'],
  errors: ['repo', 'project', 'rule', 'package', 'verdict', 'evidence'],
  changes: ['repo', 'commit', 'project', 'rule', 'package', 'verdict', 'evidence'],
  forgotten: ['repo', 'commit', 'project', 'package', 'kind', 'evidence'],
  incidents: ['repo', 'commit', 'project', 'package', 'kind', 'evidence'],
  warnings: ['repo', 'project', 'rule', 'package', 'verdict', 'evidence']
}

const CHOICES = {
  repos: { ecosystem: ['python', 'npm'] },
  errors: { verdict: ERROR_VERDICTS },
  changes: { verdict: ERROR_VERDICTS },
  forgotten: { kind: ['added', 'removed'] },
  warnings: { verdict: ['useful', 'noise', 'false'] }
}

const pathOf = (set, table) => join(set, `${table}.tsv`)

export const hasTable = (set, table) => existsSync(pathOf(set, table))

/** A table that the set lacks has no rows. */
export function readRows(set, table) {
  if (!hasTable(set, table)) return []
  const path = pathOf(set, table)
  const columns = COLUMNS[table]
  const [header, ...lines] = readFileSync(path, 'utf8').split(/\r?\n/)
  if (header !== columns.join('\t')) throw new Error(`${path}:1: the columns must be ${columns.join(', ')}`)

  const rows = []
  for (const [index, line] of lines.entries()) {
    if (line === '') continue
    const cells = line.split('\t')
    const row = Object.fromEntries(columns.map((column, at) => [column, cells[at]]))
    const fault = cells.length === columns.length ? faultOf(table, row) : `a row needs ${columns.length} cells`
    if (fault) throw new Error(`${path}:${index + 2}: ${fault}`)
    rows.push(row)
  }
  return rows
}

function faultOf(table, row) {
  if (!/^\w[\w-]*\/[\w.-]+$/.test(row.repo)) return `"${row.repo}" is not of the form owner/name`
  if ('commit' in row && !/^[0-9a-f]{40}$/.test(row.commit)) return `"${row.commit}" is not a full commit id`
  for (const [column, choices] of Object.entries(CHOICES[table] ?? {})) {
    if (!choices.includes(row[column])) return `the ${column} "${row[column]}" is not one of ${choices.join(', ')}`
  }
  return undefined
}

export const formatRow = (table, row) => COLUMNS[table].map((column) => row[column].replace(/\s+/g, ' ')).join('\t')

export function appendRows(set, table, rows) {
  const path = pathOf(set, table)
  const lines = rows.map((row) => formatRow(table, row))
  if (!existsSync(path)) lines.unshift(COLUMNS[table].join('\t'))
  else if (!readFileSync(path, 'utf8').endsWith('\n')) lines.unshift('')
  appendFileSync(path, `${lines.join('\n')}\n`)
}
