import { messageOf, type Bytes } from '../engine/core.ts';

/** This must match shell/state/storage/record.hpp. */
export interface StoredRecord {
  key: string;
  revision: string;
  head: Bytes;
  body?: Bytes | undefined;
}

export interface RecordWrite extends StoredRecord {
  body: Bytes;
  bases: string[];
  overwrites: boolean;
}

const name = 'lowline';
/** Some browsers never answer where storage is turned off. */
const secondsToOpen = 10;

function result<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error ?? new Error('it gave no reason'));
  });
}

function connect(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(name, 1);
    request.onupgradeneeded = (): void => {
      request.result.createObjectStore('heads', { keyPath: 'key' });
      request.result.createObjectStore('bodies');
    };
    result(request).then(resolve, reject);
    setTimeout(() => reject(new Error('it does not answer')), secondsToOpen * 1000);
  });
}

/** Firefox refuses one where storage is turned off, and tabs then have nothing to tell each other. */
function openChannel(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel(name);
  } catch {
    return undefined;
  }
}

/** Words that follow "The browser's storage". */
export function failureOf(error: unknown): string {
  const kind = error instanceof DOMException ? error.name : '';
  return kind === 'QuotaExceededError'
    ? 'is full'
    : kind === 'SecurityError'
      ? 'is turned off'
      : `failed (${messageOf(error)})`;
}

function isAccepted(write: RecordWrite, stored: StoredRecord | undefined): boolean {
  return !stored || write.overwrites || stored.revision === write.revision || write.bases.includes(stored.revision);
}

/** The records in IndexedDB. Calls take effect and are answered in their order. */
export class Database {
  /** Another tab has written these records. */
  onChange: (keys: string[]) => void = () => undefined;

  private readonly channel = openChannel();
  private connection: Promise<IDBDatabase> | undefined;
  private last: Promise<unknown>;

  constructor() {
    if (this.channel) this.channel.onmessage = ({ data }: MessageEvent<string[]>): void => this.onChange(data);
    // Opening takes a while, so it begins at once. A failure comes up again with the first call.
    this.last = this.connected().catch(() => undefined);
  }

  read(prefix: string, withBodies: boolean): Promise<StoredRecord[]> {
    return this.inTurn('readonly', async (heads, bodies) => {
      const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
      const [records, contents] = await Promise.all([
        result(heads.getAll(range) as IDBRequest<StoredRecord[]>),
        withBodies ? result(bodies.getAll(range) as IDBRequest<Bytes[]>) : [],
      ]);
      return records.map((record, at) => ({ ...record, body: contents[at] }));
    });
  }

  /** Returns the keys of those that were not written, because another tab had changed them. */
  async write(writes: RecordWrite[]): Promise<string[]> {
    const accepted = await this.inTurn('readwrite', async (heads, bodies) => {
      const stored = await Promise.all(
        writes.map(({ key }) => result(heads.get(key) as IDBRequest<StoredRecord | undefined>)),
      );
      const taken = writes.filter((write, at) => isAccepted(write, stored[at]));
      for (const { key, revision, head, body } of taken) {
        if (revision === '') {
          heads.delete(key);
          bodies.delete(key);
        } else {
          heads.put({ key, revision, head });
          bodies.put(body, key);
        }
      }
      return new Set(taken.map(({ key }) => key));
    });
    this.channel?.postMessage([...accepted]);
    return writes.map(({ key }) => key).filter((key) => !accepted.has(key));
  }

  private connected(): Promise<IDBDatabase> {
    this.connection ??= connect().then((database) => {
      // The user has cleared the site's data, or a later version of Lowline needs the database to itself.
      database.onclose = database.onversionchange = (): void => this.disconnect();
      return database;
    });
    return this.connection;
  }

  private disconnect(): void {
    void this.connection?.then(
      (database) => database.close(),
      () => undefined,
    );
    this.connection = undefined;
  }

  private inTurn<Value>(
    mode: IDBTransactionMode,
    work: (heads: IDBObjectStore, bodies: IDBObjectStore) => Promise<Value>,
  ): Promise<Value> {
    const run = async (): Promise<Value> => {
      const transaction = (await this.connected()).transaction(['heads', 'bodies'], mode);
      const ended = new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = (): void => reject(transaction.error ?? new Error('it gave no reason'));
      });
      const working = work(transaction.objectStore('heads'), transaction.objectStore('bodies'));
      // Half of a batch must not be written.
      working.catch(() => transaction.error ?? transaction.abort());
      const [value] = await Promise.all([working, ended]);
      return value;
    };
    const outcome = this.last.then(run);
    this.last = outcome.catch(() => {
      // Safari drops a connection without a word, so a write that fails is tried on a new one.
      if (mode === 'readwrite') this.disconnect();
    });
    return outcome;
  }
}
