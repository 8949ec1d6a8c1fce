/** npm allowed capitals once, and no two packages differ by case alone in any one project. */
export const keyOf = (name: string): string => name.toLowerCase()

const PACKAGE_NAME = /^(?:@[a-z\d][\w.~-]*\/[\w-][\w.~-]*|[a-z\d][\w.~-]*)(?=$|[/?#])/i

/** The package that a bare specifier leads into: `@a/b` for `@a/b/c?raw`. Nothing when no package can have the name. */
export function packageNameOf(specifier: string): string | undefined {
  const name = PACKAGE_NAME.exec(specifier)?.[0]
  return name !== undefined && name.length <= 214 ? name : undefined
}

/** The DefinitelyTyped package for a package: `@types/babel__core` for `@babel/core`. */
export const stubNameOf = (name: string): string => `@types/${name.replace(/^@([^/]+)\//, '$1__')}`

/** A path from the importing file or from the root, which can lead to no package but through `node_modules`. */
export const isPath = (specifier: string): boolean => /^(?:\.\.?(?:[/\\]|$)|\/)/.test(specifier)
