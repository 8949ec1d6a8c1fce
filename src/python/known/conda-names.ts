import { list, table } from '../../text/table.js'

/** Conda packages whose distribution has another name. */
export const DISTRIBUTION_OF_CONDA_PACKAGE = table(`
python-blosc: blosc
brotli-python: brotli
python-build: build
python-confluent-kafka: confluent-kafka
dask-core: dask
docker-py: docker
python-duckdb: duckdb
python-fastjsonschema: fastjsonschema
python-flatbuffers: flatbuffers
geopandas-base: geopandas
python-graphviz: graphviz
ibis-framework-core: ibis-framework
python-kaleido: kaleido
python-kubernetes: kubernetes
python-lmdb: lmdb
matplotlib-base: matplotlib
msgpack-python: msgpack
neo4j-python-driver: neo4j
py-opencv opencv: opencv-python
pyarrow-core: pyarrow
pyqt: pyqt5
ray-core ray-default: ray
redis-py: redis
seaborn-base: seaborn
pytables: tables
tensorflow-base: tensorflow
pytorch-cpu pytorch-gpu pytorch: torch
pytorch-geometric pyg: torch-geometric
pytorch-scatter: torch-scatter
pytorch-sparse: torch-sparse
python-tzdata: tzdata
py-xgboost py-xgboost-cpu py-xgboost-gpu: xgboost
python-xxhash: xxhash
`)

/** The interpreter and its installer, which every environment lists. */
export const CONDA_FOUNDATION = list('python pip python-abi pypy conda')
