/** What the command line says. Where a setting is left out, each suite has a default of its own. */
export interface Settings {
  dimensions?: number[];
  functions: number[];
  instances: number[];
  /** Evaluations per dimension. */
  budgets: number[];
  seedCount?: number;
  peers: boolean;
  nistFile?: string;
  tablesFile?: string;
}
