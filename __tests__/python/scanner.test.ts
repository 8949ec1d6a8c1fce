import { describe, expect, test } from '@jest/globals'
import { compareWithAst } from '../../scripts/python-oracle/compare.js'
import { readNotebook } from '../../src/python/source/scanner/notebook.js'
import { scanSource } from '../../src/python/source/scanner/index.js'

const scan = (text, file = 'module.py') => scanSource(text, file)
const modules = (text, file?) => scan(text, file).imports.map(({ level, module }) => '.'.repeat(level) + module)
const strengths = (text) => Object.fromEntries(scan(text).imports.map(({ module, strength }) => [module, strength]))

describe('statements', () => {
  test.each([
    ['import a.b as c, d', ['a.b', 'd']],
    ['import a . b', ['a.b']],
    ['from.a import*', ['.a']],
    ['from . . import(x)', ['..']],
    ['from \\\n  a \\\n  import b', ['a']],
    ['# a comment: from b \\\nimport a', ['a']],
    ['x = {1: 2}; import a; from b import c', ['a', 'b']],
    ['lazy import a\nlazy from b import c', ['a', 'b']],
    ['\fimport größe', ['größe']],
    ['important = reimport = self.import_all', []],
    ['Please import the data first', []]
  ])('%j', (text, expected) => expect(modules(text)).toEqual(expected))

  test('names and positions', () => {
    const [found] = scan('if x:\n\tfrom a import (b as c,  # (d)\n e,\n)').imports
    expect(found).toMatchObject({ module: 'a', names: ['b', 'e'], line: 2, column: 2, when: 'condition' })
  })
})

describe('strings', () => {
  test.each([
    `'''\nimport no\n'''`,
    `r"\\"; import no"`,
    `"""\\"""\nimport no\n\\\\"""`,
    `x = 1 if"{"else 2`,
    `f"{x["; import no"]}"`,
    `f"{x:#'>{w}}" '''\nimport no'''`,
    `rf"\\{x['"']}"`,
    `f"{{" + f"}}" + f"\\N{DIGIT ONE}"`,
    `f"{\n x # it's\n}"`,
    `f"{(lambda: {1: '"'})()}"`,
    `x = 'never closed`,
    `x = "${'\\n'.repeat(100)}; import no"`
  ])('%j hides nothing and adds nothing', (text) => expect(modules(`${text}\nimport yes`)).toEqual(['yes']))

  test.each([
    ['x = 1\n"""\nimport a', 'never closed', 2],
    ['import a\n<<<<<<< HEAD\n', 'merge conflict', 2],
    [`${'f"{'.repeat(5000)}\nimport a`, 'nested', 1]
  ])('refusal %#', (text, cause, line) => {
    expect(() => scan(text)).toThrow(expect.objectContaining({ message: expect.stringContaining(cause), line }))
  })

  test('conflict markers and metadata in a string are text', () => {
    expect(scan('x = """\n<<<<<<< HEAD\n# /// script\n"""').inlineMetadata).toBe(false)
    expect(scan('#!/bin/python\n# /// script\n# ///').inlineMetadata).toBe(true)
  })
})

describe('guards', () => {
  test.each([
    ['try: import a\nexcept: import b\nelse: import c\nfinally: import d', 'possible possible possible required'],
    ['try:\n  import a\n  x = [\n1]\n  y = """\nelse:"""\n# z\nexcept (\n OSError,\n ImportError): pass', 'possible'],
    ['try:\n  import a\nexcept KeyError:  # not ImportError\n  pass', 'required'],
    ['try:\n  import a\nfinally: pass\ntry: pass\nexcept ImportError: pass', 'required'],
    ['try:\n  try:\n    import a\n  except KeyError: pass\nexcept Exception: pass\nimport b', 'possible required'],
    ['class A:\n\tdef f():\n\t\ttry:\n\t\t\timport a\n\t\texcept ImportError: pass\n\t\timport b', 'possible required'],
    ['if not TYPE_CHECKING:\n  import a\nelse:\n  import b', 'required type'],
    ['if TYPE_CHECKING:\n  if sys.version_info < (3, 11):\n    import a\n  import b', 'possible type'],
    ['if TYPE_CHECKING or x:\n  import a', 'possible'],
    ['if x:\n  import a\nelif six.PY2:\n  import b\nelse:\n  import c', 'required possible possible'],
    ['if sys.platform == "win32":\n  import a', 'required'],
    ['if hasattr(x, "y"):  # available\n  import a', 'required'],
    ['with pytest.raises(ImportError):\n  import a', 'possible'],
    ['try:\n  x = f(\n    import_module("a"))\nexcept ImportError: pass', 'possible'],
    ['import importlib\nfor x in ["a"]: find_spec(x)\ndef f():\n  import a, b', 'required possible required']
  ])('%j', (text, expected) => expect(Object.values(strengths(text)).join(' ')).toBe(expected))
})

test.each([
  ['class A:\n  import a', { when: 'load' }],
  ['def f():\n  def g():\n    import a', { when: 'call', within: 'f' }],
  ['def f():\n  if x: pass\n  else:\n    import a', { when: 'condition' }],
  ['match x:\n  case 1:\n    import a', { when: 'condition' }],
  ['x = import_module("a") if y else None', { when: 'condition' }],
  ['if __name__ == "__main__":\n  import a', { when: 'main' }],
  ['if TYPE_CHECKING: pass\nelse:\n  import a', { when: 'load', strength: 'required' }],
  ['try:\n  unicode\n  import a\nexcept NameError: pass', { when: 'condition' }],
  ['try:\n  import a\nexcept ImportError:\n  log()\n  raise', { strength: 'required', isReraised: true }],
  ['try: import a\nexcept ImportError: sys.exit(1)', { strength: 'required', isReraised: true }],
  ['try:\n  import a\nexcept ImportError:\n  if strict:\n    raise', { strength: 'possible' }],
  ['try:\n  import b\nexcept ImportError:\n  import a', { strength: 'possible', when: 'load', fallbackFor: 'b' }],
  ['from runpy import run_module\nrun_module("a")', { strength: 'required', byCall: true }]
])('the conditions in %j', (text, guard) => expect(scan(text).imports.at(-1)).toMatchObject({ module: 'a', ...guard }))

test.each([
  ['import_module(name)', ['']],
  ['__import__("db_" + name)', ['db_']],
  ['import_module(f"a.b.{name}")', ['a.b.']],
  ['import_module(f".{name}", "a")', ['']],
  ['import_module(f"{__name__}.{name}")', []],
  ['import_module(name, package=here)', []],
  ['def import_module(name): pass', []]
])('computed name in %j', (text, prefixes) => expect(scan(text).computed.map(({ prefix }) => prefix)).toEqual(prefixes))

describe('notebooks', () => {
  const cells = [
    { cell_type: 'markdown', metadata: { source: 'elsewhere' }, source: ['import no'] },
    { cell_type: 'code', source: ['if x:\n', '  !ls \\\n', "  it's\n", 'y = (1\n', '%z)\n', 'import a'] },
    { cell_type: 'code', source: ['%time import b\n', 'len?'] }
  ]

  test('positions are those of the file', () => {
    const text = JSON.stringify({ cells }, null, 1)
    const at = ({ line }) => text.split('\n')[line - 1]
    const [first, second] = scan(text, 'n.ipynb').imports
    expect(at(first).slice(first.column - 1)).toBe('import a"')
    expect(at(second)).toContain('%time import b')
    expect(readNotebook(text).code.split('\n')[first.line - 1]).toBe('import a')
  })

  test('on one line, and in the format before version 4', () => {
    expect(scan(JSON.stringify({ cells }), 'n.ipynb').imports.map(({ line }) => line)).toEqual([1, 1])
    const old = { worksheets: [{ cells: [{ cell_type: 'code', input: ['import a'] }] }] }
    expect(modules(JSON.stringify(old), 'n.ipynb')).toEqual(['a'])
  })

  test('other JSON is refused', () => expect(() => scan('[]', 'n.ipynb')).toThrow('not a Jupyter notebook'))
})

test("agrees with CPython's ast on a sample of the standard library", () => {
  const { imports, disagreements } = compareWithAst('python3', [], 200)
  expect(disagreements).toEqual([])
  expect(imports).toBeGreaterThan(500)
}, 120_000)
