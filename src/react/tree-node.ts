/** The tree that React builds. */
import type { Text } from '../index.js';
import type { AnyProps } from './snapshot.js';
import { joined, SPAN_PROPS, textOf } from './spans.js';

export abstract class TreeNode {
  parent: TreeNode | undefined;
  readonly children: TreeNode[] = [];
  /** Suspense and Activity hide what they keep for later. React tells only the outermost nodes of it. */
  protected isHidden = false;

  constructor(public props: AnyProps) {}

  /** Whether React has hidden it, or a node that it is inside. */
  protected get isInHiddenTree(): boolean {
    return this.isHidden || this.parent?.isInHiddenTree === true;
  }

  /** Adds a child, or moves one. */
  insert(child: TreeNode, before?: TreeNode): void {
    if (child.parent === this) this.children.splice(this.children.indexOf(child), 1);
    this.children.splice(before ? this.children.indexOf(before) : this.children.length, 0, child);
    child.parent = this;
    this.childrenChanged();
  }

  remove(child: TreeNode): void {
    this.children.splice(this.children.indexOf(child), 1);
    child.parent = undefined;
    child.unmount();
    this.childrenChanged();
  }

  unmount(): void {
    for (const child of this.children) child.unmount();
  }

  /** The text of its children, or else of its `text` prop. */
  protected text(styleProps: readonly string[]): Text {
    const pieces = this.children.flatMap((child) => (child.isHidden ? [] : [child.text(SPAN_PROPS)]));
    return joined(this.children.length > 0 ? pieces : [textOf(this.props.text)], this.props, styleProps);
  }

  abstract childrenChanged(): void;
  abstract update(props: AnyProps): void;
  abstract hide(isHidden: boolean): void;
}

/** A piece of a control's text. */
export class SpanNode extends TreeNode {
  childrenChanged(): void {
    this.parent?.childrenChanged();
  }

  update(props: AnyProps): void {
    this.props = props;
    this.childrenChanged();
  }

  hide(isHidden: boolean): void {
    this.isHidden = isHidden;
    this.childrenChanged();
  }
}
