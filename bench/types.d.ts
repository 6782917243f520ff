/** A problem on disk. Costs are in the file's unit, or kilometres for a plan. */
export interface Instance {
  /** Folder and file, as in optima.tsv. */
  name: string;
  path: string;
  nodes: number;
  /** The best known cost, and whether it is proven. */
  best?: number;
  proven?: boolean;
  /** Concorde's time in optima.tsv; Infinity where it gave up. */
  recordedSeconds?: number;
}

export type Costs = (number | null)[][];

/** What one solver says of one instance. */
export interface Answer {
  /** `optimal`, `feasible`, `infeasible` or `unknown`. */
  status: string;
  seconds: number;
  tour?: number[] | null;
  cost?: number | null;
  bound?: number | null;
  nodes?: number;
  memoryMB?: number;
  firstTourSeconds?: number;
  /** The time of the first of several runs, of which `seconds` is the median. */
  firstRunSeconds?: number;
  /** The time is from optima.tsv, not from this run. */
  recorded?: boolean;
}

export type Solver = 'chromium' | 'native' | 'concorde' | 'highs' | 'paper' | 'highsPaper';
export type Runner = (instance: Instance, limit: number) => Promise<Answer>;

/** One instance under every solver of a set. */
export interface Row {
  instance: Instance;
  limit: number;
  answers: Partial<Record<Solver, Answer>>;
  faults: string[];
}

export interface Target {
  goal: string;
  measured: string;
  holds: boolean;
}

/** A table of the report. */
export interface Section {
  table: string[][];
  targets: Target[];
  faults: string[];
}

/** A group of instances with one time limit, in seconds, and its targets. */
export interface Group {
  title: string;
  limit: number;
  includes(instance: Instance): boolean;
  /** The most nodes of an instance in a quick run. */
  quickNodes: number;
  solvers: Solver[];
  targets(rows: Row[]): (Target | undefined)[];
}
