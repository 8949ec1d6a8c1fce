// What the stand-in does for each operation, with the rules that GitHub enforces beyond its schemas.
import { gitBytes } from './repository.mjs'

export class Refusal extends Error {
  constructor(status, message, headers = {}) {
    super(message)
    Object.assign(this, { status, headers })
  }
}

const LONGEST_BODY = 65_536

function checkedBody(body) {
  if (body.length > LONGEST_BODY) throw new Refusal(422, `Body is too long (maximum is ${LONGEST_BODY} characters)`)
  return body
}

function found(list, id) {
  const comment = list.find((candidate) => candidate.id === Number(id))
  if (!comment) throw new Refusal(404, 'Not Found')
  return comment
}

const remove = (list, id) => void list.splice(list.indexOf(found(list, id)), 1)

function listedFiles(hub) {
  const files = hub.repository.changedFiles().slice(0, 3000)
  return files.map((file) => (hub.withoutPatch.includes(file.filename) ? { ...file, patch: undefined } : file))
}

function checkLines(files, { path, line, side, start_line: first = line, start_side: firstSide, position }) {
  const patch = files.find(({ filename }) => filename === path)?.patch ?? ''
  const hunks = [...patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)]
  const isShown = hunks.some(([, start, length = 1]) => first >= start && line < Number(start) + Number(length))
  const isRangeValid = firstSide === undefined ? first === line : firstSide === 'RIGHT' && first < line
  if (!isShown || side !== 'RIGHT' || !isRangeValid || position !== undefined) {
    throw new Refusal(422, 'Line could not be resolved')
  }
}

/** A comment's lines move with later pushes. When one of them changes, the comment is outdated and has none. */
function carryToHead(repository, comment) {
  if (!comment.commit_id || !comment.line) return
  const head = repository.git('rev-parse', 'topic')
  const changes = repository.git('diff', '--unified=0', comment.commit_id, head, '--', comment.path)
  const first = comment.start_line ?? comment.line
  let shift = 0
  for (const hunk of changes.matchAll(/^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm)) {
    const [start, removed, added] = hunk.slice(1).map((number = 1) => Number(number))
    // A hunk that only adds lines names the one above them.
    const isAbove = removed === 0 ? start < first : start + removed <= first
    const isBelow = removed === 0 ? start >= comment.line : start > comment.line
    if (isAbove) shift += added - removed
    else if (!isBelow) return void Object.assign(comment, { line: null, start_line: null })
  }
  if (comment.start_line) comment.start_line += shift
  Object.assign(comment, { commit_id: head, line: comment.line + shift })
}

/** Each takes the stand-in, the path's and query's parameters, and the body. An array is sent in pages. */
export const OPERATIONS = {
  'users/get-authenticated'(hub) {
    if (hub.login.endsWith('[bot]')) throw new Refusal(403, 'Resource not accessible by integration')
    return { login: hub.login }
  },
  'issues/list-comments': (hub) => hub.comments,
  'issues/create-comment': (hub, _, { body }) => hub.add(hub.comments, { body: checkedBody(body) }),
  'issues/update-comment': (hub, { comment_id }, { body }) =>
    Object.assign(found(hub.comments, comment_id), { body: checkedBody(body) }),
  'issues/delete-comment': (hub, { comment_id }) => remove(hub.comments, comment_id),
  'pulls/get': (hub) => ({ number: 1, head: { sha: hub.repository.git('rev-parse', 'topic') } }),
  'pulls/list-files': listedFiles,
  'pulls/list-review-comments'(hub) {
    for (const comment of hub.reviewComments) carryToHead(hub.repository, comment)
    return hub.reviewComments
  },
  'pulls/update-review-comment': (hub, { comment_id }, { body }) =>
    Object.assign(found(hub.reviewComments, comment_id), { body: checkedBody(body) }),
  'pulls/delete-review-comment': (hub, { comment_id }) => remove(hub.reviewComments, comment_id),
  'pulls/create-review'(hub, _, { commit_id, event, body, comments = [] }) {
    if (event !== 'COMMENT' || !body) throw new Refusal(422, 'A review needs an event and a body')
    if (commit_id !== hub.repository.git('rev-parse', 'topic')) throw new Refusal(422, 'Not the head commit')
    const files = listedFiles(hub)
    for (const comment of comments) {
      checkedBody(comment.body)
      checkLines(files, comment)
    }
    for (const comment of comments) hub.add(hub.reviewComments, { ...comment, commit_id })
    return hub.add(hub.reviews, { body: checkedBody(body) })
  },
  'repos/compare-commits-with-basehead': (hub, { basehead }) => ({
    merge_base_commit: { sha: hub.repository.git('merge-base', ...basehead.split('...')) }
  }),
  'repos/get-content': (hub, { path, ref }) => blob(hub, hub.repository.git('rev-parse', `${ref}:${path}`)),
  'git/get-blob': (hub, { file_sha }) => blob(hub, file_sha),
  'git/get-commit': (hub, { commit_sha }) => ({
    parents: hub.repository
      .git('rev-parse', `${commit_sha}^@`)
      .split('\n')
      .map((sha) => ({ sha }))
  }),
  'git/get-tree'(hub, { tree_sha, recursive }) {
    const listing = hub.repository.git('ls-tree', '-z', ...(recursive ? ['-r', '-t'] : []), tree_sha)
    const tree = [...listing.matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)/g)].map(([, mode, type, sha, path]) => {
      return { mode, type, sha, path }
    })
    return { tree: tree.slice(0, hub.treeLimit), truncated: tree.length > hub.treeLimit }
  }
}

function blob(hub, sha) {
  const content = gitBytes(hub.repository.folder, 'cat-file', 'blob', sha).toString('base64')
  return { sha, encoding: 'base64', content: content.replace(/.{60}/g, '$&\n') }
}
