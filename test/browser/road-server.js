// A loopback OSRM server for the page's tests. Its streets run north and east, and driving west is slower.

import { listen } from '../../scripts/static-server.js';

export function grid(from, to) {
  const [east, north] = [(to[0] - from[0]) * 1e5, (to[1] - from[1]) * 1e5];
  const metres = Math.round(Math.abs(east) + Math.abs(north));
  return { seconds: Math.round(metres + Math.max(0, -east) / 2) / 10, metres };
}

/**
 * Runs until the test ends. `way(from, to)` may return null for no way, and `snap(point)` a waypoint.
 * Functions pushed onto `faults` answer in place of the server, one request each; `requests` logs them all.
 */
export async function startRoadServer(t, { way = grid, snap = () => null, maxTableSize = 100 } = {}) {
  const [requests, faults] = [[], []];

  function table(points, query) {
    const pick = (name) =>
      query
        .get(name)
        ?.split(';')
        .map((i) => points[i]) ?? points;
    const [sources, destinations] = [pick('sources'), pick('destinations')];
    const cells = sources.length * destinations.length;
    if (cells > maxTableSize ** 2) return { code: 'TooBig' };
    requests.at(-1).cells = cells;
    const rows = (unit) => sources.map((from) => destinations.map((to) => way(from, to)?.[unit] ?? null));
    const waypoints = (some) => some.map((location) => snap(location) ?? { location, distance: 0 });
    return {
      code: 'Ok',
      durations: rows('seconds'),
      distances: rows('metres'),
      sources: waypoints(sources),
      destinations: waypoints(destinations),
    };
  }

  function route(points) {
    const coordinates = points.flatMap((to, i) => (i === 0 ? [to] : [[to[0], points[i - 1][1]], to]));
    return { code: 'Ok', routes: [{ geometry: { type: 'LineString', coordinates } }] };
  }

  const server = await listen((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const [service, , , coordinates] = pathname.split('/').slice(-4);
    const points = coordinates.split(';').map((pair) => pair.split(',').map(Number));
    requests.push({ service, cells: 0 });
    response.setHeader('Access-Control-Allow-Origin', '*');
    const fault = faults.shift();
    if (fault) return fault(response);
    const body = service === 'table' ? table(points, searchParams) : route(points);
    response.writeHead(body.code === 'Ok' ? 200 : 400).end(JSON.stringify(body));
  });
  t.after(server.close);
  return { url: server.url, requests, faults };
}

/** A fault: a fixed reply. */
export const send = (status, text) => (response) => response.writeHead(status).end(text);
