import type { ReactNode, Ref } from 'react';
import * as win from '../../index.js';
import { define } from '../component.js';
import { FrameContext, FrameLink, settleFocus, useFrameLink } from '../frame-link.js';
import { React } from '../packages.js';
import type { ContainerProps } from '../props.js';
import { handle } from '../reconciler.js';
import { Column } from './containers.js';

interface DialogProps extends Partial<ContainerProps> {
  title?: win.Text | undefined;
  /** With its border. By default it is as wide as its content. */
  width?: number | undefined;
  /** With its border. By default it is as high as its content. */
  height?: number | undefined;
  /** Escape or the close button was pressed. The dialog stays until it is unmounted. */
  onClose?: (() => unknown) | undefined;
  ref?: Ref<win.popupFrame> | undefined;
}

const BORDERS = 2;
/** The least room that it gives to content with no size of its own, such as a list. */
const ROOM_TO_GROW = { width: 40, height: 10 };

/** The size that each dialog last asked for. While that stays, so does the place that the user has dragged it to. */
const askedSizes = new WeakMap<win.popupFrame, string>();

function fit(popup: win.popupFrame, props: DialogProps): void {
  const body = popup.get_child(popup.children());
  if (!body) return;
  const outer = (axis: keyof win.Size, measure: Required<win.Measure>): number =>
    BORDERS + Math.max(measure[axis], [axis, 'both'].includes(measure.grows) ? ROOM_TO_GROW[axis] : 0);
  const titleWidth = win.styled([popup.get_styled_text()]).width + 2 * BORDERS;
  const wanted = props.width ?? Math.max(titleWidth, outer('width', win.get_host(body).measure()));
  const width = Math.min(wanted, popup.get_desktop().get_work_area().width);
  const height = props.height ?? outer('height', win.get_host(body).measure(width - BORDERS));
  if (askedSizes.get(popup) === `${width}x${height}`) return;
  askedSizes.set(popup, `${width}x${height}`);
  popup.move(null, null, width, height);
}

const Popup: (props: DialogProps & { link: FrameLink }) => ReactNode = define<win.popupFrame>({
  name: 'Dialog',
  make: (parent) =>
    new win.popupFrame(parent instanceof win.parentFrame ? parent : frameAround(parent), 1, 1),
  role: 'dialog',
  holds: 'windows',
  own: ['link', 'width', 'height'],
  options: { title: { set: (popup, title: win.Text | null) => popup.set_title(title ?? '') } },
  update(popup, props: DialogProps & { link?: FrameLink }, before) {
    if (!before.link) props.link?.connect(popup, props.title ?? '');
    popup.on_frame_close = () => {
      win.get_host(popup).run(() => handle(() => props.onClose?.()));
      return true;
    };
    popup.on_resize = () => {
      askedSizes.delete(popup);
      fit(popup, props);
      return true;
    };
  },
  afterCommit(popup, props) {
    fit(popup, props);
    settleFocus(popup);
  },
  start: (popup) => void popup.do_modal(),
  // Destroying a popup also destroys those on top of it. So one that has another on top is hidden until that has gone.
  destroy(popup) {
    const above = popup.get_popup();
    if (!above) return popup.destroy_wnd();
    popup.show(false);
    win.get_host(above).add_cleanup(() => popup.destroy_wnd());
  },
});

function frameAround(wnd: win.window): win.parentFrame {
  const frame = wnd.get_parent_frame();
  if (!frame) throw new TypeError('<Dialog> cannot be inside an <Overlay>');
  return frame;
}

/** A dialog, which is modal for as long as it is mounted. The hooks of the components inside it act on it. */
export function Dialog({ children, gap, padding, ...props }: DialogProps): ReactNode {
  const { app, quit } = useFrameLink();
  const [link] = React.useState(() => new FrameLink(app, quit));
  const body = React.createElement(Column, { gap, padding, size: '1fr' }, children);
  return React.createElement(
    FrameContext,
    { value: link },
    React.createElement(Popup, { ...props, link }, body),
  );
}
