// Which calls load a module: `require` and its kin, under whatever name a file gives them.
import type { CallExpression, Node, OptionalCallExpression, Program } from '@babel/types'
import { getOrSet } from '../../../collections.js'
import { walk } from './walk.js'

export type Call = CallExpression | OptionalCallExpression

export const isCall = (node: Node | null | undefined): node is Call =>
  node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression'

export const isModuleApi = (specifier: string): boolean => specifier === 'module' || specifier === 'node:module'

/** `a.b.c` for a plain chain of names, with `()` for a call in it. */
function pathOf(node: Node, depth = 0): string | undefined {
  if (depth > 3 || node.extra?.parenthesized === true) return undefined
  if (node.type === 'Identifier') return node.name
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`
  if (isCall(node)) return `${pathOf(node.callee, depth + 1) ?? '?'}()`
  if ((node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') || node.computed) return undefined
  return `${pathOf(node.object, depth + 1) ?? '?'}.${pathOf(node.property, depth + 1) ?? '?'}`
}

function namesIn(pattern: Node): string[] {
  const names: string[] = []
  walk(pattern, (node, ancestors) => {
    const parent = ancestors.at(-1)
    if (parent?.type === 'AssignmentPattern' && parent.right === node) return false
    if (parent?.type === 'ObjectProperty' && parent.value !== node) return false
    if (node.type === 'Identifier') names.push(node.name)
    return node.type !== 'Identifier'
  })
  return names
}

export class Loaders {
  private readonly factories = new Set(['createRequire'])
  private readonly made = new Set<string>()
  private readonly registrars = new Set<string>()
  private readonly shadows = new Map<Node, boolean>()

  constructor(program: Program, code: string) {
    if (/createRequire|['"](?:node:)?module['"]/.test(code)) {
      walk(program, (node) => {
        this.learn(node)
      })
    }
  }

  /** How surely a call loads its first argument. Nothing if it is no loader's. */
  strengthOf(call: Call, ancestors: readonly Node[]): 'required' | 'possible' | undefined {
    const path = pathOf(call.callee)
    if (path === undefined) return undefined
    if (path === 'import.meta.resolve' || this.registrars.has(path)) return 'required'
    const loader = path.replace(/\.resolve$/, '')
    // These look from somewhere else than the file.
    if (loader === 'require.main.require' || loader === '__non_webpack_require__') return 'possible'
    const strength = loader !== path && call.arguments.length > 1 ? 'possible' : 'required'
    if (loader === 'module.require') return strength
    if (loader === 'require') {
      const index = ancestors.findLastIndex((scope) => getOrSet(this.shadows, scope, () => this.shadowsRequire(scope)))
      const caller = ancestors[index - 1]
      return index < 0 ? strength : isCall(caller) && pathOf(caller.callee) === 'define' ? 'possible' : undefined
    }
    return this.made.has(loader) || this.isFactoryCall(loader) ? strength : undefined
  }

  /** The names that the file gives to loaders and to what makes them. */
  otherNames(): string[] {
    const names = [...this.factories, ...this.made, ...this.registrars].map((path) => path.replace(/.*\./, ''))
    return [...new Set(names)].filter((name) => name !== 'require' && name !== 'createRequire')
  }

  private isFactoryCall(path: string | undefined): boolean {
    return path?.endsWith('()') === true && this.factories.has(path.slice(path.lastIndexOf('.') + 1, -2))
  }

  private learn(node: Node): void {
    if (node.type === 'ImportDeclaration' && isModuleApi(node.source.value)) {
      for (const binding of node.specifiers) {
        const imported = binding.type === 'ImportSpecifier' ? pathOf(binding.imported) : undefined
        if (imported === 'createRequire') this.factories.add(binding.local.name)
        else if (imported === 'register') this.registrars.add(binding.local.name)
        else this.registrars.add(`${binding.local.name}.register`)
      }
    } else if (node.type === 'VariableDeclarator' && isCall(node.init)) {
      const [argument] = node.init.arguments
      if (this.isFactoryCall(pathOf(node.init))) for (const name of namesIn(node.id)) this.made.add(name)
      else if (pathOf(node.init) === 'require()' && argument?.type === 'StringLiteral' && isModuleApi(argument.value)) {
        if (node.id.type === 'Identifier') this.registrars.add(`${node.id.name}.register`)
        else if (namesIn(node.id).includes('register')) this.registrars.add('register')
      }
    }
  }

  private shadowsRequire(scope: Node): boolean {
    if ('params' in scope && (scope.params as Node[]).some((parameter) => namesIn(parameter).includes('require')))
      return true
    if (scope.type !== 'BlockStatement' && scope.type !== 'Program') return false
    return scope.body.some((statement) => {
      const declared = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
      if (declared?.type === 'FunctionDeclaration') return declared.id?.name === 'require'
      if (declared?.type !== 'VariableDeclaration') return false
      // A `require` that comes from elsewhere is a real one, handed over or made by a helper.
      return declared.declarations.some(
        ({ id, init }) => pathOf(id) === 'require' && init?.type.endsWith('FunctionExpression') === true
      )
    })
  }
}
