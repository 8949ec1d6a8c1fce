// Builds dist/: the Action at its top, and the command line in dist/cli/.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import ncc from '@vercel/ncc'
import { minify } from 'terser'

/** A short run needs few of these, and compiling them all would take longer than its analysis. */
const LOADED_ON_USE = [
  '@babel/parser',
  'fastest-levenshtein',
  'ignore',
  'jsonc-parser',
  'picomatch',
  'smol-toml',
  'toml-eslint-parser',
  'unbash',
  'valibot',
  'yaml'
]

/** The same code as ES modules, which become one scope and load in half the time. */
const ENTRIES = { yaml: resolve('node_modules/yaml/browser/index.js') }

const LICENSES = 'licenses.txt'

function write(path, content, mode = 0o644) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content, { mode })
}

/** Into lib/, once for both bundles. ncc would check the types for each, which `npm run typecheck` does. */
function compile() {
  rmSync('lib', { recursive: true, force: true })
  cpSync('src', join('lib', 'src'), { recursive: true, filter: (path) => !path.endsWith('.ts') })
  const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'))
  execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' })
}

/** ncc minifies only its entry. V8 keeps a source that is all ASCII in half the memory, and scans it faster. */
async function minified(code, module) {
  const options = { module, compress: false, keep_classnames: true, keep_fnames: true, format: { ascii_only: true } }
  return (await minify(code.toString(), options)).code
}

/** Gives the licences of what it bundled. */
async function bundle(entry, file, options) {
  const { code, assets } = await ncc(entry, {
    target: 'es2022',
    cache: false,
    quiet: true,
    license: LICENSES,
    ...options
  })
  write(file, await minified(code, options.esm), code.startsWith('#!') ? 0o755 : 0o644)
  for (const [name, { source }] of Object.entries(assets)) {
    if (name.endsWith('.js')) write(join(dirname(file), name), await minified(source, options.esm))
    else if (name.endsWith('.generated.txt')) write(join(dirname(file), name), source)
  }
  return assets[LICENSES]?.source.toString() ?? ''
}

/** Stands for a library, and requires it when it is first called or a member is read. */
const deferring = (file) => `let library
const load = () => (library ??= require('./${file}'))
module.exports = new Proxy(function () {}, {
  get: (_, name) => (name === '__esModule' ? undefined : load()[name]),
  apply: (_, self, args) => load().apply(self, args)
})
`

/** CommonJS, since Node takes longer to start its loader of ES modules. */
async function bundleCommandLine(folder) {
  const externals = {}
  const licences = []
  for (const name of LOADED_ON_USE) {
    const stem = name.replace(/^@/, '').replace('/', '-')
    const entry = ENTRIES[name] ?? fileURLToPath(import.meta.resolve(name))
    licences.push(await bundle(entry, join(folder, 'libraries', `${stem}.js`), { esm: false }))
    write(join(folder, 'libraries', `${stem}.deferred.js`), deferring(`${stem}.js`))
    externals[name] = `./libraries/${stem}.deferred.js`
  }
  licences.push(await bundle(resolve('lib/src/cli/index.js'), join(folder, 'index.js'), { esm: false, externals }))
  write(join(folder, LICENSES), licences.join('\n'))
  write(join(folder, 'package.json'), '{ "type": "commonjs" }\n')
}

async function bundleAction(folder) {
  write(
    join(folder, LICENSES),
    await bundle(resolve('lib/src/action/index.js'), join(folder, 'index.js'), { esm: true })
  )
  write(join(folder, 'package.json'), '{ "type": "module" }\n')
}

// The names of chunks change from build to build.
rmSync('dist', { recursive: true, force: true })
compile()
await bundleCommandLine(join('dist', 'cli'))
await bundleAction('dist')
rmSync('lib', { recursive: true })
