// Files that something loads by convention, without an import. Paths are relative to the project.
import { list } from '../../text/table.js'

export interface Convention {
  path: RegExp
  /** To follow the file's name. */
  reason: string
}

/** They start a program, also where they lie outside the project's packages. */
export const PROGRAMS: readonly Convention[] = [
  { path: /(?:^|\/)__main__\.py$/, reason: 'is run by `python -m`' },
  { path: /^(?:\w+\/)?manage\.py$/, reason: 'starts a Django site' },
  { path: /^(?:\w+\/){0,2}[aw]sgi\.py$|^[^/]+\.wsgi$/, reason: 'is loaded by a web server' },
  { path: /^(?:src\/)?main\.py$/, reason: 'starts the program' }
]

/** So do these, unless they lie beside a library, where they tend to be a demonstration. */
export const APP_PROGRAMS: readonly Convention[] = [
  { path: /^(?:src\/)?(?:app|application|server|run|bot|worker|cli)\.py$/, reason: 'starts the program' },
  { path: /^(?:lambda_function|function_app|streamlit_app|handler)\.py$/, reason: 'is started by its platform' },
  { path: /^gunicorn[._]conf\w*\.py$/, reason: 'is loaded by Gunicorn' }
]

/** Parts of an app that its framework finds by their place. */
export const FRAMEWORK_FOLDERS = /^(?:migrations|alembic|pages|dags)\//

/** Unless something imports them, nothing shows that production loads these. */
export const LOADED_BY_CHOICE: readonly Convention[] = [
  {
    path: /(?:^|\/)settings[/_](?!(?:__init__|base|common|defaults?|prod|production)\.py)\w+\.py$/,
    reason: 'is one of several modules of settings'
  },
  { path: /_pb2_grpc\.py$/, reason: 'is generated, and nothing imports it' }
]

/** Unless they are told otherwise, these build backends take only the package that bears the project's name. */
export const NAMESAKE_BACKENDS = list('hatchling poetry poetry-core flit flit-core uv-build')
