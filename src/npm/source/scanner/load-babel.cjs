// CommonJS, because only `require` loads a module both on demand and synchronously.
exports.loadBabel = () => require('@babel/parser')
