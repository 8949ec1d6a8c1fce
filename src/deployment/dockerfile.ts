// Where a Dockerfile puts the repository's files, and which of its lines belong to stages for development.
import { posix } from 'node:path'
import type { Parser } from '../model.js'
import { positionsIn } from '../text/position.js'

export interface Copy {
  /** As written, from the build context. */
  source: string
  /** Absolute, inside the image. */
  destination: string
}

export interface ImageLayout {
  copies: Copy[]
  /** Each working directory of the stages that can reach production, the last one first. */
  workdirs: string[]
  /** Each stage's first line and base image, and whether it is named for development. */
  stages: { line: number; base: string; isDev: boolean }[]
}

const INSTRUCTION = /^[ \t]*(FROM|WORKDIR|COPY|ADD)[ \t]+((?:.*\\\n){0,200}.*)/gim
const DEV_STAGE = /(?:^|[._-])(?:dev|devel|develop|development|local|tests?|testing|lint|ci|docs?|debug)(?:[._-]|$)/i

export const imageLayoutOf: Parser<ImageLayout> = (text) => {
  const layout: ImageLayout = { copies: [], workdirs: [], stages: [] }
  const positionAt = positionsIn(text)
  const workdirsOfStages = new Map<string, string>()
  let stage = ''
  for (const { 1: keyword = '', 2: rest = '', index } of text.matchAll(INSTRUCTION)) {
    const instruction = keyword.toUpperCase()
    const words = rest.match(/[^\s"',[\]\\]+/g) ?? []
    const operands = words.filter((word) => !word.startsWith('--'))
    const workdir = workdirsOfStages.get(stage) ?? '/'
    if (instruction === 'FROM') {
      const [base = '', , name = ''] = operands
      stage = name
      workdirsOfStages.set(stage, workdirsOfStages.get(base) ?? '/')
      layout.stages.push({ line: positionAt(index).line, base, isDev: DEV_STAGE.test(name) })
    } else if (DEV_STAGE.test(stage)) continue
    else if (instruction === 'WORKDIR') {
      const next = posix.resolve(workdir, operands[0] ?? '.')
      workdirsOfStages.set(stage, next)
      layout.workdirs.unshift(next)
    } else if (!words.some((word) => word.startsWith('--from'))) {
      const destination = posix.resolve(workdir, operands.pop() ?? '.')
      for (const source of operands) layout.copies.push({ source, destination })
    }
  }
  return layout
}

export const isInDevStage = ({ stages }: ImageLayout, line: number): boolean =>
  stages.findLast((stage) => stage.line <= line)?.isDev ?? false
