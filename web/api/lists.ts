import { RefusedInput, type Bytes } from '../engine/core.ts';
import type { List, PartInput } from './lowline.js';

/** Turns each form of a list that the API takes into the bytes that the reader takes. */

export type AnyList = List | ArrayBuffer;

const edgeNames = ['left', 'right', 'bottom', 'top'] as const;
const partMembers: (keyof PartInput)[] = [
  'width',
  'height',
  'quantity',
  'label',
  'material',
  'rotate',
  'grain',
  'edges',
];

function csvOf(parts: PartInput[]): string {
  const quoted = (text: string | number | null | undefined): string => `"${String(text ?? '').replaceAll('"', '""')}"`;
  const rows = parts.map((part, index) => {
    if (typeof part !== 'object' || part === null) throw new RefusedInput(`part ${index + 1} is not an object`);
    const { width, height, quantity = 1, label, material, rotate = true, grain, edges } = part;
    const bands = edgeNames.map((edge) => quoted(edges?.[edge]));
    return [quoted(width), quoted(height), quantity, quoted(label), quoted(material), rotate, quoted(grain), ...bands];
  });
  const headings = [...partMembers.slice(0, -1), ...edgeNames.map((edge) => `edge ${edge}`)];
  return [headings, ...rows].map((cells) => cells.join()).join('\n');
}

export function bytesOf(list: AnyList): Bytes {
  if (list instanceof Uint8Array) return new Uint8Array(list);
  if (list instanceof ArrayBuffer) return new Uint8Array(list.slice(0));
  if (typeof list === 'string') return new TextEncoder().encode(list);
  if (Array.isArray(list)) return bytesOf(csvOf(list));
  throw new RefusedInput('expected text, the bytes of a file, or an array of parts');
}

/** A misspelt member would else change the job unnoticed. It is no refusal, since objects may hold more. */
export function unknownMemberNotes(kind: string, objects: readonly object[], known: readonly string[]): string[] {
  const unknown = new Set(objects.flatMap((object) => Object.keys(object).filter((name) => !known.includes(name))));
  return [...unknown].map((name) => `${kind} has no member "${name}", so it was ignored; it has ${known.join(', ')}`);
}

export function notesOnParts(list: AnyList): string[] {
  if (!Array.isArray(list)) return [];
  const edges = list.map((part) => part.edges ?? {});
  return [...unknownMemberNotes('a part', list, partMembers), ...unknownMemberNotes('edges', edges, edgeNames)];
}
