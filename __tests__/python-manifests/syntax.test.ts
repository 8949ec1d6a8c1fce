import { expect, test } from '@jest/globals'
import { dottedName, parseModule, walk } from '../../src/python/source/syntax/index.js'

const parse = (text) => parseModule(text, 'x.py')

function nodesOf(text, kind) {
  const found = []
  walk(parse(text), (node) => (node.kind === kind && found.push(node) > 0 ? true : undefined))
  return found
}

test.each([
  'print "a", b\nexec code in scope\nx = `y` <> 0777L\n',
  'try:\n\tpass\nexcept E, e:\n\traise E, "m"\ndef f((a, b), c=1): pass\n',
  'type Pair[T] = tuple[T, T]\nclass A[T: int](B, metaclass=M): ...\n',
  'match x:\n    case {"a": [1, *rest]} as y if y: pass\n    case _: pass\nmatch = case(1)\n',
  'async def f(a, /, *, b: int = 1, **c) -> None:\n    async with (x as y, z):\n        await y\n',
  'try: pass\nexcept* A, B: pass\n',
  'x = f"{a["k"]!r:>{w}} {f"{b}"} {{}}" t"{c # note\n}"\n',
  'y = a[1:, ::2] if (n := g(*p, **q)) not in z else lambda *k, m=1: -m ** 2\n'
])('reads %j without a fault', (text) => {
  expect(parse(text).fault).toBeUndefined()
})

test('gives a function its decorators, parameters and block', () => {
  const [method] = nodesOf(
    'class T:\n    @pytest.mark.slow\n    def test(self, db, *, n=1):\n        a()\n    b = 1\n',
    'function'
  )
  expect(method.decorators.map(dottedName)).toEqual(['pytest.mark.slow'])
  expect(method.parameters.map(({ name, keywordOnly }) => [name, keywordOnly])).toEqual([
    ['self', false],
    ['db', false],
    ['n', true]
  ])
  expect(method.body).toHaveLength(1)
})

test('joins and decodes strings, and keeps their offsets', () => {
  expect(nodesOf('x = ("a\\n" r"\\n")', 'string')).toEqual([{ kind: 'string', value: 'a\n\\n', start: 5, end: 16 }])
})

test('splits an f-string into text and fields', () => {
  const [{ parts }] = nodesOf('f"db://{user}:{{x}}"', 'template')
  expect(parts.map((part) => part.value ?? part.name)).toEqual(['db://', 'user', ':{x}'])
})

test('reads on after a bracket that is never closed', () => {
  const module = parse('x = g(1,\ndef f(): pass\n')
  expect(module.fault).toEqual({ offset: 5, cause: 'a bracket is never closed' })
  expect(module.body.map(({ kind }) => kind)).toEqual(['assignment', 'function'])
})

test.each(['(', 'not ', 'f"{', 'lambda:', '[x for x in '])('refuses %j nested beyond the limit', (opening) => {
  expect(() => parse(opening.repeat(20_000))).toThrow('nested more than')
})

test('walks a chain that is longer than the stack is deep', () => {
  expect(nodesOf(`x = ${'a + '.repeat(30_000)}a`, 'binary')).toHaveLength(30_000)
})
