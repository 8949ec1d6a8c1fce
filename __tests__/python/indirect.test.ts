import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { FileError } from '../../src/errors.js'
import { featuresNear } from '../../src/python/uses/implied/features.js'
import { occurrencesIn } from '../../src/python/source/occurrences.js'
import { settingsIn } from '../../src/python/uses/implied/settings.js'
import { fuzzOptions } from '../support/fuzz.js'
import { brief, checkFiles } from '../support/project.js'

const findings = async (requirements, files) =>
  brief(await checkFiles({ 'requirements.txt': requirements.replaceAll(' ', '\n'), ...files }))

describe('features', () => {
  const form = 'from fastapi import Form\n\ndef join(name=Form()): ...\n'

  test.each([
    ['a release that installs the parser', 'fastapi==0.111.1', form, []],
    ['a later release', 'fastapi==0.112.0', form, ['error missing python-multipart .']],
    ['a package that brings the parser', 'fastapi gradio', `import gradio\n${form}`, []],
    ['a guarded library', 'fastapi', 'try:\n  import fastapi\nexcept ImportError:\n  pass\nx = fastapi.Form()', []],
    ['a class of the same name', 'fastapi', 'import fastapi\nfrom .forms import Form\nx = Form()', []],
    ['an old test client', 'fastapi<0.80', 'from fastapi.testclient import TestClient', []],
    ['a branch', 'pandas', 'import pandas\nif x:\n  pandas.read_feather(x)', ['warning missing pyarrow .']],
    [
      'the main guard',
      'pandas',
      'import pandas\nif __name__ == "__main__":\n  pandas.read_feather(x)',
      ['error missing pyarrow .']
    ],
    ['a method of the class itself', 'pandas', 'import pandas\ndef save(self):\n  self.to_excel()', []],
    [
      'a writer with an engine',
      'pandas',
      'import pandas\nframe.to_excel(pandas.ExcelWriter(x, engine="xlsxwriter"))',
      ['error missing XlsxWriter .']
    ],
    ['a computed engine', 'pandas pyxlsb', 'import pandas\npandas.read_excel(x, **options)', []],
    [
      'the built-in parser',
      'beautifulsoup4 lxml',
      'import bs4\nbs4.BeautifulSoup(x, "html.parser")',
      ['error unused lxml .']
    ],
    ['the best parser', 'beautifulsoup4 lxml', 'import bs4\nbs4.BeautifulSoup(x)', []],
    ['the XML parser', 'beautifulsoup4', 'import bs4\nbs4.BeautifulSoup(x, "xml")', ['error missing lxml .']],
    [
      'a parser that is a parameter',
      'beautifulsoup4',
      'import bs4\ndef f(x, p="lxml"):\n  bs4.BeautifulSoup(x, p)',
      []
    ],
    [
      'the class of the project',
      'pandas',
      'import pandas\nclass A:\n  def to_markdown(self): ...\nA().to_markdown()',
      []
    ],
    [
      'a frame beside such a class',
      'pandas',
      'import pandas\nclass A:\n  def to_markdown(self): ...\npandas.DataFrame().head().to_markdown()',
      ['error missing tabulate .']
    ],
    [
      'a method without its library',
      'pandas',
      'import pandas\nimport sheets\nsheets.to_markdown()',
      ['error missing sheets .']
    ],
    [
      'a test for the package',
      'pandas',
      'import pandas\ntry:\n  import tabulate\nexcept ImportError:\n  pass\nx.to_markdown()',
      []
    ],
    ['a question about the package', 'pandas', 'import pandas\nif HAS_TABULATE:\n  x.to_markdown()', []],
    ['a caught import', 'pandas', 'import pandas\ntry:\n  x.to_markdown()\nexcept ImportError:\n  pass', []],
    [
      'another handler',
      'pandas',
      'import pandas\ntry:\n  x.to_markdown()\nexcept KeyError:\n  pass',
      ['error missing tabulate .']
    ],
    [
      'a caught parser',
      'beautifulsoup4',
      'import bs4\ntry:\n  bs4.BeautifulSoup(x, "lxml")\nexcept bs4.FeatureNotFound:\n  pass',
      []
    ],
    [
      'a name for types alone',
      'sqlalchemy',
      'import sqlalchemy\nif TYPE_CHECKING:\n  from sqlalchemy.ext.asyncio import AsyncSession\nx: AsyncSession',
      []
    ],
    [
      'a handler that raises again',
      'PyJWT',
      'import jwt\ntry:\n  jwt.decode(x, key, ["RS256"])\nexcept Exception:\n  raise Denied()',
      ['error missing cryptography .']
    ],
    [
      'a handler of everything',
      'pandas',
      'import pandas\ntry:\n  x.to_markdown()\nexcept Exception as e:\n  log(e)',
      ['warning missing tabulate .']
    ],
    [
      'a bare handler',
      'pandas',
      'import pandas\ntry:\n  x.to_markdown()\nexcept:\n  pass',
      ['warning missing tabulate .']
    ],
    ['a shared secret', 'PyJWT', 'import jwt\njwt.decode(x, key, ["HS256", "RS256"])', []],
    [
      'a public key',
      'PyJWT',
      'import jwt\nALG = "ES256"\njwt.decode(x, key, algorithms=[ALG])',
      ['error missing cryptography .']
    ],
    ['the extra for keys', 'PyJWT[crypto]', 'import jwt\njwt.PyJWKClient(url)', []],
    ['the other library of that name', 'python-jose', 'from jose import jwt\njwt.encode(x, key, "RS256")', []],
    ['a switch that is on', 'httpx', 'import httpx\nhttpx.Client(http2=True)', ['error missing h2 .']],
    ['a switch that is off', 'httpx h2', 'import httpx\nhttpx.Client(http2=False)', []],
    ['a local file', 'pandas', 'import pandas\npandas.read_csv("s3.csv")', []],
    ['a bucket', 'pandas', 'import pandas\npandas.read_csv(f"s3://{bucket}/a.csv")', ['error missing s3fs .']],
    [
      'two packages',
      'gql',
      'import gql.transport.requests',
      ['error missing requests .', 'error missing requests-toolbelt .']
    ],
    [
      'a library in a namespace',
      'google-cloud-bigquery pandas',
      'import pandas\nfrom google.cloud import bigquery\nrows.to_dataframe()',
      ['error missing db-dtypes .']
    ],
    [
      'what spares one library only',
      'pandas<2 fastapi',
      'import pandas\nimport fastapi.templating\nx.to_latex()',
      ['error missing Jinja2 .']
    ],
    [
      'an old default driver',
      'sqlalchemy==2.0.30',
      'import sqlalchemy\nsqlalchemy.create_engine("postgresql://")',
      ['error missing psycopg2-binary .']
    ],
    [
      'a new default driver',
      'sqlalchemy',
      'import sqlalchemy\nsqlalchemy.create_engine("postgresql://")',
      ['error missing psycopg .']
    ]
  ])('%s', async (_, requirements, source, expected) => {
    expect(await findings(requirements, { 'main.py': source })).toEqual(expected)
  })

  test.each([
    ['==2.0.36', false],
    ['>=1.4,<2.1', false],
    ['<2', false],
    ['<=2.0.9', false],
    ['~=2.0.30', false],
    ['==2.0.*', false],
    ['~=2.0', true],
    ['==2.*', true],
    ['>=1.4,!=2.0.1', true],
    ['<2.1.3', true],
    ['', true]
  ])('sqlalchemy%s may be a release that leaves greenlet out: %s', async (spec, isMissing) => {
    const found = await findings(`sqlalchemy${spec}`, { 'main.py': 'import sqlalchemy.ext.asyncio' })
    expect(found).toEqual(isMissing ? ['error missing greenlet .'] : [])
  })

  test('a backend that is declared for development is needed in production', async () => {
    const files = { 'requirements-dev.txt': 'python-multipart', 'main.py': form }
    expect(await findings('fastapi', files)).toEqual(['error should-be-runtime python-multipart .'])
  })

  test('a library leaves the backends of an optional host to its users', async () => {
    const report = await checkFiles({
      'pyproject.toml': '[project]\nname = "acme"\n[project.optional-dependencies]\nweb = ["fastapi"]\n',
      'acme/web.py': form
    })
    expect(brief(report)).toEqual([])
  })

  test("the advice is the library's own extra, where it has one for the feature", async () => {
    const { findings } = await checkFiles({
      'requirements.txt': 'PyJWT',
      'main.py': 'import jwt\njwt.PyJWKClient(url)'
    })
    expect(findings[0].mend.advice).toContain('crypto]')
  })

  test('a finding stands at the feature and names it', async () => {
    const { findings } = await checkFiles({ 'requirements.txt': 'fastapi', 'main.py': form })
    expect(findings[0].locations).toEqual([{ file: 'main.py', line: 3, column: 15 }])
    expect(findings[0].summary).toContain('uses `fastapi.Form`')
  })

  test("a file named settings in another kind of project is not Django's", async () => {
    expect(await findings('', { 'settings.py': 'MIDDLEWARE = ["whitenoise.middleware.X"]' })).toEqual([])
  })
})

test('long lines and tangled commands are read to their end', async () => {
  const files = {
    'main.py': `import pandas\nx = {"${'k'.repeat(100_000)}": [${'"a",'.repeat(20_000)} "msgpack"]}`,
    'start.sh': `${'$A -m $A -- '.repeat(200)}\n${'python'.repeat(20_000)}!x\nhuey_consumer`
  }
  expect(await findings('pandas msgpack huey', files)).toEqual([])
})

describe('installed metadata', () => {
  const installed = (name, entryPoints) => ({
    [`.venv/lib/python3.12/site-packages/${name}-1.0.dist-info/METADATA`]: `Name: ${name}\nVersion: 1.0\n`,
    [`.venv/lib/python3.12/site-packages/${name}-1.0.dist-info/top_level.txt`]: name,
    [`.venv/lib/python3.12/site-packages/${name}-1.0.dist-info/entry_points.txt`]: entryPoints
  })

  test('gives commands and plugins that no row knows', async () => {
    const files = {
      '.venv/pyvenv.cfg': 'home = /usr/bin\n',
      ...installed('acmeserver', '[console_scripts]\nlaunch = acmeserver:main\n'),
      ...installed('acmedialect', '[sqlalchemy.dialects]\nacme = acmedialect:Dialect\n'),
      ...installed('acmeidle', '[console_scripts]\nidle = acmeidle:main\n'),
      Procfile: 'web: launch',
      'main.py': 'import sqlalchemy'
    }
    expect(await findings('sqlalchemy acmeserver acmedialect acmeidle', files)).toEqual(['error unused acmeidle .'])
  })
})

describe('the occurrences of a file', () => {
  test('labels each string with what it stands under', () => {
    const { strings } = occurrencesIn('A = {"k": ["x", env("y")]}\nif c:\n  B.append(f"z{n}")\n"doc"')
    expect(strings.map(({ text, labels, inBlock }) => [text, labels.join(), inBlock])).toEqual([
      ['k', 'A', false],
      ['x', 'A,k', false],
      ['y', 'A,k,env()', false],
      ['z{}', 'B', true]
    ])
  })

  test('is made of any text, or refused', () => {
    const pieces = [
      ...['import pandas as pd\n', 'from fastapi import Form\n', 'pd.read_excel', 'Form', 'engine=', 'INSTALLED_APPS'],
      ...['extensions', 'DATABASES', '"ENGINE"', '"a.b"', 'f"{', '}"', '.append', 'if x:', 'try:', 'def f', 'lambda'],
      ...' |\n|\n  |(|)|[|]|{|}|,|:|=|+|*|.|"|#|\\'.split('|')
    ]
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' }), (parts) => {
        const text = parts.join('')
        try {
          const needs = [featuresNear('Form|read_excel'), settingsIn].flatMap((parse) => parse(text, 'settings.py'))
          for (const { line } of needs) expect(line).toBeLessThanOrEqual(text.split('\n').length)
        } catch (error) {
          if (!(error instanceof FileError)) throw error
        }
      }),
      fuzzOptions
    )
  })
})
