// Natural Earth's land at 1:50 million. It is large, so it is loaded with the first map.
import { feature } from 'topojson-client';
import land from 'world-atlas/land-50m.json?url';

/** The outline of a piece of land, as longitudes and latitudes in turn. */
export interface Coastline {
  readonly degrees: Float32Array;
  readonly west: number;
  readonly east: number;
  readonly south: number;
  readonly north: number;
}

/** An outline that crosses the 180th meridian goes on past it, rather than jumping across the map. */
function toCoastline(ring: readonly (readonly number[])[]): Coastline {
  const degrees = new Float32Array(2 * ring.length);
  const box = { west: Infinity, east: -Infinity, south: Infinity, north: -Infinity };
  let [before] = ring[0];
  for (const [place, [longitude, latitude]] of ring.entries()) {
    before = longitude + 360 * Math.round((before - longitude) / 360);
    degrees.set([before, latitude], 2 * place);
    box.west = Math.min(box.west, before);
    box.east = Math.max(box.east, before);
    box.south = Math.min(box.south, latitude);
    box.north = Math.max(box.north, latitude);
  }
  const turn = 360 * Math.round((box.west + box.east) / 720);
  return {
    ...box,
    west: box.west - turn,
    east: box.east - turn,
    degrees: degrees.map((value, at) => (at % 2 ? value : value - turn)),
  };
}

export async function loadCoastlines(): Promise<Coastline[]> {
  const response = await fetch(land);
  if (!response.ok) throw new Error(`The server answered ${response.status} for the coastlines.`);
  const topology = await response.json();
  const { features } = feature(topology, topology.objects.land) as unknown as {
    features: { geometry: { coordinates: number[][][][] } }[];
  };
  // Antarctica's outline goes round the pole, and so does not close on a flat map.
  return features
    .flatMap(({ geometry }) => geometry.coordinates.flat().map(toCoastline))
    .filter(({ north }) => north > -60);
}
