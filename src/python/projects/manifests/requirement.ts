// One requirement: PEP 508, and the further forms that pip accepts on a line.

export interface Requirement {
  name: string
  extras?: string[]
  spec?: string
  marker?: string
  /** The address or path that it is installed from. */
  source?: string
  /** The name is only that of a repository. */
  nameGuessed?: boolean
}

export type PipLine =
  | { kind: 'requirement'; requirement: Requirement }
  | { kind: 'include' | 'constraints' | 'folder' | 'address'; target: string }
  | { kind: 'option' | 'invalid' }

const NAME = /^[A-Za-z0-9][\w.-]*/
const VERSION_CLAUSE = /^(?:[<>]=?|[!~]=|===?)\s*[^\s<>=]+$/
/** Older installers let the comma be left out. */
const CLAUSE_END = /,|(?<=[\w*])\s*(?=[<>]|[!~=]=)/
const ADDRESS = /^(?:[a-z][a-z+]*:\/\/|(?:git|hg|svn|bzr)[+@])/i
const ARCHIVE = /\.(?:whl|zip|tar|tgz|tar\.(?:gz|bz2|xz))$/i
/** How PDM, Hatch, tox and pip spell the folder that holds the manifest. */
const OWN_FOLDER =
  /^(?:file:\/*)?(?:\$\{(?:PROJECT_ROOT|PWD)\}|\{(?:root(?::\w+)?|toxinidir|tox_?root)\})|^file:(?!\/)|^file:\/\/(?=\.)/

export function parseRequirement(text: string): Requirement | undefined {
  const name = NAME.exec(text)?.[0]
  if (name === undefined) return undefined
  const requirement: Requirement = { name }
  let rest = text.slice(name.length).trimStart()
  if (rest.startsWith('[')) {
    const end = rest.indexOf(']')
    if (end < 0) return undefined
    requirement.extras = rest.slice(1, end).match(/[^\s,]+/g) ?? []
    rest = rest.slice(end + 1).trimStart()
  }
  const semicolon = rest.startsWith('@') ? rest.search(/\s;|;\s/) : rest.indexOf(';')
  if (semicolon >= 0) {
    requirement.marker = rest.slice(rest.indexOf(';', semicolon) + 1).trim()
    rest = rest.slice(0, semicolon)
  }
  rest = rest.trim()
  if (rest.startsWith('@')) return { ...requirement, source: rest.slice(1).trim() }
  if (rest === '') return requirement
  const clauses = (rest.startsWith('(') && rest.endsWith(')') ? rest.slice(1, -1) : rest).split(CLAUSE_END)
  const isValid = clauses.every((clause, index) => VERSION_CLAUSE.test(clause.trim()) || (index > 0 && !clause.trim()))
  return isValid ? { ...requirement, spec: rest } : undefined
}

/** Of several on one line, pip follows the first of these. */
const OPTIONS_WITH_TARGET = [
  ['editable', /^(?:-e|--editable(?=[\s=]|$))[\s=]*/],
  ['include', /^(?:-r|--requirements?(?=[\s=]|$))[\s=]*/],
  ['constraints', /^(?:-c|--constraints?(?=[\s=]|$))[\s=]*/]
] as const

/** For a line without its comment and continuations. */
export function parsePipLine(line: string): PipLine {
  const parts = line.split(/\s(?=--?[A-Za-z])/).map((part) => part.trim())
  if (!/^--?[A-Za-z]/.test(line)) return parseTarget(unquoted(parts[0] ?? ''), false)
  for (const [kind, flag] of OPTIONS_WITH_TARGET) {
    const option = parts.find((part) => flag.test(part))
    if (option === undefined) continue
    const target = unquoted(option.replace(flag, ''))
    if (target === '') return { kind: 'invalid' }
    return kind === 'editable' ? parseTarget(target, true) : { kind, target }
  }
  return { kind: 'option' }
}

const unquoted = (text: string): string => (/^["']/.test(text) && text.at(-1) === text[0] ? text.slice(1, -1) : text)

function parseTarget(text: string, isEditable: boolean): PipLine {
  const requirement = ADDRESS.test(text) ? undefined : parseRequirement(text)
  if (requirement && (requirement.source !== undefined || !(isEditable || ARCHIVE.test(requirement.name)))) {
    return { kind: 'requirement', requirement }
  }
  const [written = '', marker] = text.split(/;\s+|\s;/, 2).map((part) => part.trim())
  const [target = '', fragment = ''] = written.split('#', 2)
  const source = target.endsWith(']') ? target.slice(0, target.lastIndexOf('[')) : target
  const isAddress = ADDRESS.test(source) && !OWN_FOLDER.test(source)
  if (!isAddress && !isEditable && !/^\.|^\S*[/\\]/.test(source) && !ARCHIVE.test(source) && !OWN_FOLDER.test(source)) {
    return { kind: 'invalid' }
  }
  const named =
    nameInFragment(fragment) ?? nameOfArchive(source) ?? (isAddress ? guessName(source, fragment) : undefined)
  if (!named) return { kind: isAddress || ARCHIVE.test(source) ? 'address' : 'folder', target: source }
  return { kind: 'requirement', requirement: { ...named, source, ...(marker ? { marker } : {}) } }
}

function nameInFragment(fragment: string): Requirement | undefined {
  const [, name, extras] = /(?:^|&)egg=([A-Za-z0-9][\w.-]*)(?:\[([^\]&]*)\])?/.exec(fragment) ?? []
  if (name === undefined) return undefined
  return { name: name.replace(/-(?:\d+\..*|dev)$/, ''), ...(extras ? { extras: extras.split(',') } : {}) }
}

function nameOfArchive(source: string): Requirement | undefined {
  const file = source.split('?')[0]?.split(/[/\\]/).at(-1) ?? ''
  const version = file.search(/-\d/)
  const name = file.slice(0, version)
  const isNamed = ARCHIVE.test(file) && version > 0 && NAME.exec(name)?.[0] === name && !source.includes('/archive/')
  return isNamed ? { name } : undefined
}

function guessName(address: string, fragment: string): Requirement | undefined {
  const folder = /(?:^|&)subdirectory=([^&]+)/.exec(fragment)?.[1]
  const parts = address.split('/').filter((part) => part !== '' && part !== '-')
  const end = parts.findIndex((part, index) => index > 2 && /^(?:archive|tarball|zipball|get)$/.test(part))
  const revision = parts.findIndex((part, index) => index > 1 && part.includes('@'))
  const repository = parts[end > 0 ? end - 1 : revision > 0 ? revision : parts.length - 1] ?? ''
  const last = folder?.split('/').findLast((part) => !/^(?:|python|src|sdk|lib)$/.test(part)) ?? repository
  const name = NAME.exec(last)?.[0].replace(/\.git$/, '')
  return name === undefined || ARCHIVE.test(name) ? undefined : { name, nameGuessed: true }
}

/** A source as a path from the manifest's folder. Nothing for an address or an archive. */
export function localPathOf(source: string): string | undefined {
  const own = OWN_FOLDER.exec(source)?.[0]
  const path = (own === undefined ? source : `./${source.slice(own.length)}`).replaceAll('{/}', '/').split('#')[0] ?? ''
  return ADDRESS.test(path) || ARCHIVE.test(path) ? undefined : path
}
