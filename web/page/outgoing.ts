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

/** A sandboxed frame ignores the call, or refuses it. Returns whether the browser began to print. */
function tryPrinting(page: Window): Promise<boolean> {
  const patienceMilliseconds = 1500;
  return new Promise<boolean>((resolve) => {
    page.addEventListener('beforeprint', () => resolve(true));
    page.print();
    setTimeout(() => resolve(false), patienceMilliseconds);
  }).catch(() => false);
}

export async function printPage(html: Bytes): Promise<void> {
  document.getElementById('printing')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    id: 'printing',
    title: 'Printing',
    srcdoc: new TextDecoder().decode(html),
  });
  const loading = new Promise((loaded) => frame.addEventListener('load', loaded));
  document.body.append(frame);
  await loading;
  const hasBegun = frame.contentWindow !== null && (await tryPrinting(frame.contentWindow));
  // Phones may be slow to begin, so only a page in another site's frame takes the silence for a refusal.
  if (!hasBegun && window.parent !== window)
    throw new Error(
      'The site around Lowline does not let it print. Press Share, and print from that link in a new tab.',
    );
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
