// The one schema of realdeps.yml, [tool.realdeps] and package.json's `realdeps` key. realdeps.schema.json is made from it.
import * as v from 'valibot'
import { lazy } from '../collections.js'
import { type Rule, RULES } from '../model.js'

export const FAIL_ON = ['error', 'warning', 'never'] as const

export const settingsSchema = lazy(() => {
  const about = <T extends v.GenericSchema>(schema: T, text: string) => v.optional(v.pipe(schema, v.description(text)))
  const text = v.pipe(v.string(), v.nonEmpty())
  const texts = v.array(text)
  const byRule = <T extends v.GenericSchema>(schema: T) =>
    v.strictObject(
      Object.fromEntries(RULES.map((rule) => [rule, v.optional(schema)])) as Record<
        Rule,
        v.OptionalSchema<T, undefined>
      >
    )
  const byScope = v.strictObject({ runtime: v.optional(texts), dev: v.optional(texts) })

  return v.strictObject({
    $schema: about(text, 'Where editors find this schema.'),
    ignore: about(texts, 'Packages that no rule reports. `*` stands for any characters.'),
    'ignore-by-rule': about(byRule(texts), 'Packages that one rule does not report.'),
    rules: about(byRule(v.picklist(['error', 'warning', 'off'])), 'The level of each rule. A guess stays a warning.'),
    exclude: about(texts, 'Files and folders that are not read, written as in .gitignore.'),
    dev: about(texts, 'Files and folders that serve development only, written as in .gitignore.'),
    shipped: about(texts, 'Files and folders that production runs, written as in .gitignore.'),
    aliases: about(v.record(v.string(), v.union([text, texts])), 'The package or packages behind an import name.'),
    'first-party': about(texts, "Import names that are the project's own, such as generated modules."),
    requirements: about(byScope, 'Further requirements files, of any name.'),
    groups: about(byScope, 'The scope of extras and dependency groups whose names do not tell it.'),
    'peer-settings': about(v.boolean(), 'Whether the settings of deptry, FawltyDeps, knip and depcheck are honoured.'),
    'fail-on': about(v.picklist(FAIL_ON), 'The lowest level that fails the check. Read in the scanned folder only.'),
    env: about(text, 'A Python environment inside the scanned folder. Read in the scanned folder only.')
  })
})

export type SettingsFile = v.InferOutput<ReturnType<typeof settingsSchema>>
