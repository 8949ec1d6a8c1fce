import { list } from '../../text/table.js'

/** Parts of pytest that `-p` and `pytest_plugins` can name. */
export const BUILT_IN_PLUGINS = list(`
_pytest.* assertion cacheprovider capture debugging doctest faulthandler fixtures helpconfig junitxml legacypath logging
main mark monkeypatch pastebin pytester pytester_assertions python recwarn reports runner setuponly setupplan skipping
stepwise subtests terminal terminalprogress threadexception tmpdir unittest unraisableexception warnings
`)

/** Decorators that leave a test's arguments to pytest, by the last part of their name. */
export const NEUTRAL_DECORATORS = list(`
activate classmethod example expectedFailure flaky freeze_time ignore_warnings modify_settings mock_aws needs_*
override_settings require_* requires_* seed settings skip skip* staticmethod tag travel use_cassette xfail xfail*
`)

/** Modules of which that holds for every decorator. */
export const NEUTRAL_MODULES = list('allure freezegun moto')

/** The default of `norecursedirs`. */
export const UNVISITED_FOLDERS = ['*.egg', '.*', '_darcs', 'build', 'CVS', 'dist', 'node_modules', 'venv', '{arch}']

/** The default dependencies of Hatch's `hatch-test` environment. */
export const HATCH_TEST_PACKAGES = [
  'coverage',
  'pytest',
  'pytest-mock',
  'pytest-randomly',
  'pytest-rerunfailures',
  'pytest-xdist'
]
