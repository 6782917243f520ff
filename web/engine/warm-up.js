// Browsers compile a function of a module when it is first called, and optimise it only once it has run for a
// while. Solving a few made-up problems gets that done before the first real one, which else takes twice as long.

const TOTAL_MS = 700;
const LONG_PLAN = 3000;
const EACH_MS = 100;

/** The made-up problems, in order. Each takes other ways through the solver. */
const PROBLEMS = [
  { places: 60, kind: 'plan' },
  { places: 40, kind: 'one-way' },
  { places: 110, kind: 'plan' },
  { places: 130, kind: 'two-way' },
  { places: 60, kind: 'one-way' },
  { places: 160, kind: 'plan' },
  { places: 200, kind: 'two-way' },
];

/** @param {import('../milkrun.js').Planner} planner */
export async function warmUp(planner) {
  const deadline = performance.now() + TOTAL_MS;
  const random = seededRandom();
  const scatter = (/** @type {number} */ length) => Array.from({ length }, () => [random() ** 2, random() ** 2]);
  // Reading a plan and writing its result cannot be stopped, so they must not be slow the first time.
  await planner.solve(planOf(scatter(LONG_PLAN)), { timeLimitMs: 0 });
  for (const { places, kind } of PROBLEMS) {
    const timeLimitMs = Math.min(EACH_MS, deadline - performance.now());
    if (timeLimitMs <= 0) return;
    const points = scatter(places);
    if (kind === 'plan') await planner.solve(planOf(points), { timeLimitMs });
    else await planner.solveMatrix(costsOf(points, kind === 'one-way' ? random : () => 0), { timeLimitMs });
  }
}

/** Park and Miller's minimal standard generator. */
function seededRandom() {
  const modulus = 2 ** 31 - 1;
  let state = 1;
  return () => {
    state = (state * 48271) % modulus;
    return state / modulus;
  };
}

/** @param {number[][]} points */
function planOf(points) {
  const features = points.map((coordinates) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates },
    properties: { name: 'Stop', service_min: 5 },
  }));
  return { type: 'FeatureCollection', features };
}

/**
 * @param {number[][]} points
 * @param {() => number} detour From 0 to 1, for each leg.
 */
function costsOf(points, detour) {
  return points.map(([x, y]) => points.map(([u, v]) => Math.round(Math.hypot(x - u, y - v) * 1e4 * (5 + detour()))));
}
