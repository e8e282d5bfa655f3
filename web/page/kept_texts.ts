/** Short texts in local storage, or in the tab's session storage. Even naming either throws where it is forbidden. */

const prefix = 'lowline.';

const shelf = (inTab: boolean): Storage => (inTab ? sessionStorage : localStorage);

/** Returns whether the browser took it. */
export function keepText(inTab: boolean, name: string, text: string): boolean {
  try {
    if (text === '') shelf(inTab).removeItem(prefix + name);
    else shelf(inTab).setItem(prefix + name, text);
    return true;
  } catch {
    return false;
  }
}

export function keptText(inTab: boolean, name: string): string {
  try {
    return shelf(inTab).getItem(prefix + name) ?? '';
  } catch {
    return '';
  }
}

export function keptNames(inTab: boolean, start: string): string[] {
  try {
    const keys = Object.keys(shelf(inTab)).filter((key) => key.startsWith(prefix + start));
    return keys.map((key) => key.slice(prefix.length)).sort();
  } catch {
    return [];
  }
}
