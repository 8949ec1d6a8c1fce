import { globTest } from '../../../text/globs.js'
import { resolvePath } from '../../../text/paths.js'
import type { Manifest } from '../manifests/manifest.js'
import type { Site } from './site.js'

type FolderTest = (folder: string) => boolean

const tests = new WeakMap<Manifest, FolderTest>()

export const isMember = (root: Site, folder: string): boolean =>
  root.manifests.some((manifest) => manifest.workspace !== undefined && testOf(manifest)(folder))

function testOf(manifest: Manifest): FolderTest {
  let test = tests.get(manifest)
  if (!test) {
    const isListed = matcherOf(manifest.folder, manifest.workspace?.members ?? [])
    const isExcluded = matcherOf(manifest.folder, manifest.workspace?.exclude ?? [])
    tests.set(manifest, (test = (folder) => isListed(folder) && !isExcluded(folder)))
  }
  return test
}

function matcherOf(root: string, written: readonly string[]): FolderTest {
  const patterns = written.flatMap((pattern) => resolvePath(root, pattern) ?? [])
  return globTest(patterns, { noextglob: true, nobrace: true })
}
