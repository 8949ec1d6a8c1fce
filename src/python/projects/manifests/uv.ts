// [tool.uv]. Rye's table has the same keys for development packages and workspaces.
import { groupBy } from '../../../collections.js'
import { type Data, entriesOf, get, itemsOf, scalarOf, textsOf } from '../../../formats/data.js'
import { keyOf } from '../../known/names.js'
import type { Manifest } from './manifest.js'
import { sourceOfTable } from './package-table.js'

export function readUv(manifest: Manifest, uv: Data): void {
  manifest.addAll(get(uv, 'dev-dependencies'), { scope: 'dev', group: 'dev', section: 'dev-table' })
  const isPackage = scalarOf(get(uv, 'package'))
  if (typeof isPackage === 'boolean') manifest.isPackage = isPackage
  manifest.isPrivate ||= isPackage === false

  const workspace = get(uv, 'workspace')
  if (workspace) {
    manifest.workspace = { members: textsOf(get(workspace, 'members')), exclude: textsOf(get(workspace, 'exclude')) }
  }
  const declared = groupBy(manifest.declarations, ({ key }) => key)
  for (const { key, value } of entriesOf(get(uv, 'sources'))) {
    const source = sourceOfTable(itemsOf(value)[0] ?? value)
    if (source !== undefined)
      for (const one of declared.get(keyOf(key)) ?? []) Object.assign(one, manifest.originOf(source))
  }
}
