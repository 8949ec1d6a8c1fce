import picomatch from 'picomatch'
import { resolvePath } from '../../../text/paths.js'
import type { Manifest } from '../manifests/manifest.js'
import type { Site } from './site.js'

type FolderTest = (folder: string) => boolean

/** picomatch's expressions backtrack on every star, and real patterns have few. */
const MAX_STARS = 6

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
  const paths = new Set(written.flatMap((pattern) => resolvePath(root, pattern) ?? []))
  const globs = [...paths].filter(
    (path) => /[*?[]/.test(path) && path.split('*').length <= MAX_STARS + 1 && path.length < 1000
  )
  const matchers = globs.map((glob) => picomatch(glob, { dot: true, noextglob: true, nobrace: true, nonegate: true }))
  return (folder) => paths.has(folder) || matchers.some((matches) => matches(folder))
}
