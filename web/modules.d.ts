// What scripts/lib/bundle.ts provides.

declare module 'lowline:core' {
  export default function createCore(options: { wasmBinary: Uint8Array }): Promise<Record<string, unknown>>;
}

declare module 'lowline:reader' {
  export default function createReader(options: {
    wasmBinary: Uint8Array;
    decodeLegacy: (bytes: Uint8Array, encoding: string) => Uint8Array | null;
  }): Promise<Record<string, unknown>>;
}

declare module 'lowline:searcher' {
  export default function createSearcher(options: { wasmBinary: Uint8Array }): Promise<Record<string, unknown>>;
}

declare module 'lowline:writer' {
  export default function createWriter(options: { wasmBinary: Uint8Array }): Promise<Record<string, unknown>>;
}

declare module 'lowline:ui' {
  export default function createUi(options: { wasmBinary: Uint8Array; canvas: HTMLCanvasElement }): Promise<unknown>;
}

declare module 'lowline:files' {
  export type FileName =
    'ui' | 'core' | 'reader' | 'searcher' | 'writer' | 'worker' | 'workbook' | 'regularFont' | 'strongFont';
  /** Where each file is, or else its bytes in base64. */
  const files: Record<FileName, { size: number; url?: string; base64?: string }>;
  export default files;
}

declare const LOWLINE_VERSION: string;
