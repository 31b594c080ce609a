import { linesText, printable, shortened } from '../../findings/wording.ts';
import type { Palette } from '../terminal/palette.ts';

export interface OutlineItem {
  readonly text: string;
  readonly note?: string;
}

export interface OutlineSection {
  readonly title: string;
  readonly items: readonly OutlineItem[];
  /** A list is counted, and cut when it is long. A chain and prose are shown whole. */
  readonly style: 'list' | 'chain' | 'prose';
  readonly advice?: string;
}

/** An answer in words, before it is laid out for a person or a model. All its text is plain, and not yet escaped. */
export interface Outline {
  readonly headline: string;
  readonly tone?: 'green' | 'yellow' | 'red';
  readonly sections: readonly OutlineSection[];
  readonly next?: string;
}

const SHOWN_TO_PEOPLE = 15;
const SHOWN_TO_MODELS = 10;
const MAX_LLM_LINE = 400;

export function located({ path, line }: { readonly path?: string; readonly line?: number }): string {
  return line === undefined ? (path ?? '') : `${path}:${line}`;
}

function cut({ items, style }: OutlineSection, limit: number): { shown: readonly OutlineItem[]; omitted: number } {
  const shown = style === 'list' ? items.slice(0, limit) : items;
  return { shown, omitted: items.length - shown.length };
}

export function humanOutline({ headline, tone, sections, next }: Outline, paint: Palette, showAll: boolean): string {
  const lines = [paint.bold(paint[tone ?? 'bold'](printable(headline)))];
  for (const section of sections.filter(({ items }) => items.length > 0)) {
    const { title, style, items, advice } = section;
    const { shown, omitted } = cut(section, showAll ? Infinity : SHOWN_TO_PEOPLE);
    lines.push('', paint.bold(printable(title)) + (style === 'list' ? paint.dim(` (${items.length})`) : ''));
    shown.forEach(({ text, note }, at) => {
      const lead = style === 'chain' && at > 0 ? '  → ' : '  ';
      lines.push(`${lead}${printable(text)}${note ? `  ${paint.dim(printable(note))}` : ''}`);
    });
    if (omitted > 0) lines.push(paint.dim(`  … and ${omitted} more. --all lists them.`));
    if (advice) lines.push(`  ${paint.cyan(printable(advice))}`);
  }
  return linesText(next ? [...lines, '', paint.dim(printable(next))] : lines);
}

export function llmOutline({ headline, sections, next }: Outline, showAll: boolean): string {
  const lines = [`answer: ${headline}`];
  for (const section of sections.filter(({ items }) => items.length > 0)) {
    const { title, style, items, advice } = section;
    const { shown, omitted } = cut(section, showAll ? Infinity : SHOWN_TO_MODELS);
    lines.push(`${title.toLowerCase()}${style === 'list' ? ` (${items.length})` : ''}:`);
    for (const { text, note } of shown) lines.push(shortened(`- ${text}${note ? ` | ${note}` : ''}`, MAX_LLM_LINE));
    if (omitted > 0) lines.push(`omitted: ${omitted}. Pass --all for the rest.`);
    if (advice) lines.push(`advice: ${advice}`);
  }
  return linesText((next ? [...lines, `next: ${next}`] : lines).map(printable));
}
