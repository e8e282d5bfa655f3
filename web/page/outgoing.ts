import makeQrCode from 'qrcode-generator';
import type { Bytes } from '../engine/core.ts';

export function download(content: Bytes | Blob, fileName: string): void {
  const href = URL.createObjectURL(
    content instanceof Blob ? content : new Blob([content], { type: 'application/octet-stream' }),
  );
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Returns whether the browser allowed it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export async function svgToPng(svg: Bytes): Promise<Blob> {
  const drawing = new DOMParser().parseFromString(new TextDecoder().decode(svg), 'image/svg+xml').documentElement;
  const [, , across = 1, along = 1] = (drawing.getAttribute('viewBox') ?? '').split(' ').map(Number);
  // About six million pixels, within what every browser's canvas can hold.
  const scale = Math.min(Math.sqrt(6e6 / (across * along)), 16_000 / Math.max(across, along));
  const size = { width: Math.ceil(across * scale), height: Math.ceil(along * scale) };
  for (const [side, pixels] of Object.entries(size)) drawing.setAttribute(side, String(pixels));
  const image = new Image();
  image.src = URL.createObjectURL(
    new Blob([new XMLSerializer().serializeToString(drawing)], { type: 'image/svg+xml' }),
  );
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = Object.assign(document.createElement('canvas'), size);
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error('the picture could not be made')))),
  );
}

export function printPage(html: Bytes): void {
  document.getElementById('printing')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    id: 'printing',
    title: 'Printing',
    srcdoc: new TextDecoder().decode(html),
  });
  frame.addEventListener('load', () => frame.contentWindow?.print());
  document.body.append(frame);
}

/** Its modules row by row, 1 for dark; empty for a text too long to scan. */
export function qrCode(text: string): Bytes {
  if (text.length > 2900) return new Uint8Array();
  const code = makeQrCode(0, 'L');
  code.addData(text);
  code.make();
  const side = code.getModuleCount();
  return Uint8Array.from({ length: side * side }, (_, at) => Number(code.isDark(Math.floor(at / side), at % side)));
}
