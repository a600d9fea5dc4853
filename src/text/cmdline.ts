/**
 * Splits a command line, given whole or in parts, at spaces and tabs. Double quotes hold a word
 * together; there are no escapes, and nothing is expanded.
 */
export function parse_cmdline(...parts: string[]): string[] {
  const words = parts.join(' ').matchAll(/"([^"]*)"?|[^ \t"]+/g);
  return Array.from(words, ([word, quoted]) => quoted ?? word);
}
