// The arguments of `setup()`, worked out without running the script.
import { refuseConflicts, syntaxError } from '../../../formats/guard.js'
import type { Parser } from '../../../model.js'
import { parseModule } from '../../source/syntax/index.js'
import { addPackageFolder, addScriptFile } from './backends.js'
import { Manifest, type Placement, placementOfExtra, RUNTIME } from './manifest.js'
import { addRequirements } from './static/requirements.js'
import { ScriptReader } from './static/script-reader.js'
import { type Arguments, HOLE, listOf, NONE, pairsOf, textsIn, type Value } from './static/values.js'

const BUILD_TOOL = /^(?:setuptools|distutils|numpy\.distutils|skbuild|cx_Freeze)\b/
const IMPORTS_BUILD_TOOL = /\b(?:import|from)\s(?:setuptools|distutils)\b/

export const parseSetupPy: Parser<Manifest> = (text, file) => {
  const manifest = new Manifest(file, text)
  if (!/\bsetup\b/.test(text)) return manifest
  const module = parseModule(text, file)
  const calls = new Map<number, Arguments>()
  const reader = new ScriptReader((name, args) => {
    if (/(?:^|\.)setup$/.test(name) && (BUILD_TOOL.test(name) || describesPackage(args)))
      calls.set(args.range.start, args)
    return name.endsWith('Extension')
      ? extension(manifest, args)
      : /find_\w*packages$/.test(name)
        ? foundPackages(manifest, args)
        : undefined
  })
  reader.read(module)
  if (calls.size === 0) reader.readUncalledFunctions()

  const isBuildScript = calls.size > 0 || (IMPORTS_BUILD_TOOL.test(text) && /\bsetup\(/.test(text))
  if (module.fault && isBuildScript) {
    refuseConflicts(text)
    throw syntaxError('Python', module.fault.cause, text, module.fault.offset)
  }
  for (const { named } of calls.values()) readArguments(manifest, named)
  manifest.startsProject = manifest.isPackage = isBuildScript
  if (isBuildScript && (reader.gaveUp || calls.size === 0))
    manifest.lacks(RUNTIME, 'is too involved to be read in full')
  return manifest
}

const describesPackage = ({ named }: Arguments): boolean =>
  named.has('install_requires') || (named.has('name') && (named.has('version') || named.has('packages')))

function extension(manifest: Manifest, { positional, named }: Arguments): Value {
  for (const name of knownTexts(positional[0] ?? named.get('name')))
    if (/^[\w.]+$/.test(name)) manifest.modules.push(name)
  return NONE
}

function foundPackages(manifest: Manifest, { positional, named }: Arguments): Value {
  manifest.excludedModules.push(...knownTexts(positional[1] ?? named.get('exclude')))
  return listOf([])
}

const knownTexts = (value: Value | undefined): string[] =>
  textsIn(value).flatMap(({ text }) => (text.includes(HOLE) ? [] : [text]))

function readArguments(manifest: Manifest, named: Arguments['named']): void {
  const textsOf = (name: string): string[] => knownTexts(named.get(name))
  manifest.name ??= textsOf('name')[0]
  manifest.supports(textsOf('python_requires')[0], textsOf('classifiers'))

  const isRead = addRequirements(manifest, named.get('install_requires'), RUNTIME)
  if (!isRead) manifest.lacks(RUNTIME, 'computes `install_requires`')
  if (named.has(HOLE) && !named.has('install_requires')) manifest.lacks(RUNTIME, 'computes the arguments of `setup()`')
  readExtras(manifest, named.get('extras_require'))
  addRequirements(manifest, named.get('tests_require'), { scope: 'dev', group: 'tests_require' })
  addRequirements(manifest, named.get('setup_requires'), { scope: 'build' })

  for (const [module, folder] of pairsOf(named.get('package_dir'))) {
    if (module !== HOLE) addPackageFolder(manifest, module, knownTexts(folder)[0] ?? '.')
  }
  for (const module of [...textsOf('packages'), ...textsOf('py_modules')])
    manifest.modules.push(module.replaceAll('/', '.'))
  readEntryPoints(manifest, named.get('entry_points'))
  for (const { text, start } of textsIn(named.get('scripts')))
    if (!text.includes(HOLE)) addScriptFile(manifest, text, start)
}

function readExtras(manifest: Manifest, extras: Value | undefined): void {
  const gathers = ([name]: [string, Value]): number => Number(/^(?:all|full|complete|everything)$/.test(name))
  // An extra that gathers the others comes last, so that each entry keeps the scope of its own extra.
  for (const [key, value] of pairsOf(extras).sort((a, b) => gathers(a) - gathers(b))) {
    const [group = '', marker] = key.split(':')
    const known = manifest.declarations.length
    const ofExtra: Placement = group.includes(HOLE) ? { scope: 'optional' } : placementOfExtra(group)
    const place = group === '' ? RUNTIME : ofExtra
    if (!addRequirements(manifest, value, place) && !gathers([key, value]))
      manifest.lacks(place, 'computes `extras_require`')
    const added = manifest.declarations.splice(known)
    const starts = new Set(gathers([key, value]) ? manifest.declarations.map(({ range }) => range.start) : [])
    for (const one of added)
      if (!starts.has(one.range.start)) manifest.declarations.push(marker ? { ...one, marker } : one)
  }
}

/** A dict of lists, or one string in the form of an INI file. */
function readEntryPoints(manifest: Manifest, entryPoints: Value | undefined): void {
  for (const [key, value] of pairsOf(entryPoints)) {
    let group = key
    for (const { text, start } of textsIn(value)) {
      for (const line of text.split('\n').map((one) => one.trim())) {
        if (line.startsWith('[')) group = line.slice(1, -1)
        else if (group !== HOLE && !line.includes(HOLE)) manifest.addEntryPointLine(group, line, start)
      }
    }
  }
}
