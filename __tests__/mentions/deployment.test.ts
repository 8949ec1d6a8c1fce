import { expect, test } from '@jest/globals'
import { deploymentsOf } from '../../src/deployment/index.js'
import { contextOf } from '../support/project.js'

const only = (files) => {
  const [deployment, ...others] = deploymentsOf(contextOf(files))
  expect(others).toEqual([])
  return deployment
}
const lines = (commands) => commands.map(({ words }) => words.join(' '))

test('an image starts its command and the scripts that it names, and builds with its other lines', () => {
  const image = only({
    Dockerfile: 'FROM python\nRUN pip install .\nCOPY ops/boot.sh /go.sh\nCMD ["/go.sh"]',
    'ops/boot.sh': 'python migrate.py\nexec python main.py'
  })
  expect(lines(image.starts())).toEqual(['/go.sh', 'python migrate.py', 'python main.py'])
  expect(lines(image.builds())).toEqual(['pip install .'])
})

test('the commands of a script that branches are conditional', () => {
  const list = only({ Procfile: 'web: sh run.sh', 'run.sh': 'if [ "$A" ]; then\n  node a.js\nfi' })
  expect(list.starts().find(({ words }) => words[0] === 'node')).toMatchObject({ file: 'run.sh', isConditional: true })
})

test('stages and images for development start nothing', () => {
  const image = only({ Dockerfile: 'FROM node AS test\nRUN npm ci\nCMD node t.js\nFROM node\nCMD node main.js' })
  expect(lines([...image.builds(), ...image.starts()])).toEqual(['node main.js'])
  const dev = only({ 'Dockerfile.dev': 'FROM node\nRUN npm ci\nCMD node t.js', 'examples/Dockerfile': 'CMD a' })
  expect([...dev.builds(), ...dev.starts()]).toEqual([])
})

test.each([
  ['launch.py', 'extra/launch.py'],
  ['/srv/main.py', 'server/main.py'],
  ['.', 'server']
])('the path %s in an image leads back to %s', (word, path) => {
  const context = contextOf({
    'docker/Dockerfile': 'FROM python\nCOPY --chown=1 server /srv\nWORKDIR /srv\nCOPY extra/launch.py .',
    'server/main.py': '',
    'extra/launch.py': ''
  })
  const [image] = deploymentsOf(context)
  expect(image.folder).toBe('.')
  expect(image.pathsBehind(word).find((one) => context.files.has(one) || context.files.hasFolder(one))).toBe(path)
})
