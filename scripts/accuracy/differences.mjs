import { degreeOf } from './findings.mjs'

const identityOf = (finding) => [finding.ecosystem, finding.project, finding.rule, finding.package].join(' ')
const placesOf = ({ locations }) => locations.map(({ file, line, column }) => `${file}:${line}:${column}`).join(' ')

const ASPECTS = {
  message: ({ message }) => message,
  places: placesOf,
  proof: ({ proof }) => proof?.text
}

/** A line for each finding that is gone (-), is new (+), has another degree (!), or reads differently (~). */
export function differences(before, after) {
  const [earlier, later] = [before, after].map((findings) => new Map(findings.map((one) => [identityOf(one), one])))
  const lines = []
  for (const identity of [...new Set([...earlier.keys(), ...later.keys()])].sort()) {
    const [old, now] = [earlier.get(identity), later.get(identity)]
    if (now === undefined) lines.push(`- ${degreeOf(old)} ${identity}: ${old.message}`)
    else if (old === undefined) lines.push(`+ ${degreeOf(now)} ${identity}: ${now.message}`)
    else if (degreeOf(old) !== degreeOf(now)) {
      lines.push(`! ${degreeOf(old)} → ${degreeOf(now)} ${identity}: ${now.message}`)
    } else {
      const changed = Object.keys(ASPECTS).filter((aspect) => ASPECTS[aspect](old) !== ASPECTS[aspect](now))
      if (changed.length > 0) lines.push(`~ ${degreeOf(now)} ${identity} (${changed.join(', ')}): ${now.message}`)
    }
  }
  return lines
}
