/** Matching what is typed against a title, as a command palette does. */

export interface FuzzyMatch {
  /** Higher is better. */
  score: number;
  /** The indexes of the code points that matched. */
  at: number[];
}

/** The letters of `query` must come in order. Those at the start of a word, and runs of them, count more. */
export function fuzzyMatch(query: string, title: string): FuzzyMatch | undefined {
  const chars = Array.from(title, (char) => char.toLowerCase());
  const startsWord = (index: number): boolean => index === 0 || !/[\p{L}\p{N}]/u.test(chars[index - 1] ?? '');
  // The best match so far that ends at each index.
  let ends: FuzzyMatch[] = [{ score: -chars.length / 100, at: [] }];
  for (const letter of query.replace(/\s/g, '')) {
    const before = ends;
    ends = chars.flatMap((char, index) => {
      let best: FuzzyMatch | undefined;
      for (const { score, at } of char === letter.toLowerCase() ? before : []) {
        const last = at.at(-1) ?? -1;
        const total =
          score + (startsWord(index) ? 3 : 0) + (index === last + 1 ? 4 : -Math.min(2, (index - last) / 8));
        if (index > last && (!best || total > best.score)) best = { score: total, at: [...at, index] };
      }
      return best ?? [];
    });
  }
  return ends.reduce<FuzzyMatch | undefined>(
    (best, match) => (!best || match.score > best.score ? match : best),
    undefined,
  );
}
