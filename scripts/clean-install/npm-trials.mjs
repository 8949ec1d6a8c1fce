// The JavaScript cases that break a clean install. trial.mjs and npm.mjs describe the fields.
const code = (...lines) => ['-e', lines.join('\n')]

const TYPE_CHECK = ['node_modules/typescript/bin/tsc', '--noEmit', '--strict', '--module', 'nodenext', 'use.mts']

export const NPM_TRIALS = [
  {
    name: 'postinstall-runs-dev-tool',
    use: code('require("envreader")'),
    fails: /patch-package: (?:command )?not found/
  },
  {
    name: 'public-types-from-dev-package',
    build: 'build',
    beside: ['typescript@5'],
    consumer: { 'use.mts': 'import { scale } from "unit-math"\nscale(1, 2)\n' },
    use: TYPE_CHECK,
    fails: /Cannot find module 'decimal\.js'/
  },
  {
    name: 'published-sass-loads-dev-package',
    beside: ['sass'],
    consumer: { 'use.scss': '@use "harbor-theme/scss/main";\n' },
    use: ['node_modules/sass/sass.js', '--quiet', '--load-path=node_modules', 'use.scss'],
    fails: /Can't find stylesheet to import[^]*bootstrap/
  },
  {
    name: 'shared-stylelint-config-dev-plugin',
    consumer: { '.stylelintrc.json': '{ "extends": "stylelint-config-acme" }', 'use.css': 'a {\n  color: red;\n}\n' },
    use: ['node_modules/stylelint/bin/stylelint.mjs', 'use.css'],
    fails: /Could not find "stylelint-scss"/
  },
  {
    name: 'compiled-package-needs-helpers',
    build: 'build',
    use: code('require("wait-a-bit")'),
    fails: /Cannot find module 'tslib'/
  },
  { name: 'required-peer-is-not-installed', use: ['server.js'], fails: /Cannot find module 'ajv'/ },
  {
    name: 'inline-type-import-is-kept',
    node: 24,
    use: ['src/server.ts'],
    fails: /Cannot find package 'json-schema-to-ts'/
  },
  {
    name: 'electron-external-only-dev',
    build: 'build',
    omit: ['electron-builder'],
    files: {
      'src/renderer/index.html': '<script type="module" src="./main.js"></script>',
      // Stands in for the host, which supplies this module to a packaged app.
      'out/node_modules/electron/index.js': 'exports.ipcMain = { handle() {} }'
    },
    use: ['out/main/index.js'],
    fails: /Cannot find module 'xlsx'/
  },
  {
    name: 'next-config-loads-dev-package',
    build: 'build',
    // What `next start` does before it listens.
    use: code('require("next")({ dev: false }).prepare().then(() => process.exit())'),
    fails: /Cannot find module '@next\/bundle-analyzer'/
  }
]
