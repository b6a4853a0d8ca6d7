"""From a file to a CSV of ranks with pyarrow and SciPy: arrow_pagerank.py <file> <output> <rounds>."""
import json
import sys
import time

import numpy
import pyarrow
import pyarrow.csv
import scipy.sparse

path, output, rounds = sys.argv[1], sys.argv[2], int(sys.argv[3])

started = time.perf_counter()
if path.endswith(".parquet"):
    import pyarrow.parquet

    table = pyarrow.parquet.ParquetFile(path).read()
else:
    table = pyarrow.csv.read_csv(path)
ends = pyarrow.chunked_array(table["source"].chunks + table["target"].chunks).dictionary_encode()
ids = ends.chunks[-1].dictionary
source, target = numpy.split(numpy.concatenate([chunk.indices.to_numpy() for chunk in ends.chunks]), 2)
count = len(ids)
degree = numpy.bincount(source, minlength=count)
links = scipy.sparse.csr_array((numpy.ones(len(source)), (target, source)), shape=(count, count))
loaded = time.perf_counter()

share = 0.85 / numpy.maximum(degree, 1)
rank = numpy.full(count, 1 / count)
for _ in range(rounds):
    rank = links @ (rank * share)
    rank += (1 - rank.sum()) / count
ranked = time.perf_counter()

pyarrow.csv.write_csv(pyarrow.table({"id": ids, "rank": rank}), output)
for task, seconds in ("load", loaded - started), ("pagerank", ranked - loaded):
    print("@@", json.dumps({"task": task, "samples": [1000 * seconds]}))
