/** The target, and searching with Scintilla's flags. */
import { spot } from '../../document/range.js';
import { joinLines, splitLines } from '../commands/lines.js';
import type { Core } from '../core.js';
import { flagQuery, matchesIn } from '../search/find.js';
import type { SearchMatch } from '../search/match.js';
import { plainReplacer } from '../search/replacement.js';
import { int, optional, str } from './arguments.js';
import { action, field, query, reading, readings } from './members.js';

const maybeInt = optional(int);
const targetText = ({ text, target }: Core): string => text.slice(target.start, target.end);

function selectMatch({ target, view }: Core, text: string, flags: number, limit: number): number {
  const match = target.find(text, flags, target.anchor, limit);
  if (match) view.select(spot(match.pos), spot(match.pos + match.len));
  return match?.pos ?? -1;
}

export const searchMembers = {
  /** Where the target starts. If that is after its end, a search goes backwards. */
  TargetStart: field(int, (e) => e.target, 'start'),
  /** Where the target ends. */
  TargetEnd: field(int, (e) => e.target, 'end'),
  /** Sets both ends of the target. */
  SetTargetRange: query([int, int], ({ target }, start: number, end: number) => target.set(start, end)),
  /** Makes the main selection the target. */
  TargetFromSelection: query(
    [],
    ({
      target,
      view: {
        selection: { main },
      },
    }) => target.set(main.start.pos, main.end.pos),
  ),
  /** Makes the whole text the target. */
  TargetWholeDocument: query([], ({ target, text }) => target.set(0, text.length)),
  /** The text of the target. */
  TargetText: reading(targetText),
  /** As `TargetText`. */
  TargetAsUTF8: query([], targetText),
  /** The `SCFIND_` flags of `SearchInTarget`. */
  SearchFlags: field(int, (e) => e.target, 'flags'),
  /** Gives the position of the first match in the target, which becomes that match; or -1. */
  SearchInTarget: query([str], ({ target }, text: string) => {
    const match = target.find(text, target.flags, target.start, target.end);
    if (match) target.set(match.pos, match.pos + match.len);
    return match?.pos ?? -1;
  }),
  /** Replaces the target, which becomes the new text. Gives its length. */
  ReplaceTarget: action([str], ({ target }, text: string) => target.replace(text)),
  /** As `ReplaceTarget`, with `\0` to `\9` for the groups of the last search. */
  ReplaceTargetRE: action([str], ({ target }, text: string) =>
    target.replace(plainReplacer(text, false)(target.lastMatch)),
  ),
  /** The text of a group, from 1, of the last search. */
  Tag: readings(({ target }, group) => (group > 0 && target.lastMatch?.group(group)) || ''),
  /** Makes `SearchNext` and `SearchPrev` start at the selection. */
  SearchAnchor: action([], ({ target, view }) => void (target.anchor = view.selection.main.start.pos)),
  /** Selects the first match after the search anchor, and gives its position or -1. It does not scroll. */
  SearchNext: action([int, str], (e, flags: number, text: string) =>
    selectMatch(e, text, flags, e.text.length),
  ),
  /** As `SearchNext`, backwards. */
  SearchPrev: action([int, str], (e, flags: number, text: string) => selectMatch(e, text, flags, 0)),
  /** The start and end of the first match, or undefined. It takes `SCFIND_` flags. */
  findtext: query(
    [str, maybeInt, maybeInt, maybeInt],
    (e, text: string, flags?: number, start?: number, end?: number) =>
      e.target
        .find(text, flags ?? 0, start ?? 0, end === undefined || end === -1 ? e.text.length : end)
        ?.span(),
  ),
  /** Every match, for a `for … of`. The text may be edited on the way. */
  match: query(
    [str, maybeInt, maybeInt],
    (e, text: string, flags?: number, start?: number): IterableIterator<SearchMatch> =>
      matchesIn(
        e.doc,
        { ...flagQuery(text, flags ?? 0), run: (edit) => e.run(edit) },
        e.text.clamp(start ?? 0),
        text === '' ? -1 : e.text.length,
      ),
  ),
  /** Joins the lines of the target, with spaces. */
  LinesJoin: action([], ({ view, target }) => joinLines(view, target)),
  /** Breaks the lines of the target at a width in cells; 0 is that of the window. */
  LinesSplit: action([int], (e, width: number) =>
    splitLines(e.view, e.target, width > 0 ? width : e.view.viewport.width),
  ),
};
