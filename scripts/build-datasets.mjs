// Regenerates the bundled datasets that come from packages, and CREDITS.md from index.json.
import { readFileSync, writeFileSync } from 'node:fs';
import { forceCollide, forceSimulation, forceX, forceY } from 'd3-force';
import Graphology from 'graphology';
import florentineFamilies from 'graphology-generators/social/florentine-families.js';
import karateClub from 'graphology-generators/social/karate-club.js';
import Papa from 'papaparse';
import { animals, counties, wordNetNotice } from './larger-datasets.mjs';

const EARTH_RADIUS_KM = 6371.0088;
const output = new URL('../public/datasets/', import.meta.url);

function vegaText(file) {
  return readFileSync(new URL(`../node_modules/vega-datasets/data/${file}`, import.meta.url), 'utf8');
}

function vegaTable(file) {
  return Papa.parse(vegaText(file), { header: true, skipEmptyLines: true }).data;
}

function writeGraph(name, tables) {
  for (const [part, rows] of Object.entries(tables)) {
    writeFileSync(new URL(`${name}-${part}.csv`, output), `${Papa.unparse(rows, { newline: '\n' })}\n`);
  }
}

function karate() {
  const graph = karateClub(Graphology.UndirectedGraph);
  // Zachary numbers the members from 1.
  const member = (key) => Number(key) + 1;
  return {
    vertices: graph.mapNodes((key, { club }) => ({ id: member(key), club })),
    edges: graph.mapEdges((_key, _attributes, source, target) => ({ source: member(source), target: member(target) })),
  };
}

/** Only the two leaders' sides are known. */
function karateLeaders() {
  return {
    vertices: karate().vertices.map(({ id, club }) => ({ id, club, known: id === 1 || id === 34 ? club : '' })),
  };
}

function florentine() {
  const graph = florentineFamilies(Graphology.UndirectedGraph);
  return {
    vertices: graph.mapNodes((id) => ({ id })),
    edges: graph.mapEdges((_key, _attributes, source, target) => ({ source, target })),
  };
}

/** Two states are neighbours if their outlines share an arc. Each is drawn near its capital, clear of the others. */
function states() {
  const names = new Map(vegaTable('population_engineers_hurricanes.csv').map(({ id, state }) => [Number(id), state]));
  const capitals = new Map(JSON.parse(vegaText('us-state-capitals.json')).map((capital) => [capital.state, capital]));
  const outlines = JSON.parse(vegaText('us-10m.json'))
    .objects.states.geometries.map(({ id, arcs }) => ({
      name: names.get(id),
      arcs: new Set(arcs.flat(2).map((arc) => (arc < 0 ? ~arc : arc))),
    }))
    .filter(({ name }) => capitals.has(name));
  const edges = outlines.flatMap((one) =>
    outlines
      .filter((other) => one.name < other.name && [...one.arcs].some((arc) => other.arcs.has(arc)))
      .map((other) => ({ source: one.name, target: other.name })),
  );
  const joined = [...new Set(edges.flatMap(Object.values))].sort();
  const places = joined.map((id) => ({ id, x: capitals.get(id).lon * 8, y: capitals.get(id).lat * -12 }));
  forceSimulation(places)
    .force(
      'x',
      forceX(({ x }) => x),
    )
    .force(
      'y',
      forceY(({ y }) => y),
    )
    .force('apart', forceCollide(19).iterations(4))
    .stop()
    .tick(300);
  return { vertices: places.map(({ id, x, y }) => ({ id, x: Math.round(x), y: Math.round(y) })), edges };
}

/** A heart on a grid, with about one pixel in eight flipped. A prior trusts the pixel as it was seen. */
function noisyPicture() {
  const rows = [
    '...............',
    '..####...####..',
    '.######.######.',
    '.#############.',
    '.#############.',
    '.#############.',
    '..###########..',
    '...#########...',
    '....#######....',
    '.....#####.....',
    '......###......',
    '...............',
  ];
  const width = rows[0].length;
  let seed = 11;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const vertices = [...rows.join('')].map((pixel, id) => {
    const isSeenSet = (pixel === '#') !== random() < 0.125;
    return { id, x: id % width, y: Math.floor(id / width), truth: Number(pixel === '#'), prior: isSeenSet ? 0.8 : 0.2 };
  });
  const edges = vertices.flatMap(({ id, x, y }) => [
    ...(x > 0 ? [{ source: id - 1, target: id }] : []),
    ...(y > 0 ? [{ source: id - width, target: id }] : []),
  ]);
  return { vertices, edges };
}

function lesMiserables() {
  const { nodes, links } = JSON.parse(vegaText('miserables.json'));
  return {
    vertices: nodes.map(({ name, group }) => ({ id: name, group })),
    edges: links.map(({ source, target, value }) => ({
      source: nodes[source].name,
      target: nodes[target].name,
      weight: value,
    })),
  };
}

function greatCircleKm(from, to) {
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const haversine = (degrees) => Math.sin(radians(degrees) / 2) ** 2;
  const shrink = Math.cos(radians(from.latitude)) * Math.cos(radians(to.latitude));
  const chord = haversine(to.latitude - from.latitude) + shrink * haversine(to.longitude - from.longitude);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(chord));
}

function flights() {
  const routes = vegaTable('flights-airport.csv');
  const served = new Set(routes.flatMap(({ origin, destination }) => [origin, destination]));
  const vertices = vegaTable('airports.csv')
    .filter(({ iata }) => served.has(iata))
    .map(({ iata, name, city, state, latitude, longitude }) => ({
      id: iata,
      airport: name,
      city: city === 'NA' ? '' : city,
      state: state === 'NA' ? '' : state,
      latitude: Number(latitude),
      longitude: Number(longitude),
    }));
  const airports = new Map(vertices.map((airport) => [airport.id, airport]));
  const edges = routes.map(({ origin, destination, count }) => ({
    source: origin,
    target: destination,
    weight: Math.round(greatCircleKm(airports.get(origin), airports.get(destination))),
    flights: count,
  }));
  return { vertices, edges };
}

function credits() {
  const datasets = JSON.parse(readFileSync(new URL('index.json', output), 'utf8'));
  const sections = datasets.map(
    ({ title, edges, vertices, credit, licence }) =>
      `## ${title}\n\n- Files: \`${edges}\`, \`${vertices}\`\n- Credit: ${credit}\n- Licence: ${licence}\n`,
  );
  return ['# Dataset credits\n\nWritten from `index.json` by `scripts/build-datasets.mjs`.\n', ...sections].join('\n');
}

writeGraph('karate', karate());
writeGraph('karate-leaders', karateLeaders());
writeGraph('florentine', florentine());
writeGraph('us-states', states());
writeGraph('noisy-picture', noisyPicture());
writeGraph('les-miserables', lesMiserables());
writeGraph('us-flights', flights());
writeGraph('us-counties', counties());
writeGraph('animals', animals());
writeFileSync(new URL('animals-LICENCE.txt', output), wordNetNotice());
writeFileSync(new URL('CREDITS.md', output), credits());
