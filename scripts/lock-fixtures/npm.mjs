// JavaScript projects, each for every manager that has the features in it.

/** A package that is served at an address of its own. */
export const TARBALL = {
  files: { 'package.json': { name: 'remote', version: '1.0.0' } },
  command: 'npm pack',
  outputs: ['remote-1.0.0.tgz']
}

const NPM = 'npm install --package-lock-only --no-audit --no-fund'
const MANAGERS = {
  npm: { command: NPM, outputs: ['package-lock.json'] },
  'npm-1': { command: `${NPM} --lockfile-version 1`, outputs: ['package-lock.json'] },
  pnpm: { command: 'pnpm install --lockfile-only', outputs: ['pnpm-lock.yaml'] },
  'yarn-1': {
    command: 'yarn1 install --ignore-scripts --registry "$(npm config get registry)"',
    outputs: ['yarn.lock']
  },
  yarn: {
    command:
      'touch yarn.lock && YARN_UNSAFE_HTTP_WHITELIST=127.0.0.1 YARN_NPM_REGISTRY_SERVER="$(npm config get registry)" yarn4 install --mode update-lockfile',
    outputs: ['yarn.lock']
  },
  bun: { command: 'bun install --lockfile-only', outputs: ['bun.lock'] }
}

const member = (name, dependencies, version = '1.0.0') => ({ name, version, dependencies })

/** Links with peers, a namesake of a member, a member that a package needs, a catalog, an override and a tarball. */
function workspace(manager, address) {
  const catalog = { 'is-odd': '^0.1.2' }
  const hasCatalogs = ['pnpm', 'yarn', 'bun'].includes(manager)
  const overrides = {
    npm: { overrides: { 'to-regex-range': { 'is-number': '4.0.0' } } },
    bun: { catalog },
    pnpm: { pnpm: { overrides: { 'to-regex-range>is-number': '4.0.0' } } },
    yarn: { resolutions: { 'to-regex-range/is-number': '4.0.0' } },
    'yarn-1': { resolutions: { '**/to-regex-range/is-number': '4.0.0' } }
  }
  return {
    'package.json': { name: 'root', private: true, workspaces: ['packages/*'], ...overrides[manager] },
    ...(manager === 'pnpm' && { 'pnpm-workspace.yaml': 'packages:\n  - packages/*\ncatalog:\n  is-odd: ^0.1.2\n' }),
    ...(manager === 'yarn' && { '.yarnrc.yml': 'catalog:\n  is-odd: ^0.1.2\n' }),
    'packages/app/package.json': member('app', {
      anymatch: '3.1.3',
      picocolors: '1.1.1',
      react: '19.0.0',
      remote: address,
      'to-regex-range': '5.0.1',
      'use-sync-external-store': '1.5.0',
      widget: 'file:../../vendor/widget'
    }),
    'packages/new/package.json': member('new', { 'is-odd': '^3.0.1', 'is-number': '^7.0.0' }),
    'packages/old/package.json': member('old', { 'is-odd': hasCatalogs ? 'catalog:' : catalog['is-odd'] }),
    'packages/picomatch/package.json': member('picomatch', undefined, '2.3.1'),
    'packages/store/package.json': member('use-sync-external-store', undefined, '9.0.0'),
    'vendor/widget/package.json': { ...member('widget', { ms: '2.1.3' }), peerDependencies: { picocolors: '*' } }
  }
}

/** It leaves out `react`, a required peer, and `picomatch`, an optional one. */
const WITHOUT_PEERS = {
  'package.json': {
    ...member('app', { fdir: '6.4.3', 'use-sync-external-store': '1.5.0' }),
    private: true,
    main: 'index.js'
  }
}

/** Version 1 of `is-odd` brings `kind-of` in, and version 3 does not. */
const update = (version, devDependencies) => ({
  'package.json': { ...member('app', { 'is-odd': version }), devDependencies, private: true, main: 'index.js' }
})

export function npmFixtures(address) {
  const fixtures = {
    'peers.npm-legacy': { ...MANAGERS.npm, files: { ...WITHOUT_PEERS, '.npmrc': 'legacy-peer-deps=true\n' } },
    'peers.pnpm-manual': { ...MANAGERS.pnpm, files: { ...WITHOUT_PEERS, '.npmrc': 'auto-install-peers=false\n' } }
  }
  for (const [name, manager] of Object.entries(MANAGERS)) {
    if (name !== 'npm-1') fixtures[`workspace.${name}`] = { ...manager, files: workspace(name, address) }
    fixtures[`peers.${name}`] = { ...manager, files: WITHOUT_PEERS }
    fixtures[`before.${name}`] = { ...manager, files: update('1.0.0') }
    fixtures[`after.${name}`] = { ...manager, files: update('3.0.1') }
    if (['npm', 'pnpm', 'yarn'].includes(name))
      fixtures[`dev-only.${name}`] = { ...manager, files: update('3.0.1', { 'is-even': '1.0.0' }) }
  }
  fixtures['links.npm-1'] = {
    ...MANAGERS['npm-1'],
    files: {
      'package.json': member('app', { remote: address, widget: 'file:vendor/widget' }),
      'vendor/widget/package.json': member('widget', { ms: '2.1.3' })
    }
  }
  return fixtures
}
