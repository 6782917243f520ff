// Browsers compile a function of a module when it is first called, and optimise it only once it has run for a
// while. Solving a few made-up problems gets that done before the first real one, which is else much slower.

const TOTAL_MS = 1500;
const EACH_MS = 80;
const ROUNDS = 3;

/**
 * The made-up problems, in order. Each takes other ways through the solver. The long plan is only read and written,
 * which cannot be stopped and so must not be slow the first time.
 */
const PROBLEMS = [
  { places: 60, kind: 'plan' },
  { places: 45, kind: 'one-way' },
  { places: 130, kind: 'two-way' },
  { places: 2500, kind: 'plan', limitMs: 0 },
  { places: 70, kind: 'one-way' },
  { places: 160, kind: 'plan' },
];

/** @param {import('../milkrun.js').Planner} planner */
export async function warmUp(planner) {
  const deadline = performance.now() + TOTAL_MS;
  const random = seededRandom();
  for (let turn = 0; turn < ROUNDS * PROBLEMS.length && performance.now() < deadline; turn++) {
    const { places, kind, limitMs: timeLimitMs = EACH_MS } = PROBLEMS[turn % PROBLEMS.length];
    const points = Array.from({ length: places }, () => [random() ** 2, random() ** 2]);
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
