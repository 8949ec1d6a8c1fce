// The files of a project that have been scanned.
import type { Context } from '../../model.js'
import { childOf } from '../../text/paths.js'
import type { PythonProject } from '../projects/project.js'
import { type Scan, scanSource } from '../source/scanner/index.js'
import { copyTestFor } from './copies.js'
import type { FileRoles } from './file-roles.js'
import { holdsTasks, isPythonFile } from '../source/file-names.js'

export interface Source extends Scan {
  file: string
  shipped: boolean
  /** It was not written for this project, or may not be code that runs: its imports can only keep packages in use. */
  isForeign: boolean
}

export class Sources {
  /** The project's files of every type, outside skipped folders. */
  readonly files: string[] = []
  readonly all: Source[] = []
  readonly unreadable: string[] = []
  /** Python files in skipped folders, which are scanned only if something imports them. */
  readonly skipped = new Set<string>()
  private readonly byFile = new Map<string, Source>()

  constructor(
    private readonly context: Context,
    private readonly project: PythonProject,
    readonly roles: FileRoles
  ) {
    const isCopy = copyTestFor(context.files, project)
    for (const file of project.files) {
      const role = roles.of(file)
      if (role !== 'skipped') this.files.push(file)
      else if (file.endsWith('.py')) this.skipped.add(file)
      if (role !== 'skipped' && isPythonFile(context, file))
        this.scan(file, role === 'shipped', isCopy(file) && roles.marked(file) === undefined)
    }
  }

  get isEmpty(): boolean {
    return this.all.length === (this.byFile.has(childOf(this.project.folder, 'setup.py')) ? 1 : 0)
  }

  get(file: string): Source | undefined {
    return this.byFile.get(file)
  }

  isShipped(file: string): boolean {
    return this.byFile.get(file)?.shipped ?? this.roles.of(file) === 'shipped'
  }

  scan(file: string, shipped: boolean, isForeign = false): Source | undefined {
    this.skipped.delete(file)
    const scan = this.context.scan(file, scanSource)
    if (!scan) {
      this.unreadable.push(file)
      return undefined
    }
    if (scan.isBlank) this.context.problem({ file, message: 'is empty, so it is no notebook yet' })
    const isTool = holdsTasks(file, scan.imports) && this.roles.marked(file) === undefined
    const source = { ...scan, file, shipped: shipped && !isTool, isForeign }
    this.byFile.set(file, source)
    this.all.push(source)
    return source
  }
}
