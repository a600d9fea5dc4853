import * as win from 'wintui';

export default async function main(): Promise<void> {
  const frame = win.create_app_frame();

  frame.dress('Greeter');
  const label = new win.labelWindow(frame, { text: 'Name' });
  const name = new win.inputWindow(frame, { width: 30, focus: true });
  const greet = new win.buttonWindow(frame, { text: ' Greet ' });
  win.set_layout(frame, win.row([label, name, greet], { gap: 1, padding: [1, 2] }));

  const sayHello = () => frame.msgbox('Greeting', `Hello, ${name.get_text() || 'world'}!`);
  greet.on('btn_click', sayHello);
  name.on('input_enter', sayHello);

  await frame.run_app();
}
