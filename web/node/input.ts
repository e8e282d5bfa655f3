import { createReadStream } from 'node:fs';
import { messageOf, RefusedInput, type Bytes } from '../engine/core.ts';

const mostBytes = 64 * 2 ** 20;
const reasons: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Reads a file, or standard input for "-", but never more of it than any input may hold. */
export async function readInput(path: string): Promise<Bytes> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > mostBytes) throw new Error('it is over the limit of 64 MB');
      chunks.push(chunk);
    }
  } catch (error) {
    const reason = reasons[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new RefusedInput(`${path === '-' ? 'standard input' : path} cannot be read: ${reason}`);
  }
  return new Uint8Array(Buffer.concat(chunks));
}
