// Lock files are parsed without positions, and nothing about the shape of their values is taken for granted.
import { isRecord } from './data.js'

export type Fields = Record<string, unknown>

export const fieldsOf = (value: unknown): Fields => (isRecord(value) ? value : {})

export const arrayOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

export const textIn = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)

export const textsIn = (value: unknown): string[] => arrayOf(value).filter((item) => typeof item === 'string')
