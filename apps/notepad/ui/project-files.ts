/** The dialog that opens a file of the project by a few letters of its path. */
import * as win from 'wintui';
import { paths } from '../files/builtins.js';
import { parsePlace, type Wanted } from '../files/places.js';
import { counted } from '../model/events.js';
import { Work } from '../model/work.js';
import { listingProject, MAX_FILES, projectRoot } from '../project/listing.js';
import { PathMatcher } from '../project/matching.js';

const { KEY_DOWN, KEY_PAGEDOWN, KEY_PAGEUP, KEY_UP } = win.keys;
const LIST_KEYS: readonly number[] = [KEY_UP, KEY_DOWN, KEY_PAGEUP, KEY_PAGEDOWN];
/** A `:12` or `:12:5` after the letters is a place in the file. */
const PLACE = /:\d*(:\d*)?$/;

/**
 * Comes to the file that is chosen, or to undefined. The project is the repository that `folder` is in; outside one, the
 * working folder if `folder` is in that, and else `folder` itself.
 */
export async function askProjectFile(owner: win.parentFrame, folder: string): Promise<Wanted | undefined> {
  const workingFolder = win.fs.resolve('.');
  const root = projectRoot(folder, folder.startsWith(workingFolder + paths.sep) ? workingFolder : folder);
  const popup = new win.popupFrame(owner);
  popup.dress(`Open in ${paths.basename(root) || root}`);
  const query = new win.inputWindow(popup, { width: 64, banner: 'A few letters of the path', focus: true });
  const list = new win.listWindow(popup, { width: 64, height: 12, want_focus: false });
  const tally = new win.labelWindow(popup);
  win.set_layout(popup, win.column([query, list, tally], { padding: [1, 1, 0, 1] }));

  // Listing and matching each take short turns, so that keys come through between them.
  const listing = new Work();
  const matching = new Work();
  const files: string[] = [];
  let matcher = new PathMatcher(files, '');
  let shown: string[] = [];
  let answer: Wanted | undefined;
  let isEnterWaiting = false;

  const accept = (): void => {
    const file = shown[list.get_cur_sel() - 1];
    if (file === undefined) return;
    answer = {
      path: paths.join(root, file),
      place: parsePlace(PLACE.exec(query.get_text())?.[0].slice(1) ?? ''),
    };
    void popup.close();
  };
  const show = (): void => {
    const chosen = list.get_cur_sel() > 1 ? shown[list.get_cur_sel() - 1] : undefined;
    shown = matcher.best;
    list.set_items(shown);
    list.set_cur_sel(Math.max(1, shown.findIndex((path) => path === chosen) + 1));
    const state = listing.isBusy ? ' so far' : files.length === MAX_FILES ? '; there are more' : '';
    tally.set_text(
      `${counted(matcher.count, 'match', 'matches')} in ${counted(files.length, 'file')}${state}`,
    );
    if (isEnterWaiting && !listing.isBusy && !matching.isBusy) accept();
  };
  const match = (): void => void (matching.isBusy || matching.later('', matcher.catchingUp()));

  const stops = [listing.changed.on(match), matching.changed.on(() => matching.isBusy || show())];
  query.on('input_edit', () => {
    isEnterWaiting = false;
    matching.cancel();
    matcher = new PathMatcher(files, query.get_text().replace(PLACE, ''));
    shown = [];
    match();
  });
  // Enter may be typed ahead of the search. It then takes the best match once that is known.
  query.on('input_enter', () => {
    if (shown.length > 0) accept();
    else isEnterWaiting = true;
  });
  query.on('key', (key, ctrl, alt, shift) => LIST_KEYS.includes(key) && list.on_key(key, ctrl, alt, shift));
  list.on('list_click', accept);

  void listing.later('', listingProject(root, files));
  await popup.do_modal();
  for (const stop of stops) stop();
  listing.cancel();
  matching.cancel();
  return answer;
}
