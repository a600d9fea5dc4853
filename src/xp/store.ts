/** Each player's total, by name. */
export type Totals = Map<string, number>;

/** Where totals are kept. */
export interface Store {
  read(): ReadonlyMap<string, number>;
  /**
   * Lets `change` alter the totals while nobody else can, and keeps what it leaves. It may be called from
   * inside a change, which it then joins. After a rare clash with another process, `change` runs again.
   */
  update<Result>(change: (totals: Totals) => Result): Result;
}

export function memoryStore(): Store {
  const totals: Totals = new Map();
  return { read: () => totals, update: (change) => change(totals) };
}
