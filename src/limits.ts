/** Past one of these a file is refused. docs/performance.md lists them. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  /** Code and configuration, whose syntax trees take many times the file's size. */
  parsedCharacters: 8 * 1024 * 1024,
  nesting: 200,
  includeDepth: 32,
  /** Values that the aliases of one YAML file may expand to. */
  yamlAliasValues: 100_000
} as const
