/** Conda packages whose distribution has another name. */
export const DISTRIBUTION_OF_CONDA_PACKAGE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'brotli-python': 'brotli',
    'dask-core': 'dask',
    'docker-py': 'docker',
    'geopandas-base': 'geopandas',
    'ibis-framework-core': 'ibis-framework',
    'matplotlib-base': 'matplotlib',
    'msgpack-python': 'msgpack',
    'neo4j-python-driver': 'neo4j',
    'py-opencv': 'opencv-python',
    'py-xgboost': 'xgboost',
    'py-xgboost-cpu': 'xgboost',
    'py-xgboost-gpu': 'xgboost',
    'pyarrow-core': 'pyarrow',
    'python-blosc': 'blosc',
    'python-build': 'build',
    'python-confluent-kafka': 'confluent-kafka',
    'python-duckdb': 'duckdb',
    'python-fastjsonschema': 'fastjsonschema',
    'python-flatbuffers': 'flatbuffers',
    'python-graphviz': 'graphviz',
    'python-kaleido': 'kaleido',
    'python-kubernetes': 'kubernetes',
    'python-lmdb': 'lmdb',
    'python-tzdata': 'tzdata',
    'python-xxhash': 'xxhash',
    'pytorch-cpu': 'torch',
    'pytorch-geometric': 'torch-geometric',
    'pytorch-gpu': 'torch',
    'pytorch-scatter': 'torch-scatter',
    'pytorch-sparse': 'torch-sparse',
    'ray-core': 'ray',
    'ray-default': 'ray',
    'redis-py': 'redis',
    'seaborn-base': 'seaborn',
    'tensorflow-base': 'tensorflow',
    opencv: 'opencv-python',
    pyg: 'torch-geometric',
    pyqt: 'pyqt5',
    pytables: 'tables',
    pytorch: 'torch'
  })
)

/** The interpreter and its installer, which every environment lists. */
export const CONDA_FOUNDATION: ReadonlySet<string> = new Set(['python', 'pip', 'python-abi', 'pypy', 'conda'])
