import { expect, test } from 'vitest';
import * as sci from 'wintui/editor';
import { editorOf, mount } from './mount.js';

const styleOf = (editor, text) => editor.NameOfStyle(editor.StyleAt[editor.GetText().indexOf(text)]);

test.each(sci.languages.filter(({ comment }) => comment.length > 0))(
  '$title knows its comments',
  ({ name, comment: [open, close = ''] }) => {
    const editor = editorOf(`${open} remark ${close}\n`);
    editor.LexerLanguage = name;
    expect(styleOf(editor, 'remark')).toBe('comment');
  },
);

test.each([
  ['a/B.PY', '', 'python'],
  ['Dockerfile', '', 'dockerfile'],
  ['run', '#!/usr/bin/env -S node', 'javascript'],
  ['notes.txt', '', undefined],
  ['.env', '', 'dotenv'],
  ['.env.local', '', 'dotenv'],
  ['prod.env', '', 'dotenv'],
  ['.env.json', '', 'json'],
  ['GNUmakefile', '', 'makefile'],
  ['Makefile.am', '', 'makefile'],
  ['RUN.BAT', '', 'batch'],
  ['index.php', '', 'php'],
  ['.git/COMMIT_EDITMSG', '', 'gitcommit'],
  ['.git/rebase-merge/git-rebase-todo', '', 'gitrebase'],
  ['app.tsx', '', 'tsx'],
])('the language of %s', (path, firstLine, name) => expect(sci.languageOf(path, firstLine)?.name).toBe(name));

test('an edit restyles what follows it, and a script can add words', () => {
  const editor = editorOf('let a = "s";\nif (b) {\n  c(1);\n}\n');
  editor.LexerLanguage = 'JavaScript';
  editor.KeyWords[0] = 'b';
  expect(['let', '"s"', '1', 'b'].map((text) => styleOf(editor, text))).toEqual([
    'keyword',
    'string',
    'number',
    'keyword',
  ]);
  expect([editor.GetLastChild(1, -1), editor.FoldParent[2]]).toEqual([3, 1]);
  editor.InsertText(0, '/*');
  expect(styleOf(editor, '1')).toBe('comment');
});

test('colours arrive after the first frame, also far down', async () => {
  const { ui } = await mount(
    `${'x = 1\n'.repeat(20_000)}def last`,
    (editor) => (editor.LexerLanguage = 'python'),
  );
  await ui.press('ctrl+end');
  const { x, y } = ui.find('def');
  await ui.wait_for(() => ui.cell(x, y).fg !== ui.cell(0, 0).fg);
});

test('a script can be the lexer, and is asked only for what is in sight', async () => {
  const { ui, editor } = await mount('ab\n'.repeat(100), (editor) => {
    editor.StyleBold[1] = true;
    editor.callback(
      ({ position }) => {
        editor.StartStyling(0);
        editor.SetStylingEx(editor.textrange(0, position).replace(/[^b]/g, '\0').replaceAll('b', '\x01'));
      },
      [sci.SCINTILLANOTIFICATION.STYLENEEDED],
    );
  });
  expect([ui.cell(0, 5).bold, ui.cell(1, 5).bold, editor.EndStyled]).toEqual([false, true, 18]);
});

function editorIn(language, text) {
  const editor = editorOf(text);
  editor.LexerLanguage = language;
  return editor;
}

// prettier-ignore
test.each([
  ['tsx', "const a = <div id='x'>Don't {n + 1} stop</div>;\nlet b = 2;", { div: 'tag', id: 'attribute', "'x'": 'string', "'t": 'default', '1': 'number', stop: 'default', let: 'keyword' }],
  ['tsx', 'const f = <T,>(a: T) => a < b;\nlet c = useRef<Row>(); let d = "s";', { let: 'keyword', '"s"': 'string' }],
  ['tsx', 'x = <List<Row> style={{ k: `${1}` }} // why\n  a="b\nc" />; if (y) {}', { style: 'attribute', why: 'comment', 'c"': 'string', if: 'keyword' }],
  ['javascript', "f(\n  <>\n    {on ? <b>it's</b> : null}\n    // text &amp;\n  </>,\n  4 / 2, 'z');", { null: 'constant', text: 'default', '&amp;': 'constant', '2': 'number', "'z'": 'string' }],
  ['javascript', 'a = /*\n<b> x\n*/ i++ <j;\nlet s = `\n<p>`; var v', { '<b>': 'comment', let: 'keyword', '<p>': 'regexp', var: 'keyword' }],
  ['html', '<script>if (a < b) f("x") // note</script><p id=k>1 < 2</p>', { if: 'keyword', 'b)': 'identifier', note: 'comment', 'p id': 'tag', '2': 'default' }],
  ['html', '<STYLE\n media="all">\np > b { color: red } /* note */\n</STYLE><i>', { color: 'property', note: 'comment', 'i>': 'tag' }],
  ['html', '<script type="text/template"><b>if</b></script><script lang="ts">type A = 1</script>', { 'b>': 'tag', if: 'default', 'type A': 'keyword' }],
  ['html', '<!-- <script> -->\nvar <script src="a"/>\nlet', { var: 'default', let: 'default' }],
  ['html', `<script>${'a;'.repeat(2000)}</script>\n<b>let</b>`, { 'b>': 'tag', let: 'default' }],
  ['markdown', '```py\n# note\ndef f(): pass\n```\n# Title\n~~~nope\nraw\n~~~\nif', { note: 'comment', def: 'keyword', Title: 'heading', raw: 'string', if: 'default' }],
  ['markdown', '````html\n<script>\n/* open\n```\n````\n*em*', { open: 'comment', '*em': 'emphasis' }],
  ['php', '<a href="<?= $url ?>" id=x><?php // note ?> if <?php\nfunction go() { echo "?>", <<<END\n  it\'s\n  END; return 1; }', { href: 'attribute', $url: 'builtin', 'id=': 'attribute', note: 'comment', 'if ': 'default', go: 'definition', '?>", ': 'string', "it's": 'string', return: 'keyword' }],
  ['php', '$a = NULL; /* x\ny */ $a->list', { NULL: 'constant', y: 'comment', list: 'property' }],
  ['makefile', 'CC := gcc # note\n.PHONY: all\nall: $(wildcard *.c)\n\t@echo "a # b" $@ x#y\nifdef X', { CC: 'property', note: 'comment', '.PHONY': 'meta', 'all:': 'definition', wildcard: 'builtin', '# b': 'string', $: 'builtin', '#y': 'default', ifdef: 'keyword' }],
  ['batch', '@ECHO off\n:: note\n:top\nset n=%1\necho if remark %n%\nif exist "a" goto end', { ECHO: 'keyword', note: 'comment', ':top': 'definition', 'n=': 'property', '%1': 'builtin', 'if rem': 'default', remark: 'default', exist: 'keyword', end: 'definition' }],
  ['dotenv', 'export A=b#c # note\nKEY="one\n# two"\nU=${A}it\'s\nZ=1', { export: 'keyword', 'A=': 'property', '#c': 'string', note: 'comment', two: 'string', '${A}': 'builtin', Z: 'property' }],
  ['gitcommit', `${'s'.repeat(72)}long\n\nbody #1\nSigned-off-by: me\n# ------ >8 ------\n+added`, { sss: 'heading', long: 'error', '#1': 'default', Signed: 'property', '>8': 'comment', added: 'inserted' }],
  ['gitrebase', 'pick 1a2b3c4 add face\ndrop abcdef0 x\npik abc\nexec make', { pick: 'keyword', '1a2b': 'number', face: 'default', drop: 'deleted', pik: 'error', make: 'string' }],
])('%s colours %j', (language, text, wanted) => {
  const editor = editorIn(language, text);
  expect(Object.fromEntries(Object.keys(wanted).map((part) => [part, styleOf(editor, part)]))).toEqual(wanted);
});

test.each([
  ['html', '<p>|', 'html <!-- -->'],
  ['html', '|<script>\n</script>', 'html <!-- -->'],
  ['html', `${'<br>\n'.repeat(300)}<script>\n  |a();\n</script>`, 'javascript //'],
  ['html', '<script>\n|\n</script>', 'javascript //'],
  ['html', '<script>\n  a();\n  |</script>', 'html <!-- -->'],
  ['html', '<style>|a {}</style>', 'css /* */'],
  ['markdown', '```sh\n|ls\n```', 'bash #'],
  ['markdown', '```sh\nls\n|```', 'markdown <!-- -->'],
  ['markdown', '```html\n<style>\n|', 'css /* */'],
  ['tsx', 'f(\n  |<a>\n  </a>)', 'tsx //'],
  ['tsx', 'f(\n  <a>\n    |<b />\n  </a>)', 'tsx {/* */}'],
  ['php', '<?php\n|f();', 'php //'],
  ['php', '<?php f(); ?>\n|<p>', 'html <!-- -->'],
  ['dotenv', '|A=1', 'dotenv #'],
])('in %s, the language at the bar in %j is %s', (language, text, wanted) => {
  const { name, comment } = editorIn(language, text.replace('|', '')).languageAt(text.indexOf('|'));
  expect([name, ...comment].join(' ')).toBe(wanted);
});

test('the language at a position follows an edit above it', () => {
  const editor = editorIn('html', `<p>\n${'a\n'.repeat(500)}`);
  const last = () => editor.languageAt(editor.Length).name;
  expect(last()).toBe('html');
  editor.replaceLine(0, '<script>');
  expect(last()).toBe('javascript');
});

test('a language keeps its number', () => {
  expect(['c', 'toml', 'typescript'].map((name) => editorIn(name, '').Lexer)).toEqual([1002, 1048, 1049]);
});
