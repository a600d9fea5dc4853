/**
 * The node of a control. It is only a record until the commit that puts it into the app, so a render that React
 * throws away has made no window.
 */
import { get_host, type window } from '../index.js';
import { Binding, type Dispatcher } from './binding.js';
import type { Cell, Kind } from './kind.js';
import { defaultPropOf, isEventProp } from './names.js';
import { arrangeColumn, cellOf, fitContent, isCellProp, putInOrder } from './placement.js';
import { Snapshot, type AnyProps } from './snapshot.js';
import { STYLE_PROPS } from './spans.js';
import { TreeNode } from './tree-node.js';

/** What a node needs of the app that it is in. A node adds itself to these sets, for work at the end of the commit. */
export interface NodeOwner extends Dispatcher {
  /** Those whose text or children have changed. */
  readonly stale: Set<ControlNode>;
  /** Those whose windows are new. */
  readonly unstarted: Set<ControlNode>;
  readonly wantFocus: Set<ControlNode>;
  /** Those that have something to do after every commit. */
  readonly watchers: Set<ControlNode>;
  /** The window that had the focus when Suspense hid it. */
  hiddenFocus: window | undefined;
}

/** The props of every control that the node itself acts on. */
const NODE_PROPS = ['autoFocus', 'focus', 'shown'];
/** For each kind, the props that are read as React gave them, with no snapshot, and those of its own layout. */
const propRoles = new WeakMap<Kind, { raw: Set<string>; layout: Set<string> }>();

function rolesOf(kind: Kind): { raw: Set<string>; layout: Set<string> } {
  let roles = propRoles.get(kind);
  if (roles) return roles;
  const value = kind.value?.prop ?? 'value';
  const raw = [
    kind.own,
    kind.value && [value, defaultPropOf(value)],
    kind.holds === 'text' ? STYLE_PROPS : [],
  ];
  roles = {
    raw: new Set(['children', 'ref', ...raw.flatMap((names) => names ?? [])]),
    layout: new Set(kind.holds === 'windows' ? ['gap', 'padding', ...(kind.layoutProps ?? [])] : []),
  };
  propRoles.set(kind, roles);
  return roles;
}

/** Whether its window is outside that of its parent element, so that it is neither placed nor hidden with that. */
const floats = ({ role }: Kind): boolean => role === 'dialog' || role === 'overlay';

/** An element that is a window. */
export class ControlNode extends TreeNode {
  /** What went wrong as its window was made. It is thrown where React can pass it to an error boundary. */
  failure: { error: unknown } | undefined;
  readonly #snapshots = new Map<string, Snapshot>();
  #binding: Binding | undefined;
  /** What it asks of its parent's layout. Undefined if it has a position of its own. */
  #cell: Cell | undefined;
  /** Whether its window starts out reaching its parent's right edge. The window loses that trait in a layout. */
  #isBar = false;
  /** Its parent's old layout may move it until the end of the commit, so it gets its own position only then. */
  #hasLeftLayout = false;

  constructor(
    readonly kind: Kind,
    props: AnyProps,
    private readonly owner: NodeOwner,
  ) {
    super(props);
  }

  get wnd(): window | undefined {
    return this.#binding?.wnd;
  }

  /** Its props as the control gets them. */
  get #given(): AnyProps {
    return Object.fromEntries([...this.#snapshots].map(([prop, { given }]) => [prop, given]));
  }

  childrenChanged(): void {
    if (this.#binding) this.owner.stale.add(this);
  }

  /** Makes its window, and those inside it. */
  mount(parent: window): void {
    try {
      this.#takeProps();
      this.#make(parent);
    } catch (error) {
      this.unmount();
      this.failure = { error };
    }
  }

  #make(parent: window): void {
    const { kind, owner, props } = this;
    const wnd = kind.make(parent, this.#given);
    const binding = (this.#binding = new Binding(wnd, kind, owner));
    this.#cell = undefined;
    this.#isBar = get_host(wnd).traits.fills_width;
    owner.unstarted.add(this);
    if (props.autoFocus) owner.wantFocus.add(this);
    // The options of tabs may name a page.
    if (kind.holds === 'tabs') this.#arrange(wnd);
    this.#apply(binding, ['shown', ...this.#snapshots.keys()]);
    if (kind.holds === 'windows') this.#arrange(wnd);
    binding.holdValue();
  }

  override unmount(): void {
    // The outermost window goes first, so that the focus leaves it in one step.
    this.#destroyWindow();
    super.unmount();
  }

  #destroyWindow(): void {
    const { wnd, owner } = this;
    this.#binding = undefined;
    this.#cell = undefined;
    for (const nodes of [owner.stale, owner.unstarted, owner.wantFocus, owner.watchers]) nodes.delete(this);
    if (wnd && this.kind.destroy) this.kind.destroy(wnd);
    else wnd?.destroy_wnd();
  }

  update(props: AnyProps): void {
    this.props = props;
    const binding = this.#binding;
    if (!binding) return;
    const changed = this.#takeProps();
    if (this.kind.fixed?.some((prop) => changed.includes(prop))) return this.#remake(binding.wnd);
    if (this.kind.holds === 'tabs' && this.owner.stale.has(this)) this.refresh();
    this.#apply(binding, changed);
    const { layout } = rolesOf(this.kind);
    if (changed.some((prop) => layout.has(prop))) this.#arrange(binding.wnd);
    // Its value may name a child that has yet to be made.
    if (!this.owner.stale.has(this)) binding.holdValue();
  }

  #remake(old: window): void {
    const parent = old.get_parent();
    if (!parent) return;
    const hadFocus = get_host(old).has_focus_inside;
    try {
      this.#make(parent);
      if (this.wnd) this.kind.inherit?.(this.wnd, old);
      this.#binding?.holdValue();
      if (this.wnd && hadFocus && !get_host(this.wnd).has_focus_inside) this.wnd.set_focus();
      this.owner.wantFocus.delete(this);
    } finally {
      old.destroy_wnd();
    }
  }

  /** Brings the snapshots up to date, and gives the names of the props that have changed. */
  #takeProps(): string[] {
    const { raw } = rolesOf(this.kind);
    const hasText = this.kind.holds === 'text' && (this.children.length > 0 || this.props.text != null);
    const props = hasText ? { ...this.props, text: this.text(STYLE_PROPS) } : this.props;
    const changed = [...this.#snapshots.keys()].filter((prop) => props[prop] == null);
    for (const prop of changed) this.#snapshots.delete(prop);
    for (const prop in props) {
      const value = props[prop];
      if (value == null || raw.has(prop) || isEventProp(prop)) continue;
      const snapshot = this.#snapshots.get(prop);
      if (!snapshot?.follow(value)) {
        this.#snapshots.set(prop, new Snapshot(value));
        changed.push(prop);
      } else if (snapshot.hasFunctions) this.wnd?.invalidate();
    }
    return changed;
  }

  #apply(binding: Binding, changed: readonly string[]): void {
    const { kind, props } = this;
    const { wnd } = binding;
    const { layout } = rolesOf(kind);
    const isOption = (prop: string): boolean =>
      !NODE_PROPS.includes(prop) &&
      !isCellProp(wnd, prop) &&
      !layout.has(prop) &&
      !kind.fixed?.includes(prop);
    binding.update(
      props,
      changed.filter(isOption).map((prop) => [prop, this.#snapshots.get(prop)?.given]),
    );
    if (changed.includes('shown')) this.#show();
    if (changed.includes('focus') && props.focus) this.owner.wantFocus.add(this);
    this.#place(wnd, changed);
  }

  /** Tells its parent's layout what it now asks for, or leaves that layout. */
  #place(wnd: window, changed: readonly string[]): void {
    const { kind, props, owner } = this;
    const isPlaced = props.x == null && props.y == null && !floats(kind);
    const outer = this.parent instanceof ControlNode ? this.parent.kind : undefined;
    if (outer?.placesAll && !isPlaced && !floats(kind))
      throw new TypeError(`<${outer.name}> places its children, so they take no x or y`);
    if (kind.afterCommit || !isPlaced) owner.watchers.add(this);
    else owner.watchers.delete(this);
    if (isPlaced === (this.#cell !== undefined) && !changed.some((prop) => isCellProp(wnd, prop))) return;
    this.#hasLeftLayout ||= !isPlaced && this.#cell !== undefined;
    this.#cell = isPlaced ? cellOf(wnd, props) : undefined;
    // To a layout, empty space is `null`. Only then does it know in which direction that grows.
    if (this.#cell && kind.role === 'space') this.#cell.item = null;
    this.parent?.childrenChanged();
  }

  hide(isHidden: boolean): void {
    const { wnd, owner } = this;
    if (isHidden && wnd && get_host(wnd).has_focus_inside) owner.hiddenFocus ??= wnd.get_focus();
    this.isHidden = isHidden;
    this.#show();
    this.#showFloating();
  }

  #show(): void {
    const { wnd, kind } = this;
    const isHidden = floats(kind) ? this.isInHiddenTree : this.isHidden;
    if (kind.role !== 'dialog' && kind.role !== 'tab') wnd?.show(!isHidden && this.props.shown !== false);
    else if (isHidden) this.#putAway();
    this.parent?.childrenChanged();
  }

  /** Has the dialogs and overlays inside it show or hide with it, the innermost first. */
  #showFloating(): void {
    for (const child of this.children) {
      if (!(child instanceof ControlNode)) continue;
      child.#showFloating();
      if (floats(child.kind)) child.#show();
    }
  }

  /**
   * A hidden popup would still block its owner, and a hidden page would keep its tab. So the window is destroyed,
   * and its content is kept for a new one.
   */
  #putAway(): void {
    const { wnd, owner } = this;
    if (!wnd) return;
    if (get_host(wnd).has_focus_inside) owner.hiddenFocus ??= wnd.get_focus();
    for (const child of this.children) if (child instanceof ControlNode) child.wnd?.set_parent(null);
    this.#destroyWindow();
  }

  /** A dialog or a tab gets no window while it is hidden. A dialog also waits until all that it is inside have one. */
  get #mustWait(): boolean {
    if (this.kind.role === 'tab') return this.isHidden;
    if (this.kind.role !== 'dialog') return false;
    for (let outer = this.parent; outer; outer = outer.parent)
      if (outer instanceof ControlNode && !outer.wnd) return true;
    return this.isInHiddenTree;
  }

  /** Takes up a change of its text or its children. */
  refresh(): void {
    const binding = this.#binding;
    if (!binding) return;
    if (this.kind.holds === 'text') this.#apply(binding, this.#takeProps());
    else this.#arrange(binding.wnd);
    binding.contentChanged();
    binding.holdValue();
  }

  #arrange(wnd: window): void {
    const { kind } = this;
    const body = kind.bodyOf?.(wnd) ?? wnd;
    const children = this.children.filter((child) => child instanceof ControlNode);
    for (const child of children) child.#putIn(body);
    this.owner.stale.delete(this);
    putInOrder(
      body,
      children.flatMap((child) => (child.wnd?.get_parent() === body ? child.wnd : [])),
    );
    const cells = children.flatMap((child) => child.#cell ?? []);
    if (kind.arrange) kind.arrange(wnd, cells, this.props);
    else arrangeColumn(body, cells, this.props);
  }

  /** Makes its window if it has none, or brings back the one that a hidden dialog or tab has kept. */
  #putIn(parent: window): void {
    const { wnd } = this;
    if (!wnd && !this.failure && !this.#mustWait) this.mount(parent);
    if (!wnd || wnd.get_parent()) return;
    wnd.set_parent(parent);
    this.#showFloating();
  }

  /** A window that no layout places takes the size of its content, which any commit may have changed. */
  afterCommit(): void {
    const { wnd, kind, props } = this;
    if (this.#hasLeftLayout) wnd?.move(Number(props.x ?? 0), Number(props.y ?? 0));
    this.#hasLeftLayout = false;
    if (wnd && kind.afterCommit) kind.afterCommit(wnd, this.props);
    else if (wnd) fitContent(wnd, this.#isBar && this.props.width == null);
  }

  /** Called once its window has its children and its place. */
  start(): void {
    if (this.wnd) this.kind.start?.(this.wnd, this.#given);
  }
}
