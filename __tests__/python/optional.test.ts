import { describe, expect, test } from '@jest/globals'
import { brief, checkFiles } from '../support/project.js'

const library = (tables = '', runtime = '') =>
  `[build-system]\nrequires = ["hatchling"]\n[project]\nname = "acme"\ndependencies = [${runtime}]\n${tables}`

/** Three optional packages, and a core of twenty modules. */
const large = (files, runtime = '') => ({
  'pyproject.toml': library('[project.optional-dependencies]\nfast = ["orjson", "ujson", "msgpack"]', runtime),
  'acme/__init__.py': 'from . import core',
  'acme/core.py': '',
  'acme/codecs.py': 'import orjson, ujson, msgpack',
  ...Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`acme/part${index}.py`, ''])),
  ...files
})

const onDemand = (module) => `def run():\n    import ${module}\n`
const GUARDED = 'try:\n    import orjson\nexcept ImportError:\n    pass'
const findingsOf = async (files) => brief(await checkFiles(files))

describe('an import on demand', () => {
  test('is an error where nothing shows the package to be optional', async () => {
    const files = { 'pyproject.toml': library(), 'acme/__init__.py': onDemand('yaml') }
    expect(await findingsOf(files)).toEqual(['error missing PyYAML .'])
  })

  test('is a warning where another file tests for the package', async () => {
    const files = {
      'requirements.txt': '',
      'main.py': onDemand('yaml'),
      'checks.py': 'try:\n    import yaml\nexcept ImportError:\n    pass'
    }
    expect(await findingsOf(files)).toEqual(['warning missing PyYAML .'])
  })

  test('of a dev package is a warning in a library with an optional package, and elsewhere only for a tool', async () => {
    const code = onDemand('yaml, ptpython')
    const manifest = library('[dependency-groups]\ndev = ["PyYAML", "ptpython"]')
    const plain = { 'pyproject.toml': manifest, 'acme/__init__.py': code }
    expect(await findingsOf(plain)).toEqual([
      'error should-be-runtime PyYAML .',
      'warning should-be-runtime ptpython .'
    ])
    expect((await findingsOf({ ...plain, 'acme/codecs.py': GUARDED })).sort()).toEqual([
      'warning should-be-runtime PyYAML .',
      'warning should-be-runtime ptpython .'
    ])
    const app = { 'requirements.txt': '', 'requirements-dev.txt': 'PyYAML\nptpython', 'main.py': code }
    expect(await findingsOf(app)).toEqual(['error should-be-runtime PyYAML .', 'warning should-be-runtime ptpython .'])
  })

  test('is an error in the core of a library with optional packages, where nothing shows this one to be one', async () => {
    const files = large({ 'acme/core.py': onDemand('yaml'), 'acme/__init__.py': 'from .core import run' })
    expect(await findingsOf(files)).toEqual(['error missing PyYAML .'])
  })

  test.each([
    ['advice to install it', { 'acme/core.py': `${onDemand('yaml')}run()`, 'README.md': 'Run `pip install pyyaml`.' }],
    ['a check by its name', { 'acme/core.py': `@requires("yaml")\n${onDemand('yaml')}` }],
    ['a function for it', { 'acme/core.py': 'def to_yaml():\n    import yaml\nto_yaml()' }]
  ])('is a warning in such a library with %s', async (_, files) => {
    expect(await findingsOf(large(files))).toEqual(['warning missing PyYAML .'])
  })

  test.each([
    ['yaml', 'error'],
    ['yaml, arrow, humanize', 'warning']
  ])('of %s, in a module that no entry loads, gives findings of level %s', async (modules, level) => {
    const files = large({ 'acme/part1.py': onDemand(modules), 'acme/part2.py': 'from .part1 import run' })
    expect(await findingsOf(files)).toContain(`${level} missing PyYAML .`)
  })

  test('stays an error for a package that every installation has', async () => {
    const files = large({ 'acme/core.py': `import requests\n${onDemand('urllib3')}` }, '"requests"')
    expect(await findingsOf(files)).toEqual(['error missing urllib3 .'])
  })
})

describe('in a library with optional packages, an import on loading', () => {
  test('is an error in any module, unless that is named after the package', async () => {
    expect(await findingsOf(large({ 'acme/tags.py': 'import jinja2' }))).toEqual(['error missing Jinja2 .'])
    expect(await findingsOf(large({ 'acme/jinja2_tags.py': 'import jinja2' }))).toEqual(['warning missing Jinja2 .'])
  })

  test('is an error once the core loads that module', async () => {
    const files = large({
      'acme/jinja2_tags.py': 'import jinja2',
      'acme/core.py': 'from acme.jinja2_tags import render'
    })
    expect(await findingsOf(files)).toEqual(['error missing Jinja2 .'])
  })

  test('is an error once much of the library loads that module', async () => {
    const users = Array.from({ length: 15 }, (_, index) => [
      `acme/views/view${index}.py`,
      'from acme import jinja2_tags'
    ])
    const files = large({ 'acme/jinja2_tags.py': 'import jinja2', ...Object.fromEntries(users) })
    expect(await findingsOf(files)).toEqual(['error missing Jinja2 .'])
  })

  test("is a warning beside an extra's package that may bring it in", async () => {
    const files = {
      'pyproject.toml': library('[project.optional-dependencies]\nplot = ["zzplot"]'),
      'acme/__init__.py': ''
    }
    expect(await findingsOf({ ...files, 'acme/draw.py': 'import zzplot, yaml' })).toEqual(['warning missing PyYAML .'])
  })

  test('is an error once a command loads that module', async () => {
    const files = large({ 'acme/jinja2_tags.py': 'import jinja2', 'acme/__main__.py': 'from . import jinja2_tags' })
    expect(await findingsOf(files)).toEqual(['error missing Jinja2 .'])
  })
})

test.each([
  ['t/helpers.py', 'warning missing-dev PyYAML .'],
  ['web/pages/lib/__init__.py', 'warning missing PyYAML .'],
  ['acme/release_funds.py', 'error missing PyYAML .'],
  ['worker/__init__.py', 'warning missing PyYAML .']
])('beside the package of a library, an import in %s gives %s', async (file, finding) => {
  expect(await findingsOf({ 'pyproject.toml': library(), 'acme/__init__.py': '', [file]: 'import yaml' })).toEqual([
    finding
  ])
})

test('an undescribed fork provides the modules of the package that it is named after', async () => {
  expect(await findingsOf({ 'requirements.txt': 'python-dateutil9', 'main.py': 'import dateutil' })).toEqual([])
})

test('a package that the build configuration leaves out may not ship', async () => {
  const files = {
    'pyproject.toml': library('[tool.setuptools.packages.find]\ninclude = ["acme*"]'),
    'acme/__init__.py': '',
    'acme_cli/__init__.py': 'import click',
    'chores/__init__.py': 'import yaml, chores.more'
  }
  expect(await findingsOf(files)).toEqual(['error missing click .', 'warning missing PyYAML .'])
})

describe("an app's module", () => {
  const guarded = 'try:\n    import mail\nexcept ImportError:\n    mail = None'
  const app = (files) => ({ 'requirements.txt': '', 'mail.py': 'import codec', 'codec.py': 'import yaml', ...files })

  test('may need what it likes when every way to it is guarded', async () => {
    expect(await findingsOf(app({ 'main.py': guarded }))).toEqual(['warning missing PyYAML .'])
  })

  test.each(['import codec', onDemand('mail')])('needs its packages when another file says %j', async (code) => {
    expect(await findingsOf(app({ 'main.py': guarded, 'jobs.py': code }))).toEqual(['error missing PyYAML .'])
  })

  test('may leave a development aid out of production when it is loaded on demand', async () => {
    const files = { 'requirements.txt': '', 'main.py': onDemand('seed'), 'seed.py': 'import faker' }
    expect(await findingsOf(files)).toEqual(['warning missing Faker .'])
  })

  test('in bin/ may be a script for maintainers when its package is a dev one', async () => {
    const files = { 'requirements.txt': '', 'requirements-dev.txt': 'PyYAML', 'shop/__init__.py': '' }
    expect(await findingsOf({ ...files, 'bin/compare.py': 'import yaml' })).toEqual([
      'warning should-be-runtime PyYAML .'
    ])
  })
})

test('a part cannot declare the package that requires it', async () => {
  const files = {
    'whole/pyproject.toml': library('', '"acme-part"'),
    'whole/acme/__init__.py': 'import acme_part',
    'part/pyproject.toml': library().replace('acme', 'acme-part'),
    'part/acme_part/__init__.py': 'import acme'
  }
  expect(await findingsOf(files)).toEqual(['warning missing acme part'])
})

test.each([
  ['Dockerfile', 'RUN pip install --no-cache-dir "PyYAML>=6" -r requirements.txt', 'warning'],
  ['docker/Dockerfile.gpu', 'RUN python -m pip install pyyaml', 'warning'],
  ['Dockerfile.dev', 'RUN pip install pyyaml', 'error'],
  ['Dockerfile', 'RUN apt-get install pyyaml', 'error']
])('with a %s that says %s, an undeclared package gives a finding of level %s', async (file, line, level) => {
  const files = { 'requirements.txt': '', 'main.py': 'import yaml', [file]: `FROM python\n${line}` }
  expect(await findingsOf(files)).toEqual([`${level} missing PyYAML .`])
})

test.each([
  ['heroku', 'warning'],
  ['production', 'error']
])('settings/%s.py gives a finding of level %s', async (name, level) => {
  const files = { 'requirements.txt': '', [`site/settings/${name}.py`]: 'import yaml' }
  expect(await findingsOf(files)).toEqual([`${level} missing PyYAML .`])
})

test.each(['util.py', 'hooks/__init__.py'])('%s beside src/ may not ship', async (file) => {
  const files = { 'pyproject.toml': library(), 'src/acme/__init__.py': 'import importlib.util', [file]: 'import yaml' }
  expect(await findingsOf(files)).toEqual(['warning missing PyYAML .'])
})

test("a site's app ships whatever its name, also when the site is built as a package", async () => {
  const files = { 'pyproject.toml': library(), 'manage.py': '', 'examples/apps.py': 'import yaml' }
  expect(await findingsOf(files)).toEqual(['error missing PyYAML .'])
})

test("a package's guard around its own module holds for those who take the module from it", async () => {
  const files = {
    'requirements.txt': '',
    'main.py': 'from services import mail',
    'services/__init__.py': 'try:\n    from . import mail\nexcept ImportError:\n    mail = None',
    'services/mail.py': 'import yaml'
  }
  expect(await findingsOf(files)).toEqual(['warning missing PyYAML .'])
})

test('a member stays a library when the group of the root only lists it', async () => {
  const files = {
    'pyproject.toml': '[dependency-groups]\nmain = ["acme"]\n[tool.uv.workspace]\nmembers = ["lib"]',
    'lib/pyproject.toml': library('[dependency-groups]\ndev = ["PyYAML"]'),
    'lib/acme/__init__.py': onDemand('yaml'),
    'lib/acme/codecs.py': GUARDED
  }
  expect(await findingsOf(files)).toContain('warning should-be-runtime PyYAML lib')
})

test('a reloader that is declared for development and imported on demand may be left out', async () => {
  const files = { 'requirements.txt': '', 'requirements-dev.txt': 'watchfiles', 'main.py': onDemand('watchfiles') }
  expect(await findingsOf(files)).toEqual(['warning should-be-runtime watchfiles .'])
})
