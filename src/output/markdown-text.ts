import { printable } from '../findings/wording.ts';

/** A code span, in which nothing is markup, a link or a mention. It is safe in a table cell. */
export function codeSpan(text: string): string {
  const content = printable(text).replace(/(\\*)\|/g, '$1$1\\|');
  const longestRun = (content.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 || content === '' ? ' ' : '';
  return `${fence}${padding}${content}${padding}${fence}`;
}

/**
 * A sentence that may hold users' names. Hosts find mentions and addresses after they undo escapes, so a word that
 * could be one goes into a code span.
 */
export function markdownText(text: string): string {
  return printable(text).replace(/`([^`]+)`(?=[.,:;]?(?: |$))|[^ ]+/g, (word, quoted: string | undefined) => {
    if (quoted !== undefined) return codeSpan(quoted);
    return /[@#!$]\S|:\S|www\./i.test(word) ? codeSpan(word) : word.replace(/[\\`*_[\]<>|~&]/g, '\\$&');
  });
}
