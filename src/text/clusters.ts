/** Where grapheme clusters begin and end. */

/** A longer run of combining marks is treated as several clusters. */
const MAX_CLUSTER_LENGTH = 128;

let segmenter: Intl.Segmenter | undefined;

/**
 * The cells that a code unit takes when it is known to be a cluster by itself between others of its
 * kind, or 0 when Unicode's tables must be asked. Those take longer to load than the whole desktop,
 * so this covers the common alphabets, CJK, and every symbol that the toolkit itself draws.
 */
export function plainWidth(code: number): 0 | 1 | 2 {
  if (code < 0x7f) return code >= 0x20 ? 1 : 0;
  if (code < 0x300) return code >= 0xa0 && code !== 0xad ? 1 : 0;
  if (code < 0x2010) return code >= 0x370 && code <= 0x482 ? 1 : 0;
  if (code < 0x3000) {
    const punctuation = code <= 0x2027 || (code >= 0x2030 && code <= 0x205e);
    const arrowOrMaths = code >= 0x2190 && code <= 0x22ff;
    const picture = (code >= 0x2400 && code <= 0x25fc) || (code >= 0x2800 && code <= 0x28ff);
    return punctuation || arrowOrMaths || picture || code === 0x2713 ? 1 : 0;
  }
  const kana = (code >= 0x3041 && code <= 0x3096) || (code >= 0x30a0 && code <= 0x30ff);
  const ideograph = code <= 0x3029 || (code >= 0x4e00 && code <= 0x9fff);
  return kana || ideograph || (code >= 0xac00 && code <= 0xd7a3) ? 2 : 0;
}

/** Nothing joins a plain or control character, except LF to CR. */
function isPlainBreak(before: number, after: number): boolean {
  if (before < 0x20 || after < 0x20) return before !== 0x0d || after !== 0x0a;
  return plainWidth(before) !== 0 && plainWidth(after) !== 0;
}

function clusterAt(text: string, index: number): Intl.SegmentData | undefined {
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(text).containing(index);
}

/** The end of the cluster that starts at `start`. CR LF is one cluster. */
export function clusterEnd(text: string, start: number): number {
  if (start + 1 >= text.length) return text.length;
  if (isPlainBreak(text.charCodeAt(start), text.charCodeAt(start + 1))) return start + 1;
  return start + (clusterAt(text.slice(start, start + MAX_CLUSTER_LENGTH), 0)?.segment.length ?? 1);
}

/** The start of the cluster that holds the code unit before `end`. */
export function clusterStart(text: string, end: number): number {
  if (end <= 1) return 0;
  if (isPlainBreak(text.charCodeAt(end - 2), text.charCodeAt(end - 1))) return end - 1;
  // Flags pair up from the start of their run, so look far back, and by a whole number of flags.
  const from = Math.max(0, end - MAX_CLUSTER_LENGTH * 8);
  return from + (clusterAt(text.slice(from, end + 1), end - 1 - from)?.index ?? 0);
}

/**
 * How many code units Backspace takes from the end of a cluster. In Thai, Devanagari, Arabic, Hebrew
 * and their like each mark is typed by itself, and so is erased by itself.
 */
export function erasedLength(cluster: string): number {
  if (cluster.length < 2) return cluster.length;
  // The expressions stand here, and not at the top, as making them loads Unicode's tables.
  const isEmoji = /[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}\u20e3]/u.test(cluster);
  // In these scripts a letter with its accents is one character, whether it is stored as one or not.
  const isOneLetter = /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}]/u.test(cluster);
  if (isEmoji || isOneLetter || cluster === '\r\n') return cluster.length;
  return (/\P{Variation_Selector}\p{Variation_Selector}*$/u.exec(cluster)?.[0] ?? cluster).length;
}
