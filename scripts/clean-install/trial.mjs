// One trial: predict, install, see it fail, follow the advice, install again, see it work.
//
// A trial is a row of python-trials.mjs or npm-trials.mjs:
//   name      the case, in __tests__/cases
//   use       what a user then does, as the arguments of the interpreter
//   fails     what the output holds when that, or the install itself, fails
//   files     further files that it takes to build or use the case
//   byHand    `[advice, file, old text, new text]`: what a person does on reading advice that `fix` cannot follow
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { writeFiles } from '../write-files.mjs'
import { mustRun, run, tailOf } from './system.mjs'

const CLI = resolve(process.env.REALDEPS_CLI ?? 'dist/cli/index.js')
const UNDECLARED = ['missing', 'transitive', 'should-be-runtime', 'missing-dev']

/** Returns what was seen, and throws where the truth differs from what realdeps says. */
export function runTrial(name, trial, installer, scratch) {
  const source = join(scratch, 'source')
  writeFiles(source, filesOfCase(name))
  const findings = undeclaredIn(source)
  if (findings.length === 0) throw new Error('realdeps predicts no failure')
  const [interpreter, ...others] = installer.interpretersFor(trial, findings, source)

  let installs = 0
  const install = (on) => {
    const folder = join(scratch, `install-${++installs}`)
    cpSync(source, join(folder, 'project'), { recursive: true })
    return installer.install(folder, trial, on)
  }

  const broken = install(interpreter).use()
  if (broken.works) throw new Error(`it works on ${interpreter.name}, though realdeps says: ${findings[0].message}`)
  if (!trial.fails.test(broken.output)) throw new Error(`it fails, but not with ${trial.fails}\n${tailOf(broken)}`)

  followAdvice(source, trial, findings)
  for (const on of [...others, interpreter]) {
    const fixed = install(on)
    const result = fixed.use()
    if (!result.works) throw new Error(`it fails on ${on.name} after the advice\n${tailOf(result)}`)
    if (on === interpreter && findings.length > 1) expectEachNeeded(findings, fixed)
  }
  const names = findings.map((finding) => finding.package).join(', ')
  const worksOn = [interpreter, ...others].map((one) => one.name).join(', ')
  return `lacks ${names} on ${interpreter.name}; fixed on ${worksOn}`
}

function filesOfCase(name) {
  const [, ...parts] = readFileSync(join('__tests__', 'cases', `${name}.txtar`), 'utf8').split(/^-- (.+) --\n/m)
  const files = {}
  for (let index = 0; index < parts.length; index += 2) files[parts[index]] = parts[index + 1]
  delete files.expect
  return files
}

function undeclaredIn(folder) {
  const result = run(folder, [process.execPath, CLI, 'check', '--format', 'json', '--fail-on', 'never'])
  if (!result.works) throw new Error(`realdeps could not run\n${tailOf(result)}`)
  return JSON.parse(result.stdout).findings.filter(({ rule, doubt }) => UNDECLARED.includes(rule) && !doubt)
}

function followAdvice(source, { byHand = [] }, findings) {
  const printed = run(source, [process.execPath, CLI, 'fix', '--warnings'])
  // Without a version at hand, `fix` leaves an npm package to the command that it prints.
  for (const { mend } of undeclaredIn(source)) {
    if (mend.command?.startsWith('npm ')) mustRun(source, [...mend.command.split(' '), '--package-lock-only'])
  }
  for (const [advice, file, before, after] of byHand) {
    if (!findings.some(({ message }) => advice.test(message))) {
      throw new Error(`no advice matches ${advice}\n${findings.map(({ message }) => message).join('\n')}`)
    }
    const text = readFileSync(join(source, file), 'utf8')
    if (!text.includes(before)) throw new Error(`${file} does not hold ${before}`)
    writeFileSync(join(source, file), text.replace(before, after))
  }
  const [left] = undeclaredIn(source)
  if (left) throw new Error(`after the advice realdeps still says: ${left.message}\n${tailOf(printed)}`)
}

/** The first failure hides the others, so each package is taken away in turn. */
function expectEachNeeded(findings, fixed) {
  for (const finding of findings) {
    if (fixed.useWithout(finding)?.works) throw new Error(`it works without ${finding.package}`)
  }
}
