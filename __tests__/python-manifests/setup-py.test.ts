import { expect, test } from '@jest/globals'
import { lines, survey } from './support.js'

const read = (script) =>
  survey({
    'setup.py': `import os\nfrom pathlib import Path\nfrom setuptools import setup\n${script}\n`,
    'deps/x.txt': 'a\nb\n'
  })

test.each([
  'setup(install_requires=["a"] + ["b"])',
  'base = ["a"]\nsetup(install_requires=[*base, f"b>={os.environ[\'V\']}"])',
  'r = ["a"]\nif os.name == "nt":\n    r += ["b"]\nsetup(install_requires=r)',
  'if os.name == "nt":\n    r = ["a"]\nelse:\n    r = ["b"]\nsetup(install_requires=r)',
  'k = dict(name="x", install_requires=["a"])\nk["install_requires"].append("b")\nsetup(**k)',
  'setup(install_requires="a b".split())',
  'setup(install_requires=["%s==1" % n for n in ("a", "b")])',
  'setup(install_requires=["a"], extras_require={":python_version<\'3\'": ["b"]})',
  'def main():\n    setup(install_requires=["a", "b"])',
  'setup(install_requires=open("deps/x.txt").read().splitlines())',
  'setup(install_requires=(Path(__file__).parent / "deps" / "x.txt").read_text().split("\\n"))',
  'def read(*p):\n    return open(os.path.join(os.path.dirname(__file__), *p)).read()\nsetup(install_requires=read("deps", "x.txt"))',
  'def each(n):\n    for l in open("deps/{}.txt".format(n)):\n        yield l.strip()\nsetup(install_requires=list(each("x")))',
  'from pip.req import parse_requirements\nsetup(install_requires=[str(r.req) for r in parse_requirements("deps/x.txt")])',
  'try:\n    r = open("deps/x.txt").readlines()\nexcept OSError:\n    r = []\nsetup(install_requires=r)'
])('follows %j', (script) => {
  const { declared, project } = read(script)
  expect([declared(), project.incomplete]).toEqual([['runtime a', 'runtime b'], undefined])
})

test.each([
  ['from acme import DEPS\nsetup(install_requires=DEPS)', '`setup.py` computes `install_requires`'],
  [
    'import json\nsetup(install_requires=json.load(open("deps.json"))["run"])',
    '`setup.py` computes `install_requires`'
  ],
  ['setup(extras_require=find_extras())', '`setup.py` computes `extras_require`'],
  ['setup(**load())', '`setup.py` computes the arguments of `setup()`'],
  [`r = "a"\n${'r += r\n'.repeat(60)}setup(install_requires=r)`, expect.stringContaining('`setup.py`')],
  [
    `r = list("ab".split("a"))\nx = [1 ${'for a in r '.repeat(60)}]\nsetup(install_requires=[])`,
    expect.stringContaining('too involved')
  ]
])('says that %j is not read in full', (script, cause) => {
  expect(read(script).project.incomplete).toEqual(cause)
})

test('leaves an entry in its own extra when another gathers them all', () => {
  const script = 'e = {"s3": ["a"], "test": ["b"]}\ne["all"] = sum(e.values(), [])\nsetup(extras_require=e)'
  expect(read(script).declared()).toEqual(['optional a', 'dev b'])
})

test('gives each line of a string its own range', () => {
  expect(read('setup(install_requires="""\n  a>=1\n  b\n""", tests_require=["c"])').entries()).toEqual([
    'a>=1',
    'b',
    '"c"'
  ])
})

test('reads the layout and the entry points', () => {
  const { project } = read(
    lines(
      'setup(name="acme", python_requires=">=3.9", package_dir={"": "lib"}, py_modules=["one"],',
      '  ext_modules=[Extension("acme._fast", [])], entry_points="[pytest11]\\nacme = acme.plugin")'
    )
  )
  expect(project).toMatchObject({
    name: 'acme',
    versions: { oldest: 309 },
    sourceRoots: ['lib'],
    modules: ['acme._fast', 'one']
  })
  expect(project.entryPoints).toMatchObject([{ group: 'pytest11', name: 'acme', target: 'acme.plugin' }])
})

test('names the line of a syntax error', () => {
  expect(read('setup(install_requires=["a"').problems()).toEqual([
    { file: 'setup.py', line: 4, message: 'invalid Python: a bracket is never closed', fatal: true }
  ])
})

test('does not take a module named setup.py for a manifest', () => {
  const { projects } = survey({ 'requirements.txt': '', 'app/setup.py': 'import django\ndjango.setup()\n' })
  expect(projects.map(({ id }) => id)).toEqual(['.'])
})
