// Python projects, each with every lock file and list that a manager can write for it.

const toml = (...lines) => `${lines.join('\n')}\n`
const project = (name, dependencies, ...more) =>
  toml(
    '[project]',
    `name = "${name}"`,
    'version = "1.0"',
    'requires-python = ">=3.9,<4"',
    `dependencies = ${JSON.stringify(dependencies)}`,
    ...more
  )

/** A folder with an extra that names its other extras. */
const KIT = {
  'libs/tools/pyproject.toml': project(
    'kit',
    ['six==1.17.0'],
    'description = "Tools"',
    '[project.optional-dependencies]',
    'all = ["kit[web]"]',
    'web = ["idna==3.10"]',
    '[build-system]',
    'requires = ["flit-core"]',
    'build-backend = "flit_core.buildapi"'
  ),
  'libs/tools/kit/__init__.py': 'import six\n'
}

/** An extra of a published package, and a package in two versions. */
const PUBLISHED = [
  'httpcore[socks]==1.0.9',
  "mdurl==0.1.1; python_version < '3.10'",
  "mdurl==0.1.2; python_version >= '3.10'"
]
const GROUPS = ['[dependency-groups]', 'lint = ["pyproject-hooks==1.2.0"]', 'prod = ["wsproto==1.2.0"]']

const app = (kit, ...more) => ({ 'pyproject.toml': project('app', [...PUBLISHED, kit], ...GROUPS, ...more), ...KIT })
const UV = app(
  'kit[all]',
  '[tool.uv.workspace]',
  'members = ["libs/*"]',
  '[tool.uv.sources]',
  'kit = { workspace = true }'
)
const POETRY = app(
  'kit[all]',
  '[tool.poetry]',
  'package-mode = false',
  '[tool.poetry.dependencies]',
  'kit = { path = "libs/tools", develop = true }'
)
const PDM = app('kit[all] @ file:///${PROJECT_ROOT}/libs/tools', '[tool.pdm]', 'distribution = false')
const PDM_LOCK = 'pdm lock --python "<3.10" && pdm lock --python ">=3.10" --append'
const PIPENV = {
  Pipfile: toml(
    '[packages]',
    'httpcore = { version = "==1.0.9", extras = ["socks"] }',
    'kit = { path = "libs/tools", editable = true, extras = ["all"] }'
  ),
  ...KIT
}
const LISTED = { 'requirements.in': toml(...PUBLISHED, '-e ./libs/tools[all]'), ...KIT }

const CONFLICTS = {
  'pyproject.toml': project(
    'app',
    [],
    '[dependency-groups]',
    'old = ["httpcore==1.0.5", "h11==0.13.0"]',
    'new = ["httpcore==1.0.5", "h11==0.14.0"]',
    '[tool.uv]',
    'conflicts = [[{ group = "old" }, { group = "new" }]]'
  )
}

/** Poetry installs nothing that only its own table names, unless `[project]` leaves the list to it. */
const poetryTable = (...lines) => ({
  'pyproject.toml': toml(
    '[project]',
    'name = "app"',
    'version = "1.0"',
    'requires-python = ">=3.9"',
    ...lines,
    '[tool.poetry.dependencies]',
    'six = "1.17.0"'
  )
})

const LIST = 'requirements.txt'
const made = (files, command, ...outputs) => ({ files, command, outputs })

/** Version 0.17 of `httpcore` brings `sniffio` in, and version 1 does not. `trio` does too. */
function update(stage, version, dev = []) {
  const pin = `httpcore==${version}`
  const pyproject = { 'pyproject.toml': project('app', [pin], '[dependency-groups]', `dev = ${JSON.stringify(dev)}`) }
  const pipfile = toml(
    '[packages]',
    `httpcore = "==${version}"`,
    '[dev-packages]',
    ...dev.map((name) => `${name} = "*"`)
  )
  const locks = {
    [`${stage}.uv`]: made(pyproject, 'uv lock', 'uv.lock'),
    [`${stage}.poetry`]: made(pyproject, 'poetry lock', 'poetry.lock'),
    [`${stage}.pdm`]: made(pyproject, 'pdm lock', 'pdm.lock'),
    [`${stage}.pipenv`]: made({ Pipfile: pipfile }, 'pipenv lock', 'Pipfile.lock')
  }
  const lists = {
    [`${stage}.uv-export`]: made(pyproject, `uv export -o ${LIST}`, LIST),
    [`${stage}.uv-pylock`]: made(pyproject, 'uv export -o pylock.toml', 'pylock.toml'),
    [`${stage}.poetry-export`]: made(pyproject, `poetry lock && poetry export -o ${LIST}`, LIST, 'poetry.lock'),
    [`${stage}.pip-compile`]: made({ 'requirements.in': toml(pin) }, 'pip-compile --strip-extras requirements.in', LIST)
  }
  return dev.length > 0 ? locks : { ...locks, ...lists }
}

export const pythonFixtures = {
  ...update('before', '0.17.3'),
  ...update('after', '1.0.9'),
  ...update('dev-only', '1.0.9', ['trio']),
  'app.uv': made(UV, 'uv lock', 'uv.lock'),
  'app.uv-export': made(UV, `uv export -o ${LIST}`, LIST),
  'app.uv-pylock': made(UV, 'uv export -o pylock.toml', 'pylock.toml'),
  'app.uv-compile': made(LISTED, `uv pip compile --universal --python-version 3.9 requirements.in -o ${LIST}`, LIST),
  'app.pip-compile': made(LISTED, 'pip-compile --no-strip-extras --annotation-style line requirements.in', LIST),
  'app.poetry': made(POETRY, 'poetry lock', 'poetry.lock'),
  'app.poetry-export': made(POETRY, `poetry lock && poetry export -o ${LIST}`, LIST),
  'app.pdm': made(PDM, PDM_LOCK, 'pdm.lock'),
  'app.pdm-export': made(PDM, `${PDM_LOCK} && pdm export --no-hashes -o ${LIST}`, LIST),
  'app.pdm-pylock': made(PDM, `${PDM_LOCK} && pdm export -f pylock -o pylock.toml`, 'pylock.toml'),
  'app.pipenv': made(PIPENV, 'pipenv lock', 'Pipfile.lock'),
  'app.pipenv-export': made(PIPENV, `pipenv lock && pipenv requirements > ${LIST}`, LIST),
  'group.uv-compile': made(UV, 'uv pip compile --group prod -o requirements-prod.txt', 'requirements-prod.txt'),
  'group.uv-compile-bare': made(
    UV,
    'uv pip compile --no-annotate --group prod -o requirements-prod.txt',
    'requirements-prod.txt'
  ),
  'group.uv-export': made(UV, 'uv export --only-group prod -o requirements-prod.txt', 'requirements-prod.txt'),
  'group.poetry-export': made(
    POETRY,
    'poetry lock && poetry export --only prod -o requirements-prod.txt',
    'requirements-prod.txt'
  ),
  'group.pdm-export': made(
    PDM,
    `${PDM_LOCK} && pdm export --no-default -G prod -o requirements-prod.txt`,
    'requirements-prod.txt'
  ),
  'excludes.uv-compile': made(
    {
      'requirements/base.in': 'httpcore==1.0.9\n',
      'requirements/skip.txt': 'certifi\n',
      'requirements/force.txt': 'h11==0.14.0\n'
    },
    'uv pip compile requirements/base.in --excludes requirements/skip.txt --overrides requirements/force.txt -o requirements/base.txt',
    'requirements/base.txt'
  ),
  'conflicts.uv': made(CONFLICTS, 'uv lock', 'uv.lock'),
  'table.poetry-beside-list': made(poetryTable('dependencies = ["idna==3.10"]'), 'poetry lock', 'poetry.lock'),
  'table.poetry-beside-empty-list': made(poetryTable('dependencies = []'), 'poetry lock', 'poetry.lock'),
  'table.poetry-beside-extras': made(
    poetryTable('optional-dependencies.web = ["idna==3.10"]'),
    'poetry lock',
    'poetry.lock'
  ),
  'table.poetry-group': made(
    poetryTable(
      '[dependency-groups]',
      'dev = ["idna==3.10"]',
      '[tool.poetry.group.dev.dependencies]',
      'mdurl = "0.1.2"'
    ),
    'poetry lock',
    'poetry.lock'
  ),
  'table.poetry-dynamic-extras': made(
    poetryTable('dependencies = ["idna==3.10"]', 'dynamic = ["optional-dependencies"]'),
    'poetry lock',
    'poetry.lock'
  ),
  'table.poetry-dynamic': made(
    poetryTable('dynamic = ["dependencies"]', 'optional-dependencies.web = ["idna==3.10"]'),
    'poetry lock',
    'poetry.lock'
  )
}
