declare module 'subset-font' {
  export default function subsetFont(
    font: Buffer,
    text: string,
    options: { targetFormat: 'sfnt'; noLayoutClosure: boolean },
  ): Promise<Buffer>;
}
