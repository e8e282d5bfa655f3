import { currencySign, digits, numberSection, type FormatSection, type NumberFormat } from './number_format.ts';
import { childElements, childNamed, textOf, type XmlElement } from './xml.ts';

/** Each property is undefined where the style leaves it open. */
export interface OdsStyle {
  struck?: boolean | undefined;
  /** Only the style of a table or a row has this. */
  hidden?: boolean | undefined;
  formatName?: string | undefined;
  parentName?: string | undefined;
}

type Family = 'table' | 'table-row' | 'table-cell' | 'paragraph' | 'text';

interface DataStyle {
  section: FormatSection;
  /** Other data styles, which take over under a condition. */
  alternatives: { condition: string; name: string }[];
}

const mostAncestors = 20;
const mostAlternatives = 3;
const mostDigits = 30;

function readStyle(style: XmlElement): OdsStyle {
  const font = childNamed(style, 'text-properties')?.attributes ?? {};
  // LibreOffice writes both for a cell, but may write only the type for a run of text.
  const line = [font['text-line-through-style'], font['text-line-through-type']].filter((word) => word !== undefined);
  const display = childNamed(style, 'table-properties')?.attributes['display'];
  const height = childNamed(style, 'table-row-properties')?.attributes['row-height'];
  return {
    struck: line.length === 0 ? undefined : !line.includes('none'),
    hidden: display === 'false' || parseFloat(height ?? '') === 0 ? true : undefined,
    formatName: style.attributes['data-style-name'],
    parentName: style.attributes['parent-style-name'],
  };
}

function readDataStyle(style: XmlElement): DataStyle {
  const alternatives: DataStyle['alternatives'] = [];
  let layout = '';
  let divisor = 1;
  let leastDigits = 1;
  for (const part of childElements(style)) {
    const { name, attributes } = part;
    if (name === 'text' || name === 'currency-symbol') {
      layout += name === 'text' ? textOf(part) : currencySign(textOf(part));
    } else if (name === 'text-content') {
      layout += digits;
    } else if (name === 'number' || name === 'fraction' || name === 'scientific-number') {
      layout += digits + childElements(part).map(textOf).join('') + digits;
      divisor = Number(attributes['display-factor'] ?? 1);
      leastDigits = Math.min(Number(attributes['min-integer-digits'] ?? 1), mostDigits);
    } else if (name === 'map' && alternatives.length < mostAlternatives) {
      const condition = (attributes['condition'] ?? '').replace('value()', '').replace('!=', '<>');
      alternatives.push({ condition, name: attributes['apply-style-name'] ?? '' });
    }
  }
  return {
    section: { ...numberSection(layout, divisor, leastDigits), isForText: style.name === 'text-style' },
    alternatives,
  };
}

/** The styles of an OpenDocument file, which has some in styles.xml and some at the head of content.xml. */
export class OdsStyles {
  private readonly styles = new Map<string, OdsStyle>();
  private readonly dataStyles = new Map<string, DataStyle>();

  /** The handlers with which `readXml` fills this. */
  collectors(): Record<string, (element: XmlElement) => void> {
    const addDataStyle = (element: XmlElement): void => {
      this.dataStyles.set(element.attributes['name'] ?? '', readDataStyle(element));
    };
    return {
      style: (element) =>
        this.styles.set(`${element.attributes['family']} ${element.attributes['name']}`, readStyle(element)),
      'number-style': addDataStyle,
      'currency-style': addDataStyle,
      // A format with a section for text is one of these, with those for numbers as its alternatives.
      'text-style': addDataStyle,
    };
  }

  /** From the style, or else from the nearest of its ancestors that has it. */
  property<Key extends keyof OdsStyle>(family: Family, name: string | undefined, key: Key): OdsStyle[Key] | undefined {
    for (let step = 0; name !== undefined && step < mostAncestors; step++) {
      const style = this.styles.get(`${family} ${name}`);
      if (style?.[key] !== undefined) return style[key];
      name = style?.parentName;
    }
    return undefined;
  }

  formatOf(cellStyle: string): NumberFormat {
    const style = this.dataStyles.get(this.property('table-cell', cellStyle, 'formatName') ?? '');
    if (!style) return [];
    const others = style.alternatives.map(({ condition, name }) => ({
      ...this.dataStyles.get(name)?.section,
      condition,
    }));
    return [...others, style.section];
  }
}
