import * as v from 'valibot';

export type Trouble = 'unreadable' | 'unwritable';
export type WebStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

const PREFIX = 'ridgewalk.';

/** JSON records in web storage. What it refuses is held in memory, so the tab goes on working. */
export class Records {
  private readonly refused = new Map<string, string | null>();

  /** `storage` is a function because even naming a blocked storage throws. */
  constructor(
    private readonly storage: () => WebStorage,
    private readonly report: (trouble: Trouble) => void,
  ) {}

  /** A corrupt record is reported and removed. */
  read<Value>(key: string, schema: v.GenericSchema<Value>): Value | undefined {
    const json = this.textAt(key);
    if (json === null) return undefined;
    try {
      return v.parse(schema, JSON.parse(json));
    } catch {
      this.report('unreadable');
      this.remove(key);
      return undefined;
    }
  }

  write(key: string, value: unknown): void {
    this.put(key, JSON.stringify(value));
  }

  remove(key: string): void {
    this.put(key, null);
  }

  private textAt(key: string): string | null {
    if (this.refused.has(key)) return this.refused.get(key) ?? null;
    try {
      return this.storage().getItem(PREFIX + key);
    } catch {
      this.report('unwritable');
      return null;
    }
  }

  private put(key: string, json: string | null): void {
    try {
      if (json === null) this.storage().removeItem(PREFIX + key);
      else this.storage().setItem(PREFIX + key, json);
      this.refused.delete(key);
    } catch {
      this.refused.set(key, json);
      this.report('unwritable');
    }
  }
}
