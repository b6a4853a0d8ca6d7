"""npm run bench:layout -- [--graphs a,b] [--reuse-peers]. Prints Markdown, and fails if a target is missed."""
import argparse
import importlib.util
import json
import os
import resource
import shutil
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

import graphs

SHARED, DATA = Path("../shared"), Path("bench/data/layout")
FORCE_ATLAS_CPU_LIMIT = 60
COMPARED = {
    "facebook": lambda: graphs.real(f"{SHARED}/data/real/facebook_combined.txt"),
    "power-grid": lambda: graphs.real(f"{SHARED}/data/real/power.gml"),
    "email-eu-core": lambda: graphs.real(f"{SHARED}/data/real/email-Eu-core.txt"),
    "wiki-vote": lambda: graphs.real(f"{SHARED}/data/real/wiki-Vote.txt"),
    "mesh-100k": lambda: graphs.mesh(100_000),
    "flat-mesh-100k": lambda: graphs.flat_mesh(100_000),
    "communities-100k": lambda: graphs.communities(100_000),
}
ALONE = {"mesh-1m": lambda: graphs.mesh(1_000_000), "communities-1m": lambda: graphs.communities(1_000_000)}

spec = importlib.util.spec_from_file_location("quality", SHARED / "tools/layout-quality.py")
quality = importlib.util.module_from_spec(spec)
spec.loader.exec_module(quality)


def timed(lay_out, edges):
    """The scores of a layout, with the CPU time of the processes that it started and the time on the clock."""
    cpu = lambda: sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    cpu_before, started = cpu(), time.perf_counter()
    read_points = lay_out()
    times = {"cpu": cpu() - cpu_before, "clock": time.perf_counter() - started}
    return times | quality.score(edges, read_points())


def command(arguments, **options):
    """Runs a command that prints id,x,y, and returns a function that reads the points."""
    output = DATA / "positions.csv"
    with output.open("w") as file:
        subprocess.run(arguments, stdout=file, stderr=subprocess.PIPE, check=True, **options)

    def read_points():
        rows = np.loadtxt(output, delimiter=",", skiprows=1)
        return rows[rows[:, 0].argsort(), 1:]

    return read_points


def superstep(path, edges, *flags):
    return timed(lambda: command(["node", "dist/node/cli.js", "run", "layout", path, *flags]), edges)


def sfdp(_path, edges):
    def lay_out():
        points = quality.sfdp(edges, edges.max() + 1)
        return lambda: points

    return timed(lay_out, edges) if shutil.which("sfdp") else "not installed"


def force_atlas(path, edges):
    limit = lambda: resource.setrlimit(resource.RLIMIT_CPU, (FORCE_ATLAS_CPU_LIMIT, FORCE_ATLAS_CPU_LIMIT))
    try:
        return timed(lambda: command(["node", "bench/layout/force-atlas.mjs", path], preexec_fn=limit), edges)
    except subprocess.CalledProcessError as error:
        return f"over {FORCE_ATLAS_CPU_LIMIT}" if error.returncode < 0 else "failed"


def measure(name, reuse_peers):
    path, kept = DATA / f"{name}.txt", DATA / f"{name}.json"
    if not path.exists():
        np.savetxt(path, (COMPARED | ALONE)[name](), fmt="%d")
    edges = np.unique(np.loadtxt(path, dtype=np.int64), return_inverse=True)[1].reshape(-1, 2)
    results = {"Superstep": superstep(path, edges), "Superstep, one worker": superstep(path, edges, "--workers", "1")}
    if name in ALONE:
        return results
    if not (reuse_peers and kept.exists()):
        kept.write_text(json.dumps({"sfdp": sfdp(path, edges), "ForceAtlas2": force_atlas(path, edges)}))
    return results | json.loads(kept.read_text())


def targets(results):
    """Each as its name, the measured value, and the least and the most that it may be."""
    for name, by_layout in results.items():
        ours, theirs = by_layout["Superstep"], by_layout.get("sfdp")
        smaller = results.get(name.replace("-1m", "-100k"))
        if name in ALONE and smaller:
            yield f"{name}: CPU time against 100k", ours["cpu"] / smaller["Superstep"]["cpu"], None, 15
        if not isinstance(theirs, dict):
            continue
        yield f"{name}: neighbours", ours["neighbours"], theirs["neighbours"], None
        yield f"{name}: stress", ours["stress"], None, 1.15 * theirs["stress"]
        yield f"{name}: purity", ours["purity"], max(theirs["purity"] - 0.02, 0.8 * name.startswith("communities")), None
        if name.endswith("100k"):
            yield f"{name}: speed-up over sfdp, in CPU time", theirs["cpu"] / ours["cpu"], 20, None


def report(results):
    """Returns whether every target was met."""
    print("| Graph | Layout | CPU s | Clock s | Neighbours | Stress | Purity |\n|---|---|---|---|---|---|---|")
    for name, by_layout in results.items():
        for layout, found in by_layout.items():
            cells = "{cpu:.1f} | {clock:.1f} | {neighbours:.3f} | {stress:.3f} | {purity:.3f}"
            print(f"| {name} | {layout} | {cells.format(**found) if isinstance(found, dict) else found + ' | | | |'} |")
    print("\n| Target | Measured | Bar | |\n|---|---|---|---|")
    all_met = True
    for target, value, least, most in targets(results):
        met, bar = (value >= least, f"at least {least:.3g}") if most is None else (value <= most, f"at most {most:.3g}")
        print(f"| {target} | {value:.3g} | {bar} | {'met' if met else '**missed**'} |")
        all_met &= bool(met)
    return all_met


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--graphs", default=",".join(COMPARED | ALONE))
parser.add_argument("--reuse-peers", action="store_true", help="take the figures of sfdp and ForceAtlas2 from the last run")
flags = parser.parse_args()
DATA.mkdir(parents=True, exist_ok=True)
measured = {}
for graph in flags.graphs.split(","):
    print(graph, file=sys.stderr)
    measured[graph] = measure(graph, flags.reuse_peers)
print(f"{os.cpu_count()} cores, with a load average of {os.getloadavg()[2]:.1f} at the end.\n")
sys.exit(0 if report(measured) else 1)
