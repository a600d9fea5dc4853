// A chat client on a fake streaming model: win examples/chat/app.ts
import * as win from 'wintui';
import { fakeModel, type Model } from './model.js';

/** The options of a message in the transcript: it is as high as its content, and Tab skips it. */
const MESSAGE = { fit_content: true, want_focus: false };

export function createChat(model: Model): win.applicationFrame {
  const frame = win.create_app_frame();
  frame.dress('Chat');
  const transcript = new win.scrollWindow(frame, {
    accessible_name: 'Messages',
    follow: true,
    color: 'wnd_text',
    bg_color: 'wnd_back',
  });
  const box = new win.groupWindow(frame, { show_focus: true });
  const prompt = new win.editWindow(box, {
    wrap: true,
    enter_submits: true,
    banner: 'Ask anything',
    focus: true,
  });
  const footer = new win.footerWindow(frame);
  const messages = win.column([], { gap: 1 });
  win.set_layout(transcript, messages);
  win.set_layout(box, win.column([{ item: prompt, max: 6 }]));
  win.set_layout(frame, win.column([transcript, box, footer]));
  let answering: AbortController | undefined;

  /** Adds a collapsible section, with the one control that `make` creates in it. */
  function addSection(title: string, expanded: boolean, make: (body: win.window) => win.window): void {
    const section = new win.collapsibleWindow(transcript, { text: title, expanded });
    messages.add(section);
    const content = make(section.body);
    win.set_layout(section.body, win.column([content]));
  }

  async function showAnswer(question: string, signal: AbortSignal): Promise<void> {
    let prose: win.markdownWindow | undefined;
    for await (const event of model(question, signal)) {
      if (event.type === 'text') {
        if (!prose) {
          prose = new win.markdownWindow(transcript, MESSAGE);
          messages.add(prose);
        }
        prose.append(event.text);
        continue;
      }
      prose = undefined;
      if (event.type === 'tool') {
        const text = win.styled(event.output);
        addSection(`Ran ${event.command}`, false, (body) => new win.textWindow(body, { text }));
      } else {
        const options = { ...MESSAGE, texts: [event.before, event.after] as const, language: event.file };
        addSection(`Edited ${event.file}`, true, (body) => new win.diffWindow(body, options));
      }
    }
  }

  prompt.on('edit_submit', async () => {
    const question = prompt.get_text().trim();
    if (question === '' || answering) return;
    prompt.set_text('');
    const text = win.styled({ text: `> ${question}`, bold: true, color: 'wnd_accent' });
    messages.add(new win.textWindow(transcript, { text }));
    transcript.set_follow(true);
    answering = new AbortController();
    try {
      await showAnswer(question, answering.signal);
    } finally {
      answering = undefined;
    }
  });

  frame.add_commands([
    {
      name: 'chat.stop',
      title: 'Stop',
      key: 'escape',
      enabled: () => answering !== undefined,
      run: () => answering?.abort(),
    },
    {
      name: 'chat.up',
      title: 'Up',
      key: 'pageup',
      run: () => transcript.scroll_lines(1 - transcript.height),
    },
    {
      name: 'chat.down',
      title: 'Down',
      key: 'pagedown',
      run: () => transcript.scroll_lines(transcript.height - 1),
    },
    { name: 'chat.select', title: 'Select', key: 'f7', run: () => transcript.select_by_keys() },
  ]);
  return frame;
}

export default async function main(): Promise<void> {
  await createChat(fakeModel()).run_app();
}
