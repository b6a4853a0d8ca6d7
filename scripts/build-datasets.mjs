// Regenerates the bundled datasets that come from packages, and CREDITS.md from index.json.
import { readFileSync, writeFileSync } from 'node:fs';
import Graphology from 'graphology';
import karateClub from 'graphology-generators/social/karate-club.js';
import Papa from 'papaparse';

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
writeGraph('les-miserables', lesMiserables());
writeGraph('us-flights', flights());
writeFileSync(new URL('CREDITS.md', output), credits());
