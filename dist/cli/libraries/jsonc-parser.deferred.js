let library
const load = () => (library ??= require('./jsonc-parser.js'))
module.exports = new Proxy(function () {}, {
  get: (_, name) => (name === '__esModule' ? undefined : load()[name]),
  apply: (_, self, args) => load().apply(self, args)
})
