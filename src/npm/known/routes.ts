// Files that a framework loads by where they lie. They ship, even under a name such as `docs` or `templates`.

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
      /^(?:src\/)?(?:pages\/|app\/(?:.+\/)?(?:page|layout|route|template|default|loading|error|not-found|sitemap|(?:opengraph|twitter)-image)\.\w+$)/
  },
  {
    packages: ['nuxt', 'nuxt3', 'nuxt-nightly', 'nitropack'],
    paths: /^(?:app\/|src\/)?(?:pages|layouts|components|composables|middleware|plugins|server|routes)\//
  },
  { packages: ['astro'], paths: /^src\/(?:pages|content)\// },
  { packages: ['gatsby'], paths: /^src\/(?:pages|templates|api)\// },
  { packages: ['@docusaurus/core'], paths: /^(?:src\/(?:pages|theme)\/|(?:docs|blog)\/.+\.mdx$)/ },
  { packages: ['vitepress'], paths: /^\.vitepress\/theme\// },
  {
    packages: ['@sveltejs/kit', '@solidjs/start', '@builder.io/qwik-city', '@tanstack/react-router'],
    paths: /^src\/routes\//
  },
  { packages: ['@remix-run/dev', '@react-router/dev'], paths: /^app\/routes\// },
  { packages: ['expo-router'], paths: /^(?:src\/)?app\// },
  { packages: ['ember-source'], paths: /^(?:app|addon)\/(?:routes|controllers|components|templates)\// },
  { packages: ['@fastify/autoload'], paths: /^(?:src\/)?(?:routes|plugins)\// },
  { packages: ['@oclif/core'], paths: /^(?:src|lib)\/commands\// },
  { packages: ['vercel', '@vercel/node'], paths: /^api\// }
]
