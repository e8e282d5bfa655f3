import { readFile } from 'node:fs/promises';
import subsetFont from 'subset-font';

/** The characters that the canvas draws from Inter; shell/ui/fonts.cpp asks for the same ranges. */
const ranges: [first: number, last: number][] = [
  [0x20, 0x7e],
  [0xa0, 0x17f],
  [0x2013, 0x2026],
  [0x2190, 0x2193],
  [0x2212, 0x2212],
];

export async function interSubset(weight: '400Regular' | '600SemiBold'): Promise<Uint8Array> {
  const font = await readFile(`node_modules/@expo-google-fonts/inter/${weight}/Inter_${weight}.ttf`);
  const codes = ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at));
  return subsetFont(font, String.fromCodePoint(...codes), { targetFormat: 'sfnt', noLayoutClosure: true });
}
