// A list of tasks, in React. Run it with: win examples/react-tasks
import { useState } from 'react';
import {
  Button,
  Column,
  Dialog,
  Footer,
  Group,
  Input,
  Label,
  MenuBar,
  Progress,
  render,
  Row,
  Spacer,
  Span,
  Table,
  useCommand,
  useDialogs,
  useQuit,
} from 'wintui/react';

interface Task {
  title: string;
  isDone: boolean;
}

interface RenameProps {
  task: Task;
  onRename: (title: string) => void;
  onClose: () => void;
}

function RenameDialog({ task, onRename, onClose }: RenameProps) {
  const [title, setTitle] = useState(task.title);

  function accept() {
    onRename(title);
    onClose();
  }

  return (
    <Dialog title="Rename" width={40} padding={[1, 1, 0, 1]} gap={1} onClose={onClose}>
      <Input accessibleName="Title" value={title} onChange={setTitle} onSubmit={accept} />
      <Row gap={1}>
        <Spacer />
        <Button onClick={accept}> Ok </Button>
        <Button onClick={onClose}> Cancel </Button>
      </Row>
    </Dialog>
  );
}

function Tasks() {
  const [tasks, setTasks] = useState<Task[]>([]);
  const [draft, setDraft] = useState('');
  const [row, setRow] = useState(1);
  const [isRenaming, setRenaming] = useState(false);
  const dialogs = useDialogs();
  const quit = useQuit();
  const current = tasks[row - 1];
  const done = tasks.filter((task) => task.isDone).length;

  function add(title: string) {
    if (title.trim() === '') return;
    setTasks([...tasks, { title, isDone: false }]);
    setDraft('');
  }

  function change(changes: Partial<Task>) {
    setTasks(tasks.map((task) => (task === current ? { ...task, ...changes } : task)));
  }

  async function remove() {
    if (!(await dialogs.confirm('Delete', `Delete "${current?.title}"?`))) return;
    setTasks(tasks.filter((task) => task !== current));
    setRow(Math.max(1, row - 1));
  }

  const enabled = current !== undefined;
  useCommand({ name: 'tasks.rename', title: '&Rename', key: 'f2', enabled, run: () => setRenaming(true) });
  useCommand({ name: 'tasks.delete', title: '&Delete', key: 'ctrl+d', enabled, run: remove });

  return (
    <>
      <MenuBar
        menus={[
          { title: '&Task', items: ['tasks.rename', 'tasks.delete', '-', { title: '&Quit', run: quit }] },
        ]}
      />
      <Column padding={[1, 2]} gap={1}>
        <Input banner="A new task" value={draft} onChange={setDraft} onSubmit={add} autoFocus />
        <Group title="Enter ticks a task" showFocus>
          <Table
            columns={[{ title: 'Done', width: 6 }, 'Task']}
            rows={tasks.map((task) => [task.isDone ? '✓' : '', task.title])}
            banner="Nothing to do"
            value={row}
            onChange={setRow}
            onSubmit={() => change({ isDone: !current?.isDone })}
          />
        </Group>
        <Row gap={2}>
          <Label>
            <Span bold>{done}</Span> of {tasks.length} done
          </Label>
          <Progress size="1fr" value={done / Math.max(1, tasks.length)} />
        </Row>
      </Column>
      <Footer />
      {isRenaming && current && (
        <RenameDialog
          task={current}
          onRename={(title) => change({ title })}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  );
}

export default async function main(): Promise<void> {
  await render(<Tasks />, { title: 'Tasks' });
}
