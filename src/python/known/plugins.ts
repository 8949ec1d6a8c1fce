// The names by which documentation tools and type checkers load other packages. Spelled as they are installed.
import { table } from '../../text/table.js'

/** By `section/name` in mkdocs.yml. An extension goes by its top-level module. */
export const MKDOCS_PLUGINS = table(`
theme/material: mkdocs-material mkdocs-materialx zensical
theme/terminal: mkdocs-terminal
theme/dracula: mkdocs-dracula-theme
plugins/mkdocstrings: mkdocstrings mkdocstrings-python
plugins/autorefs: mkdocs-autorefs
plugins/minify: mkdocs-minify-plugin
plugins/redirects: mkdocs-redirects
plugins/macros: mkdocs-macros-plugin
plugins/gen-files: mkdocs-gen-files
plugins/literate-nav: mkdocs-literate-nav
plugins/section-index: mkdocs-section-index
plugins/awesome-pages: mkdocs-awesome-pages-plugin
plugins/awesome-nav: mkdocs-awesome-nav
plugins/git-revision-date-localized: mkdocs-git-revision-date-localized-plugin
plugins/git-revision-date: mkdocs-git-revision-date-plugin
plugins/git-committers: mkdocs-git-committers-plugin-2 mkdocs-git-committers-plugin
plugins/git-authors: mkdocs-git-authors-plugin
plugins/glightbox: mkdocs-glightbox
plugins/include-markdown: mkdocs-include-markdown-plugin
plugins/mkdocs-jupyter: mkdocs-jupyter
plugins/mermaid2: mkdocs-mermaid2-plugin
plugins/markdown-exec: markdown-exec
plugins/mike: mike
plugins/rss: mkdocs-rss-plugin
plugins/i18n: mkdocs-static-i18n mkdocs-i18n
plugins/exclude: mkdocs-exclude
plugins/llmstxt: mkdocs-llmstxt
plugins/monorepo: mkdocs-monorepo-plugin
plugins/htmlproofer: mkdocs-htmlproofer-plugin
plugins/swagger-ui-tag: mkdocs-swagger-ui-tag
plugins/table-reader: mkdocs-table-reader-plugin
plugins/markdownextradata: mkdocs-markdownextradata-plugin
markdown_extensions/pymdownx: pymdown-extensions
markdown_extensions/mdx_include: mdx-include
markdown_extensions/mdx_truly_sane_lists: mdx-truly-sane-lists
markdown_extensions/markdown_include: markdown-include
markdown_extensions/mkdocs-click: mkdocs-click
markdown_extensions/callouts: markdown-callouts
`)

/** By the top-level module in mypy's `plugins`, where the package's name does not give it away. */
export const MYPY_PLUGINS = table(`
mypy_django_plugin: django-stubs
mypy_drf_plugin: djangorestframework-stubs
mypy_zope: mypy-zope
sqlmypy: sqlalchemy-stubs
trio_typing: trio-typing
`)

/** The package that loads the entry points of a group, by the group's first word, where the two differ. */
export const ENTRY_POINT_HOSTS = table(`
pytest11: pytest
opentelemetry: opentelemetry-api opentelemetry-sdk opentelemetry-instrumentation opentelemetry-distro
distutils: setuptools
paste: pastedeploy pyramid
airflow apache: apache-airflow
jupyter: jupyter-server jupyter-client
`)
