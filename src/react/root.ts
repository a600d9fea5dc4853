/** One rendered app: its frame, and the work that ends each commit. */
import { get_host, type Host, type parentFrame, type window } from '../index.js';
import type { Kind } from './kind.js';
import { ControlNode, type NodeOwner } from './nodes.js';
import type { AnyProps } from './snapshot.js';

export class Root implements NodeOwner {
  readonly stale = new Set<ControlNode>();
  readonly unstarted = new Set<ControlNode>();
  readonly wantFocus = new Set<ControlNode>();
  readonly watchers = new Set<ControlNode>();
  hiddenFocus: window | undefined;
  /** The node of the frame. */
  readonly node: ControlNode;
  readonly host: Host;
  #quietDepth = 0;

  constructor(
    frame: parentFrame,
    kind: Kind,
    props: AnyProps,
    readonly handle: NodeOwner['handle'],
  ) {
    this.host = get_host(frame);
    // Once the user has gone on with another control, the focus does not jump back.
    this.host.watch_input(() => {
      if (frame.get_focus() !== frame) this.hiddenFocus = undefined;
    });
    this.node = new ControlNode(kind, props, this);
    this.node.mount(frame);
    if (this.node.failure) throw this.node.failure.error;
  }

  get isQuiet(): boolean {
    return this.#quietDepth > 0;
  }

  quietly(change: () => void): void {
    this.#quietDepth++;
    try {
      change();
    } finally {
      this.#quietDepth--;
    }
  }

  /** Does what the nodes have asked for. React cannot take an error here, so each is the app's. */
  finishCommit(): void {
    if (this.host.is_destroyed) return;
    const drain = (nodes: Set<ControlNode>, work: (node: ControlNode) => void): void => {
      for (const node of nodes) {
        nodes.delete(node);
        this.host.run(() => work(node));
      }
    };
    this.quietly(() => {
      drain(this.stale, (node) => node.refresh());
      const hidden = this.hiddenFocus;
      if (hidden && (get_host(hidden).is_destroyed || hidden.set_focus())) this.hiddenFocus = undefined;
      drain(this.wantFocus, ({ wnd }) => wnd && (wnd.set_focus() || get_host(wnd).focus_first()));
      for (const node of this.watchers) this.host.run(() => node.afterCommit());
      drain(this.unstarted, (node) => node.start());
    });
  }
}
