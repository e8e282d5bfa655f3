import { messageOf, type Bytes } from '../engine/core.ts';
import { workbookText } from '../engine/workbook.ts';

addEventListener('message', (event: MessageEvent<Bytes>) => {
  workbookText(event.data).then(
    (text) => postMessage(text),
    (error: unknown) => postMessage(messageOf(error)),
  );
});
