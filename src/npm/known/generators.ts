import { table } from '../../text/table.js'

/** What the code that a generator writes imports. That code is seldom in the repository, and it ships. */
export const GENERATED_IMPORTS = table(`
@preconstruct/cli @babel/plugin-transform-runtime: @babel/runtime
babel-plugin-transform-runtime: babel-runtime
babel-plugin-react-compiler: react-compiler-runtime
@lezer/generator: @lezer/{lr,highlight}
@graphql-codegen/typescript* @graphql-codegen/cli: graphql graphql-tag
@graphql-codegen/typescript-graphql-request: graphql-request
ts-proto: @bufbuild/protobuf protobufjs long
protobufjs-cli: protobufjs long
@bufbuild/protoc-gen-es: @bufbuild/protobuf
@protobuf-ts/plugin: @protobuf-ts/runtime @protobuf-ts/runtime-rpc
grpc-tools ts-protoc-gen protoc-gen-ts: google-protobuf @grpc/grpc-js
antlr4ts-cli: antlr4ts
antlr4ng-cli: antlr4ng
prisma: @prisma/client
@hey-api/openapi-ts: @hey-api/client-*
@tsoa/cli tsoa: @tsoa/runtime
rescript: @rescript/* rescript-*
`)
