// Draws the comment that the Action leaves on a pull request between two states of a repository. Needs chromium.
// Usage: node scripts/action/picture.mjs BASE_FOLDER HEAD_FOLDER OUTPUT.png
import { micromark } from 'micromark'
import { gfm, gfmHtml } from 'micromark-extension-gfm'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Repository } from '../../__tests__/action/stand-in/repository.mjs'
import { checkOut, pullRequestPayload, runStep } from '../../__tests__/action/stand-in/runner.mjs'
import { StandIn } from '../../__tests__/action/stand-in/server.mjs'

const WIDTH = 860
const STYLE = `
  ${readFileSync(createRequire(import.meta.url).resolve('github-markdown-css/github-markdown-light.css'), 'utf8')}
  body { margin: 0; width: ${WIDTH}px; display: flow-root; font: 14px "Noto Sans", sans-serif; }
  main { margin: 1px; border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden; }
  header { padding: 9px 16px; background: #f6f8fa; border-bottom: 1px solid #d1d9e0; color: #59636e; }
  header b { color: #1f2328; }
  article.markdown-body { padding: 16px; font-size: 14px; }`

async function commentBetween(base, head, temporary) {
  const repository = new Repository(join(temporary, 'hosted'))
  for (const [branch, folder] of Object.entries({ main: base, topic: head })) {
    repository.git('symbolic-ref', 'HEAD', `refs/heads/${branch}`)
    repository.git('--work-tree', resolve(folder), 'add', '--all', '--force')
    repository.git('commit', '--quiet', '--message', branch)
    if (branch === 'main') repository.git('branch', 'topic')
  }
  const hub = await new StandIn(repository).start()
  const workspace = join(temporary, 'workspace')
  checkOut(hub, workspace, repository.git('rev-parse', 'topic'))
  const step = { workspace, temporary, event: 'pull_request', payload: pullRequestPayload(repository) }
  await runStep(resolve(process.env.REALDEPS_DIST ?? 'dist', 'index.js'), hub, {
    ...step,
    inputs: { comment: 'always' }
  })
  hub.stop()
  return hub.comments[0].body
}

function draw(markdown, output, temporary) {
  const html = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] })
  const page = join(temporary, 'comment.html')
  writeFileSync(
    page,
    `<!doctype html><meta charset="utf-8"><style>${STYLE}</style>
    <main><header><b>github-actions</b> commented</header><article class="markdown-body">${html}</article></main>
    <script>document.title = document.body.offsetHeight</script>`
  )
  const flags = [
    // Chromium does not start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...['--headless', '--hide-scrollbars', `--user-data-dir=${join(temporary, 'profile')}`],
    ...['--disable-background-networking', '--disable-component-update', '--host-resolver-rules=MAP * ~NOTFOUND']
  ]
  const chromium = (...args) =>
    execFileSync(process.env.CHROMIUM ?? 'chromium', [...flags, ...args, pathToFileURL(page).href], { stdio: 'pipe' })
  const [, height] = /<title>(\d+)/.exec(chromium('--dump-dom').toString())
  chromium(`--window-size=${WIDTH},${height}`, '--force-device-scale-factor=2', `--screenshot=${resolve(output)}`)
}

const [base, head, output] = process.argv.slice(2)
if (!output) throw new Error('Usage: node scripts/action/picture.mjs BASE_FOLDER HEAD_FOLDER OUTPUT.png')
const temporary = mkdtempSync(join(tmpdir(), 'realdeps-picture-'))
try {
  const markdown = await commentBetween(base, head, temporary)
  console.log(markdown)
  draw(markdown, output, temporary)
} finally {
  rmSync(temporary, { recursive: true, force: true })
}
