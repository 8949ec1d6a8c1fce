import type { PythonCode } from '../code.js'
import { type Loading, loadingOf } from './loading.js'
import { type PluginProviders, providersOf } from './providers.js'
import { type Requests, requestsOf } from './requests.js'
import { type Suite, suiteOf } from './suite.js'
import { visibilityOf } from './visibility.js'

/** What is known of one project's tests. */
export interface Session {
  suite: Suite
  loading: Loading
  requests: Requests
  providers: PluginProviders
}

const sessions = new WeakMap<PythonCode, Session>()

export function sessionOf(code: PythonCode): Session {
  const known = sessions.get(code)
  if (known) return known
  const suite = suiteOf(code)
  const loading = loadingOf(suite)
  const requests = requestsOf(suite, loading, visibilityOf(suite, loading))
  const session = { suite, loading, requests, providers: providersOf(suite, loading) }
  sessions.set(code, session)
  return session
}
