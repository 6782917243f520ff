// A shortest tour by HiGHS: degree rows, then subtour cuts as solutions break them.
// It runs in the browser and in Node.

/** @import { Highs, Model } from 'highs' */
/** @import { Answer, Costs } from './types.js' */
/** @typedef {{ from: number, to: number, cost: number }} Leg */

/**
 * @param {Highs} highs
 * @param {Costs} costs
 * @param {{ limit: number, ceiling?: number }} options with no `ceiling`, this is the usual loop over
 *   whole solutions; with the cost of a known tour, or Infinity, it takes short cuts to the same answer
 * @returns {Answer}
 */
export function solveWithHighs(highs, costs, { limit, ceiling }) {
  const start = performance.now();
  const seconds = () => (performance.now() - start) / 1000;
  const { modelStatus, variableType } = highs.constants;
  const graph = new Graph(costs);
  const model = highs.createModel();
  let nodes = 0;

  /** Solves and cuts until a solution shows no subtour; returns its legs, or the status that ended it. */
  const cutSubtours = () => {
    while (seconds() < limit) {
      model.zeroAllClocks();
      model.options.set('time_limit', limit - seconds() + 0.001);
      model.run();
      nodes += Math.max(0, Number(model.info.get('mip_node_count')));
      const status = model.getModelStatus();
      if (status !== modelStatus.optimal) return status === modelStatus.infeasible ? 'infeasible' : 'unknown';
      const values = model.getSolution().colValue;
      const parts = graph.subtours(values);
      if (parts.length === 0) return graph.legs.filter((_, k) => values[k] > 0.5);
      for (const part of parts) graph.forbidSubtour(model, part);
    }
    return 'unknown';
  };

  try {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    graph.addDegreeModel(model);
    if (ceiling !== undefined && typeof cutSubtours() !== 'string') narrow(model, ceiling);
    for (const k of graph.legs.keys()) model.changeColIntegrality(k, variableType.integer);
    const used = cutSubtours();
    if (typeof used === 'string') return { status: used, nodes, seconds: seconds() };
    const cost = used.reduce((sum, leg) => sum + leg.cost, 0);
    return { status: 'optimal', tour: graph.walk(used), cost, bound: cost, nodes, seconds: seconds() };
  } finally {
    model.dispose();
  }
}

/**
 * After the linear relaxation is solved: drops the legs that no tour up to `ceiling`
 * can use, and the heuristics, which take most of HiGHS's time on small problems.
 * @param {Model} model
 * @param {number} ceiling
 */
function narrow(model, ceiling) {
  const room = ceiling * (1 + 1e-6) + 1 - model.getObjectiveValue();
  model.getSolution().colDual.forEach((reducedCost, k) => {
    if (reducedCost > room) model.changeColBounds(k, 0, 0);
  });
  model.options.set({
    objective_bound: Math.min(ceiling + 1, Number.MAX_SAFE_INTEGER),
    mip_allow_restart: false,
    mip_pscost_minreliable: 0,
    mip_heuristic_effort: 0,
    mip_heuristic_run_feasibility_jump: false,
    mip_heuristic_run_rens: false,
    mip_heuristic_run_rins: false,
    mip_heuristic_run_root_reduced_cost: false,
  });
}

/** The legs of a matrix, one for both directions if it is symmetric. */
class Graph {
  /** @param {Costs} costs */
  constructor(costs) {
    this.nodes = [...costs.keys()];
    this.symmetric = costs.every((row, i) => row.every((cost, j) => cost === costs[j][i]));
    /** @type {Leg[]} */
    this.legs = costs.flatMap((row, from) =>
      row.flatMap((cost, to) =>
        cost === null || to === from || (this.symmetric && to < from) ? [] : { from, to, cost },
      ),
    );
  }

  /** @param {Model} model */
  addDegreeModel(model) {
    this.legs.forEach(({ cost }, k) => {
      model.addVar(0, 1);
      model.changeColCost(k, cost);
    });
    for (const node of this.nodes) {
      if (this.symmetric) {
        this.addRow(model, 2, 2, (leg) => leg.from === node || leg.to === node);
      } else {
        this.addRow(model, 1, 1, (leg) => leg.from === node);
        this.addRow(model, 1, 1, (leg) => leg.to === node);
      }
    }
  }

  /**
   * States the cut on its smaller side, where it has fewer terms.
   * @param {Model} model
   * @param {Set<number>} part
   */
  forbidSubtour(model, part) {
    const inside = 2 * part.size <= this.nodes.length ? part : new Set(this.nodes.filter((node) => !part.has(node)));
    this.addRow(model, 0, inside.size - 1, (leg) => inside.has(leg.from) && inside.has(leg.to));
  }

  /**
   * @param {Model} model
   * @param {number} lower
   * @param {number} upper
   * @param {(leg: Leg) => boolean} counts
   */
  addRow(model, lower, upper, counts) {
    const indices = [...this.legs.keys()].filter((k) => counts(this.legs[k]));
    model.addRow(lower, upper, { indices, values: indices.map(() => 1) });
  }

  /**
   * Joins nodes along the heaviest legs first, and returns the sets met on the way that hold
   * too much for any tour. In a whole solution those are exactly its subtours.
   * @param {Float64Array} values
   */
  subtours(values) {
    const used = this.legs.map((leg, k) => ({ ...leg, value: values[k] })).filter(({ value }) => value > 1e-6);
    const partOf = this.nodes.map((node) => new Set([node]));
    const found = [];
    for (const { from, to } of used.toSorted((a, b) => b.value - a.value)) {
      if (partOf[from] === partOf[to]) continue;
      const part = new Set([...partOf[from], ...partOf[to]]);
      for (const node of part) partOf[node] = part;
      const held = used.reduce((sum, leg) => sum + (part.has(leg.from) && part.has(leg.to) ? leg.value : 0), 0);
      if (part.size < this.nodes.length && held > part.size - 0.99) found.push(part);
    }
    return found;
  }

  /** @param {Leg[]} used the legs of a tour */
  walk(used) {
    const arcs = used.flatMap(({ from, to }) =>
      this.symmetric
        ? [
            [from, to],
            [to, from],
          ]
        : [[from, to]],
    );
    const tour = [0];
    while (tour.length < this.nodes.length) {
      tour.push(arcs.find(([from, to]) => from === tour.at(-1) && to !== tour.at(-2))?.[1] ?? -1);
    }
    return tour;
  }
}
