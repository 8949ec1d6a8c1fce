/** Past one of these a file is refused. docs/performance.md lists them. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  /** Code and configuration, whose syntax trees take many times the file's size. */
  parsedCharacters: 8 * 1024 * 1024,
  /** Words, signs and lines of code that is parsed. Each takes some 250 bytes in a syntax tree. */
  parsedTokens: 1_000_000,
  nesting: 200,
  includeDepth: 32,
  /** Far above any real list, and low enough for a file of junk to be refused at once. */
  manifestEntries: 20_000,
  /** Of a Python package's name, which becomes part of search patterns. No file system holds a longer one. */
  nameCharacters: 255,
  /** To read one setup.py or noxfile. */
  buildScriptSteps: 300_000,
  /** In one shell script or Dockerfile. */
  hereDocuments: 1000,
  /** Of a pattern in .gitignore. */
  patternCharacters: 1024,
  /** Values that the aliases of one YAML file may expand to. */
  yamlAliasValues: 100_000
} as const
