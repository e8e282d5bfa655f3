import { createRequire } from 'node:module';
import { encode } from 'modern-gif';

interface Picture {
  width: number;
  height: number;
  data: Buffer<ArrayBuffer>;
}
const { PNG } = createRequire(import.meta.url)('pngjs') as { PNG: { sync: { read(file: Buffer): Picture } } };

/** A GIF that shows these PNG files in turn, and rests on the last. */
export async function animationOf(files: Buffer[]): Promise<Buffer> {
  const pictures = files.map((file) => PNG.sync.read(file));
  const frames = pictures.map(({ data }, index) => ({
    data: new Uint8ClampedArray(data),
    delay: index + 1 < pictures.length ? 900 : 3000,
  }));
  const { width = 0, height = 0 } = pictures[0] ?? {};
  return Buffer.from(await encode({ width, height, frames, maxColors: 128 }));
}
