"""Writes edges in a random order, as files of the kinds that users bring: user-files.py <edge list> <count> <output>...

An output's name says what it holds: `integers`, `long-ids` or `names`, perhaps `wide` for quotes, a weight and a date,
and by its extension the format.
"""
import os
import sys

import numpy
import pyarrow
import pyarrow.csv
import pyarrow.parquet

path, count, outputs = sys.argv[1], int(sys.argv[2]), sys.argv[3:]
edges = pyarrow.csv.read_csv(
    path, pyarrow.csv.ReadOptions(column_names=["source", "target"]), pyarrow.csv.ParseOptions(delimiter=" ")
)
edges = edges.take(numpy.random.default_rng(1).permutation(len(edges))[:count])
vertices = numpy.arange(1 + max(column.to_numpy().max() for column in edges.columns))

for output in outputs:
    name, random = os.path.basename(output), numpy.random.default_rng(2)
    if "names" in name:
        ids = pyarrow.array(f"user{vertex}@example.org" for vertex in vertices)
    else:
        ids = pyarrow.array(random.integers(10**18, 2**63, len(vertices)) if "long-ids" in name else vertices)
    table = pyarrow.table({end: ids.take(edges[end]) for end in edges.column_names})
    if "wide" in name:
        table = table.append_column("weight", [random.random(count).round(3)])
        table = table.append_column("date", [numpy.datetime64("2020-01-01") + random.integers(0, 2000, count)])
    draft = f"{output}.part"
    if name.endswith(".parquet"):
        pyarrow.parquet.write_table(table, draft, compression="zstd" if "zstd" in name else "snappy")
    else:
        with pyarrow.output_stream(draft, compression="gzip" if name.endswith(".gz") else None) as file:
            file.write(f"{','.join(table.column_names)}\n".encode())
            quoting = "needed" if "wide" in name else "none"
            pyarrow.csv.write_csv(table, file, pyarrow.csv.WriteOptions(include_header=False, quoting_style=quoting))
    os.replace(draft, output)
