import { RefusedInput, type Bytes } from '../engine/core.ts';
import type { List, PartInput } from './lowline.js';

/** Turns each form of a list that the API takes into what the reader takes. */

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
  'kind',
  'group',
  'match',
];

/** Programs without types mark an edge with true or false, and "false" must not become the name of a band. */
function bandName(edge: string | boolean | null | undefined): string {
  return edge === true ? 'band' : edge === false ? '' : (edge ?? '');
}

/** The members of each part as texts, in the order of core/formats/lists/part_objects.hpp. */
export function membersOf(parts: PartInput[]): string[][] {
  return Array.from(parts, (part, index) => {
    if (typeof part !== 'object' || part === null) throw new RefusedInput(`part ${index + 1} is not an object`);
    const { width, height, quantity = 1, label, material, rotate = true, grain, edges, kind, group, match } = part;
    const bands = edgeNames.map((edge) => bandName(edges?.[edge]));
    return [width, height, quantity, label, material, rotate, grain, ...bands, kind, group, match].map((member) =>
      String(member ?? ''),
    );
  });
}

/** A copy, so that the caller may change the original while the call runs. `expected` is for the refusal. */
export function bytesOf(input: unknown, expected: string): Bytes {
  if (input instanceof Uint8Array) return new Uint8Array(input);
  if (input instanceof ArrayBuffer) return new Uint8Array(input.slice(0));
  if (typeof input === 'string') return new TextEncoder().encode(input);
  throw new RefusedInput(`expected ${expected}`);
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
