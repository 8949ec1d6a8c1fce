import { table } from '../../text/table.js'

/** By stub package: what it holds the types of, where its name does not say so. */
export const STUBS = table(`
sqlalchemy2-stubs: sqlalchemy
grpc-stubs: grpcio
data-science-types: numpy pandas matplotlib
types-pkg-resources: setuptools
types-protobuf: grpcio-tools
types-pywin32: pypiwin32
types-redis: redis-py-cluster
trio-typing: trio
`)

/** Packages that install the same modules, so that the stubs of one serve the others. */
export const SAME_MODULES = table(`
psycopg2: psycopg2-binary
beautifulsoup4: bs4
opencv opencv-python: opencv-python opencv-python-headless opencv-contrib-python
boto3 botocore: boto3 botocore aioboto3 aiobotocore
aiobotocore aioboto3: aiobotocore aioboto3
tensorflow: tensorflow-cpu tensorflow-macos
pillow: pillow-simd
`)
