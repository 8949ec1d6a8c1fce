// How a TypeScript file uses its names. The compiler erases an import whose bindings never serve as values.
import type { Node, Program } from '@babel/types'
import { walk } from './walk.js'

export interface NameUsage {
  values: Set<string>
  /** Types in decorated signatures. */
  metadata: Set<string>
}

const TYPE_SYNTAX = new Set([
  ...['TSTypeAnnotation', 'TSTypeParameterInstantiation', 'TSTypeParameterDeclaration', 'TSInterfaceDeclaration'],
  ...['TSTypeAliasDeclaration', 'TSExpressionWithTypeArguments', 'TSDeclareFunction', 'TSDeclareMethod'],
  ...['TSTypeReference', 'TSTypeQuery', 'TSTypeLiteral', 'TSFunctionType', 'TSConstructorType', 'TSMappedType']
])

/** Scopes are not told apart: a local value of the same name keeps the import, which errs towards `required`. */
export function nameUsageIn(program: Program): NameUsage {
  const usage: NameUsage = { values: new Set(), metadata: new Set() }
  walk(program, (node, ancestors) => {
    if (node.type === 'TSTypeAnnotation' && isDecoratedSignature(ancestors)) {
      walk(node, (part) => {
        if (part.type === 'Identifier') usage.metadata.add(part.name)
      })
    }
    if (isErased(node)) return false
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
      for (const factory of ['React', 'h', 'Fragment', 'jsx']) usage.values.add(factory)
    } else if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && !isLabel(node, ancestors.at(-1))) {
      usage.values.add(node.name)
    }
    return true
  })
  return usage
}

function isErased(node: Node): boolean {
  if (node.type === 'ImportDeclaration' || TYPE_SYNTAX.has(node.type)) return true
  if (node.type === 'TSImportEqualsDeclaration') return node.moduleReference.type === 'TSExternalModuleReference'
  if (node.type === 'ExportNamedDeclaration' && node.source) return true
  return ('exportKind' in node && node.exportKind === 'type') || ('declare' in node && node.declare === true)
}

/** The name of a property or attribute, which refers to no binding. */
function isLabel(name: Node, parent: Node | undefined): boolean {
  if (!parent || ('computed' in parent && parent.computed)) return false
  if (parent.type === 'JSXAttribute') return true
  if (parent.type === 'TSQualifiedName') return parent.right === name
  return ('property' in parent && parent.property === name) || ('key' in parent && parent.key === name)
}

const isDecorated = (node: Node): boolean => 'decorators' in node && (node.decorators?.length ?? 0) > 0

/** The annotation of a member, or of a parameter, where either of them or the class has a decorator. */
function isDecoratedSignature(ancestors: readonly Node[]): boolean {
  const nearest = ancestors.slice(-5)
  return nearest.some((node) => node.type === 'ClassBody') && nearest.some(isDecorated)
}
