// Each manifest is written as a diff: `-` lines are only in the input, `+` lines only in the result.
import { expect, test } from '@jest/globals'
import { fixFiles } from '../support/fix.js'

const side = (diff, dropped) =>
  diff
    .split('\n')
    .slice(1)
    .filter((line) => !line.startsWith(dropped))
    .map((line) => line.slice(1))
    .join('\n')

const locked = (name, version) => `[[package]]\nname = "${name}"\nversion = "${version}"\n`
const LOCK = `version = 1\n${locked('pyyaml', '6.0.2')}${locked('pytest', '8.3.4')}`
const APP = { 'app.py': 'import flask, requests, yaml\n' }
const TESTS = { 'tests/test_app.py': 'import pytest\n' }

const CASES = {
  'a sorted requirements file': [
    'requirements.txt',
    APP,
    `
 # Web
 Flask==3.0.0  # keep
+PyYAML
-redis==5.0.0  # cache
 requests==2.32.0
 `
  ],
  'an unsorted one without a last newline': [
    'requirements.txt',
    APP,
    `
 --index-url https://example.com/simple
 requests
 flask
-redis>=5 \\
-  ; python_version > "3"
+PyYAML`
  ],
  'PEP 621, one entry a line': [
    'pyproject.toml',
    { ...APP, ...TESTS, 'uv.lock': LOCK },
    `
 [project]
 name = 'app'
 dependencies = [
   'flask ~= 3.0',  # web
-  'pytest ~= 8.0',  # runner
+  'PyYAML ~= 6.0.2',
   # HTTP
-  'requests ~= 2.0',
-  'toolz ~= 1.0'
+  'requests ~= 2.0'
 ]
+
+[dependency-groups]
+dev = [
+  'pytest ~= 8.0',  # runner
+]
 
 [tool.ruff]
 `
  ],
  'PEP 621 on one line, with extras for development': [
    'pyproject.toml',
    { ...APP, ...TESTS, 'uv.lock': LOCK },
    `
 [project]
 name = "app"
-dependencies = ["toolz", "flask>=3,<4"]
+dependencies = ["flask>=3,<4", "PyYAML>=6.0.2,<7", "requests[socks]>=2,<3"]
 [project.optional-dependencies]
 lint = ["ruff"]
-test = ["requests[socks]>=2,<3", "coverage>=7,<8"]
+test = ["coverage>=7,<8", "pytest>=8.3.4,<9"]
 `
  ],
  'PEP 621 without the key': [
    'pyproject.toml',
    { 'app.py': 'import yaml\n' },
    `
 [project]
 name = "app"
+dependencies = [
+    "PyYAML",
+]
 
 [project.urls]
 home = "https://example.com"
 `
  ],
  'Poetry 1': [
    'pyproject.toml',
    { ...APP, ...TESTS, 'poetry.lock': LOCK },
    `
 [tool.poetry]
 name = "app"
 
 [tool.poetry.dependencies]
 python = "^3.10"
 flask = { version = "^3.0", extras = ["async"] }
-pytest = "^8.0"
-redis = { version = "^5", optional = true }
+PyYAML = "^6.0.2"
 requests = "^2.0"
-[tool.poetry.dependencies.toolz]
-version = "^1"
 
 [tool.poetry.extras]
-cache = ["redis"]
+cache = []
+
+[tool.poetry.group.dev.dependencies]
+pytest = "^8.0"
 
 [build-system]
 requires = ["poetry-core"]
 `
  ],
  'Poetry 2, between its two notations': [
    'pyproject.toml',
    { ...APP, ...TESTS, 'poetry.lock': LOCK },
    `
 [project]
 name = "app"
 dependencies = [
     "flask (>=3.0.0,<4.0.0)",
-    "pytest (>=8.0.0,<9.0.0) ; python_version > '3'",
+    "PyYAML (>=6.0.2,<7)",
+    "requests[socks] >=2.31,<3",
 ]
 [tool.poetry.group.dev.dependencies]
 black = "^24"
-requests = { version = "^2.31", extras = ["socks"] }
+pytest = { version = ">=8.0.0,<9.0.0", markers = "python_version > '3'" }
 `
  ],
  PDM: [
    'pyproject.toml',
    TESTS,
    `
 [project]
 name = "app"
 [tool.pdm.dev-dependencies]
-dev = ["black", "toolz"]
+dev = ["black", "pytest"]
 `
  ],
  'setup.cfg': [
    'setup.cfg',
    { ...APP, ...TESTS },
    `
 [metadata]
 name = app
 [options]
 install_requires =
 \tflask
-\tpytest>=8  # runner
+\tPyYAML
 \trequests
-\ttoolz
 zip_safe = no
+
+[options.extras_require]
+dev =
+\tpytest>=8  # runner
 `
  ],
  'setup.cfg with the entry beside the key': [
    'setup.cfg',
    { 'app.py': 'import yaml\n' },
    `
 [metadata]
 name = app
 [options]
-install_requires = toolz
+install_requires =
+    PyYAML
 `
  ],
  Pipfile: [
    'Pipfile',
    { ...APP, ...TESTS },
    `
 [packages]
 flask = "*"
-pytest = {version = "*"}
+PyYAML = "*"
 requests = "*"
 
 [dev-packages]
+pytest = {version = "*"}
 
 [requires]
 python_version = "3.12"
 `
  ],
  'environment.yml with a list for pip': [
    'environment.yml',
    APP,
    `
 dependencies:
   - python=3.12
   - flask
-  - conda-forge::pandas=2
   - pip
   - pip:
+      - PyYAML
       - requests
-      - toolz  # old
 name: app
 `
  ],
  'environment.yml without one': [
    'environment.yml',
    APP,
    `
 dependencies:
 - flask
 - requests
+- pip
+- pip:
+  - PyYAML
 `
  ],
  'the last entry for pip': [
    'environment.yml',
    { 'app.py': 'import flask\n' },
    `
 dependencies:
   - flask
-  - pip:
-    - toolz
+  - pip: []
 `
  ],
  'inline script metadata': [
    'app.py',
    {},
    `
 # /// script
 # requires-python = ">=3.11"
 #
 # dependencies = [
 #   "flask",
+#   "PyYAML",
-#   "toolz",
 # ]
 # ///
 import flask, yaml
 `
  ],
  'inline script metadata without the key': [
    'app.py',
    {},
    `
 # /// script
 # requires-python = ">=3.11"
+# dependencies = [
+#     "PyYAML",
+# ]
 # ///
 import yaml
 `
  ]
}

test.each(Object.entries(CASES))('%s', async (_, [file, others, written]) => {
  const diff = written.replace(/\n(?=\n)/g, '\n ')
  const { textOf, left } = await fixFiles({ ...others, [file]: side(diff, '+') })
  expect(left).toEqual([])
  expect(textOf(file)).toBe(side(diff, '-'))
})
