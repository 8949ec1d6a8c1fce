// Manifests in random layouts. What they declare afterwards is read by parsers that the edits do not use.
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parse as parseToml } from 'smol-toml'
import { parse as parseYaml } from 'yaml'
import { fixFiles } from '../support/fix.js'
import { fuzzOptions } from '../support/fuzz.js'

const NAMES = ['arrow', 'click', 'flask', 'redis', 'rich', 'toolz']

const layouts = fc.record({
  gap: fc.constantFrom(', ', ',', ' , ', ',\n', ',\n\n', '\n, ', ',  # after\n', ',\n# kept\n'),
  open: fc.constantFrom('', ' ', '\n'),
  close: fc.constantFrom('', ' ', '\n', ',', ',\n'),
  indent: fc.constantFrom('  ', '    '),
  quote: fc.constantFrom('"', "'"),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  last: fc.constantFrom('\n', '')
})

const between = (items, { gap, open, close, indent }) =>
  items.length === 0 ? open : (open + items.join(gap) + close).replaceAll('\n', `\n${indent}`)
const array = (names, layout) =>
  `[${between(
    names.map((name) => `${layout.quote}${name}>=1${layout.quote}`),
    layout
  )}]`
const lines = (names, { gap }, before, after = '') =>
  names
    .map((name) => `\n${gap.includes('kept') ? `${/^ */.exec(before)[0]}# kept\n` : ''}${before}${name}${after}`)
    .join('')
const bare = (entries = []) => entries.map((entry) => /^\w+/.exec(entry)[0])
const namesIn = (text) => text.match(new RegExp(`\\b(?:${NAMES.join('|')})\\b`, 'gi')) ?? []

const DIALECTS = [
  {
    file: 'pyproject.toml',
    write: (runtime, dev, layout) =>
      `[project]\nname = "app"\ndependencies = ${array(runtime, layout)}\n[dependency-groups]\ndev = ${array(dev, layout)}`,
    read: (text) => [bare(parseToml(text).project.dependencies), bare(parseToml(text)['dependency-groups'].dev)]
  },
  {
    file: 'pyproject.toml',
    write: (runtime, dev, layout) =>
      `[tool.poetry]\nname = "app"\n[tool.poetry.dependencies]${lines(runtime, layout, '', ' = "^1"')}\n` +
      `[tool.poetry.group.dev.dependencies]${lines(dev, layout, layout.indent, ' = { version = "1" }')}`,
    read(text) {
      const { dependencies, group } = parseToml(text).tool.poetry
      return [Object.keys(dependencies), Object.keys(group.dev.dependencies)]
    }
  },
  {
    file: 'Pipfile',
    write: (runtime, dev, layout) =>
      `[packages]${lines(runtime, layout, '', ' = "*"')}\n[dev-packages]${lines(dev, layout, '', ' = "*"')}`,
    read: (text) => [Object.keys(parseToml(text).packages), Object.keys(parseToml(text)['dev-packages'])]
  },
  {
    file: 'setup.cfg',
    write: (runtime, dev, layout) =>
      `[metadata]\nname = app\n[options]\ninstall_requires =${lines(runtime, layout, layout.indent)}\n` +
      `[options.extras_require]\ndev =${lines(dev, layout, layout.indent, '>=1')}`,
    read: (text) => text.split('extras_require').map(namesIn)
  },
  {
    file: 'package.json',
    write(runtime, dev, layout) {
      const strict = { ...layout, gap: layout.gap.replace(/#.*/, ''), close: layout.close.replace(',', '') }
      const object = (names) =>
        `{${between(
          names.map((name) => `"${name}": "^1.0.0"`),
          strict
        )}}`
      return `{\n${layout.indent}"dependencies": ${object(runtime)},\n${layout.indent}"devDependencies": ${object(dev)}\n}`
    },
    read: (text) => [Object.keys(JSON.parse(text).dependencies), Object.keys(JSON.parse(text).devDependencies)]
  },
  {
    file: 'requirements.txt',
    write: (runtime, _, layout) => `# Top${lines(runtime, layout, '', '>=1')}`,
    read: (text) => [namesIn(text)]
  },
  {
    file: 'environment.yml',
    write: (runtime, _, layout) =>
      `dependencies:\n  - pip\n  - pip:${layout.open ? lines(runtime, layout, `  ${layout.indent}- `) : ` [${runtime.join(', ')}]`}`,
    read: (text) => [bare(parseYaml(text).dependencies[1].pip ?? [])]
  },
  {
    file: 'app.py',
    write: (runtime, _, layout) => `/// script\ndependencies = ${array(runtime, layout)}\n///`.replace(/^/gm, '# '),
    read: (text) => [bare(parseToml(text.split('///')[1].replace('script', '').replace(/^#/gm, '')).dependencies)]
  }
]

const packages = fc.tuple(
  fc.shuffledSubarray(NAMES),
  fc.array(fc.tuple(fc.nat(2), fc.nat(2)), { minLength: NAMES.length, maxLength: NAMES.length })
)

const LOCK = { packages: Object.fromEntries(NAMES.map((name) => [`node_modules/${name}`, { version: '1.2.3' }])) }

test('after fix, each list holds exactly what is used in its scope', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...DIALECTS),
      layouts,
      packages,
      async ({ file, write, read }, layout, [names, roles]) => {
        const inScope = (side, scope) => names.filter((_, index) => roles[index][side] === scope)
        const written = write(inScope(0, 0), inScope(0, 1), layout)
        const hasDev = read(written).length === 2
        const used = hasDev ? [inScope(1, 0), inScope(1, 1)] : [inScope(1, 0)]
        const isNpm = file === 'package.json'
        const code = (list = []) => list.map((name) => (isNpm ? `require('${name}')\n` : `import ${name}\n`)).join('')
        const sources = isNpm
          ? { 'index.js': code(used[0]), 'test/a.js': code(used[1]), 'package-lock.json': LOCK }
          : { 'app.py': code(used[0]), 'tests/test_a.py': code(used[1]) }
        const text = (written + (file === 'app.py' ? `\n${sources['app.py']}` : layout.last)).replaceAll(
          '\n',
          layout.lineEnd
        )

        const { textOf, left } = await fixFiles({ ...sources, [file]: text })
        const result = textOf(file)
        const spared = left.map((reason) => reason.split(':')[0].toLowerCase())
        const settled = (list) =>
          list
            .map((name) => name.toLowerCase())
            .filter((name) => !spared.includes(name))
            .sort()
        expect(left.filter((reason) => !reason.includes('it is a guess'))).toEqual([])
        expect(read(result).map(settled)).toEqual(used.map(settled))
        expect(result.split('# kept').length).toBe(text.split('# kept').length)
        expect(/(?<!\r)\n/.test(result) && text.includes('\r')).toBe(false)
      }
    ),
    fuzzOptions
  )
}, 600_000)
