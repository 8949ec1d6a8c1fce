// Libraries that load a package by a name that their caller gives.
import { type Naming, oneOf } from './tools.js'

export interface Loader {
  /** A file that imports one of these is looked at, if its text matches `hint`. */
  imports: readonly string[]
  hint: RegExp
  /** Tried on the callee's names, joined by dots. */
  callee: RegExp
  /** The first argument must be this string. */
  first?: string
  /** Paths of keys to the name in any further argument. An empty path is the argument itself. */
  paths: readonly string[]
  naming: Naming
}

// A database that several drivers serve is left out: their declarations are kept as backends.
const POSTGRES = { pg: 'pg', postgres: 'pg', postgresql: 'pg', cockroachdb: 'pg' }

export const LOADERS: readonly Loader[] = [
  {
    imports: ['express'],
    // An engine that the file registers itself is imported, under any name.
    hint: /^(?![^]*\.engine\()[^]*view engine/,
    callee: /\.set$/,
    first: 'view engine',
    paths: [''],
    naming: (value) => /^\.?(pug|ejs|hbs|jade|twig|hjs)$/.exec(value)?.[1]
  },
  {
    imports: ['pino', 'pino-http', 'fastify', 'nestjs-pino'],
    hint: /\btarget\s*:/,
    callee: /^(?:pino\w*|fastify|LoggerModule\.forRoot)$|^pino\.transport$/i,
    paths: ['**.transport.target', '**.transport.targets.target', 'target', 'targets.target', 'pipeline.target'],
    naming: (value) => (/^(?:pino-|@[^/]+\/.*pino)/.test(value) ? value : undefined)
  },
  {
    imports: ['knex'],
    hint: /\bclient\s*:/,
    callee: /^knex(?:\.knex|\.default)?$/i,
    paths: ['client'],
    naming: oneOf({
      ...POSTGRES,
      mysql: 'mysql',
      mysql2: 'mysql2',
      sqlite: 'sqlite3',
      sqlite3: 'sqlite3',
      'better-sqlite3': 'better-sqlite3',
      oracledb: 'oracledb'
    })
  },
  {
    imports: ['typeorm', '@nestjs/typeorm'],
    hint: /new (?:typeorm\.)?DataSource\(|\.forRoot(?:Async)?\(|createConnection\(/,
    callee: /^(?:(?:typeorm\.)?(?:DataSource|createConnection)|TypeOrmModule\.forRoot(?:Async)?)$/,
    paths: ['type', 'useFactory.type'],
    naming: oneOf({
      ...POSTGRES,
      sqlite: 'sqlite3',
      'better-sqlite3': 'better-sqlite3',
      mssql: 'mssql',
      oracle: 'oracledb',
      mongodb: 'mongodb'
    })
  },
  {
    imports: ['sequelize', 'sequelize-typescript', '@nestjs/sequelize'],
    hint: /^(?![^]*dialectModule)[^]*(?:new Sequelize\(|\.forRoot\()/,
    callee: /^(?:Sequelize|SequelizeModule\.forRoot)$/,
    paths: ['dialect'],
    naming: oneOf({ ...POSTGRES, mysql: 'mysql2', mariadb: 'mariadb', sqlite: 'sqlite3', mssql: 'tedious' })
  }
]
