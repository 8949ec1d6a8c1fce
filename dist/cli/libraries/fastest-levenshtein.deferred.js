let library
const load = () => (library ??= require('./fastest-levenshtein.js'))
module.exports = new Proxy(function () {}, {
  get: (_, name) => (name === '__esModule' ? undefined : load()[name]),
  apply: (_, self, args) => load().apply(self, args)
})
