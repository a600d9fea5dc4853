import * as win from 'wintui';

export default async function main(): Promise<void> {
  const frame = win.create_app_frame();
  frame.on_create = () => {
    frame.dress('Greeter');
    const label = new win.labelWindow(frame, 1, 0, 0, 'Name');
    const name = new win.inputWindow(frame, 2, 0, 0, 30);
    const greet = new win.buttonWindow(frame, 3, 0, 0, ' Greet ');
    win.set_layout(frame, win.row([label, name, greet], { gap: 1, padding: [1, 2] }));

    const sayHello = () => frame.msgbox('Greeting', `Hello, ${name.get_text() || 'world'}!`);
    greet.on('btn_click', sayHello);
    name.on('input_enter', sayHello);
    name.set_focus();
    return true;
  };
  await frame.run_app();
}
