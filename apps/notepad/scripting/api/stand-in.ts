import { Editor } from 'wintui/editor';
import type { TextBuffer } from '../../model/buffer.js';
import { Script, type Host } from '../script.js';

const bufferIn = (editor: Editor): TextBuffer | undefined =>
  Script.calling.host.notepad.buffers.find(({ document }) => document === editor.DocPointer);

/** Stands for whichever editor `find` gives at the moment, with the members of `own` added. */
export function standIn<Own extends object>(find: (host: Host) => Editor, own: Own): Editor & Own {
  const real = (): Editor => {
    const script = Script.calling;
    script.finishReading();
    return find(script.host);
  };
  const target = Object.create(Editor.prototype) as Editor & Own;
  const methods = new Map<string | symbol, unknown>(Object.entries(own));
  return new Proxy(target, {
    get(_, name): unknown {
      if (methods.has(name) || !(name in target)) return methods.get(name);
      const value: unknown = Reflect.get(real(), name);
      if (typeof value !== 'function' || name === 'constructor') return value;
      methods.set(name, (...args: unknown[]): unknown => {
        const editor = real();
        const call = (): unknown =>
          Reflect.apply(Reflect.get(editor, name) as (...args: unknown[]) => unknown, editor, args);
        const buffer = (name === 'load' || name === 'EmptyUndoBuffer') && bufferIn(editor);
        return buffer ? buffer.rewrite(call) : call();
      });
      return methods.get(name);
    },
    set(_, name, value) {
      if (!(name in target)) throw new TypeError(`An editor has no property ${String(name)}`);
      return Reflect.set(real(), name, value);
    },
  });
}
