import { LineStream } from '../line-stream.js';
import { copyState, readToken, type Mode } from '../mode.js';
import { readByRules, readCommentOrString, type Rule } from './rules.js';

/** Code: the whole file, or what stands in braces inside an element. */
interface Code {
  readonly kind: 'code';
  readonly state: unknown;
  /** The braces that are open in it. */
  braces: number;
  /** Whether an expression may start next, so that a `<` opens an element. */
  expects: boolean;
  isInComment: boolean;
}

interface Tag {
  readonly kind: 'startTag' | 'endTag';
  /** What ends the string or comment that goes on from the line before; else empty. */
  until: string;
  /** The open brackets of type arguments. */
  angles: number;
}

type Context = Code | Tag | { readonly kind: 'children' };

interface JsxState {
  /** The innermost is last. */
  contexts: Context[];
}

const BEFORE_EXPRESSION = /^(?:return|yield|await|default|case|else|do|throw|[([{,;:]|\.\.\.)$/;
/** An element, and not the type parameters of an arrow function. */
const ELEMENT =
  /^<(?![\w$]+\s*(?:,|extends\s+[^\s=>]|=)|const\s|[A-Z]\w*>\(.*\)\s*(?:=>|:))(?=[a-zA-Z_$>\xc0-\uffff])/;

const IN_TAG: readonly Rule[] = [
  [/\/\/.*/y, 'comment'],
  [/(?<=<\/?)[\w$.:\xc0-\uffff-]+/y, 'tag'],
  [/[\w$:\xc0-\uffff-]+/y, 'attribute'],
];
const IN_CHILDREN: readonly Rule[] = [
  [/&#?\w+;/y, 'atom'],
  [/[^<{&]+/y, null],
];

/** JavaScript or TypeScript, as `script` reads it, with the elements of JSX. `name` is that of the language. */
export function jsx(script: Mode, name: string): Mode<JsxState> {
  /** Has the script's parser take a token that is not in the text. */
  function feed({ state }: Code, token: string): void {
    const stream = new LineStream(` ${token}`, 1, 1);
    stream.start = stream.pos = 1;
    readToken(script, stream, state);
  }

  const startCode = (indentUnit: number): Code => ({
    kind: 'code',
    state: script.startState?.(indentUnit),
    braces: 0,
    expects: true,
    isInComment: false,
  });

  function readCode(stream: LineStream, code: Code, contexts: Context[]): ReturnType<Mode['token']> {
    if (code.expects && !code.isInComment && stream.peek() === '<' && stream.match(ELEMENT)) {
      // To the script's parser the whole element is one value.
      feed(code, '0');
      code.expects = false;
      contexts.push({ kind: 'startTag', until: '', angles: 0 });
      return 'angleBracket';
    }
    const from = stream.pos;
    const token = readToken(script, stream, code.state);
    const text = stream.string.slice(from, stream.pos);
    // A comment that goes on from the line before may start with a `<`.
    if (token === 'comment')
      code.isInComment = (code.isInComment || text.startsWith('/*')) && !text.endsWith('*/');
    else if (token === 'operator') code.expects = text !== '++' && text !== '--';
    else if (token === 'string.special') code.expects = text.endsWith('${');
    else if (token || text.trim() !== '') code.expects = token !== 'property' && BEFORE_EXPRESSION.test(text);
    if (!token && text === '{') code.braces++;
    else if (!token && text === '}' && --code.braces < 0 && contexts.length > 1) contexts.pop();
    return token;
  }

  function readTag(stream: LineStream, tag: Tag, contexts: Context[]): string | null {
    const token = readCommentOrString(stream, tag, /["']/, false);
    if (token) return token;
    if (stream.eat('<')) tag.angles++;
    else if (tag.angles > 0 && stream.eat('>')) tag.angles--;
    else if (stream.match('/>')) contexts.pop();
    else if (!stream.eat('>')) return readByRules(stream, IN_TAG);
    else if (tag.kind === 'endTag') contexts.pop();
    else contexts[contexts.length - 1] = { kind: 'children' };
    return 'angleBracket';
  }

  return {
    startState: (indentUnit) => ({ contexts: [startCode(indentUnit)] }),
    copyState: ({ contexts }) => ({
      contexts: contexts.map((context) =>
        context.kind === 'code' ? { ...context, state: copyState(script, context.state) } : { ...context },
      ),
    }),
    embeddedAt: ({ contexts }) =>
      contexts.at(-1)?.kind === 'children' ? { name, comment: ['{/*', '*/}'] } : undefined,
    token(stream, { contexts }) {
      const context = contexts.at(-1);
      if (!context || context.kind === 'code') return context && readCode(stream, context, contexts);
      if ((context.kind === 'children' || context.until === '') && stream.eat('{')) {
        const code = startCode(stream.indentUnit);
        // After a parenthesis a brace opens an object, and not a block.
        feed(code, '(');
        contexts.push(code);
        return null;
      }
      if (context.kind !== 'children') return readTag(stream, context, contexts);
      if (stream.match('</')) contexts[contexts.length - 1] = { kind: 'endTag', until: '', angles: 0 };
      else if (stream.eat('<')) contexts.push({ kind: 'startTag', until: '', angles: 0 });
      else return readByRules(stream, IN_CHILDREN);
      return 'angleBracket';
    },
  };
}
