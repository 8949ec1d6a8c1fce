// Splits a source file into the code and styles in it.
import { lazy } from '../../../collections.js'
import { extensionOf } from '../../../text/paths.js'
import { type Dialect, dialectOf } from './parse.js'

export interface CodeBlock {
  code: string
  /** Where it starts in the file. */
  offset: number
  dialect: Dialect
  /** Whether the rest of a component refers to a name. */
  isUsedOutside?: (name: string) => boolean
}

export interface StyleBlock {
  code: string
  offset: number
  language: string
}

/** `<script src>` and `<style src>` */
export interface Link {
  specifier: string
  offset: number
}

export type Block = CodeBlock | StyleBlock | Link

const SCRIPT_EXTENSIONS = new Set(['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'])
const STYLE_EXTENSIONS = new Set(['css', 'pcss', 'postcss', 'scss', 'sass', 'less', 'styl'])
const COMPONENT_EXTENSIONS = new Set(['vue', 'svelte', 'astro', 'mdx'])

export const SOURCE_EXTENSIONS: ReadonlySet<string> = new Set([
  ...SCRIPT_EXTENSIONS,
  ...COMPONENT_EXTENSIONS,
  ...STYLE_EXTENSIONS
])

export const isStylesheet = (file: string): boolean => STYLE_EXTENSIONS.has(extensionOf(file))

export function blocksOf(text: string, file: string): Block[] {
  const extension = extensionOf(file)
  if (SCRIPT_EXTENSIONS.has(extension)) return [{ code: text, offset: 0, dialect: dialectOf(file) }]
  if (STYLE_EXTENSIONS.has(extension)) return [{ code: text, offset: 0, language: extension }]
  if (extension === 'mdx') return moduleParagraphs(withoutFences(text))
  if (extension === 'md') return [...moduleParagraphs(withoutFences(text)), ...elements(withoutFences(text), 0, 'md')]
  if (extension === '') {
    const runsTypeScript = /^#!.*\b(?:tsx|ts-node|bun|deno)\b/.test(text)
    return [{ code: text, offset: 0, dialect: runsTypeScript ? 'ts' : 'js' }]
  }
  const matter = extension === 'astro' ? frontMatter(text) : undefined
  const blocks = elements(text, matter ? matter.offset + matter.code.length : 0, extension)
  if (matter) blocks.unshift(matter)
  // Each look outside a block reads the whole file.
  for (const block of blocks)
    if ('dialect' in block) block.isUsedOutside = blocks.length > 50 ? () => true : namesOutside(text, block)
  return blocks
}

function frontMatter(text: string): CodeBlock | undefined {
  const offset = /^\s*(?:<!--[^]*?-->\s*)?---/.exec(text)?.[0].length
  const end = offset === undefined ? -1 : text.indexOf('\n---', offset)
  return offset === undefined || end < 0 ? undefined : { code: text.slice(offset, end), offset, dialect: 'ts' }
}

/** Templates also spell `MyButton` as `my-button`, `vFocus` as `v-focus` and a store `page` as `$page`. */
function namesOutside(text: string, { code, offset }: CodeBlock): (name: string) => boolean {
  const plain = (name: string): string => name.replace(/[$-]/g, '').toLowerCase()
  const names = lazy(() => {
    const outside = `${text.slice(0, offset)} ${text.slice(offset + code.length)}`
    return new Set(
      [...(outside.match(/[\w$-]+/g) ?? []), ...(outside.match(/\w+/g) ?? []), ...(code.match(/\$\w+/g) ?? [])].map(
        plain
      )
    )
  })
  return (name) => names().has(plain(name))
}

const ATTRIBUTES = /(?:"[^"]{0,2000}"|'[^']{0,2000}'|[^<>"']){0,2000}>/y

/** The `script` and `style` elements of markup. */
function elements(text: string, from: number, extension: string): Block[] {
  const blocks: Block[] = []
  // In a Vue file they stand at the start of a line or follow another block; others are part of the template.
  const opening =
    extension === 'vue'
      ? /<!--|(?<=^[ \t]{0,16}|<\/(?:template|script|style)>[ \t]{0,16}|-->)<(script|style)(?=[\s>])/gim
      : /<!--|<(script|style)(?=[\s>])/g
  opening.lastIndex = from
  for (let open = opening.exec(text); open; open = opening.exec(text)) {
    const tag = open[1]?.toLowerCase()
    const start = (ATTRIBUTES.lastIndex = opening.lastIndex)
    const attributes = tag === undefined ? '' : ATTRIBUTES.exec(text)?.[0]
    if (attributes === undefined || /["'`]/.test(text[open.index - 1] ?? '')) continue
    const offset = start + attributes.length
    const closing = new RegExp(tag === undefined ? '-->' : `</${tag}`, 'gi')
    closing.lastIndex = offset
    const end = attributes.endsWith('/>') ? offset : (closing.exec(text)?.index ?? text.length)
    opening.lastIndex = end
    if (tag === undefined) continue
    const source = attribute(attributes, 'src')
    if (source !== undefined && (extension === 'vue' || source.includes('node_modules/') || source.startsWith('.')))
      blocks.push({ specifier: source, offset: start + attributes.indexOf(source) })
    const code = text.slice(offset, end)
    const dialect = tag === 'script' ? scriptDialect(attributes, extension) : undefined
    if (dialect) blocks.push({ code, offset, dialect })
    else if (tag === 'style') blocks.push({ code, offset, language: attribute(attributes, 'lang') ?? 'css' })
  }
  return blocks
}

const attribute = (attributes: string, name: string): string | undefined =>
  new RegExp(`\\s${name}\\s*=\\s*["']?([^\\s"'>]+)`, 'i').exec(attributes)?.[1]

/** Nothing for data, other languages, and what Astro sends to the browser as it is. */
function scriptDialect(attributes: string, extension: string): Dialect | undefined {
  if (extension === 'astro') return /^\s*>$/.test(attributes) ? 'ts' : undefined
  const language = (attribute(attributes, 'lang') ?? attribute(attributes, 'type') ?? 'js').toLowerCase()
  if (language === 'tsx') return 'tsx'
  if (/^ts$|typescript$/.test(language)) return 'ts'
  return /^(?:jsx?|module)$|(?:javascript|babel)$/.test(language) ? 'js' : undefined
}

/** Markdown with spaces in place of its front matter, code fences and comments. */
function withoutFences(text: string): string {
  let closing: RegExp | undefined
  const lines = text.split('\n').map((line, index) => {
    if (closing) {
      if (closing.test(line)) closing = undefined
      return ' '.repeat(line.length)
    }
    const fence = /^[\s>*+\d.-]*(`{3,99}(?=[^`]*$)|~{3,99})/.exec(line)?.[1]
    if (fence !== undefined) closing = new RegExp(`^[\\s>]*${fence}${fence.charAt(0)}*\\s*$`)
    else if (index === 0 && line.trimEnd() === '---') closing = /^---\s*$/
    else if (line.startsWith('{/*') && !line.includes('*/')) closing = /\*\//
    else if (line.startsWith('<!--') && !line.includes('-->')) closing = /-->/
    return closing ? ' '.repeat(line.length) : line
  })
  return lines.join('\n')
}

const MODULE_START = /^(?:import\s+(?:[{*'"]|[\w$]+\s*,\s*[{*]|[\w$]+\s+from\s*['"])|export\s+[{*])/

/** In MDX, code is a paragraph that opens with `import` or `export`. */
function moduleParagraphs(text: string): CodeBlock[] {
  const blocks: CodeBlock[] = []
  const opening = /(?<=^|\n[ \t]{0,999}\n|^[ \t]{0,999}\n|(?:^|\n)#.{0,200}\n)(?:import|export)\s/g
  for (let open = opening.exec(text); open; open = opening.exec(text)) {
    // A blank line ends it, unless indented or closing lines go on after it.
    const blank = /\n[ \t]*\n(?![ \t]+\S|[})\]])/g
    blank.lastIndex = open.index
    opening.lastIndex = blank.exec(text)?.index ?? text.length
    const code = text.slice(open.index, opening.lastIndex)
    if (MODULE_START.test(code) || /^export\s+(?:const|let|var|function|async|class|default)\b/.test(code))
      blocks.push({ code, offset: open.index, dialect: 'js' })
  }
  return blocks
}
