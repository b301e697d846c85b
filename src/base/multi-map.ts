/** Values by key, where a key can have several. */
export class MultiMap<T> {
  private readonly values = new Map<string, Set<T>>();

  add(keys: string[], value: T): void {
    for (const key of keys) this.values.set(key, (this.values.get(key) ?? new Set<T>()).add(value));
  }

  get(...keys: string[]): T[] {
    return [...new Set(keys.flatMap((key) => [...(this.values.get(key) ?? [])]))];
  }
}
