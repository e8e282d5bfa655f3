import type { Bytes, OptionList } from '../engine/core.ts';
import { bytesOf, membersOf, notesOnParts, type AnyList } from './lists.ts';
import type { PackOptions } from './lowline.js';
import { optionList, unknownOptionNotes } from './options.ts';

/** A call's arguments as they were when it was made. The caller may change them, or use them for the next call. */
export interface Request {
  parts: Bytes | string[][];
  stock: Bytes | null;
  options: PackOptions;
  coreOptions: OptionList;
  notes: string[];
}

export function requestOf(list: AnyList, options: PackOptions): Request {
  return {
    parts: Array.isArray(list) ? membersOf(list) : bytesOf(list, 'text, the bytes of a file, or an array of parts'),
    stock: options.stock === undefined ? null : bytesOf(options.stock, 'text or the bytes of a file as stock'),
    options: { ...options },
    coreOptions: optionList(options),
    notes: [...notesOnParts(list), ...unknownOptionNotes(options)],
  };
}
