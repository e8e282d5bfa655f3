/** What the user should not be asked twice, kept in the browser: answers about lists, the shop's stock, the last cut. */

const prefix = 'lowline.';
type StorageName = 'localStorage' | 'sessionStorage';

function write(storage: StorageName, name: string, text: string): void {
  try {
    if (text === '') window[storage].removeItem(prefix + name);
    else window[storage].setItem(prefix + name, text);
  } catch {
    // Without storage the question is asked again, and nothing is lost.
  }
}

function read(storage: StorageName, name: string): string {
  try {
    return window[storage].getItem(prefix + name) ?? '';
  } catch {
    return '';
  }
}

export const remember = (name: string, text: string): void => write('localStorage', name, text);
export const recall = (name: string): string => read('localStorage', name);
export const keepInTab = (name: string, text: string): void => write('sessionStorage', name, text);
export const keptInTab = (name: string): string => read('sessionStorage', name);
export const rememberAnswers = (headings: string, answers: string): void => remember(`answers.${headings}`, answers);
export const recallAnswers = (headings: string): string => recall(`answers.${headings}`);
