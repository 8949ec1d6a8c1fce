// A light syntax tree of Python. Every node has the offsets of its text, parentheses around it not included.
import type { Range } from '../../../model.js'

export interface Name extends Range {
  kind: 'name'
  name: string
}

/** Adjacent literals are joined and escapes are decoded. Bytes count as strings. */
export interface StringLiteral extends Range {
  kind: 'string'
  value: string
}

/** An f-string or t-string that has fields: its pieces of text and the fields' expressions, in order. */
export interface Template extends Range {
  kind: 'template'
  parts: Expression[]
}

/** A number, `True`, `False` or `None`. */
export interface Constant extends Range {
  kind: 'constant'
  value: number | boolean | null
}

export interface Attribute extends Range {
  kind: 'attribute'
  object: Expression
  name: string
}

/** `name=value` in a call, or `**value`, which has no name. */
export interface Keyword extends Range {
  kind: 'keyword'
  name: string | undefined
  value: Expression
}

export interface Call extends Range {
  kind: 'call'
  callee: Expression
  args: Expression[]
  keywords: Keyword[]
}

export interface Subscript extends Range {
  kind: 'subscript'
  object: Expression
  index: Expression
}

export interface Slice extends Range {
  kind: 'slice'
  lower: Expression | undefined
  upper: Expression | undefined
  step: Expression | undefined
}

export interface Sequence extends Range {
  kind: 'list' | 'tuple' | 'set'
  items: Expression[]
}

export interface Dict extends Range {
  kind: 'dict'
  /** `**value` has no key. */
  entries: { key: Expression | undefined; value: Expression }[]
}

/** Also `*`, `not`, `await`, `yield` and `yield from`. */
export interface Unary extends Range {
  kind: 'unary'
  operator: string
  operand: Expression
}

/** Also comparisons, `and`, `or`, `not in`, `is not` and `:=`. */
export interface Binary extends Range {
  kind: 'binary'
  operator: string
  left: Expression
  right: Expression
}

export interface Conditional extends Range {
  kind: 'conditional'
  test: Expression
  consequent: Expression
  alternate: Expression
}

export interface Lambda extends Range {
  kind: 'lambda'
  parameters: Parameter[]
  body: Expression
}

export interface Comprehension extends Range {
  kind: 'comprehension'
  /** Only in a dict comprehension. */
  key: Expression | undefined
  element: Expression
  clauses: { target: Expression; iterable: Expression; conditions: Expression[] }[]
}

/** `...`, or text that is no expression. */
export interface Unknown extends Range {
  kind: 'unknown'
}

export type Expression =
  | Name
  | StringLiteral
  | Template
  | Constant
  | Attribute
  | Call
  | Subscript
  | Slice
  | Sequence
  | Dict
  | Unary
  | Binary
  | Conditional
  | Lambda
  | Comprehension
  | Unknown

export interface Parameter extends Range {
  kind: 'parameter'
  name: string
  star: '' | '*' | '**'
  keywordOnly: boolean
  annotation: Expression | undefined
  default: Expression | undefined
}

export interface Import extends Range {
  kind: 'import'
  /** What follows `from`, with its leading dots. Nothing for a plain `import`. */
  from: string | undefined
  names: (Range & { name: string; alias: string | undefined })[]
}

export interface Assignment extends Range {
  kind: 'assignment'
  targets: Expression[]
  /** `=`, `+=` and their kin. */
  operator: string
  annotation: Expression | undefined
  /** Nothing in `name: int`. */
  value: Expression | undefined
}

export interface ExpressionStatement extends Range {
  kind: 'expression'
  value: Expression
}

/** `return`, `raise`, `assert`, `del`, `pass`, `break`, `continue`, `global`, `nonlocal`, `type`, `print`, `exec`. */
export interface SimpleStatement extends Range {
  kind: 'simple'
  keyword: string
  values: Expression[]
}

/** Its range starts at the first decorator. */
export interface FunctionDef extends Range {
  kind: 'function'
  name: string
  isAsync: boolean
  decorators: Expression[]
  parameters: Parameter[]
  returns: Expression | undefined
  body: Statement[]
}

export interface ClassDef extends Range {
  kind: 'class'
  name: string
  decorators: Expression[]
  bases: Expression[]
  keywords: Keyword[]
  body: Statement[]
}

/** One header with its block. */
export interface Clause extends Range {
  kind: 'clause'
  /** `if`, `elif`, `else`, `for`, `while`, `with`, `try`, `except`, `finally`, `match` or `case`. */
  keyword: string
  /** The test, subject, iterable, exception or context managers. `target` is the loop's, or what follows `as`. */
  items: { value: Expression; target: Expression | undefined }[]
  body: Statement[]
}

/** A statement with blocks. Its first clause's keyword tells which. */
export interface Compound extends Range {
  kind: 'compound'
  clauses: Clause[]
}

export type Statement = Import | Assignment | ExpressionStatement | SimpleStatement | FunctionDef | ClassDef | Compound

export interface Module extends Range {
  kind: 'module'
  body: Statement[]
  /** The first place that is not Python. What can be read around it is in the tree all the same. */
  fault: { offset: number; cause: string } | undefined
}

export type Node = Module | Statement | Clause | Expression | Keyword | Parameter
