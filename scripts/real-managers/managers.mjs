// For each package manager: a project that is in order, how it is locked, and its frozen install.
// `files` gets the registry's address and the project's folder, which is `.` unless it is a workspace's member.
import { ROLES } from './registry.mjs'

const { carrier, idle, dev, runtime } = ROLES
const MAIN = [carrier, runtime, idle]

function javascript(lock, frozen, extra = () => ({})) {
  const manifest = {
    name: 'app',
    version: '1.0.0',
    main: 'index.js',
    dependencies: Object.fromEntries(MAIN.map((name) => [name, '^1.0.0'])),
    devDependencies: { [dev]: '^1.0.0' }
  }
  return {
    ecosystem: 'npm',
    lock,
    frozen,
    files: (url, folder) => ({
      '.npmrc': `registry=${url}/npm/\naudit=false\nfund=false\nupdate-notifier=false\n`,
      'package.json': { name: 'root', private: true, workspaces: ['packages/*'] },
      [`${folder}/package.json`.replace('./', '')]: manifest,
      ...extra(url, folder)
    })
  }
}

const array = (names) => `[\n${names.map((name) => `    "${name}>=1",\n`).join('')}]`
const PROJECT = `[project]\nname = "app"\nversion = "1"\nrequires-python = ">=3.9"\ndependencies = ${array(MAIN)}\n`
const GROUPS = `[dependency-groups]\ndev = ${array([dev])}\n`

const uvIndexes = (url) => `
[[tool.uv.index]]
url = "${url}/public"
default = true

[[tool.uv.index]]
name = "private"
url = "${url}/private"
explicit = true
`
const UV_SOURCES = `[tool.uv.sources]\n${dev} = { index = "private" }\n${runtime} = { index = "private" }\n`

const poetrySources = (url) => `
[[tool.poetry.source]]
name = "public"
url = "${url}/public"

[[tool.poetry.source]]
name = "private"
url = "${url}/private"
priority = "explicit"
`
const POETRY_GROUP = `[tool.poetry.group.dev.dependencies]\n${dev} = { version = "^1", source = "private" }\n`

/** A manager without workspaces gets a folder of a larger repository. */
const inOwnFolder = (lock, frozen, files) => ({
  ecosystem: 'python',
  locksInMember: true,
  lock,
  frozen,
  files: (url, folder) =>
    Object.fromEntries(Object.entries(files(url)).map(([name, text]) => [`${folder}/${name}`, text]))
})

const compiled = (compile) =>
  inOwnFolder(
    ['requirements', 'requirements-dev']
      .map((name) => `${compile} --generate-hashes ${name}.in -o ${name}.txt`)
      .join(' && '),
    'uv venv && uv pip install --require-hashes -r requirements.txt -r requirements-dev.txt',
    (url) => ({
      'requirements.in': `--index-url ${url}/public\n${MAIN.join('\n')}\n`,
      'requirements-dev.in': `--index-url ${url}/public\n-c requirements.txt\n${dev}\n`
    })
  )

export const MANAGERS = {
  npm: javascript('npm install', 'npm ci'),
  pnpm: javascript('pnpm install', 'pnpm install --frozen-lockfile', (_, folder) =>
    folder === '.' ? {} : { 'pnpm-workspace.yaml': 'packages:\n  - packages/*\n' }
  ),
  yarn1: javascript('yarn install', 'yarn install --frozen-lockfile', (url) => ({
    '.yarnrc': `registry "${url}/npm/"\ndisable-self-update-check true\n`
  })),
  yarn4: javascript('yarn install', 'yarn install --immutable', (url) => ({
    'yarn.lock': '',
    '.yarnrc.yml': `npmRegistryServer: ${url}/npm\nunsafeHttpWhitelist: [127.0.0.1]\nnodeLinker: node-modules\nenableTelemetry: false\n`
  })),
  bun: javascript('bun install', 'bun install --frozen-lockfile'),
  uv: {
    ecosystem: 'python',
    lock: 'uv lock',
    frozen: 'uv sync --locked --all-packages',
    files: (url, folder) =>
      folder === '.'
        ? { 'pyproject.toml': [PROJECT, GROUPS, UV_SOURCES, uvIndexes(url)].join('\n') }
        : {
            'pyproject.toml': `[tool.uv.workspace]\nmembers = ["packages/*"]\n${uvIndexes(url)}\n${UV_SOURCES}`,
            [`${folder}/pyproject.toml`]: `${PROJECT}\n${GROUPS}`
          }
  },
  poetry: inOwnFolder('poetry lock', 'poetry check --lock && poetry install', (url) => ({
    'pyproject.toml': [
      PROJECT,
      '[tool.poetry]\npackage-mode = false\n',
      `[tool.poetry.dependencies]\n${runtime} = { source = "private" }\n`,
      POETRY_GROUP,
      poetrySources(url)
    ].join('\n')
  })),
  'poetry-tables': inOwnFolder('poetry lock', 'poetry check --lock && poetry install', (url) => ({
    'pyproject.toml': [
      '[tool.poetry]\npackage-mode = false\n',
      `[tool.poetry.dependencies]\npython = "^3.9"\n${carrier} = "^1"\n${runtime} = { version = "^1", source = "private" }\n${idle} = "^1"\n`,
      POETRY_GROUP,
      poetrySources(url)
    ].join('\n')
  })),
  pdm: inOwnFolder('pdm lock', 'pdm install --check', (url) => ({
    'pyproject.toml': [
      PROJECT,
      GROUPS,
      '[tool.pdm]\ndistribution = false\n',
      `[[tool.pdm.source]]\nname = "pypi"\nurl = "${url}/public"\n`,
      `[[tool.pdm.source]]\nname = "private"\nurl = "${url}/private"\ninclude_packages = ["${dev}", "${runtime}"]\n`
    ].join('\n')
  })),
  pipenv: inOwnFolder('pipenv lock', 'pipenv verify && pipenv sync --dev', (url) => ({
    Pipfile: [
      ...['public', 'private'].map(
        (name) => `[[source]]\nname = "${name}"\nurl = "${url}/${name}"\nverify_ssl = false\n`
      ),
      `[packages]\n${carrier} = "*"\n${runtime} = { version = "*", index = "private" }\n${idle} = "*"\n`,
      `[dev-packages]\n${dev} = { version = "*", index = "private" }\n`
    ].join('\n')
  })),
  'pip-tools': compiled('pip-compile'),
  'uv-pip': compiled('uv pip compile --universal --emit-index-url')
}
