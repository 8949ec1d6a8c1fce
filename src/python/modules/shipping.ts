// An entry point ships whatever its name, as does whatever a shipped file imports.
import { memoize } from '../../collections.js'
import { roleOfFolder, roleOfFolderName } from '../../layout.js'
import type { Context } from '../../model.js'
import { childOf, folderOf, foldersUpFrom, nameOf } from '../../text/paths.js'
import type { PythonImport } from '../uses/code.js'
import type { PythonProject } from '../projects/project.js'
import { entryFilesOf } from './entry-files.js'
import { isPackage } from './lookup.js'
import type { OwnCode } from './own-code.js'
import { isTestCode, isVendored } from '../source/file-names.js'
import type { Source, Sources } from './sources.js'

const IN_TEST_FOLDER = /(?:^|\/)tests\//

export class Shipping {
  private readonly queue: Source[]

  constructor(
    private readonly context: Context,
    private readonly project: PythonProject,
    private readonly own: OwnCode,
    private readonly sources: Sources
  ) {
    this.queue = [...sources.all]
  }

  /** Marks the files that ship despite their names, and scans those in skipped folders that are loaded. */
  settle(): void {
    const { sources } = this
    const leadsAside = this.asideTest()
    if (!leadsAside) return
    const entries = entryFilesOf(this.context, this.project, this.own)
    for (const file of entries.flatMap((entry) => this.withPackages(entry))) {
      const isForTests = IN_TEST_FOLDER.test(sources.roles.pathOf(file))
      this.reach(file, true, isForTests ? 'only an entry point leads to this test code' : undefined)
    }
    for (const source of this.queue) {
      if (!source.shipped && sources.skipped.size === 0) continue
      const isAside = (source.shipped || source.isForeign) && sources.roles.of(source.file) !== 'shipped'
      for (const item of source.imports) {
        if (isAside || leadsAside(item.module) || item.names.some(leadsAside)) this.follow(source, item)
      }
    }
    this.scanPackagedFolders()
  }

  private follow(source: Source, item: PythonImport): void {
    const { strength, when } = item
    if (strength === 'type') return
    for (const file of this.own.filesBehind(item, source.file).flatMap((loaded) => this.withPackages(loaded))) {
      const isOnDemand = when !== 'load' || strength === 'possible' || source.file.includes('management/commands/')
      const isDoubtful = isOnDemand && isTestCode(this.sources.roles.pathOf(file))
      const doubt = isDoubtful ? 'shipped code loads this test code only on demand' : source.doubt
      this.reach(file, source.shipped && when !== 'main' && when !== 'debug', doubt)
    }
  }

  private reach(file: string, shipped: boolean, doubt?: string): void {
    const { sources } = this
    if (sources.skipped.has(file)) {
      const added = sources.scan(file, shipped, isVendored(sources.roles.pathOf(file)))
      if (added) this.queue.push(Object.assign(added, { doubt }))
      return
    }
    const source = sources.get(file)
    if (!source || !shipped || sources.roles.marked(file) === 'dev') return
    // A file that ships for certain has nothing to gain, and one that ships by a guess only from certainty.
    if (source.shipped && (source.doubt === undefined || doubt !== undefined)) return
    this.queue.push(Object.assign(source, { shipped, doubt }))
  }

  /**
   * Nearly all imports stay among shipped files. One that leaves them must name a dev or skipped folder or file.
   * Nothing when there is no such file.
   */
  private asideTest(): ((module: string) => boolean) | undefined {
    const { skipped, all, roles } = this.sources
    const names = new Set<string>()
    const folders = new Set<string>()
    for (const file of [...skipped, ...all.filter(({ shipped }) => !shipped).map(({ file }) => file)]) {
      const folder = folderOf(roles.pathOf(file))
      if (roles.ofFolder(folder) === 'shipped') names.add(nameOf(file).replace(/\.\w+$/, ''))
      else folders.add(folder)
    }
    for (const folder of folders) {
      folder.split('/').forEach((name, index) => {
        if ((index === 0 ? roleOfFolder : roleOfFolderName)(name) !== 'shipped') names.add(name)
      })
    }
    const test = memoize((module: string) => module.split('.').some((part) => names.has(part)))
    return names.size === 0 ? undefined : (module) => (module.includes('.') ? test(module) : names.has(module))
  }

  /** A module, and the packages above it, which load first. */
  private withPackages(file: string): string[] {
    const loaded = [file]
    for (const folder of foldersUpFrom(folderOf(file))) {
      if (!isPackage(this.context.files, folder)) break
      loaded.push(childOf(folder, '__init__.py'))
    }
    return loaded
  }

  /** A subpackage named `build` or `templates` may be loaded by name, so what it imports is not unused. */
  private scanPackagedFolders(): void {
    const { sources } = this
    const isPackaged = memoize((folder: string): boolean => {
      if (folder === '.' || !isPackage(this.context.files, folder)) return false
      return sources.roles.of(childOf(folder, '__init__.py')) === 'shipped' || isPackaged(folderOf(folder))
    })
    for (const file of sources.skipped) {
      const path = sources.roles.pathOf(file)
      // A package of pytest fixtures is loaded by a string.
      const holdsFixtures = /(?:^|\/)fixtures$/.test(folderOf(path)) && isPackage(this.context.files, folderOf(file))
      if (holdsFixtures) sources.scan(file, false, true)
      else if (isPackaged(folderOf(file)) && !isVendored(path) && !isTestCode(path)) sources.scan(file, true, true)
    }
  }
}
