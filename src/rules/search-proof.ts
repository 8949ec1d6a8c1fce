// Proves a declaration unused by a complete search. The other proof, by removal, takes a base: see compare.ts.
import { getOrSet, lazy } from '../collections.js'
import { roleOfFolder } from '../layout.js'
import { isSearchable, occurrences } from '../mentions/whole-words.js'
import type { Context, Declaration, Location } from '../model.js'
import { isUnproved, type SearchProof, type Unproved } from '../proof.js'
import { folderOf, foldersUpFrom, relativeTo } from '../text/paths.js'
import { code } from '../text/strings.js'
import { bringerOf, pinsBelow } from './bringers.js'
import type { Ledger } from './ledger.js'
import { Neighbours } from './neighbours.js'
import { lineOf } from './proof-text.js'

export class SearchProver {
  private readonly neighbours: Neighbours
  private readonly pins = lazy(() => pinsBelow(this.ledger.evidence, this.ledger.evidence.project.declarations))

  /** `projects` are all of the ecosystem, by id. */
  constructor(
    private readonly context: Context,
    private readonly ledger: Ledger,
    private readonly projects: ReadonlyMap<string, Ledger>
  ) {
    this.neighbours = new Neighbours(context.tree, ledger.evidence.project.declarations)
  }

  /** One pass over the files serves all the declarations. */
  prove(declarations: readonly Declaration[]): Map<Declaration, SearchProof | Unproved> {
    const results = new Map<Declaration, SearchProof | Unproved>()
    const owners = new Map<string, Declaration[]>()
    for (const declaration of declarations) {
      const words = this.obstacleTo(declaration) ?? this.ledger.evidence.searchFor(declaration)
      if (isUnproved(words)) {
        results.set(declaration, words)
        continue
      }
      const distinct = [...new Set(words.map((word) => word.toLowerCase()))]
      results.set(declaration, { kind: 'search', words: distinct, files: this.files().length })
      for (const word of distinct) getOrSet(owners, word, () => []).push(declaration)
    }
    if (owners.size === 0) return results

    const open = new Set([...owners.values()].flat())
    for (const { word, location } of occurrences(this.context.tree, this.files(), owners.keys())) {
      for (const declaration of owners.get(word) ?? []) {
        if (!open.has(declaration) || this.hasOwnCopy(location, declaration)) continue
        results.set(declaration, { unproved: `${code(word)} occurs at ${lineOf(location)}` })
        open.delete(declaration)
      }
      if (open.size === 0) break
    }
    return results
  }

  private obstacleTo(declaration: Declaration): Unproved | undefined {
    const { key } = declaration
    const trait = this.neighbours.ownTraitOf(declaration)
    if (trait !== undefined) return { unproved: `unlike its neighbours it has ${trait}, so it may have a purpose` }
    const requirer = bringerOf(this.ledger.evidence, key)?.path.at(-1) ?? this.pins().get(key)?.name
    return requirer === undefined ? undefined : { unproved: `${code(requirer)} requires it too` }
  }

  /** A project further down that declares the package answers for its own files. */
  private hasOwnCopy({ file }: Location, { key }: Declaration): boolean {
    for (const folder of foldersUpFrom(file)) {
      const project = this.projects.get(folder)
      if (project === this.ledger) return false
      if (project?.declared.has(key)) return true
    }
    return false
  }

  private readonly files = lazy(() => {
    const { id, manifest, declarations } = this.ledger.evidence.project
    // A script's inline metadata is a comment.
    if (id === manifest) return [id]
    const manifests = new Set([manifest, ...declarations.map(({ location }) => location.file)])
    const isScanned = (file: string): boolean => roleOfFolder(relativeTo(id, folderOf(file))) !== 'skipped'
    return this.context.files.below(id).filter((file) => !manifests.has(file) && isSearchable(file) && isScanned(file))
  })
}
