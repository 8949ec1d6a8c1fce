// CommonJS, because only `require` loads a module both on demand and synchronously.
exports.loadYaml = () => require('yaml')
