// The Python cases that break a clean install. trial.mjs and python.mjs describe the fields.
const code = (...lines) => ['-c', lines.join('\n')]

const IMPORT = code('import acme')

export const PYTHON_TRIALS = [
  { name: 'extra-imported-by-the-package-root', use: IMPORT, fails: /No module named 'arviz'/ },
  { name: 'handler-that-raises-again', use: IMPORT, fails: /acme needs PyYAML/ },
  { name: 'marker-excludes-an-unguarded-import', use: IMPORT, fails: /No module named 'typing_extensions'/ },
  {
    name: 'new-stdlib-module-on-an-old-interpreter',
    use: IMPORT,
    fails: /No module named 'tomllib'/,
    byHand: [
      [
        /tomli/,
        'acme/__init__.py',
        'import tomllib',
        'try:\n    import tomllib\nexcept ImportError:\n    import tomli as tomllib'
      ]
    ]
  },
  { name: 'removed-stdlib-module-on-a-new-interpreter', use: IMPORT, fails: /No module named 'imghdr'/ },
  { name: 'pkg-resources-left-setuptools', use: IMPORT, fails: /No module named 'pkg_resources'/ },
  { name: 'installer-run-as-a-module', use: code('import acme.cli', 'acme.cli.main()'), fails: /No module named pip/ },
  { name: 'removed-distutils-in-tests', group: 'dev', use: ['-m', 'pytest'], fails: /No module named 'distutils'/ },
  { name: 'build-script-imports-runtime-package', use: code('import acme.fast'), fails: /No module named 'numpy'/ },

  { name: 'async-engine-needs-greenlet', use: IMPORT, fails: /requires that the Python 'greenlet' library/ },
  { name: 'markdown-table-needs-formatter', use: code('import acme', 'acme.show([[1]])'), fails: /tabulate/ },
  {
    name: 'token-algorithm-needs-cryptography',
    // Without the package, the library turns the algorithm down before it looks at the key.
    use: code('import acme, jwt', 'try: acme.sign({}, "no key")', 'except jwt.InvalidKeyError: pass'),
    fails: /Do you have cryptography installed/
  },
  {
    name: 'methods-and-clients-need-packages',
    use: code(
      'import acme, asyncio, engineio.async_client, fastapi',
      'asyncio.run(acme.upload(fastapi.Request({"type": "http", "headers": []})))',
      // The client would only log this, as it connects.
      'assert acme.relay() and engineio.async_client.aiohttp'
    ),
    fails: /`python-multipart` library must be installed/
  },
  {
    name: 'arguments-choose-packages',
    use: code('import acme', 'acme.passwords.hash("secret")'),
    fails: /'h2' package/
  },
  {
    name: 'settings-load-formatter-and-hasher',
    isApp: true,
    use: ['manage.py', 'shell', '-c', 'from django.contrib.auth.hashers import make_password; make_password("secret")'],
    fails: /No module named 'pythonjsonlogger'/
  }
]
