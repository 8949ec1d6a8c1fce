import { expect, test } from '@jest/globals'
import { ModuleGraph } from '../../src/graph/module-graph.js'

/** Edges are written `from to when`. */
function graphOf(entries, edges) {
  const expanded = []
  const graph = new ModuleGraph(
    entries.map((file) => ({ file, reason: 'starts' })),
    (file) => {
      expanded.push(file)
      return edges
        .map((edge) => edge.split(' '))
        .filter(([from]) => from === file)
        .map(([, to, when = 'load']) => ({ to, when, reason: `imports ${to}`, location: { file, line: 1, column: 1 } }))
    }
  )
  const routeTo = (file, limit = undefined) => {
    const route = graph.routeTo(file, limit)
    return route && [route.when, route.entry.file, ...route.steps.map(({ to }) => to)].join(' ')
  }
  return { graph, routeTo, expanded }
}

test('a sure way is preferred to a short one', () => {
  const { routeTo } = graphOf(['main'], ['main d condition', 'main d call', 'main b', 'b c', 'c d'])
  expect(routeTo('d')).toBe('load main b c d')
})

test('a route is as sure as its least sure edge', () => {
  const { routeTo } = graphOf(['main'], ['main a call', 'a b', 'b c condition', 'c d', 'd main'])
  expect(['main', 'b', 'd', 'elsewhere'].map((file) => routeTo(file))).toEqual([
    'load main',
    'call main a b',
    'condition main a b c d',
    undefined
  ])
})

test('a limit holds whatever was asked before', () => {
  const { graph, routeTo } = graphOf(['main'], ['main a call', 'main b condition'])
  expect(routeTo('b', 'call')).toBeUndefined()
  expect(routeTo('b')).toBe('condition main b')
  expect(routeTo('b', 'call')).toBeUndefined()
  expect(graph.reached('call')).toEqual(['main', 'a'])
})

test('the walk goes only as far as the question needs', () => {
  const { routeTo, expanded } = graphOf(['main'], ['main a', 'a b', 'b c'])
  routeTo('a')
  expect(expanded).toEqual(['main', 'a'])
})
