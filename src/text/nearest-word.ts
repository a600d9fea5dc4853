/** How many letters must be added, dropped, changed or swapped with a neighbour to make one word the other. */
function editDistance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, count) => count);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const changed = (last[j] ?? 0) + (from[i] === to[j] ? 0 : 1);
      const isSwap = from[i] === to[j - 1] && from[i - 1] === to[j];
      const swapped = isSwap ? (beforeLast[j - 1] ?? 0) + 1 : Infinity;
      row.push(Math.min(changed, swapped, (last[j + 1] ?? 0) + 1, (row[j] ?? 0) + 1));
    }
    beforeLast = last;
    last = row;
  }
  return last[to.length] ?? 0;
}

const lettersOf = (word: string): string => word.toLowerCase().replace(/[_-]/g, '');

/** The known word that a mistyped one was probably meant to be, if one is near enough. */
export function nearestWord(typed: string, known: Iterable<string>): string | undefined {
  const letters = lettersOf(typed);
  let nearest: string | undefined;
  let least = Math.max(2, Math.ceil((letters.length + 1) / 3));
  for (const word of known) {
    const distance = editDistance(letters, lettersOf(word));
    if (distance >= least) continue;
    nearest = word;
    least = distance;
  }
  return nearest;
}
