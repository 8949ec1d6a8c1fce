// Where a project's code starts: fields of package.json, files that a framework loads, and settings that a server reads.

/** `export` is imported by others, `command` and `start` are run, and `input` goes into a bundle. */
export type EntryKind = 'export' | 'command' | 'start' | 'install' | 'setting' | 'route' | 'input'

export interface EntryField {
  keys: readonly string[]
  kind: EntryKind
  /** It names a folder, each of whose files is an entry. */
  isFolder?: boolean
}

/** Every string below the keys is a path. */
export const ENTRY_FIELDS: readonly EntryField[] = [
  ...['main', 'module', 'exports', 'svelte', 'source', 'types', 'typings', 'browser', 'sass', 'style'].map(
    (key): EntryField => ({ keys: [key], kind: 'export' })
  ),
  { keys: ['bin'], kind: 'command' },
  { keys: ['directories', 'bin'], kind: 'command', isFolder: true },
  { keys: ['oclif', 'commands'], kind: 'route', isFolder: true },
  { keys: ['oclif', 'hooks'], kind: 'route' },
  { keys: ['n8n', 'nodes'], kind: 'route' },
  { keys: ['n8n', 'credentials'], kind: 'route' },
  { keys: ['node-red', 'nodes'], kind: 'route' }
]

/** From a command to the settings that it loads as it starts, in production too. */
export const LOADED_ON_START: readonly { command: string; file: RegExp; unless?: RegExp }[] = [
  { command: 'next start', file: /^next\.config\./, unless: /\boutput\s*:/ },
  { command: 'nuxt start', file: /^nuxt\.config\.js$/, unless: /defineNuxtConfig/ },
  { command: 'knex', file: /^knexfile\./ },
  { command: 'prisma', file: /^prisma\.config\./ },
  { command: 'drizzle-kit', file: /^drizzle\.config\./ },
  { command: 'vite preview', file: /^vite\.config\./ }
]

/** Files that a framework loads by where they lie. They ship, even under a name such as `docs` or `templates`. */
export interface Routes {
  packages: readonly string[]
  /** Matches a path relative to the project. */
  paths: RegExp
}

/** From a package to the files that only it can run, whether or not they import it. */
export const WRITTEN_FOR: ReadonlyMap<string, RegExp> = new Map([
  ['vue', /\.vue$/],
  ['svelte', /\.svelte$/],
  ['astro', /\.astro$/],
  ['@sveltejs/kit', /^src\/routes\/(?:.+\/)?\+(?:page|layout|server)\./],
  ['next', /^(?:src\/)?(?:app\/(?:.+\/)?page|pages\/_app)\.(?:[jt]sx?|mdx)$/]
])

export const ROUTES: readonly Routes[] = [
  {
    packages: ['next'],
    paths:
      /^(?:src\/)?(?:pages\/|(?:middleware|proxy|instrumentation|mdx-components)\.\w+$|app\/(?:.+\/)?(?:page|layout|route|template|default|loading|error|not-found|sitemap|(?:opengraph|twitter)-image)\.\w+$)/
  },
  {
    packages: ['nuxt', 'nuxt3', 'nuxt-nightly', 'nitropack'],
    paths:
      /^(?:app\/|src\/)?(?:(?:pages|layouts|components|composables|middleware|plugins|server|routes)\/|(?:app|error)\.vue$)/
  },
  { packages: ['astro'], paths: /^src\/(?:pages|content)\// },
  { packages: ['gatsby'], paths: /^src\/(?:pages|templates|api)\// },
  { packages: ['@docusaurus/core'], paths: /^(?:src\/(?:pages|theme)\/|(?:docs|blog)\/.+\.mdx$)/ },
  { packages: ['vitepress'], paths: /^\.vitepress\/theme\// },
  {
    packages: ['@sveltejs/kit', '@solidjs/start', '@builder.io/qwik-city', '@tanstack/react-router'],
    paths: /^src\/(?:routes\/|hooks\.)/
  },
  { packages: ['@remix-run/dev', '@react-router/dev'], paths: /^app\/(?:routes\/|root\.|entry\.)/ },
  { packages: ['expo-router'], paths: /^(?:src\/)?app\// },
  { packages: ['ember-source'], paths: /^(?:app|addon)\/(?:routes|controllers|components|templates)\// },
  { packages: ['@fastify/autoload'], paths: /^(?:src\/)?(?:routes|plugins)\// },
  { packages: ['@oclif/core'], paths: /^(?:src|lib)\/commands\// },
  { packages: ['@nestjs/core', '@angular/core', '@vue/cli-service'], paths: /^(?:apps\/[^/]+\/)?src\/main\.[jt]s$/ },
  { packages: ['react-scripts'], paths: /^src\/index\.[jt]sx?$/ },
  { packages: ['expo'], paths: /^App\.[jt]sx?$/ },
  { packages: ['electron-vite'], paths: /^src\/(?:main|preload)\/(?:index|main|preload)\.[cm]?[jt]s$/ },
  { packages: ['vercel', '@vercel/node'], paths: /^api\// }
]
