// The step's log. The runner obeys commands that it finds there, so all text goes through `logSafe`.
import * as core from '@actions/core'
import { logSafe } from '../text/strings.js'

export type Severity = 'error' | 'warning' | 'notice'

/** Something to say about how the run went, as opposed to a finding. */
export interface Note {
  severity: Exclude<Severity, 'error'>
  message: string
}

/** The runner cuts an annotation off at 4,096 characters. */
const LONGEST_MESSAGE = 4000

export function log(text: string): void {
  core.info(text.trimEnd().split('\n').map(logSafe).join('\n'))
}

export function annotate(severity: Severity, message: string, properties: core.AnnotationProperties = {}): void {
  const text = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message
  const { title, file } = properties
  core[severity](logSafe(text), {
    ...properties,
    title: title && logSafe(title.slice(0, 200)),
    file: file && logSafe(file)
  })
}
