import { readCase } from './cases.js'

/** The files of a project that scripts/lock-fixtures locked with a real manager. */
export const lockFixture = (name) => readCase(`../fixtures/locks/${name}.txtar`).files
