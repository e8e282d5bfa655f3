import { messageOf, type Bytes } from '../engine/core.ts';

const mostMegabytes = 64;
const mostMegabytesOfBackup = 512;
/** This must match shell/state/storage/backup.hpp. */
const backupMark = 'lowline backup ';

/** This must match core/formats/class_result.hpp. */
const resultMark = 'result=v';

/** The three ways in: the file chooser, a drop and a paste. */
export class Incoming {
  private readonly chooser = Object.assign(document.createElement('input'), { type: 'file', hidden: true });
  private readonly onInput: (bytes: Bytes, name: string) => void;
  private readonly onFailure: (message: string) => void;

  constructor(onInput: (bytes: Bytes, name: string) => void, onFailure: (message: string) => void) {
    this.onInput = onInput;
    this.onFailure = onFailure;
    document.body.append(this.chooser);
    this.chooser.addEventListener('change', () => {
      const file = this.chooser.files?.[0];
      // Emptied, so that choosing the same file again is a change too.
      if (file) void this.read(file).then(() => (this.chooser.value = ''));
    });
    document.addEventListener('dragover', (event) => event.preventDefault());
    document.addEventListener('drop', (event) => this.take(event, event.dataTransfer));
    document.addEventListener('paste', (event) => this.take(event, event.clipboardData));
  }

  chooseFile(): void {
    this.chooser.click();
  }

  private take(event: Event, data: DataTransfer | null): void {
    const text = data?.getData('text/plain') ?? '';
    // Spreadsheets put a picture of the cells beside their text.
    const [file, ...others] = [...(data?.files ?? [])].filter(({ type }) => text === '' || !type.startsWith('image/'));
    if (!file && (text === '' || isForField(event.target, text))) return;
    event.preventDefault();
    if (file) void this.readAll(file, others);
    else this.onInput(new TextEncoder().encode(text), '');
  }

  /** A class's results may come as many files. Of anything else, only one file can be opened at a time. */
  private async readAll(first: File, others: File[]): Promise<void> {
    const isSmall = (file: File): boolean => file.size < (mostMegabytes * 2 ** 20) / (others.length + 1);
    const files = others.length > 0 && [first, ...others].every(isSmall) ? [first, ...others] : [];
    const text = (await Promise.all(files.map((file) => file.text()))).join('\n');
    if (text.includes(resultMark)) this.onInput(new TextEncoder().encode(text), '');
    else await this.read(first);
  }

  private async read(file: File): Promise<void> {
    try {
      const isBackup = (await file.slice(0, backupMark.length).text()) === backupMark;
      const megabytes = isBackup ? mostMegabytesOfBackup : mostMegabytes;
      if (file.size > megabytes * 2 ** 20) throw new Error(`it is over the limit of ${megabytes} MB`);
      this.onInput(new Uint8Array(await file.arrayBuffer()), file.name);
    } catch (error) {
      this.onFailure(`${file.name} cannot be read: ${messageOf(error)}`);
    }
  }
}

/** One cell's worth of text belongs to the field that it is pasted into; more than that is a list. */
function isForField(target: EventTarget | null, text: string): boolean {
  if (target instanceof HTMLTextAreaElement) return true;
  return target instanceof HTMLInputElement && target.type === 'text' && !/[\t\r\n]/.test(text.trim());
}
