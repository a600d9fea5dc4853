/** What a diff is made of, whether it was read from a patch or found by comparing. */

/** A line of one of the two texts. */
export interface SourceLine {
  readonly text: string;
  /** From 1; 0 where a patch does not say. */
  readonly number: number;
  /** The lines around it, for its syntax colours, and its index among them. */
  readonly lines: readonly SourceLine[];
  readonly index: number;
  /** The name of its file, where a patch gives that. */
  readonly file: string;
}

export type Entry =
  | { readonly kind: 'same'; readonly before: SourceLine; readonly after: SourceLine }
  /** Lines that were removed, and those that were put in their place. A patch may have a `remark` between the two. */
  | { readonly kind: 'change'; readonly removed: SourceLine[]; readonly added: SourceLine[]; remark?: string }
  /** A line that is in neither text: the name of a file, the `@@` of a hunk, or a remark. */
  | { readonly kind: 'file' | 'hunk' | 'remark'; readonly text: string };

/** Puts a line at the end of `lines`, and gives it. */
export function addLine(lines: SourceLine[], text: string, number: number, file = ''): SourceLine {
  const line = { text, number, lines, index: lines.length, file };
  lines.push(line);
  return line;
}

export function countLines(entries: readonly Entry[]): { added: number; removed: number } {
  const counts = { added: 0, removed: 0 };
  for (const entry of entries) {
    if (entry.kind !== 'change') continue;
    counts.added += entry.added.length;
    counts.removed += entry.removed.length;
  }
  return counts;
}

/** Some entries as the lines of a unified diff. */
export function patchOf(entries: readonly Entry[]): string {
  const lines = entries.flatMap((entry) => {
    if (entry.kind === 'same') return ` ${entry.after.text}\n`;
    if (entry.kind !== 'change') return `${entry.text}\n`;
    return [
      ...entry.removed.map(({ text }) => `-${text}\n`),
      ...(entry.remark ? [`${entry.remark}\n`] : []),
      ...entry.added.map(({ text }) => `+${text}\n`),
    ];
  });
  return lines.join('');
}
