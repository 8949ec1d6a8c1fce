// Every name in a row must appear in pytest when that plugin is loaded, and not before.
import { join } from 'node:path'
import { environmentWith, keyOf } from './environment.mjs'

const LISTS = ['fixtures', 'markers', 'options', 'keys', 'hooks', 'loads', 'brings']

const wordsOf = (text = '') => text.match(/[^\s?]+/g) ?? []

function compare(row, offers) {
  if (offers.error) return { title: row.name, faults: [offers.error] }
  const claims = LISTS.flatMap((list) => wordsOf(row[list]).map((name) => ({ list, name })))
  return {
    title: `${row.name} ${offers.version}: ${claims.length} names`,
    faults: claims
      .filter(({ list, name }) => !offers[list].includes(name))
      .map(({ list, name }) => `${name} is not among its ${list}`)
  }
}

export function checkRows(environment, rows) {
  const offers = environment.offersOf(rows.map((row) => row.name))
  return rows.map((row) => compare(row, offers[row.name]))
}

export const checkFormer = (scratch, rows) =>
  rows
    .filter((row) => row.former)
    .map(({ name, former }) => {
      const environment = environmentWith(join(scratch, `former-${name}`), [`${name}==${former.version}`])
      return compare({ name, fixtures: former.fixtures }, environment.offersOf([name])[name])
    })

/** Bundles can be huge, so only their metadata is read. */
export const checkBundles = (environment, bundles) =>
  bundles.map((bundle) => {
    const { version, requires_dist: requirements = [] } = environment.metadataOf(bundle.name)
    const brings = requirements.filter((one) => !one.includes(';')).map((one) => keyOf(/^[\w.-]+/.exec(one)[0]))
    return compare(bundle, { version, brings })
  })
