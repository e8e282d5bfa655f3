import files, { type FileName } from 'lowline:files';
import type { Bytes } from './core.ts';

function fromBase64(text: string): Bytes {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** A zip file, or the compound file that holds an .xls workbook or one with a password. */
export function looksLikeWorkbook(bytes: Bytes): boolean {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 0xff) < 9;
  return isZip || [0xd0, 0xcf, 0x11, 0xe0].every((byte, at) => bytes[at] === byte);
}

export function sizeOf(name: FileName): number {
  return files[name].size;
}

/** Loads one of the product's own files, whether it lies beside the script or inside it. */
export async function loadFile(name: FileName, onBytes?: (count: number) => void): Promise<Bytes> {
  const { url, base64, size } = files[name];
  if (url === undefined) return fromBase64(base64 ?? '');
  const response = await fetch(url).catch(() => {
    throw new Error('A part of Lowline could not be downloaded. Check the connection, and try again.');
  });
  if (!response.ok || !response.body) throw new Error(`${url} could not be fetched (${response.status})`);
  const bytes = new Uint8Array(size);
  const reader = response.body.getReader();
  let filled = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (filled + chunk.value.length <= size) bytes.set(chunk.value, filled);
    filled += chunk.value.length;
    onBytes?.(chunk.value.length);
  }
  if (filled !== size) throw new Error(`${url} did not arrive whole`);
  return bytes;
}
