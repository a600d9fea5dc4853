import type { Rewrite } from './rewrite.js';

/** Something that can be undone. */
export type Edit =
  | { readonly kind: 'insert' | 'delete'; readonly pos: number; readonly text: string }
  /** Redoing one that has a `caret` puts the caret there. */
  | { readonly kind: 'rewrite'; readonly rewrite: Rewrite; readonly caret?: number | undefined }
  /** A mark changes no text. One that `standsAlone` ends the typing before it. */
  | { readonly kind: 'mark'; readonly token: number; readonly standsAlone: boolean };

interface Step {
  readonly edits: Edit[];
  sealed: boolean;
}

/** Whether `edit` goes on from the end of `edits`, as typing and deleting by character do. */
function continues(edits: readonly Edit[], edit: Edit): boolean {
  const last = edits.findLast((other) => other.kind !== 'mark' || other.standsAlone);
  if (last?.kind === 'mark' || last?.kind === 'rewrite' || edit.kind === 'rewrite') return false;
  if (edit.kind === 'mark') return !edit.standsAlone;
  if (last?.kind !== edit.kind) return false;
  if (edit.kind === 'insert') return edit.pos === last.pos + last.text.length;
  return edit.text.length <= 2 && (edit.pos === last.pos || edit.pos + edit.text.length === last.pos);
}

/** The edits made to a text, in steps that are undone as one. It holds them, and applies nothing. */
export class History {
  #steps: Step[] = [];
  #applied = 0;
  /** The value of `#applied` at which the text is as saved; -1 when no value leads back there. */
  #saved = 0;
  #depth = 0;

  get canUndo(): boolean {
    return this.#applied > 0;
  }

  get canRedo(): boolean {
    return this.#applied < this.#steps.length;
  }

  get isSaved(): boolean {
    return this.#saved === this.#applied;
  }

  /** How many groups are open. */
  get depth(): number {
    return this.#depth;
  }

  /** How many steps can be undone. */
  get applied(): number {
    return this.#applied;
  }

  /** The latest edit, if a group is open and the next edit will join its step. */
  get lastInGroup(): Edit | undefined {
    const last = this.#steps[this.#applied - 1];
    return this.#depth > 0 && !last?.sealed && !this.isSaved && !this.canRedo
      ? last?.edits.at(-1)
      : undefined;
  }

  /** Makes one step of those after the first `count`, as far back as the save point allows. */
  mergeAfter(count: number): void {
    if (this.#saved < this.#applied) count = Math.max(count, this.#saved);
    if (this.canRedo || this.#applied - count < 2) return;
    const wasSaved = this.isSaved;
    const edits = this.#steps.splice(count).flatMap((step) => step.edits);
    this.#applied = this.#steps.push({ edits, sealed: this.#depth === 0 });
    if (wasSaved) this.#saved = this.#applied;
  }

  setSaved(saved: boolean): void {
    if (saved || this.isSaved) this.#saved = saved ? this.#applied : -1;
  }

  clear(): void {
    this.#steps = [];
    this.#applied = this.#saved = 0;
  }

  /** Ends the last step: nothing more joins it. */
  seal(): void {
    const last = this.#steps[this.#applied - 1];
    if (last && this.#depth === 0) last.sealed = true;
  }

  /** Until the matching `end`, all edits form one step. With `resume` that is the last step. */
  begin(resume = false): void {
    const last = this.#steps[this.#applied - 1];
    if (last && this.#depth === 0) last.sealed = !resume || this.canRedo;
    this.#depth++;
  }

  end(): void {
    this.#depth = Math.max(0, this.#depth - 1);
    this.seal();
  }

  /** Records an edit, and drops what awaited redo. Says whether the edit began a new step. */
  add(edit: Edit): boolean {
    if (this.canRedo) this.#steps.length = this.#applied;
    if (this.#saved > this.#applied) this.#saved = -1;
    const last = this.#steps[this.#applied - 1];
    const joins = last && !last.sealed && !this.isSaved && (this.#depth > 0 || continues(last.edits, edit));
    if (joins) last.edits.push(edit);
    else this.#applied = this.#steps.push({ edits: [edit], sealed: false });
    return !joins;
  }

  /** Steps back, and gives that step's edits in the order they were made. */
  undo(): readonly Edit[] | undefined {
    return this.canUndo ? this.#steps[--this.#applied]?.edits : undefined;
  }

  redo(): readonly Edit[] | undefined {
    return this.canRedo ? this.#steps[this.#applied++]?.edits : undefined;
  }
}
