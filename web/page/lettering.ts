/** Text in the browser's own fonts, for scripts that the bundled one lacks. */

const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });

function fontOf(size: number, strong: boolean): string {
  return `${strong ? 600 : 400} ${size}px Inter, system-ui, sans-serif`;
}

export function measureText(text: string, size: number, strong: boolean): number {
  if (!context) return 0;
  context.font = fontOf(size, strong);
  return context.measureText(text).width;
}

/** White on clear, as RGBA. */
export function renderText(text: string, size: number, strong: boolean, width: number, height: number): Uint8Array {
  if (!context) return new Uint8Array(width * height * 4);
  Object.assign(context.canvas, { width, height });
  Object.assign(context, { font: fontOf(size, strong), fillStyle: '#fff' });
  context.fillText(text, 0, Math.round(height / 2 + size * 0.36));
  return new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
}
