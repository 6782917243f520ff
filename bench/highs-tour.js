// A shortest tour by HiGHS: degree rows, then subtour cuts as solutions break them.
// It runs in the browser and in Node.

/** @import { Highs, Model } from 'highs' */
/** @import { Answer, Costs } from './types.js' */
/** @typedef {{ from: number, to: number, cost: number }} Leg */

/**
 * @param {Highs} highs
 * @param {Costs} costs
 * @param {{ limit: number, cutFractions?: boolean }} options `cutFractions` first cuts
 *   the linear relaxation, which is faster than the usual loop over whole solutions
 * @returns {Answer}
 */
export function solveWithHighs(highs, costs, { limit, cutFractions = false }) {
  const start = performance.now();
  const seconds = () => (performance.now() - start) / 1000;
  const { modelStatus, variableType } = highs.constants;
  const graph = new Graph(costs);
  const model = highs.createModel();
  let nodes = 0;

  /** Solves and cuts until a solution is connected; returns its legs, or the status that ended it. */
  const cutUntilConnected = () => {
    while (seconds() < limit) {
      model.zeroAllClocks();
      model.options.set('time_limit', limit - seconds() + 0.001);
      model.run();
      nodes += Math.max(0, Number(model.info.get('mip_node_count')));
      const status = model.getModelStatus();
      if (status !== modelStatus.optimal) return status === modelStatus.infeasible ? 'infeasible' : 'unknown';
      const values = model.getSolution().colValue;
      const used = graph.legs.filter((_, k) => values[k] > 1e-4);
      const parts = graph.components(used);
      if (parts.length === 1) return used;
      for (const part of parts) graph.forbidSubtour(model, part);
    }
    return 'unknown';
  };

  try {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    graph.addDegreeModel(model);
    if (cutFractions) cutUntilConnected();
    for (const k of graph.legs.keys()) model.changeColIntegrality(k, variableType.integer);
    const used = cutUntilConnected();
    if (typeof used === 'string') return { status: used, nodes, seconds: seconds() };
    const cost = used.reduce((sum, leg) => sum + leg.cost, 0);
    return { status: 'optimal', tour: graph.walk(used), cost, bound: cost, nodes, seconds: seconds() };
  } finally {
    model.dispose();
  }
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

  /** @param {Leg[]} used */
  components(used) {
    const partOf = this.nodes.map((node) => new Set([node]));
    for (const { from, to } of used) {
      if (partOf[from] === partOf[to]) continue;
      for (const node of partOf[to]) partOf[node] = partOf[from].add(node);
    }
    return [...new Set(partOf)];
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
