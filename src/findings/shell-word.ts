/** One argument of a command that the user is to paste into a shell. */
export function shellWord(word: string): string {
  if (/^[\p{L}\p{N}_@+:,./-]+$/u.test(word)) return word;
  return process.platform === 'win32' ? `"${word.replaceAll('"', '\\"')}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
