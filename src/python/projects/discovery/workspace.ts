import { getOrSet } from '../../../collections.js'
import { globTest } from '../../../text/globs.js'
import { resolvePath } from '../../../text/paths.js'
import type { Manifest } from '../manifests/manifest.js'
import type { ProjectDraft } from './draft.js'

type FolderTest = (folder: string) => boolean

const tests = new WeakMap<Manifest, FolderTest>()

export const isMember = (root: ProjectDraft, folder: string): boolean =>
  root.manifests.some((manifest) => manifest.workspace !== undefined && getOrSet(tests, manifest, testOf)(folder))

function testOf({ folder: root, workspace }: Manifest): FolderTest {
  const matcherOf = (written: readonly string[] = []): FolderTest => {
    const patterns = written.flatMap((pattern) => resolvePath(root, pattern) ?? [])
    return globTest(patterns, { noextglob: true, nobrace: true })
  }
  const [isListed, isExcluded] = [matcherOf(workspace?.members), matcherOf(workspace?.exclude)]
  return (folder) => isListed(folder) && !isExcluded(folder)
}
