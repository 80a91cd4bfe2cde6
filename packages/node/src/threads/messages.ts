/** What a thread is asked. Without `x`, it only loads the module. */
export interface Task {
  id: number;
  url: string;
  exportName: string;
  x?: unknown;
  /** Whether to send a {@link Started} just before the objective is called. */
  isTimed?: boolean;
}

export interface Started {
  psoStarted: number;
}

/** An error as plain data, since not everything that can be thrown can leave a thread. */
export interface Thrown {
  name?: string;
  message: string;
  stack?: string;
}

export type Reply = { returned: unknown } | { thrown: Thrown } | { loadError: Thrown };
