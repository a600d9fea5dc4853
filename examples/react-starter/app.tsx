import { useState } from 'react';
import { Button, Input, Label, render, Row, useDialogs } from 'wintui/react';

function Greeter() {
  const [name, setName] = useState('');
  const dialogs = useDialogs();
  const sayHello = () => dialogs.msgbox('Greeting', `Hello, ${name || 'world'}!`);

  return (
    <Row gap={1} padding={[1, 2]}>
      <Label>Name</Label>
      <Input width={30} value={name} onChange={setName} onSubmit={sayHello} autoFocus />
      <Button onClick={sayHello}> Greet </Button>
    </Row>
  );
}

export default async function main(): Promise<void> {
  await render(<Greeter />, { title: 'Greeter' });
}
