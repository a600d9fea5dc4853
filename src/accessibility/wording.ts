/** How a control's description is put into words. */
import type { Description } from '../window/description.js';

/** The roles that are not spoken as ARIA spells them. Those with no word are only their text. */
// prettier-ignore
const ROLE_WORDS: Record<string, string> = {
  alertdialog: 'dialog', application: 'window', checkbox: 'check box', combobox: 'combo box', grid: 'table',
  img: 'chart', listbox: 'list', menubar: 'menu bar', progressbar: 'progress', radiogroup: 'radio group',
  searchbox: 'search box', spinbutton: 'number', tablist: 'tabs', tabpanel: 'page', textbox: 'text box',
  generic: '', label: '', alert: '', status: '', tooltip: '', none: '', presentation: '',
};

// prettier-ignore
const STATE_WORDS: Record<string, string> = {
  haspopup: 'submenu', multiline: 'multi-line', protected: 'password', readonly: 'read-only',
};

/** A screen reader passes over punctuation that stands alone, so a single character goes by its name. */
// prettier-ignore
const CHARACTER_NAMES: Record<string, string> = {
  ' ': 'space', '\t': 'tab', '!': 'exclamation mark', '"': 'quote', '#': 'hash', $: 'dollar', '%': 'percent',
  '&': 'ampersand', "'": 'apostrophe', '(': 'left parenthesis', ')': 'right parenthesis', '*': 'star', '+': 'plus',
  ',': 'comma', '-': 'dash', '.': 'dot', '/': 'slash', ':': 'colon', ';': 'semicolon', '<': 'less than',
  '=': 'equals', '>': 'greater than', '?': 'question mark', '@': 'at', '[': 'left bracket', '\\': 'backslash',
  ']': 'right bracket', '^': 'caret', _: 'underscore', '`': 'backtick', '{': 'left brace', '|': 'bar',
  '}': 'right brace', '~': 'tilde',
};

/** Box drawing, blocks, geometric shapes and Braille patterns. */
const ART = /[\u2500-\u25ff\u2800-\u28ff]/g;

/** A piece of text as it is said: a single sign by its name, and a run of spaces by its length. */
export function spelled(text: string): string {
  const name = text.length === 1 ? CHARACTER_NAMES[text] : undefined;
  return name ?? (text.trim() || `${text.length} spaces`);
}

/** The lines of a text that have something to say, without what is only drawing. */
export function spokenLines(text: string): string[] {
  return text
    .split(/\r\n?|\n/)
    .map((line) => line.replace(ART, ' ').replace(/\s+/g, ' ').trim())
    .filter((line) => line !== '');
}

/** Joins the parts that are not empty, as one line. */
export const phrase = (...parts: (string | false | undefined)[]): string =>
  parts.flatMap((part) => spokenLines(part || '').join(' ') || []).join(', ');

export const hasWords = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** Whether two texts differ in no letter, as when a clock ticks or a count goes up. */
export const differInFiguresOnly = (one: string, other: string): boolean =>
  one.replace(/\P{L}/gu, '') === other.replace(/\P{L}/gu, '');

const stateWord = (state: string): string => STATE_WORDS[state] ?? state;

function statesOf({ role, state = [] }: Description): string[] {
  const isCheckList = role === 'listbox' && state.includes('multiselectable');
  const isUnchecked = (role === 'checkbox' || role === 'switch' || isCheckList) && !state.includes('checked');
  return [
    ...(isUnchecked ? ['not checked'] : []),
    ...state.filter((word) => word !== 'multiselectable').map(stateWord),
  ];
}

const positionOf = ({ position }: Description): string | undefined =>
  position && `${position.index} of ${position.count}`;

const levelOf = ({ level }: Description): string | undefined => (level ? `level ${level}` : undefined);

/** All of a description: "Fruit, list, berry, 2 of 40". */
export function inWords(description: Description): string {
  const { name, role, value, detail } = description;
  const roleWord = ROLE_WORDS[role] ?? role;
  return phrase(
    name,
    roleWord !== name?.toLowerCase() && roleWord,
    value !== name && value,
    ...statesOf(description),
    positionOf(description),
    levelOf(description),
    detail,
  );
}

/** What is new in the description of one control: "cherry, 3 of 40". Empty if nothing is. */
export function changeInWords(before: Description, after: Description): string {
  const name = after.name !== before.name && after.name;
  const isOtherItem = after.position?.index !== before.position?.index || after.level !== before.level;
  const states = statesOf(after);
  if (isOtherItem || after.value !== before.value) {
    // Along a table's row the other cells stay the same, and have been said.
    const detail = (isOtherItem || after.role !== 'grid') && after.detail;
    return phrase(
      name,
      after.value,
      ...states,
      positionOf(after),
      after.level !== before.level && levelOf(after),
      detail,
    );
  }
  const oldStates = statesOf(before);
  const gained = states.filter((state) => !oldStates.includes(state));
  const lost = gained.length > 0 ? [] : oldStates.filter((state) => !states.includes(state));
  return phrase(
    name,
    ...gained,
    ...lost.map((state) => `not ${state}`),
    after.detail !== before.detail && after.detail,
  );
}
