// Holds the JavaScript scanner's shortcuts to whole-file parsing, on every source file of some folders.
// Usage: npx ncc build scripts/js-oracle/main.ts -t -o .cache/js-oracle && node .cache/js-oracle/index.js FOLDER...
import { analyze } from '../../src/analyze.js'
import { FileError } from '../../src/errors.js'
import type { Tree } from '../../src/model.js'
import { SOURCE_EXTENSIONS } from '../../src/npm/source/scanner/blocks.js'
import { extensionOf } from '../../src/text/paths.js'
import { openDiskTree } from '../../src/tree/disk.js'
import { disagreements } from './compare.js'

const totals = { files: 0, unparsable: 0, findings: 0, disagreements: 0 }

function report(place: string, faults: readonly string[]): void {
  for (const fault of faults) console.log(`${place}: ${fault}`)
  totals.disagreements += faults.length
}

async function findingsOf(tree: Tree, exhaustive: boolean): Promise<Set<string>> {
  const { report } = await analyze(tree, {}, { exhaustive, ecosystem: 'npm' })
  return new Set(report.findings.map((found) => `${found.level} ${found.rule} ${found.package} in ${found.project}`))
}

async function main(folders: readonly string[]): Promise<void> {
  for (const folder of folders) {
    const tree = openDiskTree(folder)
    for (const file of tree.files.filter((path) => SOURCE_EXTENSIONS.has(extensionOf(path)))) {
      totals.files++
      try {
        report(`${folder}/${file}`, disagreements(tree.read(file), file))
      } catch (error) {
        if (!(error instanceof FileError)) throw error
        console.error(`${folder}/${file}:${error.line ?? 1}: ${error.message}`)
        totals.unparsable++
      }
    }
    // Putting a question off must not change its answer.
    const [quick, full] = [await findingsOf(tree, false), await findingsOf(tree, true)]
    totals.findings += full.size
    report(folder, [
      ...[...quick].filter((finding) => !full.has(finding)).map((finding) => `only with shortcuts: ${finding}`),
      ...[...full].filter((finding) => !quick.has(finding)).map((finding) => `only without shortcuts: ${finding}`)
    ])
  }
  console.log(totals)
  process.exitCode = totals.disagreements > 0 || totals.files === 0 ? 1 : 0
}

// ncc takes no top-level await.
void main(process.argv.slice(2))
